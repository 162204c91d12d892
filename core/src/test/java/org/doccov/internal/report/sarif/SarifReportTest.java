package org.doccov.internal.report.sarif;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.doccov.api.ClassReport;
import org.doccov.api.EditorialFinding;
import org.doccov.api.Finding;
import org.doccov.api.FindingKind;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.api.Report;
import org.doccov.api.Severity;
import org.doccov.internal.report.ReportFormat;
import org.doccov.internal.report.SampleReports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SarifReportTest {
  @TempDir Path root;

  private JsonNode run(Report report) throws IOException {
    JsonNode log =
        new ObjectMapper().readTree(SampleReports.render(ReportFormat.SARIF, report, root));
    assertThat(log.get("version").asText()).isEqualTo("2.1.0");
    return log.at("/runs/0");
  }

  @Test
  void eachResultPointsAtItsRuleAndHasOneLocation() throws IOException {
    JsonNode run = run(SampleReports.everyKind());
    assertThat(run.get("results").findValuesAsText("ruleId"))
        .containsExactly(
            "missing", "nonexistent", "mismatched", "duplicate", "undescribed", "editorial/fixmes");
    for (JsonNode result : run.get("results")) {
      assertThat(run.at("/tool/driver/rules/" + result.get("ruleIndex") + "/id"))
          .isEqualTo(result.get("ruleId"));
      assertThat(result.get("locations")).hasSize(1);
    }
    assertThat(run.at("/results/2/relatedLocations").findValuesAsText("uri"))
        .containsExactly("db.h");
  }

  @Test
  void fingerprintsSurviveMovedLinesAndReleases() throws IOException {
    List<String> before = run(SampleReports.everyKind(0)).findValuesAsText("doccovFinding/v1");
    assertThat(run(SampleReports.everyKind(50)).findValuesAsText("doccovFinding/v1"))
        .isEqualTo(before)
        .doesNotHaveDuplicates()
        .startsWith("889baae5315b7a3c9555b6d6863fba53");
  }

  @Test
  void likeFindingsHaveFingerprintsOfTheirOwn() throws IOException {
    Location place = new Location("a.texi", 1);
    EditorialFinding tab = new EditorialFinding("format", Severity.ERROR, "tab", place);
    List<Finding> same =
        List.of(SampleReports.finding(FindingKind.MISSING, "a", Severity.ERROR, place));
    List<ClassReport> classes =
        List.of(SampleReports.classOf("x", same), SampleReports.classOf("y", same));
    assertThat(
            run(new Report(classes, List.of(tab, tab), List.of(), List.of()))
                .findValuesAsText("doccovFinding/v1"))
        .hasSize(4)
        .doesNotHaveDuplicates();
  }

  @Test
  void pathsAreRelativeReferences() throws IOException {
    assertThat(run(SampleReports.filledWith("c:d/é #1?%.h")).findValuesAsText("uri"))
        .containsOnly("c%3Ad/%C3%A9%20%231%3F%25.h");
  }

  @Test
  void usersTextHoldsNoPlaceholderAndNoLink() throws IOException {
    JsonNode run = run(Report.failed(List.of(Problem.of("{0} [a](1)"), Problem.of("--[no-]x"))));
    assertThat(run.get("invocations").findValuesAsText("text"))
        .containsExactly("{{0}} \\[a\\](1)", "--[no-]x");
  }

  @Test
  void aRunThatCouldNotStartHasNoResultsArray() throws IOException {
    JsonNode failed = run(Report.failed(List.of(Problem.in("doccov.yml", "empty"))));
    assertThat(failed.has("results")).isFalse();
    assertThat(failed.at("/invocations/0/executionSuccessful").asBoolean(true)).isFalse();
    assertThat(failed.findValue("region")).isNull();
    assertThat(run(SampleReports.passing()).get("results").isArray()).isTrue();
  }

  @Test
  void findingsOnOneLineHaveLineHashesOfTheirOwn() throws IOException {
    Location line = new Location("a.c", 1);
    List<Finding> findings =
        List.of(
            SampleReports.finding(FindingKind.MISSING, "-b", Severity.ERROR, line),
            SampleReports.finding(FindingKind.MISSING, "-c", Severity.ERROR, line));
    List<String> both = run(reportOf(findings)).findValuesAsText("primaryLocationLineHash");
    assertThat(both).hasSize(2).doesNotHaveDuplicates();
    assertThat(run(reportOf(findings.subList(1, 2))).findValuesAsText("primaryLocationLineHash"))
        .containsExactly(both.get(1));
  }

  @Test
  void overTheLimitOfCodeScanningWarningsAreLeftOutFirst() throws IOException {
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < 25_002; i++) {
      findings.add(
          SampleReports.finding(
              FindingKind.MISSING,
              "n" + i,
              i < 3 ? Severity.WARNING : Severity.ERROR,
              new Location("a.c", i + 1)));
    }
    JsonNode run = run(reportOf(findings));
    assertThat(run.get("results").findValuesAsText("identifier"))
        .hasSize(25_000)
        .startsWith("n0", "n3")
        .endsWith("n25001");
    assertThat(run.get("invocations").findValuesAsText("text"))
        .singleElement()
        .asString()
        .contains("25000 of 25002 findings");
  }

  private static Report reportOf(List<Finding> findings) {
    return new Report(
        List.of(SampleReports.classOf("x", findings)), List.of(), List.of(), List.of());
  }

  @Test
  void namesToReviewGiveANoteAndNoResult() throws IOException {
    Finding doubtful =
        SampleReports.finding(FindingKind.MISSING, "a", Severity.WARNING, new Location("a.c", 1));
    ClassReport result =
        new ClassReport("x", true, 2, 1, List.of(), 0, null, Map.of(), List.of(doubtful));
    JsonNode run = run(new Report(List.of(result), List.of(), List.of(), List.of()));
    assertThat(run.get("results")).isEmpty();
    assertThat(run.at("/invocations/0/toolExecutionNotifications/0/message/text").asText())
        .startsWith("x: 1 to review");
  }
}
