package org.doccov.internal.extractors.text.sed;

import org.doccov.api.Location;

/**
 * A line that a script printed.
 *
 * @param origin the last input line that some of its text came from
 */
record PrintedLine(String text, Location origin) {
  /** The text without its leading spaces and tabs. */
  String trimmed() {
    int start = 0;
    while (start < text.length() && (text.charAt(start) == ' ' || text.charAt(start) == '\t')) {
      start++;
    }
    return text.substring(start);
  }
}
