package org.doccov.internal.report.github;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import org.doccov.api.Problem;
import org.doccov.api.Report;
import org.doccov.api.Severity;
import org.doccov.internal.report.common.FindingView;
import org.doccov.internal.report.common.GithubCheckout;
import org.doccov.internal.report.common.ReportContext;
import org.doccov.internal.report.common.ReportSection;
import org.doccov.internal.report.common.ReportShapes;
import org.doccov.internal.report.common.ReportTotals;
import org.doccov.internal.report.common.ReportWriter;
import org.doccov.internal.text.Printable;

/** Workflow commands that GitHub Actions turns into annotations on the pull request. */
public final class GithubReport implements ReportWriter {
  @Override
  public void write(Report report, ReportContext context, Writer out) throws IOException {
    GithubCheckout checkout = GithubCheckout.of(context);
    List<ReportSection> sections = ReportSection.of(report);
    // GitHub shows only the first few annotations of a step, so errors come first.
    for (Problem error : report.errors()) {
      out.write(command(Severity.ERROR, "doccov could not check", error, checkout));
    }
    for (ReportSection section : sections) {
      for (FindingView finding : section.findings()) {
        String title = section.name() + ": " + finding.kind();
        out.write(
            command(
                finding.severity(),
                title,
                Problem.at(finding.place(), finding.text()),
                finding.lines(),
                checkout));
      }
    }
    for (Problem warning : report.warnings()) {
      out.write(command(Severity.WARNING, "doccov", warning, checkout));
    }
    String summary = ReportTotals.of(report, sections).summary(report);
    out.write("doccov " + ReportTotals.verdict(report) + ": " + summary + "\n");
  }

  private static String command(
      Severity severity, String title, Problem problem, GithubCheckout checkout) {
    return command(severity, title, problem, List.of(problem.toString()), checkout);
  }

  private static String command(
      Severity severity,
      String title,
      Problem problem,
      List<String> lines,
      GithubCheckout checkout) {
    StringBuilder line = new StringBuilder("::").append(severity.key()).append(' ');
    String file = problem.file();
    if (file != null) {
      line.append("file=").append(property(checkout.pathOf(file))).append(',');
      if (problem.line() > 0) {
        line.append("line=").append(problem.line()).append(',');
      }
    }
    // The log shows the message alone, so the message repeats the place.
    StringJoiner message = new StringJoiner("%0A");
    lines.forEach(text -> message.add(data(text)));
    return line + "title=" + property(title) + "::" + message + "\n";
  }

  private static String data(String text) {
    return Printable.line(text).replace("%", "%25");
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }

  @Override
  public boolean recognizes(String text) {
    String summary = "doccov " + ReportShapes.VERDICT + ": ";
    return ReportShapes.anyLine(text, summary)
        && ReportShapes.everyLine(text, "::(error|warning) |" + summary);
  }
}
