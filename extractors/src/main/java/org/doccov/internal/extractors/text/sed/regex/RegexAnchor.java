package org.doccov.internal.extractors.text.sed.regex;

/** A condition on a position, which consumes no text. */
enum RegexAnchor {
  TEXT_START,
  TEXT_END,
  LINE_START,
  LINE_END,
  WORD_START,
  WORD_END,
  WORD_EDGE,
  NOT_WORD_EDGE;

  boolean holds(String text, int at) {
    return switch (this) {
      case TEXT_START -> at == 0;
      case TEXT_END -> at == text.length();
      case LINE_START -> at == 0 || text.charAt(at - 1) == '\n';
      case LINE_END -> at == text.length() || text.charAt(at) == '\n';
      case WORD_START -> !wordBefore(text, at) && wordAfter(text, at);
      case WORD_END -> wordBefore(text, at) && !wordAfter(text, at);
      case WORD_EDGE -> wordBefore(text, at) != wordAfter(text, at);
      case NOT_WORD_EDGE -> wordBefore(text, at) == wordAfter(text, at);
    };
  }

  private static boolean wordBefore(String text, int at) {
    return at > 0 && CharClass.WORD.contains(text.codePointBefore(at));
  }

  private static boolean wordAfter(String text, int at) {
    return at < text.length() && CharClass.WORD.contains(text.codePointAt(at));
  }
}
