package org.doccov.internal.report.markdown;

import java.util.regex.Pattern;
import org.doccov.internal.text.Printable;

/** Makes any text safe in a line, or a table cell, of GitHub Flavored Markdown. */
final class MarkdownEscaper {
  /** Longer texts are cut, so that one finding cannot use up the size limit of a job summary. */
  private static final int MAX_LENGTH = 500;

  private static final String SPECIAL = "\\`*_[]<>&|~$#!";

  /**
   * Text that GitHub links or replaces even when escaped: mentions, issues, addresses and emoji.
   */
  private static final Pattern LINKED =
      Pattern.compile("@|[#!]\\d|://|www\\.|:[\\w+-]+:", Pattern.CASE_INSENSITIVE);

  private MarkdownEscaper() {}

  /** Text for a table cell. */
  static String plain(String text) {
    return words(text, true);
  }

  static String heading(String text) {
    return words(text, false);
  }

  private static String words(String text, boolean inCell) {
    StringBuilder safe = new StringBuilder();
    String separator = "";
    for (String word : line(text).split(" ", -1)) {
      safe.append(separator);
      separator = " ";
      if (LINKED.matcher(word).find()) {
        safe.append(span(inCell ? cell(word) : word));
        continue;
      }
      for (int i = 0; i < word.length(); i++) {
        char c = word.charAt(i);
        safe.append(SPECIAL.indexOf(c) < 0 ? "" : "\\").append(c);
      }
    }
    return safe.toString();
  }

  /** A code span for a table cell. */
  static String code(String text) {
    return span(cell(line(text)));
  }

  private static String line(String text) {
    return Printable.line(Printable.clip(text, MAX_LENGTH));
  }

  /** A table splits at a bar even within a code span. */
  private static String cell(String code) {
    return code.replace("|", "\\|");
  }

  private static String span(String text) {
    String fence = "`";
    while (text.contains(fence)) {
      fence += "`";
    }
    String pad = fence.length() > 1 || text.endsWith("\\") ? " " : "";
    return fence + pad + text + pad + fence;
  }
}
