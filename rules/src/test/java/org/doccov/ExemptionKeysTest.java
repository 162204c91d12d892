package org.doccov;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExemptionKeysTest {
  private static final String CODE = "code: {extractor: regex, pattern: '\"(\\w+)\"', files: a.c";
  @TempDir Path folder;

  private ClassCheck project() {
    return new ClassCheck(folder)
        .file(
            "a.c",
            """
      char *keys[] = {
        "kept",
        "older", /* deprecated */
        "fresh",
      };
      """)
        .file(
            "a.md",
            """
      - `kept`: Text.
      - `gone`: Text. // obsolete
      - `lost`: Removed in 2.0.
      """);
  }

  @Test
  void exemptRetiredHoldsOnBothSides() {
    assertThat(
            project()
                .findings(
                    "aliases: optional, "
                        + CODE
                        + ", exempt-retired: true}, docs: {extractor: markdown, select: list-item, read-as: names, files: a.md, exempt-retired: true}"))
        .containsExactly("missing fresh", "nonexistent lost");
  }

  @Test
  void exemptMarkedHoldsOnBothSides() {
    assertThat(
            project()
                .findings(
                    CODE
                        + ", exempt-marked: [deprecated]}, docs: {extractor: markdown, select: list-item, read-as: names, files: a.md, exempt-marked: [removed]}"))
        .containsExactly("missing fresh", "nonexistent gone");
  }
}
