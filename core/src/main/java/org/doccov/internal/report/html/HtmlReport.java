package org.doccov.internal.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import org.doccov.api.ClassReport;
import org.doccov.api.Problem;
import org.doccov.api.Report;
import org.doccov.api.Severity;
import org.doccov.internal.Version;
import org.doccov.internal.report.common.FindingText;
import org.doccov.internal.report.common.ReportContext;
import org.doccov.internal.report.common.ReportSection;
import org.doccov.internal.report.common.ReportShapes;
import org.doccov.internal.report.common.ReportTotals;
import org.doccov.internal.report.common.ReportWriter;
import org.doccov.internal.report.common.Sha256;
import org.doccov.internal.report.common.XmlEscaper;

/** One page that needs no other file and no network. */
public final class HtmlReport implements ReportWriter {
  @Override
  public void write(Report report, ReportContext context, Writer out) throws IOException {
    List<ReportSection> sections = ReportSection.of(report);
    head(ReportTotals.verdict(report), out);
    out.write("<header><h1>Documentation coverage</h1>");
    out.write(pill(report.passed(), ReportTotals.verdict(report)));
    out.write("<button id=\"theme\" class=\"needs-script\">Theme</button></header>\n<main>\n");
    if (report.errors().isEmpty()) {
      totals(ReportTotals.of(report, sections), out);
    }
    problems("Could not check", "error", report.errors(), out);
    if (!report.errors().isEmpty() && !sections.isEmpty()) {
      out.write("<p class=\"quiet\">The results below are incomplete.</p>\n");
    }
    classes(sections, out);
    problems("Warnings", "warning", report.warnings(), out);
    if (sections.stream().anyMatch(section -> !section.findings().isEmpty())) {
      new HtmlFindings(sections, new SourceExcerpts(sections, context.workspace()), out).write();
    } else if (report.passed()) {
      out.write("<h2>Findings</h2>\n<p class=\"quiet\">None.</p>\n");
    }
    out.write("</main>\n<footer>doccov " + Version.NUMBER + "</footer>\n</body>\n</html>\n");
  }

  private static void head(String verdict, Writer out) throws IOException {
    String script = resource("report.js");
    String hash = Base64.getEncoder().encodeToString(Sha256.of(script));
    out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    // The browser runs this one script and fetches nothing, whatever the inputs held.
    out.write("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';");
    out.write(" style-src 'unsafe-inline'; script-src 'sha256-" + hash + "'\">\n");
    out.write("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    out.write("<title>doccov " + verdict + "</title>\n");
    out.write("<style>\n" + resource("report.css") + "</style>\n");
    out.write("<script>" + script + "</script>\n</head>\n<body>\n");
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
      // A browser hashes the script after it has normalized the line breaks.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  private static String pill(boolean passed, String text) {
    return "<span class=\"pill " + (passed ? "passed" : "failed") + "\">" + text + "</span>";
  }

  private static void totals(ReportTotals totals, Writer out) throws IOException {
    out.write("<dl class=\"totals\">\n");
    if (totals.declared() > 0) {
      out.write(total("Coverage", totals.coverage(), ""));
      out.write(total("Documented", totals.covered() + " of " + totals.declared(), ""));
    }
    out.write(total("Errors", totals.errors(), totals.errors() > 0 ? " error" : ""));
    out.write(total("Warnings", totals.warnings(), totals.warnings() > 0 ? " warning" : ""));
    if (totals.baselined() > 0) {
      out.write(total("In the baseline", totals.baselined(), ""));
    }
    if (totals.toReview() > 0) {
      out.write(total("To review", totals.toReview(), ""));
    }
    out.write("</dl>\n");
  }

  private static String total(String label, Object value, String tone) {
    return "<div class=\"card" + tone + "\"><dt>" + label + "</dt><dd>" + value + "</dd></div>\n";
  }

  private static void problems(String heading, String tone, List<Problem> problems, Writer out)
      throws IOException {
    if (problems.isEmpty()) {
      return;
    }
    out.write("<h2>" + heading + "</h2>\n<ul class=\"card problems " + tone + "\">\n");
    for (Problem problem : problems) {
      out.write(
          "<li><span class=\"place\">" + XmlEscaper.escape(problem.placePrefix()) + "</span>");
      out.write(XmlEscaper.escape(problem.message()));
      String excerpt = problem.excerpt();
      if (excerpt != null) {
        out.write("<pre><span data-line=\"" + problem.line() + "\">");
        out.write(XmlEscaper.escape(excerpt) + "</span></pre>");
      }
      out.write("</li>\n");
    }
    out.write("</ul>\n");
  }

  private static void classes(List<ReportSection> sections, Writer out) throws IOException {
    if (sections.isEmpty() || sections.get(0).result() == null) {
      return;
    }
    out.write("<h2>Classes</h2>\n<div class=\"card classes\"><table>\n<thead><tr>");
    out.write("<th>Class</th><th>Result</th><th colspan=\"2\">Coverage</th>");
    for (String column : List.of("Documented", "Errors", "Warnings", "Baselined")) {
      out.write("<th class=\"number\">" + column + "</th>");
    }
    out.write("</tr></thead>\n<tbody>\n");
    for (int group = 0; group < sections.size(); group++) {
      ReportSection section = sections.get(group);
      ClassReport result = section.result();
      if (result != null) {
        classRow(group, section, result, out);
      }
    }
    out.write("</tbody>\n</table></div>\n");
  }

  private static void classRow(int group, ReportSection section, ClassReport result, Writer out)
      throws IOException {
    String name = XmlEscaper.escape(section.name());
    if (!section.findings().isEmpty()) {
      name = "<a href=\"#findings\" data-group=\"" + group + "\">" + name + "</a>";
    }
    String verdict = section.passed() ? "passed" : "failed";
    String coverage = FindingText.percent(result.coverage());
    Double minCoverage = result.minCoverage();
    String minimum = minCoverage == null ? null : FindingText.percent(minCoverage);
    out.write("<tr class=\"" + verdict + "\"><th scope=\"row\">" + name + "</th>");
    out.write("<td>" + pill(section.passed(), verdict) + "</td>");
    out.write("<td><div class=\"bar\" aria-hidden=\"true\">");
    out.write("<span style=\"width:" + coverage + "\"></span>");
    out.write((minimum == null ? "" : "<i style=\"left:" + minimum + "\"></i>") + "</div></td>");
    out.write(cell(coverage + (minimum == null ? "" : "<br><small>min. " + minimum + "</small>")));
    out.write(
        cell(
            result.covered()
                + " of "
                + result.declared()
                + FindingText.compared(result).replaceFirst("; (.*)", "<br><small>$1</small>")));
    out.write(cell(section.count(Severity.ERROR)) + cell(section.count(Severity.WARNING)));
    out.write(cell(result.baselined()) + "</tr>\n");
  }

  private static String cell(Object value) {
    return "<td class=\"number\">" + value + "</td>";
  }

  @Override
  public boolean recognizes(String text) {
    return ReportShapes.startsWith(
            text, "<!DOCTYPE html>.*<title>doccov " + ReportShapes.VERDICT + "</title>")
        && text.contains("</main>\n<footer>doccov ");
  }
}
