package org.doccov.internal.extractors.docs.rst;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A directive, split into its parts.
 *
 * @param name in lower case
 * @param arguments the lines up to the first option or blank line
 */
record RstDirective(
    String name, List<RstLine> arguments, Map<String, String> options, List<RstLine> content) {

  /** The length of ".. name::" at the start of a line; 0 if the line starts no directive. */
  static int markerLength(String text) {
    int start = 2;
    while (text.startsWith(" ", start)) {
      start++;
    }
    int end = start;
    while (end < text.length()
        && !text.startsWith("::", end)
        && (Character.isLetterOrDigit(text.charAt(end))
            || (end > start && "-_+.:".indexOf(text.charAt(end)) >= 0))) {
      end++;
    }
    int colons = text.startsWith(" ::", end) ? end + 1 : end;
    boolean closed =
        text.startsWith("::", colons)
            && (colons + 2 == text.length() || text.charAt(colons + 2) == ' ');
    return end > start && closed ? colons + 2 : 0;
  }

  static String nameOf(String text, int markerLength) {
    return text.substring(2, markerLength - 2).strip().toLowerCase(Locale.ROOT);
  }

  /** Splits the lines that follow the marker. */
  static RstDirective of(String name, List<RstLine> body) {
    int at = body.get(0).isBlank() ? 1 : 0;
    int start = at;
    while (at < body.size()
        && !body.get(at).isBlank()
        && RstMarkers.field(body.get(at).text()) == 0) {
      at++;
    }
    List<RstLine> arguments = body.subList(start, at);
    Map<String, String> options = new LinkedHashMap<>();
    while (at < body.size() && RstMarkers.field(body.get(at).text()) > 0) {
      RstLine first = body.get(at++);
      int marker = RstMarkers.field(first.text());
      StringBuilder value = new StringBuilder(first.text().substring(marker));
      for (;
          at < body.size() && !body.get(at).isBlank() && body.get(at).indent() > first.indent();
          at++) {
        value.append(' ').append(body.get(at).text());
      }
      options.put(first.text().substring(1, marker - 1), value.toString().strip());
    }
    return new RstDirective(name, arguments, options, body.subList(at, body.size()));
  }

  /** The first line of the arguments, or nothing. */
  String argument() {
    return arguments.isEmpty() ? "" : arguments.get(0).text();
  }

  /** The number that an option gives, or a fallback. */
  int number(String option, int fallback) {
    try {
      return Integer.parseInt(options.getOrDefault(option, ""));
    } catch (NumberFormatException absent) {
      return fallback;
    }
  }
}
