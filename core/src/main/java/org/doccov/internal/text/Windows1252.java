package org.doccov.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.jspecify.annotations.Nullable;

/** Windows-1252 as browsers read it: the five unassigned bytes stand for themselves. */
final class Windows1252 {
  static final Charset CHARSET = Charset.forName("windows-1252");

  private static final String CHARS_BY_BYTE = table();

  private Windows1252() {}

  static String decode(byte[] bytes) {
    char[] chars = new char[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      chars[i] = CHARS_BY_BYTE.charAt(bytes[i] & 0xFF);
    }
    return new String(chars);
  }

  /** UTF-8 with a few bytes pasted from this encoding; null if the bytes are not mostly UTF-8. */
  static @Nullable String strayAmongUtf8(byte[] bytes) {
    CharsetDecoder utf8 = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    int stray = 0;
    while (utf8.decode(in, out, true).isError()) {
      out.put(CHARS_BY_BYTE.charAt(in.get() & 0xFF));
      stray++;
    }
    int continuationBytes = bytes.length - out.position();
    return continuationBytes >= stray ? out.flip().toString() : null;
  }

  static byte[] encode(String text) {
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      char c = text.charAt(i);
      int value = c < 0x80 ? c : CHARS_BY_BYTE.indexOf(c);
      bytes[i] = (byte) (value < 0 ? '?' : value);
    }
    return bytes;
  }

  private static String table() {
    char[] chars = new char[256];
    for (int value = 0; value < chars.length; value++) {
      char c = new String(new byte[] {(byte) value}, CHARSET).charAt(0);
      chars[value] = c == '\uFFFD' ? (char) value : c;
    }
    return new String(chars);
  }
}
