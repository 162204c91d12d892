package org.doccov.internal.extractors.docs.asciidoc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The attributes in square brackets above a block or after a macro's target. */
final class AttributeList {
  private final Map<String, String> named = new HashMap<>();
  private final Set<String> options = new HashSet<>();
  private String style = "";
  private String language = "";

  /** Adds what stands between a pair of brackets. */
  AttributeList add(String text) {
    char quote = 0;
    int start = 0;
    int position = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ',';
      if (c == ',' && (quote == 0 || i == text.length())) {
        String attribute = text.substring(start, i).strip();
        language = position == 1 && attribute.indexOf('=') < 0 ? attribute : language;
        addOne(attribute, position++ == 0);
        start = i + 1;
      } else if (c == quote) {
        quote = 0;
      } else if (quote == 0
          && (c == '"' || c == '\'')
          && (i == start || "= ".indexOf(text.charAt(i - 1)) >= 0)) {
        quote = c;
      }
    }
    return this;
  }

  private void addOne(String attribute, boolean isFirst) {
    int equals = attribute.indexOf('=');
    if (equals > 0) {
      String name = attribute.substring(0, equals).strip();
      String value = unquoted(attribute.substring(equals + 1).strip());
      named.put(name, value);
      if (name.equals("options") || name.equals("opts")) {
        options.addAll(List.of(value.replace(" ", "").split(",", -1)));
      }
    } else if (isFirst) {
      // The first one is short for several: style#id.role%option
      int start = 0;
      for (int i = 0; i <= attribute.length(); i++) {
        if (i == attribute.length() || "#.%".indexOf(attribute.charAt(i)) >= 0) {
          if (attribute.startsWith("%", start) && i > start) {
            options.add(attribute.substring(start + 1, i));
          } else if (start == 0 && i > 0 && "#.".indexOf(attribute.charAt(0)) < 0) {
            style = attribute.substring(0, i);
          }
          start = i;
        }
      }
    }
  }

  static String unquoted(String text) {
    boolean quoted =
        text.length() > 1
            && "\"'".indexOf(text.charAt(0)) >= 0
            && text.endsWith(text.substring(0, 1));
    return quoted ? text.substring(1, text.length() - 1) : text;
  }

  String style() {
    return style;
  }

  /** The second attribute, as in [source,java]. */
  String language() {
    return language;
  }

  boolean hasOption(String option) {
    return options.contains(option);
  }

  /** A named attribute's value, or nothing. */
  String get(String name) {
    return named.getOrDefault(name, "");
  }
}
