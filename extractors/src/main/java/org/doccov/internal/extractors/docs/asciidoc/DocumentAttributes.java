package org.doccov.internal.extractors.docs.asciidoc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.run.WorkBudget;
import org.doccov.spi.InputFile;
import org.jspecify.annotations.Nullable;

/** The attributes of a document, as they stand at the line being read. */
final class DocumentAttributes {
  /** Each built-in name, followed by its value. */
  private static final String[] BUILT_IN = {
    "empty",
    "",
    "blank",
    "",
    "sp",
    " ",
    "nbsp",
    " ",
    "zwsp",
    "",
    "wj",
    "",
    "apos",
    "'",
    "quot",
    "\"",
    "lsquo",
    "‘",
    "rsquo",
    "’",
    "ldquo",
    "“",
    "rdquo",
    "”",
    "deg",
    "°",
    "plus",
    "+",
    "brvbar",
    "¦",
    "vbar",
    "|",
    "amp",
    "&",
    "lt",
    "<",
    "gt",
    ">",
    "startsb",
    "[",
    "endsb",
    "]",
    "caret",
    "^",
    "asterisk",
    "*",
    "tilde",
    "~",
    "backslash",
    "\\",
    "backtick",
    "`",
    "two-colons",
    "::",
    "two-semicolons",
    ";;",
    "cpp",
    "C++",
    "cxx",
    "C++",
    "pp",
    "++",
    "asciidoctor",
    "",
    "backend",
    "html5",
    "backend-html5",
    "",
    "basebackend",
    "html",
    "basebackend-html",
    "",
    "doctype",
    "article"
  };

  private final Map<String, String> values = new HashMap<>();
  private final Set<String> locked = new HashSet<>();
  private final WorkBudget budget;

  DocumentAttributes(Map<String, String> given, InputFile document, WorkBudget budget) {
    this.budget = budget;
    for (int i = 0; i < BUILT_IN.length; i += 2) {
      values.put(BUILT_IN[i], BUILT_IN[i + 1]);
    }
    String name = String.valueOf(document.path().getFileName());
    values.put("docname", name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name);
    values.put("docdir", String.valueOf(document.path().getParent()));
    for (Map.Entry<String, String> attribute : given.entrySet()) {
      set(attribute.getKey(), attribute.getValue());
      locked.add(key(attribute.getKey()));
    }
  }

  @Nullable String get(String name) {
    return values.get(name.toLowerCase(Locale.ROOT));
  }

  /** A value that goes into a text. */
  @Nullable String use(String name, Location where) {
    String value = get(name);
    budget.spend(value == null ? 0 : value.length(), where);
    return value;
  }

  /** Sets an attribute, or unsets it if its name starts or ends with "!". */
  void set(String name, String value) {
    String key = key(name);
    if (locked.contains(key)) {
      return;
    } else if (name.contains("!")) {
      values.remove(key);
    } else if (key.equals("leveloffset") && (value.startsWith("+") || value.startsWith("-"))) {
      values.put(key, String.valueOf(levelOffset() + number(value, 0)));
    } else {
      values.put(key, value);
      if (key.equals("doctype") || key.equals("backend")) {
        values.remove(key.equals("backend") ? "backend-html5" : "doctype-article");
        values.put(key + "-" + value, "");
      }
    }
  }

  private static String key(String name) {
    return name.replace("!", "").replace(" ", "").toLowerCase(Locale.ROOT);
  }

  int levelOffset() {
    return number(values.getOrDefault("leveloffset", "0"), 0);
  }

  static int number(String text, int fallback) {
    try {
      return Integer.parseInt(text.strip());
    } catch (NumberFormatException other) {
      return fallback;
    }
  }

  /** Replaces references. Those to attributes that are not set stay as they are. */
  String expand(String text, Location where) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (int at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at + 1)) {
      int end = referenceEnd(text, at);
      String value =
          end < 0 || text.startsWith("\\", at - 1)
              ? null
              : use(text.substring(at + 1, end - 1), where);
      if (value != null) {
        out.append(text, done, at).append(value);
        done = end;
      }
    }
    return out.append(text, done, text.length()).toString();
  }

  /** The end of the {name} that starts at an offset, or -1. */
  static int referenceEnd(String text, int brace) {
    int end = brace + 1;
    while (end < text.length()
        && (AsciiDocInlineParser.isWordCharacter(text.charAt(end)) || text.charAt(end) == '-')) {
      end++;
    }
    return end > brace + 1 && text.startsWith("}", end) ? end + 1 : -1;
  }
}
