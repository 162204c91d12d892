package org.doccov.internal.report.badge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.api.ClassReport;
import org.doccov.api.Problem;
import org.doccov.api.Report;
import org.doccov.internal.report.ReportFormat;
import org.doccov.internal.report.SampleReports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BadgeReportTest {
  @TempDir Path root;

  private String shown(Report report) throws Exception {
    String svg = SampleReports.render(ReportFormat.BADGE, report, root);
    return SampleReports.xpath(svg, "concat(//text[2], ' ', //rect/@fill)");
  }

  @Test
  void showsTheCoverageAndTheVerdict() throws Exception {
    assertThat(shown(SampleReports.passing())).isEqualTo("100% #1f7f37");
    assertThat(shown(SampleReports.everyKind())).isEqualTo("92.5%, failed #c62828");
    assertThat(shown(SampleReports.incomplete())).isEqualTo("could not check #c62828");
  }

  @Test
  void neverRoundsUpToAHundred() throws Exception {
    ClassReport nearly = new ClassReport("a", true, 100_000, 99_999, List.of(), 1, null);
    assertThat(shown(SampleReports.of(nearly))).startsWith("99.9% ");
  }

  @Test
  void hasNoCoverageWithoutClasses() throws Exception {
    Report warned = new Report(List.of(), List.of(), List.of(Problem.of("hm")), List.of());
    assertThat(shown(warned)).isEqualTo("passed #9a6700");
  }
}
