package org.doccov.internal.report.junit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.doccov.api.Report;
import org.doccov.internal.report.ReportFormat;
import org.doccov.internal.report.SampleReports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JunitReportTest {
  @TempDir Path root;

  private String find(Report report, String expression) throws Exception {
    return SampleReports.xpath(SampleReports.render(ReportFormat.JUNIT, report, root), expression);
  }

  @Test
  void errorsFailAndWarningsAreSkipped() throws Exception {
    Report report = SampleReports.everyKind();
    assertThat(find(report, "concat(count(//testcase), count(//failure), count(//skipped))"))
        .isEqualTo(find(report, "concat(/*/@tests, /*/@failures, /*/@skipped)"))
        .isEqualTo("943");
    assertThat(find(report, "//testcase[@name='missing: db_sync']/failure"))
        .isEqualTo("db.h:3: db_sync is not documented");
  }

  @Test
  void aPassingReportHasCasesAndNoFailure() throws Exception {
    assertThat(find(SampleReports.passing(), "concat(/*/@tests, /*/@failures, /*/@errors)"))
        .isEqualTo("200");
  }

  @Test
  void whatCouldNotBeReadIsAnError() throws Exception {
    assertThat(find(SampleReports.incomplete(), "//error"))
        .isEqualTo("Broken.java:7: cannot parse this");
  }

  @Test
  void usersTextStaysText() throws Exception {
    assertThat(find(SampleReports.filledWith(SampleReports.HOSTILE), "//testsuite[2]/@name"))
        .isEqualTo(SampleReports.HOSTILE);
  }
}
