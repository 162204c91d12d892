package org.doccov.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each folder of examples/, and holds the recipes in the docs to them. */
class ExamplesTest {
  private static final Path EXAMPLES = Path.of("../examples");

  static List<String> examples() {
    return Arrays.stream(EXAMPLES.toFile().list()).sorted().toList();
  }

  private static void assertPrintsWhatItShould(Path folder, String name) throws IOException {
    if (Files.readString(EXAMPLES.resolve(name).resolve("doccov.yml")).contains("run: [sh")) {
      TestFiles.assumeInstalled("sh");
    }
    String expected = Files.readString(EXAMPLES.resolve(name).resolve("expected.txt"));
    assertThat(new Cli(folder).run("check", "--allow-commands"))
        .isEqualTo(new TestFiles.Ran(expected.contains("FAILED") ? 1 : 0, expected, ""));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExamplePrintsItsExpectedReport(String name) throws IOException {
    assertPrintsWhatItShould(EXAMPLES.resolve(name), name);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void itPrintsTheSameAsOtherSystemsSaveIt(String name, @TempDir Path copy) throws IOException {
    List<Function<String, byte[]>> ways =
        List.of(
            text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE),
            text -> ("\uFEFF" + text.stripTrailing()).getBytes(UTF_8),
            text -> text.replace('\n', '\r').getBytes(ISO_8859_1));
    for (Function<String, byte[]> save : ways) {
      try (Stream<Path> files = Files.walk(EXAMPLES.resolve(name))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String text = Files.readString(file);
          Path target =
              TestFiles.write(copy, EXAMPLES.resolve(name).relativize(file).toString(), text);
          if (!file.toString().endsWith(".sh")) {
            Files.write(target, save.apply(text));
          }
        }
      }
      assertPrintsWhatItShould(copy, name);
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void itsRulesAreARecipe(String name) throws IOException {
    String rules = Files.readString(EXAMPLES.resolve(name).resolve("doccov.yml"));
    assertThat(Files.readString(Path.of("../docs/recipes.md")))
        .contains("(../examples/" + name + ")", rules.substring(rules.indexOf("  - name")));
  }

  @Test
  void doccovPassesItsOwnCheck() {
    TestFiles.Ran ran = new Cli(Path.of("..")).run("check");
    assertThat(ran.status()).as(ran.out() + ran.err()).isZero();
    assertThat(ran.err()).isEmpty();
  }

  @Test
  void theReadmeShowsTheRealOutput() throws IOException {
    assertThat(Files.readString(Path.of("../README.md")))
        .contains(Files.readString(EXAMPLES.resolve("c-texinfo/expected.txt")));
  }
}
