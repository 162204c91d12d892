package org.doccov.internal.extractors.text.sed.regex;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The named classes of bracket expressions, and GNU's {@code \w}, as in a UTF-8 locale. */
enum CharClass {
  ALNUM,
  ALPHA,
  BLANK,
  CNTRL,
  DIGIT,
  GRAPH,
  LOWER,
  PRINT,
  PUNCT,
  SPACE,
  UPPER,
  XDIGIT,
  WORD;

  static @Nullable CharClass named(String name) {
    for (CharClass candidate : values()) {
      if (candidate != WORD && candidate.name().toLowerCase(Locale.ROOT).equals(name)) {
        return candidate;
      }
    }
    return null;
  }

  boolean contains(int c) {
    return switch (this) {
      case ALNUM -> Character.isAlphabetic(c) || Character.isDigit(c);
      case ALPHA -> ALNUM.contains(c) && !DIGIT.contains(c);
      case BLANK ->
          c == '\t' || (SPACE.contains(c) && Character.getType(c) == Character.SPACE_SEPARATOR);
      case CNTRL -> Character.isISOControl(c);
      case DIGIT -> c >= '0' && c <= '9';
      case GRAPH -> PRINT.contains(c) && !SPACE.contains(c);
      case LOWER -> Character.isLowerCase(c);
      case PRINT -> !Character.isISOControl(c);
      case PUNCT -> GRAPH.contains(c) && !ALNUM.contains(c);
      case SPACE -> (c >= '\t' && c <= '\r') || (c >= ' ' && Character.isWhitespace(c));
      case UPPER -> Character.isUpperCase(c);
      case XDIGIT -> c < 128 && Character.digit(c, 16) >= 0;
      case WORD -> c == '_' || ALNUM.contains(c);
    };
  }
}
