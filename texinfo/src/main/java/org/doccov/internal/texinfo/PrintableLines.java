package org.doccov.internal.texinfo;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.text.Printable;

/** Lines of a manual on their way to standard output. */
public final class PrintableLines {
  private PrintableLines() {}

  /** Spells out control characters, but for form feeds, with which manuals divide their pages. */
  public static String line(String line) {
    List<String> pages = new ArrayList<>();
    for (String page : line.split("\f", -1)) {
      pages.add(Printable.line(page));
    }
    return String.join("\f", pages);
  }
}
