package org.doccov.internal.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.doccov.api.ClassReport;
import org.doccov.api.Finding;
import org.doccov.api.FindingKind;
import org.doccov.api.Location;
import org.doccov.api.Report;
import org.doccov.api.Severity;
import org.doccov.internal.report.ReportFormat;
import org.doccov.internal.report.SampleReports;
import org.doccov.testing.TestFiles;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
  @TempDir Path root;

  private Document page(Report report) {
    return Jsoup.parse(SampleReports.render(ReportFormat.HTML, report, root));
  }

  @Test
  void needsNoOtherFile() {
    Document page = page(SampleReports.everyKind());
    assertThat(page.select("[src], link, [href]:not([href^=#])")).isEmpty();
    assertThat(page.select("style").html()).doesNotContain("url(", "@import");
  }

  @Test
  void drawsABarForEachClass() {
    assertThat(page(SampleReports.everyKind()).select(".bar > *").eachAttr("style"))
        .containsExactly("width:92.5%", "left:95%");
  }

  @Test
  void showsTheLinesAroundAFinding() {
    TestFiles.write(root, "db.h", "one\r\ntwo\r\nint db_sync(<b>);\r\nfour\r\nfive\r\nsix");
    var lines = page(SampleReports.everyKind()).selectFirst(".finding").select("pre span");
    assertThat(lines.eachAttr("data-line")).containsExactly("1", "2", "3", "4", "5");
    assertThat(lines.select(".here").text()).isEqualTo("int db_sync(<b>);");
  }

  @Test
  void aFileThatIsGoneOrShorterHasNoExcerpt() {
    TestFiles.write(root, "db.h", "");
    Document page = page(SampleReports.everyKind());
    assertThat(page.select(".finding")).hasSize(6);
    assertThat(page.select("pre")).isEmpty();
  }

  @Test
  void manyFindingsOnOneHugeLineShowOnlyItsStart() {
    TestFiles.write(root, "min.js", "x".repeat(5_000_000));
    Finding finding =
        SampleReports.finding(FindingKind.MISSING, "a", Severity.ERROR, new Location("min.js", 1));
    Report report =
        SampleReports.of(SampleReports.classOf("c", Collections.nCopies(20_000, finding)));
    String html = SampleReports.render(ReportFormat.HTML, report, root);
    assertThat(html.length()).isLessThan(20_000 * 1000);
    assertThat(html.split("<pre>", -1).length - 1).isEqualTo(SourceExcerpts.MAX_PLACES);
    assertThat(html.indexOf("Only the first 10000 places have source excerpts")).isPositive();
  }

  @Test
  void usersTextStaysText() {
    Document page = page(SampleReports.filledWith(SampleReports.HOSTILE));
    assertThat(page.select("img, body script")).isEmpty();
    assertThat(page.select(".finding code").text()).isEqualTo(SampleReports.HOSTILE);
  }

  @Test
  void filtersInABrowser() throws IOException {
    TestFiles.assumeInstalled("chromium");
    Report kinds = SampleReports.everyKind();
    List<ClassReport> classes =
        List.of(kinds.classes().get(0), SampleReports.manyMissing(250, "m.h"));
    Report report = new Report(classes, kinds.editorial(), List.of(), List.of());
    TestFiles.write(root, "report.html", SampleReports.render(ReportFormat.HTML, report, root));
    Path driver = root.resolve("drive-page.html");
    try (InputStream in = getClass().getResourceAsStream("drive-page.html")) {
      Files.copy(in, driver);
    }
    assertThat(inChromium(driver).getElementById("seen").wholeText())
        .isEqualTo(
            """
            at first: 200 / 256 of 256; the first 200 are shown
            more: 256 / true
            search: db_sync db_snyc
            search by a second place: db_get
            no match: 0 / No finding matches.
            kind: fixmes
            class and severity: db_get db_put
            slash: search
            arrows: db_put
            theme changes: true
            """);
  }

  private Document inChromium(Path page) {
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--user-data-dir=" + root.resolve("profile"),
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // Chromium does not start as root without it.
    }
    command.add(page.toUri().toString());
    TestFiles.Ran ran = TestFiles.run(root, command.toArray(String[]::new));
    assertThat(ran.status()).as(ran.err()).isZero();
    return Jsoup.parse(ran.out());
  }
}
