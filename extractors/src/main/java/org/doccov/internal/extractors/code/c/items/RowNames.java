package org.doccov.internal.extractors.code.c.items;

import java.util.LinkedHashMap;
import java.util.Map;
import org.doccov.internal.extractors.code.c.values.CValue;
import org.doccov.spi.OptionArgument;
import org.jspecify.annotations.Nullable;

/** Turns the values of cells into names. */
final class RowNames {
  private RowNames() {}

  /** Null if the value is no name. With {@code numberIsCharacter}, 97 is {@code a}, as for argp. */
  static @Nullable String of(CValue value, boolean numberIsCharacter) {
    if (value.form() == CValue.Form.STRING || value.form() == CValue.Form.IDENTIFIER) {
      return value.text().isBlank() ? null : value.text();
    }
    Long code = numberIsCharacter || value.form() == CValue.Form.CHARACTER ? value.number() : null;
    return code != null && code > ' ' && code < 0x7F
        ? String.valueOf((char) code.intValue())
        : null;
  }

  static boolean isPrintableCharacter(CValue value) {
    return of(value, false) != null && value.form() == CValue.Form.CHARACTER;
  }

  /**
   * A leading {@code +} or {@code -} sets the order of parsing, and colons mark arguments (POSIX
   * getopt).
   */
  static Map<String, OptionArgument> inOptionString(String optstring) {
    Map<String, OptionArgument> options = new LinkedHashMap<>();
    for (int i = 0; i < optstring.length(); i++) {
      char letter = optstring.charAt(i);
      if (letter > ' ' && ":;-".indexOf(letter) < 0 && !(i == 0 && letter == '+')) {
        boolean takesOne = optstring.startsWith(":", i + 1) || optstring.startsWith(";", i + 1);
        options.putIfAbsent(
            "-" + letter,
            optstring.startsWith("::", i + 1)
                ? OptionArgument.OPTIONAL
                : takesOne ? OptionArgument.REQUIRED : OptionArgument.NONE);
      }
    }
    return options;
  }
}
