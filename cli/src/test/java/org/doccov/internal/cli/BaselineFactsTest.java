package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A baseline accepts a mismatch for one fact only. */
class BaselineFactsTest {
  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void writeTheProject() {
    cli =
        new Cli(folder)
            .file(
                "doccov.yml",
                """
        version: 1
        classes:
          - name: options
            compare: [default, argument]
            code: {preset: picocli, files: Kite.java}
            docs: {preset: markdown-options, files: README.md}
          - name: functions
            compare: signature
            code: {extractor: c, files: kite.h}
            docs: {extractor: rst, files: kite.rst, directives: 'c:function'}
        """)
            .file("Kite.java", "class Kite { @Option(names = \"--fast\") boolean fast = true; }")
            .file("kite.h", "int kite_fly(int height);\n")
            .file("kite.rst", ".. c:function:: int kite_fly(void)\n\n   Text.\n");
    document("--fast", "true");
  }

  private void document(String option, String value) {
    cli.file(
        "README.md", "| Option | Default |\n|---|---|\n| `" + option + "` | `" + value + "` |\n");
  }

  private String baseline(String... options) throws IOException {
    assertThat(
            cli.run(Stream.concat(Stream.of("baseline"), Stream.of(options)).toArray(String[]::new))
                .status())
        .isZero();
    return Files.readString(folder.resolve("doccov-baseline.json"));
  }

  @Test
  void formatTwoIsWrittenOnlyWhileAnEntryHasAFactOtherThanSignature() throws IOException {
    String first = baseline();
    assertThat(first)
        .contains("\"version\": 1", "\"kind\": \"mismatched\", \"id\": \"kite_fly\"}")
        .doesNotContain("fact");
    document("--fast", "false");
    assertThat(baseline())
        .contains(
            "\"version\": 2",
            "\"id\": \"kite_fly\"}",
            "\"id\": \"--fast\", \"fact\": \"default\"}");
    assertThat(cli.run("check").status()).isZero();

    document("--fast", "true");
    assertThat(cli.run("check").err())
        .contains("mismatched default of '--fast'", "no longer needed");
    assertThat(baseline("--prune")).isEqualTo(first);
  }

  @Test
  void anEntryForOneFactDoesNotAcceptAnother() throws IOException {
    document("--fast", "false");
    String before = baseline();
    document("--fast=LEVEL", "false");
    TestFiles.Ran ran = cli.run("check");
    assertThat(ran.out())
        .contains("--fast: the docs give an argument")
        .doesNotContain("the default differs");
    assertThat(ran.status()).isEqualTo(1);
    assertThat(baseline("--prune")).isEqualTo(before);
    assertThat(baseline()).contains("\"fact\": \"argument\"", "\"fact\": \"default\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1 | ''", "2 | ''", "2 | , \"fact\": \"signature\""})
  void anEntryWithoutAFactMeansTheSignature(int version, String fact) {
    document("--fast", "false");
    cli.file(
        "doccov-baseline.json",
        """
        {"version": %d, "findings": [
          {"class": "functions", "kind": "mismatched", "id": "kite_fly"%s},
          {"class": "options", "kind": "mismatched", "id": "--fast"%2$s}]}
        """
            .formatted(version, fact));
    TestFiles.Ran ran = cli.run("check");
    assertThat(ran.out()).contains("--fast: the default differs").doesNotContain("kite_fly");
    assertThat(ran.status()).isEqualTo(1);
  }
}
