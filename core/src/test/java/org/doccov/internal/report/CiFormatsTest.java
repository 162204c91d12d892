package org.doccov.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.doccov.api.Finding;
import org.doccov.api.FindingKind;
import org.doccov.api.Location;
import org.doccov.api.Mismatch;
import org.doccov.api.Problem;
import org.doccov.api.Report;
import org.doccov.api.Severity;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every format for CI servers promises. */
class CiFormatsTest {
  @TempDir Path root;

  @ParameterizedTest
  @EnumSource(names = {"SARIF", "JUNIT", "GITHUB", "MARKDOWN", "HTML"})
  void showsEveryKindOfFindingAndTheWarnings(ReportFormat format) {
    assertThat(SampleReports.render(format, SampleReports.everyKind(), root).replace("\\_", "_"))
        .contains("db_sync", "db_snyc", "db_open", "db_get", "db_put", "C functions")
        .contains("did you mean db_sync?", "declared as int db_open(char")
        .contains("Say which errors", "this pattern matches nothing");
  }

  @ParameterizedTest
  @EnumSource(names = {"SARIF", "JUNIT", "GITHUB", "MARKDOWN", "HTML", "BADGE"})
  void saysSoWhenTheCheckCouldNotLook(ReportFormat format) {
    for (Report report :
        List.of(SampleReports.incomplete(), Report.failed(List.of(Problem.of("no"))))) {
      assertThat(SampleReports.render(format, report, root))
          .contains("could not check")
          .doesNotContain("doccov passed", "all inputs were read");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SARIF", "JUNIT", "GITHUB", "MARKDOWN", "HTML"})
  void keepsControlCharactersOut(ReportFormat format) {
    Report report = SampleReports.filledWith("a\u001B[2J\0\r\u009B\u202E\n::error::z");
    assertThat(SampleReports.render(format, report, root))
        .doesNotContain("\u001B", "\0", "\r", "\u009B", "\u202E", "\n::error::z");
  }

  @ParameterizedTest
  @EnumSource(names = {"TEXT", "SARIF", "JUNIT", "GITHUB", "MARKDOWN", "HTML"})
  void keepsControlCharactersOutOfAMismatch(ReportFormat format) {
    String text = "a\u001B[2J\n::error::z";
    Location place = new Location(text, 1);
    Finding finding =
        new Finding(
            FindingKind.MISMATCHED,
            "x",
            Severity.ERROR,
            List.of(place),
            null,
            text,
            new Mismatch("default", text, text, place, text + "b", place));
    assertThat(
            SampleReports.render(
                format, SampleReports.of(SampleReports.classOf("x", List.of(finding))), root))
        .contains("x1B")
        .doesNotContain("\u001B", "\n::error::z");
  }

  @ParameterizedTest
  @EnumSource(names = {"JUNIT", "GITHUB", "HTML"})
  void holdsAHundredThousandFindings(ReportFormat format) {
    TestFiles.write(root, "a.h", "int item;\n".repeat(100_000));
    Report report = SampleReports.of(SampleReports.manyMissing(100_000, "a.h"));
    assertThat(SampleReports.render(format, report, root).indexOf("item100000")).isPositive();
  }

  @Property(tries = 100, seed = "5")
  void junitIsWellFormedWhateverTheText(@ForAll("anyText") String text) throws Exception {
    String xml =
        SampleReports.render(ReportFormat.JUNIT, SampleReports.filledWith(text), Path.of(""));
    assertThat(SampleReports.xml(xml).getElementsByTagName("failure").getLength()).isOne();
  }

  @Provide
  Arbitrary<String> anyText() {
    return Arbitraries.of('<', '&', '"', '\0', '\n', '\uD83D', '\uDE00', '\uFFFF', ']', '>', 'a')
        .list()
        .ofMinSize(1)
        .ofMaxSize(8)
        .map(chars -> chars.stream().map(String::valueOf).collect(Collectors.joining()));
  }
}
