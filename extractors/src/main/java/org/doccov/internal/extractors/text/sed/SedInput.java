package org.doccov.internal.extractors.text.sed;

import org.doccov.api.Location;
import org.doccov.spi.Lines;

/** The stream of lines that a script reads, numbered from 1 across all files. */
final class SedInput {
  private final Lines lines;
  private int lineNumber;

  SedInput(Lines lines) {
    this.lines = lines;
  }

  boolean hasNext() {
    return lineNumber < lines.lineCount();
  }

  String next() {
    return lines.line(lineNumber++);
  }

  /** The number of the line read last. */
  int lineNumber() {
    return lineNumber;
  }

  Location location(int number) {
    return lines.location(number - 1);
  }
}
