package org.doccov.internal.init.patterns;

/** A name on a line of a file. */
record Occurrence(String file, String line, int start, int end) {
  String name() {
    return line.substring(start, end);
  }

  String before() {
    return line.substring(0, start);
  }

  String after() {
    return line.substring(end);
  }
}
