package org.doccov.internal.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.doccov.api.EditorialFinding;
import org.doccov.internal.report.common.ReportShapes;
import org.doccov.internal.text.Printable;

/** Editorial findings as text, with Imprimatur's headings and rows, which scripts may rely on. */
final class EditorialText {
  private EditorialText() {}

  static void write(List<EditorialFinding> findings, TerminalColours colours, Writer out)
      throws IOException {
    String previous = "";
    for (EditorialFinding finding : findings) {
      String heading = finding.heading();
      if (!heading.equals(previous)) {
        out.write(colours.bold(heading) + "\n");
        previous = heading;
      }
      boolean likeGrep = finding.check().equals("writemes") || finding.check().equals("unrevised");
      out.write(
          Printable.line(finding.location() + (likeGrep ? ":" : ": ") + finding.message()) + "\n");
    }
  }

  static boolean startsWithHeading(String text) {
    return ReportShapes.startsWith(
        text, "Sources contain |(Unresolved (cross-references|FIXMEs)|(Empty|Unrevised) nodes):\n");
  }
}
