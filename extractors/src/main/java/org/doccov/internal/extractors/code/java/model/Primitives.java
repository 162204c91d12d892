package org.doccov.internal.extractors.code.java.model;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Java's primitive types and number literals. */
public final class Primitives {
  private static final Set<String> PRIMITIVES =
      Set.of("boolean", "char", "byte", "short", "int", "long", "float", "double");

  private Primitives() {}

  public static boolean isPrimitive(String typeName) {
    return PRIMITIVES.contains(typeName);
  }

  /** The value of a number literal; null if it is out of range. */
  public static @Nullable Object number(String literal, boolean floating) {
    String text = literal.replace("_", "").toLowerCase(Locale.ROOT);
    try {
      if (floating) {
        return text.endsWith("f") ? (Object) Float.valueOf(text) : (Object) Double.valueOf(text);
      }
      boolean isLong = text.endsWith("l");
      int radix = text.startsWith("0x") ? 16 : text.startsWith("0b") ? 2 : 10;
      String digits = text.substring(radix == 10 ? 0 : 2, text.length() - (isLong ? 1 : 0));
      long value = Long.parseUnsignedLong(digits, radix == 10 && text.startsWith("0") ? 8 : radix);
      return isLong ? (Object) value : (Object) (int) value;
    } catch (NumberFormatException e) {
      return null;
    }
  }
}
