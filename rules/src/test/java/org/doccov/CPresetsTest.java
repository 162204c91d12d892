package org.doccov;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.api.Finding;
import org.doccov.api.FindingKind;
import org.doccov.api.Report;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CPresetsTest {
  @TempDir Path folder;

  /** What a preset leaves undocumented when the docs are empty. */
  private List<String> missing(String preset, String code) {
    TestFiles.write(folder, "main.c", code);
    String rules =
        "{version: 1, classes: [{name: items, code: {preset: "
            + preset
            + ", files: main.c}, docs: {extractor: list, items: none}}]}";
    Report report = Doccov.load(TestFiles.write(folder, "doccov.yml", rules)).check();
    assertThat(report.warnings()).isEmpty();
    return report.classes().get(0).findings().stream()
        .filter(finding -> finding.kind() == FindingKind.MISSING)
        .map(Finding::id)
        .toList();
  }

  @Test
  void getoptLongYieldsLongOptionsAndGetoptTheShortOnes() {
    String code =
        """
        struct option all[] = { {"dry" "-run", 0, 0, 'n'}, {"-for-tests", 0, 0, 1}, {0} };
        int main(int c, char **v) { return getopt_long(c, v, "no:", all, 0); }
        """;
    assertThat(missing("getopt-long", code)).containsExactly("--dry-run");
    assertThat(missing("getopt", code)).containsExactlyInAnyOrder("-n", "-o");
  }

  @Test
  void argpYieldsBothFormsLessHiddenOptionsAndHeadings() {
    String code =
        """
        static struct argp_option all[] = {
          {0, 0, 0, 0, "Modes:"}, {"list", 't'}, {"show", 0, 0, OPTION_ALIAS}, {0, 'x'},
          {"level", LEVEL_KEY}, {"secret", 's', 0, OPTION_HIDDEN}, {"gnu", 0, 0, OPTION_DOC}, {0} };
        """;
    assertThat(missing("argp", code))
        .containsExactlyInAnyOrder("--list", "-t", "--show", "-x", "--level");
  }

  @Test
  void getenvKnowsTheSecureForm() {
    assertThat(
            missing(
                "getenv", "void f(void) { getenv(\"A\"); secure_getenv(\"B\"); setenv(\"C\"); }"))
        .containsExactlyInAnyOrder("A", "B");
  }
}
