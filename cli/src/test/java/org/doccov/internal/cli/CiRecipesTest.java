package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.doccov.testing.DocSnippets;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the recipes of docs/ci.md that need no CI server. */
class CiRecipesTest {
  @TempDir Path folder;
  private Map<String, String> environment;

  @BeforeEach
  void putDoccovOnThePath() {
    TestFiles.assumeInstalled("sh");
    script(
        "bin/doccov",
        "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 " + Main.class.getName() + " \"$@\"\n");
    environment =
        Map.of(
            "PATH", folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"),
            "JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "CLASSPATH", System.getProperty("java.class.path"),
            "GIT_CONFIG_GLOBAL", folder.resolve("no-config").toString());
    document("b");
  }

  private void script(String name, String text) {
    assertThat(TestFiles.write(folder, name, text).toFile().setExecutable(true)).isTrue();
  }

  private void document(String item) {
    TestFiles.write(
        folder,
        "doccov.yml",
        "version: 1\nclasses: {name: options, code: {extractor: list, items: a},"
            + " docs: {extractor: list, items: "
            + item
            + "}}");
  }

  private void assertGates(String... command) {
    TestFiles.Ran failed = TestFiles.run(folder, environment, command);
    assertThat(failed.out() + failed.err()).contains("Not documented options");
    assertThat(failed.status()).isNotZero();
    document("a");
    assertThat(TestFiles.run(folder, environment, command).status()).isZero();
  }

  @Test
  void makeFailsUntilTheDocsMatch() throws IOException {
    TestFiles.assumeInstalled("make");
    TestFiles.write(folder, "Makefile", DocSnippets.block("ci.md", "$(DOCCOV)"));
    assertGates("make", "check");
  }

  @Test
  void theHookRefusesACommitUntilTheDocsMatch() throws IOException {
    TestFiles.assumeInstalled("git");
    assertThat(TestFiles.run(folder, environment, "git", "init").status()).isZero();
    script(".git/hooks/pre-commit", DocSnippets.block("ci.md", "exec doccov"));
    assertGates(
        "git",
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.com",
        "commit",
        "--allow-empty",
        "-m",
        "x");
  }
}
