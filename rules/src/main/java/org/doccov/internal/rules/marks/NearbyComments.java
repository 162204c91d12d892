package org.doccov.internal.rules.marks;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the comments that speak of some code. */
final class NearbyComments {
  /** Outside a table, a comment that heads a paragraph holds for so many lines. */
  private static final int LONGEST_PARAGRAPH = 20;

  /** A banner holds for a few paragraphs. Its end is not marked, so it must not reach far. */
  private static final int LONGEST_SECTION = 40;

  private static final Pattern RULE = Pattern.compile("[*=/-]{30}");

  private NearbyComments() {}

  /** The comments on lines of their own just above a token, joined; empty if there are none. */
  static String above(LexedCode code, int token) {
    int first = code.firstFromLine(code.line(token));
    StringBuilder text = new StringBuilder();
    for (int at = first - 1;
        code.kind(at) == LexedCode.Kind.COMMENT
            && standsAlone(code, at)
            && code.lastLine(at) + 1 >= code.line(at + 1);
        at--) {
      text.insert(0, code.text(at) + "\n");
    }
    return text.toString();
  }

  private static boolean standsAlone(LexedCode code, int comment) {
    return code.lastLine(comment - 1) < code.line(comment)
        && code.lastLine(comment) != code.line(comment + 1);
  }

  /** The comments that start on a token's line, each by itself. */
  static List<String> onLineOf(LexedCode code, int token) {
    return among(
        code, code.firstFromLine(code.line(token)), code.firstFromLine(code.line(token) + 1));
  }

  static List<String> among(LexedCode code, int from, int to) {
    return IntStream.range(from, to)
        .filter(at -> code.kind(at) == LexedCode.Kind.COMMENT)
        .mapToObj(code::text)
        .toList();
  }

  /** The comment that follows a blank line and leads the lines down to a token; else empty. */
  static String overParagraph(LexedCode code, int token) {
    boolean isInTable = code.is(code.parent(token), "{") && !code.isBlock(code.parent(token));
    int at = token;
    while (at > 0
        && (isInTable || code.line(token) - code.line(at) < LONGEST_PARAGRAPH)
        && code.lastLine(at - 1) + 1 >= code.line(at)
        && !(code.kind(at - 1) == LexedCode.Kind.COMMENT && standsAlone(code, at - 1))) {
      at--;
    }
    // In a table, a comment that belongs to no row heads the rows after it.
    if (isInTable
        && code.kind(at - 1) == LexedCode.Kind.COMMENT
        && standsAlone(code, at - 1)
        && code.lastLine(at - 1) + 1 < code.line(at)) {
      return above(code, at - 1) + code.text(at - 1);
    }
    int start = at;
    while (code.kind(start - 1) == LexedCode.Kind.COMMENT
        && code.lastLine(start - 1) + 1 >= code.line(start)) {
      start--;
    }
    boolean leads = start == 0 || code.lastLine(start - 1) + 1 < code.line(start);
    // A comment above a function is not about the names within it.
    return leads && !(code.isBlock(code.parent(token)) && code.parent(token) > at)
        ? above(code, at)
        : "";
  }

  /** The nearest comment above a token that is drawn as a box; else empty. */
  static String banner(LexedCode code, int token) {
    for (int at = token; at >= 0 && code.line(token) - code.line(at) <= LONGEST_SECTION; at--) {
      if (code.kind(at) == LexedCode.Kind.COMMENT && RULE.matcher(code.text(at)).find()) {
        return above(code, at) + code.text(at);
      }
    }
    return "";
  }

  /** The comment on lines of its own that is the last thing before a token; else empty. */
  static String lastBefore(LexedCode code, int token) {
    return code.kind(token - 1) == LexedCode.Kind.COMMENT && standsAlone(code, token - 1)
        ? above(code, token - 1) + code.text(token - 1)
        : "";
  }
}
