package org.doccov.internal.extractors.code.c.discovery;

import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.code.c.items.FileItems;
import org.doccov.internal.extractors.code.c.values.CValue;
import org.doccov.spi.Discovery;
import org.doccov.spi.NameGroup;
import org.doccov.spi.Source;

/** Passes the groups of one file to init. */
record GroupOutput(Source source, Discovery.Sink sink, String file) {
  /** A longer text is a message or a format, whatever its characters. */
  private static final int MAX_NAME_LENGTH = 80;

  /** Whether the text could be a name: one word, or a command of two, with no format in it. */
  static boolean isName(String text) {
    int spaces = 0;
    boolean hasLetter = false;
    for (int i = 0; i < text.length() && i < MAX_NAME_LENGTH; i++) {
      char c = text.charAt(i);
      spaces += c == ' ' ? 1 : 0;
      hasLetter |= Character.isLetterOrDigit(c);
      if (c < ' ' || (c == '%' && text.length() > 2)) {
        return false;
      }
    }
    return (hasLetter || text.length() == 1) && spaces <= 1 && text.length() <= MAX_NAME_LENGTH;
  }

  boolean isDocumented(CValue value) {
    return value.isText()
        && isName(value.text())
        && (sink.mayBeDocumented(value.text())
            || (value.form() == CValue.Form.CHARACTER && sink.mayBeDocumented("-" + value.text())));
  }

  void add(
      Map<String, Object> keys,
      FileItems result,
      NameGroup.Kind kind,
      String label,
      List<Map<String, Object>> factKeys) {
    if (!result.items().isEmpty()) {
      sink.add(
          new NameGroup(quiet(keys, result.hasUnresolved()), file, result.items(), kind, label)
              .withFactKeys(factKeys));
    }
  }

  void addPreset(Map<String, Object> keys, boolean warns, NameGroup.Kind kind) {
    sink.add(
        new NameGroup(quiet(keys, warns), file, null, kind, String.valueOf(keys.get("preset"))));
  }

  private static Map<String, Object> quiet(Map<String, Object> keys, boolean warns) {
    return warns ? GroupKeys.with(keys, "unresolved", "off") : keys;
  }
}
