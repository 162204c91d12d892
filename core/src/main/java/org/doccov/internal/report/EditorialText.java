package org.doccov.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.doccov.api.EditorialFinding;
import org.doccov.internal.text.Printable;

/** Editorial findings as text: a heading for each check, then its rows. */
final class EditorialText {
  private EditorialText() {}

  static void write(List<EditorialFinding> findings, Colours colours, Writer out)
      throws IOException {
    String check = "";
    for (EditorialFinding finding : findings) {
      if (!finding.check().equals(check)) {
        check = finding.check();
        out.write(colours.bold(check + ":") + "\n");
      }
      out.write(Printable.line(finding.location() + ": " + finding.message()) + "\n");
    }
  }
}
