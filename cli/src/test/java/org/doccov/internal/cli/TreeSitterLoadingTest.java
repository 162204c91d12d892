package org.doccov.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts Java anew, since a process loads native code only once. */
class TreeSitterLoadingTest {
  @TempDir Path folder;

  private String run(int status, String flag, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                flag,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(status);
    return output;
  }

  private void writeCProject() {
    TestFiles.write(
        folder, "oven.h", "int oven_open(void);\nint oven_bake(void);\nint oven_close(void);\n");
    TestFiles.write(
        folder,
        "README.md",
        "# Functions\n\n- `oven_open`: opens\n- `oven_bake`: bakes\n- `oven_close`: closes\n");
  }

  @Test
  void aCProjectLoadsNoTreeSitter() throws Exception {
    writeCProject();
    assertThat(run(0, "-verbose:class", "init"))
        .contains("CDiscovery")
        .doesNotContain("org.treesitter.", "NativeGrammar");
    assertThat(run(0, "-verbose:class", "check"))
        .contains("CExtractor")
        .doesNotContain("treesitter");
  }

  @Test
  void withoutNativeCodeTheOtherExtractorsWork() throws Exception {
    writeCProject();
    TestFiles.write(
        folder, "a.py", "p.add_argument('--oven-open')\np.add_argument('--oven-bake')\n");
    assertThat(run(0, "-Dos.arch=s390x", "init")).containsOnlyOnce("no native code");
    assertThat(run(0, "-Dos.arch=s390x", "check")).contains("3 of 3");
    TestFiles.write(
        folder,
        "doccov.yml",
        "{version: 1, classes: [{name: x, code: {preset: argparse, files: a.py}, docs: {extractor: list, items: x}}]}");
    assertThat(run(2, "-Dos.arch=s390x", "check"))
        .contains("no native code", "'regex' extractor")
        .doesNotContain("\tat ");
  }
}
