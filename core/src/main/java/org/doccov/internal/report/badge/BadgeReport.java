package org.doccov.internal.report.badge;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.doccov.api.Report;
import org.doccov.internal.report.common.ReportContext;
import org.doccov.internal.report.common.ReportSection;
import org.doccov.internal.report.common.ReportShapes;
import org.doccov.internal.report.common.ReportTotals;
import org.doccov.internal.report.common.ReportWriter;

/** A small SVG with the coverage of all classes together, coloured by the verdict. */
public final class BadgeReport implements ReportWriter {
  private static final String LABEL = "docs";
  private static final int PADDING = 6;

  @Override
  public void write(Report report, ReportContext context, Writer out) throws IOException {
    ReportTotals totals = ReportTotals.of(report, ReportSection.of(report));
    String verdict = ReportTotals.verdict(report);
    String value = verdict;
    if (report.errors().isEmpty() && totals.declared() > 0) {
      // Colour alone would not tell every reader that the check failed.
      value = totals.coverage() + (report.passed() ? "" : ", failed");
    }
    String colour = !report.passed() ? "#c62828" : totals.warnings() > 0 ? "#9a6700" : "#1f7f37";
    String title = "doccov " + verdict + ": " + totals.summary(report);
    int left = width(LABEL) + 2 * PADDING;
    int whole = left + width(value) + 2 * PADDING;
    out.write(
        String.format(
            Locale.ROOT,
            """
            <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="20" role="img" aria-label="%2$s">
              <title>%2$s</title>
              <rect width="%1$d" height="20" rx="3" fill="%3$s"/>
              <path d="M3 0H%4$dV20H3a3 3 0 0 1-3-3V3a3 3 0 0 1 3-3z" fill="#555"/>
              <g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">
                %5$s
                %6$s
              </g>
            </svg>
            """,
            whole,
            title,
            colour,
            left,
            text(LABEL, 0),
            text(value, left)));
  }

  /** {@code textLength} makes the text fit whichever font the viewer has. */
  private static String text(String text, int from) {
    String place = "x=\"" + (from + PADDING) + "\" y=\"14\" textLength=\"" + width(text) + "\"";
    return "<text " + place + ">" + text + "</text>";
  }

  /** Close to the width in 11-pixel Verdana. */
  private static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i++) {
      width +=
          switch (text.charAt(i)) {
            case 'i', 'l' -> 3;
            case ' ', '.', ',', 'f', 't' -> 4;
            case 'c', 's', 'k' -> 6;
            case '%' -> 12;
            default -> 7;
          };
    }
    return width;
  }

  @Override
  public boolean recognizes(String text) {
    return ReportShapes.startsWith(text, "<svg [^>]*>\\s*<title>doccov " + ReportShapes.VERDICT);
  }
}
