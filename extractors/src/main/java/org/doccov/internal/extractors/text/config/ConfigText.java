package org.doccov.internal.extractors.text.config;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;

/** Quotes and comments, which the formats write alike. */
final class ConfigText {
  /** "timeout = 0 turns it off" is a sentence. A value is seldom more than two words. */
  private static final int MOST_WORDS_OF_A_VALUE = 2;

  /** Comments start with these words and a colon or an equals sign far more often than keys do. */
  private static final Set<String> REMARKS =
      Set.of(
          "default",
          "defaults",
          "example",
          "examples",
          "e.g",
          "e.g.",
          "eg",
          "i.e.",
          "note",
          "see",
          "ref",
          "todo",
          "fixme",
          "warning",
          "doccov",
          "vim",
          "vi",
          "yaml-language-server");

  private ConfigText() {}

  /** Whether a line of a sample stands for lines that are left out. */
  static boolean isGap(String line) {
    return line.length() <= "[ ... ]".length() && (line.contains("...") || line.contains("…"));
  }

  static int indent(String line) {
    return skipSpaces(line, 0);
  }

  static int skipSpaces(String line, int from) {
    int at = from;
    while (at < line.length() && Character.isWhitespace(line.charAt(at))) {
      at++;
    }
    return at;
  }

  static boolean isQuote(String text, int at) {
    return text.startsWith("\"", at) || text.startsWith("'", at);
  }

  /** The offset of the quote that ends a string, or -1. Only double quotes have escapes. */
  static int closingQuote(String text, int from, char quote) {
    for (int at = from; at < text.length(); at++) {
      if ((quote == '"' && text.charAt(at) == '\\')
          || (quote == '\'' && text.startsWith("''", at))) {
        at++;
      } else if (text.charAt(at) == quote) {
        return at;
      }
    }
    return -1;
  }

  /** The text between the quotes at two offsets. */
  static String unquote(String text, int open, int close) {
    String inner = text.substring(open + 1, close);
    return text.charAt(open) == '"' ? unescape(inner) : inner.replace("''", "'");
  }

  /** Undoes the backslash escapes of Java, JSON, YAML and TOML. */
  static String unescape(String text) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c != '\\' || at + 1 == text.length() || text.charAt(at + 1) == '$') {
        plain.append(c);
      } else if (isUnicodeEscape(text, at)) {
        plain.append((char) HexFormat.fromHexDigits(text, at + 2, at + 6));
        at += 5;
      } else {
        int control = "ntr".indexOf(text.charAt(++at));
        plain.append(control < 0 ? text.charAt(at) : "\n\t\r".charAt(control));
      }
    }
    return plain.toString();
  }

  private static boolean isUnicodeEscape(String text, int backslash) {
    boolean is = text.charAt(backslash + 1) == 'u' && backslash + 6 <= text.length();
    for (int at = backslash + 2; is && at < backslash + 6; at++) {
      is = HexFormat.isHexDigit(text.charAt(at));
    }
    return is;
  }

  /**
   * Where a comment starts, after white space and with one of the marks; else the text's length.
   */
  static int commentStart(String text, int from, String marks) {
    for (int at = Math.max(1, from); at < text.length(); at++) {
      if (marks.indexOf(text.charAt(at)) >= 0 && Character.isWhitespace(text.charAt(at - 1))) {
        return at;
      }
    }
    return text.length();
  }

  /** Whether a text is a name, with no spaces, that holds a letter. */
  static boolean isName(String text) {
    boolean hasLetter = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      hasLetter |= Character.isLetter(c);
      if (!Character.isLetterOrDigit(c) && (at == 0 ? "_$@" : "_-.[]<>{}*$/@").indexOf(c) < 0) {
        return false;
      }
    }
    return hasLetter;
  }

  /**
   * Whether a comment that has the form of an assignment is a key that is commented out.
   *
   * @param touchesMark whether no space follows the comment's mark, which prose has
   */
  static boolean isCommentedKey(String name, String afterName, boolean touchesMark) {
    String value = afterName.substring(0, commentStart(afterName, 0, "#")).strip();
    return isName(name)
        && !REMARKS.contains(name.toLowerCase(Locale.ROOT))
        && (touchesMark
            || value.isEmpty()
            || "\"'[{".indexOf(value.charAt(0)) >= 0
            || (value.split("(?<!,)\\s+").length <= MOST_WORDS_OF_A_VALUE
                && !(value.contains(" ") && value.endsWith("."))));
  }
}
