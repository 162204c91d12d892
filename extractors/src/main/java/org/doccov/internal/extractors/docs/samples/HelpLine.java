package org.doccov.internal.extractors.docs.samples;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of pasted help that names something.
 *
 * @param head the names with their arguments
 * @param description the rest of the line
 * @param descriptionColumn where that starts
 * @param isSetApart whether a gap or a separator stands before the description
 */
record HelpLine(String head, String description, int descriptionColumn, boolean isSetApart) {
  /** A name, or "-?". A row of dashes and the permissions that ls prints are none. */
  private static final Pattern OPTION =
      Pattern.compile(
          "(?![-rwxsStT]{10}[.@+]?(?: |$))(?:--?(?:[\\p{L}\\p{N}]|\\[no-?\\]|\\(no-?\\))|-[?#@:%](?:[, ]|$))");

  /** "-NUM", "-<n>" or "-#" stands for a number, with the comma before a real name. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?:--?<[^>]*>|-(?:NUM|NUMBER|COUNT|DIGIT|LEVEL|LINES|COLS|COLUMNS?|WIDTH|SIG|SIGNAL)\\b|--(?:OPTION|NAME)\\b|-#(?!,))[, ]*");

  /** What ends the names: two spaces, or the colon or dash of args4j and of hand-written help. */
  private static final Pattern GAP =
      Pattern.compile(" +(?::|-|--|\u2013|\u2014|#) +(?!-)| {2,}|(?<=[\\p{L}\\p{N}>\\]`]): +");

  private static final Pattern WORD = Pattern.compile("\\p{Lu}?\\p{Ll}[\\p{Ll}']*[.;:]?|A|I");

  /** No list of spellings is longer, and the search for its end is quadratic. */
  private static final int LONGEST_HEAD = 300;

  /** Whether a dash at an offset starts an option or stands before a placeholder. */
  static boolean startsWithDash(String line, int start) {
    return line.startsWith("-", start)
        && (matchesAt(OPTION, line, start) || matchesAt(PLACEHOLDER, line, start));
  }

  /** Reads a line that {@link #startsWithDash}. The head is empty if it has only a placeholder. */
  static HelpLine ofOption(String line, int start) {
    Matcher placeholder = PLACEHOLDER.matcher(line).region(start, line.length());
    int from = placeholder.lookingAt() ? placeholder.end() : start;
    if (!matchesAt(OPTION, line, from)) {
      return new HelpLine("", line.substring(from), from, true);
    }
    HelpLine split = atGap(line, from, from);
    // Some programs give each spelling, and the argument, a column of its own.
    while (split.descriptionColumn < from + LONGEST_HEAD && split.continuesInNextColumn(line)) {
      split = atGap(line, from, split.descriptionColumn);
    }
    int prose = proseStart(split.head, !split.description.isEmpty());
    return prose < 0
        ? split
        : new HelpLine(
            line.substring(from, from + prose).strip(),
            line.substring(from + prose),
            from + prose,
            false);
  }

  /** Splits a line at its first gap. */
  static HelpLine ofName(String line, int start) {
    return atGap(line, start, start);
  }

  private static HelpLine atGap(String line, int start, int searchFrom) {
    Matcher gap =
        GAP.matcher(line)
            .useTransparentBounds(true)
            .region(searchFrom, Math.min(line.length(), searchFrom + LONGEST_HEAD));
    return gap.find()
        ? new HelpLine(
            line.substring(start, gap.start()), line.substring(gap.end()), gap.end(), true)
        : new HelpLine(line.substring(start), "", line.length(), false);
  }

  private boolean continuesInNextColumn(String line) {
    if (description.isEmpty()) {
      return false;
    }
    HelpLine next = atGap(line, descriptionColumn, descriptionColumn);
    if (matchesAt(OPTION, description, 0)) {
      return head.endsWith(",")
          || (!head.contains("--")
              && description.startsWith("--")
              && (next.isSetApart || proseStart(next.head, false) < 0));
    }
    return next.isSetApart && !head.contains("<") && next.head.matches("<[^>]*>|=?[A-Z_]{1,20}");
  }

  /**
   * Where words follow the names after a single space; -1 if none do. One word in lower case is an
   * argument, as in cobra's "--config string".
   */
  private static int proseStart(String head, boolean descriptionFollows) {
    int firstWord = -1;
    int brackets = 0;
    for (int at = 0; at < head.length(); ) {
      int end = head.indexOf(' ', at) < 0 ? head.length() : head.indexOf(' ', at);
      String token = head.substring(at, end);
      if (brackets == 0
          && !descriptionFollows
          && head.startsWith("> ", at - 2)
          && token.matches("\\w{2,}")
          && !token.equals("or")
          && end < head.length()) {
        return at;
      } else if (brackets == 0 && WORD.matcher(token).matches() && !token.equals("or")) {
        firstWord = firstWord < 0 ? at : firstWord;
        if (!descriptionFollows
            && (firstWord < at
                || (Character.isUpperCase(token.charAt(0))
                    && (token.length() > 1 || end < head.length())))) {
          return firstWord;
        }
      } else if (token.startsWith("-")) {
        firstWord = -1;
      } else if (firstWord >= 0
          && !descriptionFollows
          && token.length() > 1
          && Character.isLetterOrDigit(token.charAt(0))) {
        return firstWord;
      }
      for (int i = at; i < end; i++) {
        brackets +=
            "<[{(".indexOf(head.charAt(i)) >= 0 ? 1 : ">]})".indexOf(head.charAt(i)) >= 0 ? -1 : 0;
      }
      at = end + 1;
    }
    return -1;
  }

  private static boolean matchesAt(Pattern pattern, String line, int start) {
    return pattern.matcher(line).region(start, line.length()).lookingAt();
  }
}
