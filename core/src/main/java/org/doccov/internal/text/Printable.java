package org.doccov.internal.text;

import java.util.Locale;

/** Keeps control characters from inputs away from the terminal. */
public final class Printable {
  private Printable() {}

  /** Spells out each control character, line breaks and direction overrides too. Tabs stay. */
  public static String line(String text) {
    StringBuilder safe = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isControl(c)) {
        if (safe == null) {
          safe = new StringBuilder().append(text, 0, i);
        }
        safe.append(String.format(Locale.ROOT, c < 0x100 ? "\\x%02X" : "\\u%04X", (int) c));
      } else if (safe != null) {
        safe.append(c);
      }
    }
    return safe == null ? text : safe.toString();
  }

  public static boolean isControl(char c) {
    return (c < ' ' && c != '\t')
        || (c >= 0x7F && c <= 0x9F)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }

  /** Cuts a text to a length, between whole characters, and marks the cut. */
  public static String clip(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    int end = Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length;
    return text.substring(0, end) + "…";
  }
}
