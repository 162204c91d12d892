package org.doccov.internal.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.doccov.api.ClassReport;
import org.doccov.api.Finding;
import org.doccov.api.FindingKind;
import org.doccov.api.Location;
import org.doccov.api.Mismatch;
import org.doccov.api.Report;
import org.doccov.api.Severity;
import org.doccov.internal.report.common.FindingText;
import org.doccov.internal.report.common.ReportContext;
import org.doccov.internal.report.common.ReportShapes;
import org.doccov.internal.report.common.ReportWriter;
import org.doccov.internal.text.Printable;

/** The report for people and editors: a row starts with {@code file:line: }. */
public final class TextReport implements ReportWriter {
  @Override
  public void write(Report report, ReportContext context, Writer out) throws IOException {
    TerminalColours colours = new TerminalColours(context.colour());
    ClassReport above = null;
    for (ClassReport owner : report.classes()) {
      if (above != null && !(above.findings().isEmpty() && owner.findings().isEmpty())) {
        out.write('\n');
      }
      for (FindingKind kind : FindingKind.values()) {
        List<Finding> findings = owner.findings(kind);
        if (!findings.isEmpty()) {
          out.write(
              colours.bold(Printable.line(FindingText.heading(kind) + " " + owner.name() + ":"))
                  + "\n");
        }
        for (Finding finding : findings) {
          Mismatch mismatch = finding.mismatch();
          out.write(
              (mismatch == null ? row(finding, colours) : rows(finding, mismatch, colours)) + "\n");
        }
      }
      out.write(
          Printable.line(owner.name())
              + ": "
              + FindingText.counts(owner)
              + ": "
              + colours.verdict(owner.passed())
              + "\n");
      above = owner;
    }
    if (!report.editorial().isEmpty() && !report.classes().isEmpty()) {
      out.write('\n');
    }
    EditorialText.write(report.editorial(), colours, out);
    if (!report.errors().isEmpty() && !report.classes().isEmpty()) {
      out.write(colours.red("The check is incomplete: see the errors.") + "\n");
    }
  }

  private static String row(Finding finding, TerminalColours colours) {
    List<Location> places = finding.locations();
    StringBuilder notes = new StringBuilder();
    String advice = FindingText.advice(finding);
    if (!advice.isEmpty()) {
      notes.append(" (").append(advice).append(')');
    }
    for (int i = 1; i < places.size(); i++) {
      notes
          .append(i == 1 ? " (also at " : ", ")
          .append(places.get(i))
          .append(i == places.size() - 1 ? ")" : "");
    }
    return placeAndId(finding, colours) + Printable.line(notes.toString());
  }

  private static String rows(Finding finding, Mismatch mismatch, TerminalColours colours) {
    StringBuilder rows =
        new StringBuilder(placeAndId(finding, colours))
            .append(Printable.line(": " + mismatch.difference()));
    for (String form : FindingText.forms(mismatch)) {
      rows.append('\n').append(Printable.line(form));
    }
    return rows.toString();
  }

  private static String placeAndId(Finding finding, TerminalColours colours) {
    String id = Printable.line(finding.id());
    return Printable.line(finding.locations().get(0) + ": ")
        + (finding.severity() == Severity.ERROR
            ? colours.red(id)
            : "warning: " + colours.yellow(id));
  }

  @Override
  public boolean recognizes(String text) {
    String summary = ".*: \\d+ of \\d+ documented \\(.*: (passed|FAILED)$";
    String headingOrRow =
        ".*:$|.*:\\d+:|  (documented|declared): |Sources contain |Run make imprimatur-|The check is incomplete";
    return (ReportShapes.anyLine(text, summary) || EditorialText.startsWithHeading(text))
        && ReportShapes.everyLine(text, summary + "|" + headingOrRow);
  }
}
