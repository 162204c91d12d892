package org.doccov.internal.extractors.code.java.scan;

import org.jspecify.annotations.Nullable;

/** Java's Unicode escapes and literals. */
final class JavaEscapes {
  private JavaEscapes() {}

  /**
   * Replaces Unicode escapes, which may stand anywhere (JLS 3.3). An escaped line feed becomes a
   * carriage return: it ends a comment, but is no line of the file.
   */
  static String unicode(String text) {
    if (!text.contains("\\u")) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == '\\' && text.startsWith("\\", at)) {
        out.append(c);
        at++;
      } else if (c == '\\') {
        int digits = at;
        while (text.startsWith("u", digits)) {
          digits++;
        }
        int value = digits > at ? hex(text, digits) : -1;
        if (value >= 0) {
          c = value == '\n' ? '\r' : (char) value;
          at = digits + 4;
        }
      }
      out.append(c);
    }
    return out.toString();
  }

  private static int hex(String text, int start) {
    int value = 0;
    for (int at = start; at < start + 4; at++) {
      int digit = at < text.length() ? Character.digit(text.charAt(at), 16) : -1;
      if (digit < 0) {
        return -1;
      }
      value = value * 16 + digit;
    }
    return value;
  }

  /** The value of what stands between a literal's quotes; null if it has an unknown escape. */
  static @Nullable String value(String content) {
    try {
      return content.translateEscapes();
    } catch (IllegalArgumentException unknownEscape) {
      return null;
    }
  }

  /** The value of what stands between a text block's delimiters; null if it is malformed. */
  static @Nullable String textBlockValue(String content) {
    int firstBreak = content.indexOf('\n');
    return firstBreak < 0 || !content.substring(0, firstBreak).isBlank()
        ? null
        : value(content.substring(firstBreak + 1).stripIndent());
  }

  /** A string literal with this value, on one line. */
  static String literal(String value) {
    String escaped = value.replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + escaped.replace("\n", "\\n").replace("\r", "\\r") + '"';
  }
}
