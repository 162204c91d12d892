package org.doccov.internal.report.common;

import java.util.Locale;
import org.doccov.internal.text.Printable;

/** Makes any text safe as the content or the quoted attribute of an XML or HTML element. */
public final class XmlEscaper {
  private XmlEscaper() {}

  /** Spells out control characters, and those that XML 1.0 cannot hold at all. */
  public static String escape(String text) {
    String line = Printable.line(text);
    StringBuilder safe = new StringBuilder(line.length() + 16);
    for (int i = 0; i < line.length(); ) {
      int c = line.codePointAt(i);
      i += Character.charCount(c);
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        case '\t' -> safe.append("&#9;");
        default -> {
          if (c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE) {
            safe.append("\\u").append(Integer.toHexString(c).toUpperCase(Locale.ROOT));
          } else {
            safe.appendCodePoint(c);
          }
        }
      }
    }
    return safe.toString();
  }
}
