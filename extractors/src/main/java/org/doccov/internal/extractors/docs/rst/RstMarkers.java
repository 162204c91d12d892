package org.doccov.internal.extractors.docs.rst;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises the marks that start a block. Each gives the mark's length, or 0 if there is none. */
final class RstMarkers {
  private static final String ARGUMENT = "(?:[a-zA-Z][\\w-]*+|<[^<>]++>)";
  private static final String OPTION =
      "(?:(?:--|/)[a-zA-Z0-9][\\w-]*+(?:[ =]"
          + ARGUMENT
          + ")?|[-+][a-zA-Z0-9](?: ?"
          + ARGUMENT
          + ")?)";
  private static final Pattern OPTIONS = Pattern.compile(OPTION + "(?:, " + OPTION + ")*+(?:  |$)");

  /** Enough for "(lxxxviii)", the longest Roman number below a hundred. */
  private static final int LONGEST_ENUMERATOR = 10;

  private RstMarkers() {}

  static boolean isExplicit(String text) {
    return text.equals("..") || text.startsWith(".. ");
  }

  static int bullet(String text) {
    return !text.isEmpty() && "-*+•‣⁃".indexOf(text.charAt(0)) >= 0 && endsWord(text, 1) ? 1 : 0;
  }

  /** As in "1.", "(a)", "iv)" and "#.". */
  static int enumerator(String text) {
    int start = text.startsWith("(") ? 1 : 0;
    int end = start;
    while (end < Math.min(text.length(), LONGEST_ENUMERATOR)
        && ".) ".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    boolean closed = text.startsWith(")", end) || (start == 0 && text.startsWith(".", end));
    if (end == start || !closed || !endsWord(text, end + 1)) {
      return 0;
    }
    String number = text.substring(start, end);
    boolean counts =
        number.equals("#")
            || (number.length() == 1 && Character.isLetter(number.charAt(0)))
            || consistsOf(number, "0123456789")
            || consistsOf(number, "ivxlcdm")
            || consistsOf(number, "IVXLCDM");
    return counts ? end + 1 : 0;
  }

  /** As in ":name:". A role has a backquote after it. */
  static int field(String text) {
    if (!text.startsWith(":") || endsWord(text, 1) || text.startsWith("::")) {
      return 0;
    }
    for (int i = 1; i < text.length(); i++) {
      if (text.charAt(i) == '\\') {
        i++;
      } else if (text.startsWith(":`", i)) {
        return 0;
      } else if (text.charAt(i) == ':' && endsWord(text, i + 1)) {
        return text.charAt(i - 1) == ' ' ? 0 : i + 1;
      }
    }
    return 0;
  }

  /** The options of an option list's item. */
  static int options(String text) {
    if ("-+/".indexOf(text.charAt(0)) < 0) {
      return 0;
    }
    Matcher matcher = OPTIONS.matcher(text);
    return matcher.lookingAt() ? matcher.end() : 0;
  }

  /** Whether a line repeats one punctuation character, as those around a title do. */
  static boolean isAdornment(String text) {
    char first = text.isEmpty() ? ' ' : text.charAt(0);
    return first > ' '
        && first < 127
        && !Character.isLetterOrDigit(first)
        && consistsOf(text, text.substring(0, 1));
  }

  static boolean consistsOf(String text, String characters) {
    for (int i = 0; i < text.length(); i++) {
      if (characters.indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean endsWord(String text, int at) {
    return at >= text.length() || text.charAt(at) == ' ';
  }
}
