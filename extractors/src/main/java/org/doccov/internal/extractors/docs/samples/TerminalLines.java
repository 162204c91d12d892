package org.doccov.internal.extractors.docs.samples;

import org.doccov.spi.Lines;

/** Judgements on the lines of a code block that was copied from a terminal. */
public final class TerminalLines {
  private static final int TAB_WIDTH = 8;

  private TerminalLines() {}

  static boolean isDiff(String language, Lines lines) {
    boolean is =
        language.startsWith("diff") || language.equals("patch") || language.equals("udiff");
    for (int i = 1; !is && i < lines.lineCount(); i++) {
      String above = lines.line(i - 1);
      String line = lines.line(i);
      // A changed line starts as the one that it replaces; "+x" after "-x" is an option.
      is =
          above.startsWith("@@ -")
              || (above.startsWith("-") && line.matches("\\+(?:\\S\\S|\\s).*"));
    }
    return is;
  }

  /** A POSIX shell, cmd and PowerShell each have their mark. */
  static boolean isContinued(String text) {
    return text.endsWith("\\") || text.endsWith(" ^") || text.endsWith(" `");
  }

  /** A tab is a gap, however narrow it turns out. */
  public static String withoutTabs(String line) {
    if (line.indexOf('\t') < 0) {
      return line;
    }
    StringBuilder spaced = new StringBuilder();
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      spaced.append(
          c == '\t' ? " ".repeat(Math.max(2, TAB_WIDTH - spaced.length() % TAB_WIDTH)) : c);
    }
    return spaced.toString();
  }

  /** A quick test that spares reading source code as help. */
  static boolean mayHaveTitle(Lines lines) {
    for (int i = 0; i < lines.lineCount(); i++) {
      String line = lines.line(i).strip();
      if (line.endsWith(":")
          || line.regionMatches(true, 0, "usage", 0, "usage".length())
          || line.endsWith("OPTIONS")) {
        return true;
      }
    }
    return false;
  }
}
