package org.doccov;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionalAliasesTest {
  private static final String CODE =
      """
      class Kite {
        @Option(names = {"-c", "--color", "--colour"}, negatable = true) boolean color;
        @Option(names = {"-j", "--jobs"}) int jobs;
      }
      """;

  @TempDir Path folder;

  /** Entries have a semicolon between them. */
  private List<String> findings(String aliases, String code, String entries) {
    return new ClassCheck(folder)
        .file("Kite.java", code)
        .file("a.md", "- `" + entries.replace("; ", "`: Text.\n- `") + "`: Text.\n")
        .findings(
            "aliases: "
                + aliases
                + ", code: {preset: picocli, files: Kite.java}, docs: {preset: markdown-options, files: a.md}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--color; --jobs", "-c, --colour; -j, --jobs", "-c; -j", "--no-color; --jobs"})
  void oneSpellingStandsForTheOthers(String entries) {
    assertThat(findings("optional", CODE, entries)).isEmpty();
  }

  @Test
  void byDefaultEachSpellingNeedsAnEntry() {
    assertThat(findings("required", CODE, "-c, --color; -j, --jobs"))
        .containsExactlyInAnyOrder("missing --colour", "missing --no-color", "missing --no-colour");
  }

  @Test
  void anOptionWithNoEntryIsStillMissing() {
    assertThat(findings("optional", CODE, "-c, --color"))
        .containsExactlyInAnyOrder("missing -j", "missing --jobs");
  }

  @Test
  void whereLettersAreListedEachOptionNeedsItsLetter() {
    assertThat(findings("optional", CODE, "-c, --color; --jobs")).containsExactly("missing -j");
  }

  @Test
  void anEntryWithAStaleNameExcusesNothing() {
    assertThat(
            findings(
                "optional",
                CODE.replace("\"--jobs\"", "\"--jobs\", \"--threads\""),
                "-c, --color; -j, --jobs, --tasks"))
        .containsExactly("missing --threads", "nonexistent --tasks");
  }

  @Test
  void aNegationExistsOnlyWhereTheParserDerivesThemAll() {
    String entries = "--color; --jobs; --no-jobs";
    assertThat(findings("optional", CODE.replace(", negatable = true", ""), entries)).isEmpty();
    assertThat(findings("optional", CODE, entries)).containsExactly("nonexistent --no-jobs");
  }

  @Test
  void aLetterOfAnOptionStringIsAnAliasOfItsLongName() {
    assertThat(
            new ClassCheck(folder)
                .file(
                    "a.c",
                    "struct option o[] = {{\"all\", 0, 0, 'a'}, {0}};\nint f() { getopt_long(n, v, \"az\", o, 0); }")
                .findings(
                    "aliases: any, code: [{preset: getopt-long, files: a.c}, {preset: getopt, files: a.c}], docs: {extractor: list, items: --all}"))
        .containsExactly("missing -z");
  }
}
