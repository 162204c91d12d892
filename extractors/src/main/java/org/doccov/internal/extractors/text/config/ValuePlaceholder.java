package org.doccov.internal.extractors.text.config;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name that a value refers to, as in {@code ${PORT:8080}}.
 *
 * @param fallback the text after the name; null if there is none
 * @param isWhole whether the value is this placeholder and nothing else
 */
record ValuePlaceholder(String name, @Nullable String fallback, boolean isWhole) {
  /** Log4j, Commons Configuration and OpenTelemetry say where to look, as in ${env:HOME}. */
  private static final List<String> LOOKUPS = List.of("env:", "env.", "ENV:", "sys:", "?");

  /** No name or default is longer. The bound keeps a value full of open braces linear. */
  private static final int LONGEST = 1000;

  /** The placeholders of a value, those within others too. */
  static List<ValuePlaceholder> in(String value) {
    List<ValuePlaceholder> found = new ArrayList<>(0);
    for (int at = value.indexOf("${"); at >= 0; at = value.indexOf("${", at + 2)) {
      boolean isEscaped = at > 0 && "\\$".indexOf(value.charAt(at - 1)) >= 0;
      int close = closingBrace(value, at + 2);
      String inner = value.substring(at + 2, close);
      for (String lookup : LOOKUPS) {
        inner = inner.startsWith(lookup) ? inner.substring(lookup.length()) : inner;
      }
      int colon = inner.indexOf(':');
      String name = (colon < 0 ? inner : inner.substring(0, colon)).strip();
      if (!isEscaped && ConfigText.isName(name) && !name.contains("{")) {
        found.add(
            new ValuePlaceholder(
                name,
                colon < 0 ? null : fallback(inner.substring(colon + 1)),
                at == 0 && close == value.length() - 1));
      }
    }
    return found;
  }

  private static int closingBrace(String value, int from) {
    int open = 1;
    int end = Math.min(value.length(), from + LONGEST);
    for (int at = from; at < end; at++) {
      open += value.charAt(at) == '{' ? 1 : value.charAt(at) == '}' ? -1 : 0;
      if (open == 0) {
        return at;
      }
    }
    return end;
  }

  /** In ${A:-1}, Spring sees the default -1 and a shell sees 1, so that one is not known. */
  private static @Nullable String fallback(String afterColon) {
    if (afterColon.matches("[?+].*|-\\d.*")) {
      return null;
    }
    return afterColon.startsWith("-") || afterColon.startsWith("=")
        ? afterColon.substring(1)
        : afterColon;
  }
}
