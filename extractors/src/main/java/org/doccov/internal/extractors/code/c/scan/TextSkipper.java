package org.doccov.internal.extractors.code.c.scan;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.text.IgnoreComments;

/** Finds where comments, literals and stretches of no interest end, without making tokens. */
final class TextSkipper {
  private static final boolean[] STOPS_IN_BLOCK = table("{}#/\"'");
  private static final boolean[] STOPS_IN_DEAD_CODE = table("#/\"'");
  private static final boolean[] STOPS_AT_STRING = table("/\"'");
  private static final boolean[] STOPS_IN_DIRECTIVE = table("\n/\"'");

  /** Of a raw string (C++17 5.13.5). */
  private static final int MAX_DELIMITER = 16;

  /** Longer than any character constant, so that an apostrophe in prose starts none. */
  private static final int MAX_CHARACTER_CONSTANT = 20;

  private static final int COLON_IN_MARKER = IgnoreComments.MARKER.indexOf(':');

  private final CText text;
  private final byte[] bytes;
  private boolean takesNotes;

  /** No comment that starts after this is closed. Knowing it saves a search for each. */
  private int lastCommentEnd = Integer.MAX_VALUE;

  TextSkipper(CText text, boolean takesNotes) {
    this.text = text;
    this.bytes = text.bytes();
    this.takesNotes = takesNotes;
  }

  private static boolean[] table(String characters) {
    boolean[] table = new boolean[256];
    for (int i = 0; i < characters.length(); i++) {
      table[characters.charAt(i)] = true;
    }
    return table;
  }

  /** The next brace or directive, or the end of the text. */
  int toBraceOrDirective(int from) {
    return to(STOPS_IN_BLOCK, from);
  }

  int toDirective(int from) {
    boolean tookNotes = takesNotes;
    takesNotes = false;
    int at = to(STOPS_IN_DEAD_CODE, from);
    takesNotes = tookNotes;
    return at;
  }

  List<String> strings(int from) {
    List<String> strings = new ArrayList<>();
    for (int at = to(STOPS_AT_STRING, from, true); at < bytes.length; ) {
      int end = afterLiteral(at);
      if (end - at > 2 && !text.text().startsWith("include ", at - "include ".length())) {
        strings.add(text.text().substring(at + 1, end - 1));
      }
      at = to(STOPS_AT_STRING, end, true);
    }
    return strings;
  }

  int toEndOfDirective(int from) {
    return to(STOPS_IN_DIRECTIVE, from);
  }

  private int to(boolean[] stops, int from) {
    return to(stops, from, false);
  }

  private int to(boolean[] stops, int from, boolean stopsAtString) {
    byte[] all = bytes;
    int at = from;
    while (true) {
      while (at < all.length && !stops[all[at] & 0xFF]) {
        at++;
      }
      if (at >= all.length) {
        return all.length;
      }
      byte found = all[at];
      if (found == '/') {
        at = Math.max(at + 1, afterComment(at));
      } else if ((found == '"' && !stopsAtString) || found == '\'') {
        at = separatesDigits(at) ? at + 1 : Math.max(at + 1, afterLiteral(at));
      } else if (found == '\n' ? isSpliced(at) : found == '#' && !startsLine(at)) {
        at++;
      } else {
        return at;
      }
    }
  }

  private boolean separatesDigits(int quote) {
    int start = quote;
    while (start > 0 && bytes[quote] == '\'' && Character.isLetterOrDigit(bytes[start - 1])) {
      start--;
    }
    return start < quote && Character.isDigit(bytes[start]);
  }

  private int beforeBlanks(int at) {
    int before = at - 1;
    while (before >= 0
        && (bytes[before] == ' ' || bytes[before] == '\t' || bytes[before] == '\f')) {
      before--;
    }
    return before;
  }

  private boolean startsLine(int at) {
    int before = beforeBlanks(at);
    return before < 0
        || (bytes[before] == '\n' && !isSpliced(before))
        || (before > 0 && bytes[before] == '/' && bytes[before - 1] == '*');
  }

  /** Compilers allow blanks between the backslash and the line break. */
  boolean isSpliced(int lineBreak) {
    int before = beforeBlanks(lineBreak);
    return before >= 0 && bytes[before] == '\\';
  }

  /** The end of the comment at a slash, or the slash itself if none starts there. */
  int afterComment(int slash) {
    byte second = slash + 1 < bytes.length ? bytes[slash + 1] : 0;
    return second == '*' ? afterBlockComment(slash) : second == '/' ? afterLine(slash) : slash;
  }

  private int afterBlockComment(int start) {
    byte[] all = bytes;
    boolean marked = false;
    for (int at = start < lastCommentEnd ? start + 3 : all.length; at < all.length; at++) {
      byte found = all[at];
      if (found == '/' && all[at - 1] == '*') {
        return noted(marked, start, at + 1);
      } else if (found == ':') {
        marked |= isMarker(at);
      }
    }
    lastCommentEnd = Math.min(lastCommentEnd, start);
    if (takesNotes) {
      text.warn(
          text.base() + start,
          WarningCause.UNCLOSED_COMMENT,
          "this comment is never closed; reading resumes on the next line");
    }
    return afterLine(start);
  }

  private int afterLine(int start) {
    boolean marked = false;
    int at = start;
    for (; at < bytes.length && (bytes[at] != '\n' || isSpliced(at)); at++) {
      marked |= bytes[at] == ':' && isMarker(at);
    }
    return noted(marked, start, at);
  }

  private boolean isMarker(int colon) {
    return text.text().startsWith(IgnoreComments.MARKER, colon - COLON_IN_MARKER);
  }

  private int noted(boolean marked, int start, int end) {
    if (marked && takesNotes && IgnoreComments.isDirective(text.text().substring(start, end))) {
      text.noteIgnoreComment(start, end);
    }
    return end;
  }

  /**
   * The end of the literal at a quote. An unclosed string ends with its line; an unclosed
   * apostrophe, as in prose, starts nothing, and the quote itself is returned.
   */
  int afterLiteral(int quote) {
    byte[] all = bytes;
    byte closing = all[quote];
    if (quote > 0 && all[quote - 1] == 'R' && startsRawString(quote)) {
      int open = text.text().indexOf('(', quote);
      String end = ")" + text.text().substring(quote + 1, open) + '"';
      int close = text.text().indexOf(end, open);
      if (close < 0 && takesNotes) {
        text.warn(
            text.base() + quote,
            WarningCause.UNBALANCED_BRACKET,
            "this raw string is never closed, so the rest of the file is not read");
      }
      return close < 0 ? all.length : close + end.length();
    }
    int limit = closing == '"' ? all.length : Math.min(all.length, quote + MAX_CHARACTER_CONSTANT);
    int at = quote + 1;
    while (at < limit && all[at] != '\n') {
      if (all[at] == closing) {
        return at + 1;
      }
      at += all[at] == '\\' ? 2 : 1;
    }
    return closing == '"' ? Math.min(at, all.length) : quote;
  }

  /** Whether the quote is that of {@code R"delimiter(}, which GNU C takes from C++. */
  boolean startsRawString(int quote) {
    int start = quote;
    while (start > 0
        && quote - start <= "u8R".length()
        && Character.isJavaIdentifierPart(bytes[start - 1])) {
      start--;
    }
    if (bytes[quote] != '"'
        || !List.of("R", "LR", "uR", "UR", "u8R").contains(text.text().substring(start, quote))) {
      return false;
    }
    for (int at = quote + 1; at < bytes.length && at <= quote + 1 + MAX_DELIMITER; at++) {
      if (bytes[at] <= ' ' || "()\\\"".indexOf(bytes[at]) >= 0) {
        return bytes[at] == '(';
      }
    }
    return false;
  }

  /**
   * Warns if a brace or a directive is spelled here as a trigraph or a digraph (C17 5.2.1.1,
   * 6.4.6).
   */
  void warnOfTrigraph(int at, boolean startsLine) {
    String all = text.text();
    boolean found =
        all.startsWith("<%", at)
            || all.startsWith("??<", at)
            || (startsLine && (all.startsWith("%:", at) || all.startsWith("??=", at)));
    if (found && takesNotes) {
      text.warn(
          text.base() + at,
          WarningCause.TRIGRAPH,
          "trigraphs and digraphs are not read; write the usual character");
    }
  }
}
