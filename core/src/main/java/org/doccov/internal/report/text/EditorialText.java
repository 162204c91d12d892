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
      String heading = heading(finding);
      if (!heading.equals(previous)) {
        out.write(colours.bold(heading) + "\n");
        previous = heading;
      }
      boolean likeGrep = finding.check().equals("writemes") || finding.check().equals("unrevised");
      out.write(
          Printable.line(finding.location() + (likeGrep ? ":" : ": ") + finding.message()) + "\n");
    }
  }

  private static String heading(EditorialFinding finding) {
    return switch (finding.check()) {
      case "format" -> "Sources contain tabs; run make imprimatur-untabify";
      case "sentence-spacing" ->
          "Sources contain "
              + (finding.message().startsWith("only one") ? "single" : "double")
              + "-space sentence separators.\nRun make imprimatur-fix-sentence-spacing to fix.";
      case "refs" -> "Unresolved cross-references:";
      case "fixmes" -> "Unresolved FIXMEs:";
      case "writemes", "empty-nodes" -> "Empty nodes:";
      case "unrevised" -> "Unrevised nodes:";
      default -> finding.check() + ":";
    };
  }

  static boolean startsWithHeading(String text) {
    return ReportShapes.startsWith(
        text, "Sources contain |(Unresolved (cross-references|FIXMEs)|(Empty|Unrevised) nodes):\n");
  }
}
