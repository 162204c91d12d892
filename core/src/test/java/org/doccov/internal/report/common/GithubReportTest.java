package org.doccov.internal.report.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.doccov.api.Problem;
import org.doccov.api.Report;
import org.doccov.internal.report.ReportFormat;
import org.doccov.internal.report.SampleReports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GithubReportTest {
  @TempDir Path root;

  @Test
  void annotatesEachFindingAndEndsWithASummary() {
    assertThat(SampleReports.render(ReportFormat.GITHUB, SampleReports.everyKind(), root).lines())
        .hasSize(8)
        .startsWith(
            "::error file=db.h,line=3,title=C functions%3A missing::db.h:3: db_sync is not documented")
        .endsWith(
            "::warning file=doccov.yml,line=5,title=doccov::doccov.yml:5: this pattern matches nothing",
            "doccov failed: 37 of 40 items documented (92.5%), 4 errors, 3 warnings, 2 in the baseline");
  }

  @Test
  void escapesPropertiesAndData() {
    Report report =
        Report.failed(List.of(Problem.in("a,b::c%.h", "100%0A"), Problem.of("no file")));
    assertThat(SampleReports.render(ReportFormat.GITHUB, report, root).lines())
        .startsWith(
            "::error file=a%2Cb%3A%3Ac%25.h,title=doccov could not check::a,b::c%25.h: 100%250A",
            "::error title=doccov could not check::no file");
  }

  @Test
  void namesFilesFromTheTopOfTheCheckout() throws IOException {
    Path module = Files.createDirectories(root.resolve("libs/db"));
    GithubCheckout checkout = GithubCheckout.around(module, root.toString());
    assertThat(checkout.pathOf("src/db.h")).isEqualTo("libs/db/src/db.h");
    assertThat(checkout.pathOf("../../README.md")).isEqualTo("README.md");
    assertThat(checkout.pathOf("../../../outside.h")).isEqualTo("../outside.h");
  }

  @Test
  void leavesPathsAloneOutsideTheCheckout() throws IOException {
    Path other = Files.createDirectories(root.resolve("other"));
    assertThat(GithubCheckout.around(root, other.toString()).pathOf("../a.h")).isEqualTo("../a.h");
    assertThat(GithubCheckout.around(root, root + "/absent").pathOf("a.h")).isEqualTo("a.h");
    assertThat(GithubCheckout.around(root, null).pathOf("a.h")).isEqualTo("a.h");
  }
}
