package org.doccov.internal.report.markdown;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.doccov.api.ClassReport;
import org.doccov.api.Mismatch;
import org.doccov.api.Problem;
import org.doccov.api.Report;
import org.doccov.api.Severity;
import org.doccov.internal.report.common.FindingText;
import org.doccov.internal.report.common.FindingView;
import org.doccov.internal.report.common.ReportContext;
import org.doccov.internal.report.common.ReportSection;
import org.doccov.internal.report.common.ReportShapes;
import org.doccov.internal.report.common.ReportTotals;
import org.doccov.internal.report.common.ReportWriter;

/** Markdown for a job summary: the verdict, a table of classes, and a table of findings each. */
public final class MarkdownReport implements ReportWriter {
  /** More rows would not be read in a summary. The other formats have them all. */
  private static final int ROWS_A_TABLE = 200;

  /** GitHub drops a job summary over 1 MiB, and a character takes up to three bytes. */
  private static final int CHARS_WITH_ROWS = 300_000;

  @Override
  public void write(Report report, ReportContext context, Writer out) throws IOException {
    List<ReportSection> sections = ReportSection.of(report);
    StringBuilder page = new StringBuilder("## doccov " + ReportTotals.verdict(report) + "\n\n");
    page.append(ReportTotals.of(report, sections).summary(report)).append(".\n");
    problems(page, "Could not check", report.errors());
    classes(page, sections);
    for (ReportSection section : sections) {
      findings(page, section);
    }
    problems(page, "Warnings", report.warnings());
    out.append(page);
  }

  private static void classes(StringBuilder page, List<ReportSection> sections) {
    String head =
        """

        | Class | Result | Documented | Coverage | Errors | Warnings | Baselined |
        |---|---|--:|--:|--:|--:|--:|
        """;
    for (ReportSection section : sections) {
      ClassReport result = section.result();
      if (result == null) {
        continue;
      }
      Double minimum = result.minCoverage();
      page.append(head);
      head = "";
      row(
          page,
          MarkdownEscaper.plain(section.name()),
          section.passed() ? "passed" : "**failed**",
          result.covered() + " of " + result.declared() + FindingText.compared(result),
          FindingText.percent(result.coverage())
              + (minimum == null ? "" : " (minimum " + FindingText.percent(minimum) + ")"),
          String.valueOf(section.count(Severity.ERROR)),
          String.valueOf(section.count(Severity.WARNING)),
          String.valueOf(result.baselined()));
    }
  }

  private static void findings(StringBuilder page, ReportSection section) {
    // Errors first, so that a table that is cut short keeps what fails the check.
    List<FindingView> findings = new ArrayList<>(section.findings());
    findings.sort(Comparator.comparing(FindingView::severity));
    table(
        page,
        MarkdownEscaper.heading(section.name()),
        "| Severity | Place | Finding |\n|---|---|---|\n",
        findings,
        finding ->
            row(
                page,
                finding.isError() ? "**error**" : "warning",
                MarkdownEscaper.code(finding.place().toString()),
                text(finding)));
  }

  private static String text(FindingView finding) {
    Mismatch mismatch = finding.mismatch();
    String text = mismatch == null ? finding.textWithOtherPlaces() : finding.headline();
    String id = finding.id();
    String cell =
        id != null
            ? MarkdownEscaper.code(id) + MarkdownEscaper.plain(text.substring(id.length()))
            : MarkdownEscaper.plain(text);
    return mismatch == null
        ? cell
        : cell
            + "<br>documented: "
            + MarkdownEscaper.code(mismatch.documented())
            + "<br>declared: "
            + MarkdownEscaper.code(mismatch.declared())
            + " at "
            + MarkdownEscaper.code(mismatch.declaredAt().toString());
  }

  private static void problems(StringBuilder page, String heading, List<Problem> problems) {
    table(
        page,
        heading,
        "| Place | Message |\n|---|---|\n",
        problems,
        problem -> {
          String place = problem.file() + (problem.line() > 0 ? ":" + problem.line() : "");
          row(
              page,
              problem.file() == null ? "" : MarkdownEscaper.code(place),
              MarkdownEscaper.plain(problem.message()));
        });
  }

  private static <T> void table(
      StringBuilder page, String heading, String head, List<T> rows, Consumer<T> writeRow) {
    if (rows.isEmpty()) {
      return;
    }
    page.append("\n### ").append(heading).append("\n\n").append(head);
    int shown = 0;
    while (shown < Math.min(rows.size(), ROWS_A_TABLE) && page.length() < CHARS_WITH_ROWS) {
      writeRow.accept(rows.get(shown++));
    }
    if (shown < rows.size()) {
      page.append("\nNot shown: ").append(rows.size() - shown);
      page.append(" more. The text, JSON and HTML reports have them all.\n");
    }
  }

  private static void row(StringBuilder page, String... cells) {
    page.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  @Override
  public boolean recognizes(String text) {
    String heading = "## doccov " + ReportShapes.VERDICT;
    return ReportShapes.startsWith(text, heading + "\n")
        && ReportShapes.everyLine(text, heading + "|### |\\||Not shown: |\\d+ (of|errors?)\\b");
  }
}
