package org.doccov.internal.text;

import java.nio.charset.Charset;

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
