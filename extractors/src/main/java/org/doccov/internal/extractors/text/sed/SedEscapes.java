package org.doccov.internal.extractors.text.sed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** GNU's escapes for characters: {@code \n}, {@code \t}, {@code \cA}, {@code \x41} and the like. */
final class SedEscapes {
  private static final String LETTERS = "afnrtv";
  private static final String CONTROLS = "\007\f\n\r\t\013";

  private SedEscapes() {}

  /** Reads such an escape after its backslash. If there is none, reads nothing and gives null. */
  static @Nullable String read(ScriptCursor script) {
    if (script.atOneOf(LETTERS)) {
      return String.valueOf(CONTROLS.charAt(LETTERS.indexOf(script.next())));
    }
    int start = script.offset();
    if (script.take('c') && script.peek() > ' ' && script.peek() < 0x7F) {
      int named = script.next();
      if (named != '\\' || script.take('\\')) {
        return Character.toString(Character.toUpperCase(named) ^ 0x40);
      }
    }
    script.moveTo(start);
    return readBytes(script);
  }

  /** Replaces each such escape, and leaves other backslashes for the regex parser. */
  static String resolve(String regex) {
    ScriptCursor script = new ScriptCursor(regex);
    StringBuilder resolved = new StringBuilder();
    for (int c = script.next(); c != ScriptCursor.END; c = script.next()) {
      String escaped = c == '\\' ? read(script) : null;
      if (escaped != null) {
        resolved.append(escaped);
      } else if (c == '\\' && script.take('\\')) {
        resolved.append("\\\\");
      } else {
        resolved.appendCodePoint(c);
      }
    }
    return resolved.toString();
  }

  /** Adjacent bytes that are valid UTF-8 spell its characters; others are Latin-1. */
  private static @Nullable String readBytes(ScriptCursor script) {
    int first = readByte(script);
    if (first < 0x80) {
      return first < 0 ? null : Character.toString(first);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int end = script.offset();
    for (int b = first; b >= 0x80; b = script.take('\\') ? readByte(script) : -1) {
      bytes.write(b);
      end = script.offset();
    }
    script.moveTo(end);
    String decoded = bytes.toString(UTF_8);
    return decoded.indexOf('\uFFFD') < 0 ? decoded : bytes.toString(ISO_8859_1);
  }

  private static int readByte(ScriptCursor script) {
    int start = script.offset();
    int radix =
        switch (script.next()) {
          case 'd' -> 10;
          case 'o' -> 8;
          case 'x' -> 16;
          default -> 0;
        };
    int value = -1;
    for (int digits = radix == 16 ? 2 : 3; digits > 0; digits--) {
      if (script.peek() > 'z' || Character.digit(script.peek(), radix) < 0) {
        break;
      }
      value = Math.max(value, 0) * radix + Character.digit(script.next(), radix);
    }
    if (value < 0) {
      script.moveTo(start);
      return -1;
    }
    return value & 0xFF;
  }
}
