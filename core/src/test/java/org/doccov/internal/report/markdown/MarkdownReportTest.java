package org.doccov.internal.report.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.doccov.api.ClassReport;
import org.doccov.api.Finding;
import org.doccov.api.FindingKind;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.api.Report;
import org.doccov.api.Severity;
import org.doccov.internal.report.ReportFormat;
import org.doccov.internal.report.SampleReports;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownReportTest {
  @TempDir Path root;

  private Document rendered(Report report) {
    List<Extension> tables = List.of(TablesExtension.create());
    String markdown = SampleReports.render(ReportFormat.MARKDOWN, report, root);
    var parsed = Parser.builder().extensions(tables).build().parse(markdown);
    return Jsoup.parse(HtmlRenderer.builder().extensions(tables).build().render(parsed));
  }

  @Test
  void hasARowForEachClass() {
    assertThat(rendered(SampleReports.everyKind()).selectFirst("tbody").select("td").eachText())
        .containsExactly("C functions", "failed", "37 of 40", "92.5% (minimum 95%)", "3", "2", "2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {SampleReports.HOSTILE, "`", "a``b`", "a\\|b", "@x|y`", "# __a__ #", "![i](u)"})
  void usersTextStaysText(String text) {
    Document page = rendered(SampleReports.filledWith(text));
    assertThat(page.select("img, a, em, script")).isEmpty();
    assertThat(page.select("h3").eachText()).contains(text);
    assertThat(page.select("td").eachText()).contains(text, text + ":1");
    assertThat(page.select("code").eachText()).contains(text);
  }

  @Test
  void mentionsNobodyAndLinksNothing() {
    Report report = Report.failed(List.of(Problem.of("see @deffn #12 http://a.example :tada: ok")));
    assertThat(rendered(report).select("code").eachText())
        .containsExactly("@deffn", "#12", "http://a.example", ":tada:");
  }

  @Test
  void aLongTableKeepsItsErrorsAndSaysWhatItLeftOut() {
    Location place = new Location("a.h", 1);
    List<Finding> findings =
        new ArrayList<>(
            Collections.nCopies(
                300, SampleReports.finding(FindingKind.MISSING, "w", Severity.WARNING, place)));
    findings.add(SampleReports.finding(FindingKind.NONEXISTENT, "grave", Severity.ERROR, place));
    assertThat(rendered(SampleReports.of(SampleReports.classOf("c", findings))).text())
        .contains("grave", "Not shown: 101 more.");
  }

  @Test
  void fitsAJobSummary() {
    ClassReport[] classes = new ClassReport[100];
    Arrays.fill(classes, SampleReports.manyMissing(1000, "語".repeat(200)));
    String markdown = SampleReports.render(ReportFormat.MARKDOWN, SampleReports.of(classes), root);
    assertThat(markdown.getBytes(UTF_8).length).isLessThan(1 << 20);
  }
}
