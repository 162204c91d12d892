package org.doccov.internal.texinfo.fix;

import org.doccov.internal.texinfo.source.SourceScan;
import org.doccov.internal.texinfo.source.TextZone;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;

/** Replaces tabs with the spaces that keep the columns. */
final class Untabifier {
  /** As in Emacs, which Imprimatur uses for this job. */
  private static final int TAB_STOP = 8;

  private Untabifier() {}

  static String expand(String text) {
    SourceScan scan = SourceScan.of(text);
    StringBuilder fixed = new StringBuilder(text.length());
    int column = 0;
    int separator = -1;
    int at = 0;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      separator = scan.startsMenuEntry(at) ? tabAfterNodeName(text, at) : separator;
      int width = c == '\t' ? TAB_STOP - column % TAB_STOP : width(c);
      if (at == separator) {
        fixed.append('.').append(" ".repeat(Math.max(1, width - 1)));
      } else if (c == '\t' && scan.zone(at) != TextZone.VERBATIM) {
        fixed.append(" ".repeat(width));
      } else {
        fixed.appendCodePoint(c);
      }
      column = c == '\n' ? 0 : column + width;
      at += Character.charCount(c);
    }
    return fixed.toString();
  }

  /** In {@code * Label: Node<tab>Text} the tab ends the name, as a period must from now on. */
  private static int tabAfterNodeName(String text, int entry) {
    String line = text.substring(entry, TexinfoSyntax.lineEnd(text, entry));
    int colon = TexinfoSyntax.find(line, 0, line.length(), ":");
    if (!MenuEntry.startsEntry(line) || colon == line.length() || line.startsWith("::", colon)) {
      return -1;
    }
    int end = MenuEntry.nodeNameEnd(line, TexinfoSyntax.skipBlanks(line, colon + 1));
    return line.startsWith("\t", end) && !line.substring(end).isBlank() ? entry + end : -1;
  }

  /** The columns that an editor gives a character. */
  private static int width(int c) {
    if (c < 0x300) {
      return 1;
    }
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        Character.isIdeographic(c)
            || (c >= 0x3000 && c <= 0x30FF) // Kana and their punctuation
            || (c >= 0xAC00 && c <= 0xD7A3) // Hangul
            || (c >= 0xFF01 && c <= 0xFF60); // Full-width forms
    return wide ? 2 : 1;
  }
}
