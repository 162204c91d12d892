package org.doccov.internal.extractors.code.c.values;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import org.doccov.internal.extractors.code.c.scan.CToken;

/** The text that a string or character literal stands for (C17 6.4.4.4). */
final class CEscapes {
  private static final String LETTERS = "abefnrtv";
  private static final String CONTROLS = "\007\b\033\f\n\r\t\013";

  private CEscapes() {}

  static String decode(CToken literal) {
    String text = literal.text();
    char quote = literal.kind() == CToken.Kind.STRING ? '"' : '\'';
    int start = text.indexOf(quote) + 1;
    if (start > 1 && text.charAt(start - 2) == 'R') {
      int open = text.indexOf('(') + 1;
      return text.substring(open, Math.max(open, text.lastIndexOf(')')));
    }
    int end = Math.max(start, text.length() - (text.charAt(text.length() - 1) == quote ? 1 : 0));
    if (text.indexOf('\\') < 0) {
      return text.substring(start, end);
    }
    StringBuilder value = new StringBuilder();
    // Numeric escapes give bytes, and several may make one character.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(0);
    for (int i = start; i < end; ) {
      char c = text.charAt(i++);
      char escape = c == '\\' && i < end ? text.charAt(i++) : 0;
      boolean octal = escape >= '0' && escape <= '7';
      if (octal || escape == 'x' || escape == 'u' || escape == 'U') {
        int radix = octal ? 8 : 16;
        int code = octal ? escape - '0' : 0;
        int limit = Math.min(end, i + (escape == 'U' ? 8 : escape == 'u' ? 4 : 2));
        while (i < limit && Character.digit(text.charAt(i), radix) >= 0) {
          code = code * radix + Character.digit(text.charAt(i++), radix);
        }
        if (octal || escape == 'x') {
          bytes.write(code);
        } else if (Character.isValidCodePoint(code)) {
          bytes.writeBytes(Character.toString(code).getBytes(UTF_8));
        }
      } else if (escape != '\n') {
        flush(bytes, value);
        int control = LETTERS.indexOf(escape);
        value.append(escape == 0 ? c : control >= 0 ? CONTROLS.charAt(control) : escape);
      }
    }
    flush(bytes, value);
    return value.toString();
  }

  private static void flush(ByteArrayOutputStream bytes, StringBuilder to) {
    if (bytes.size() > 0) {
      String text = bytes.toString(UTF_8);
      to.append(text.indexOf('\uFFFD') < 0 ? text : bytes.toString(ISO_8859_1));
      bytes.reset();
    }
  }
}
