package org.doccov.internal.extractors.docs.man;

import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.PlacedLine;

/** A line as it prints, from one break to the next. In filled text it holds many input lines. */
final class OutputLine {
  /** Two lines that start in bold are as often an example as a list. */
  private static final int SHORTEST_LIST = 3;

  private final StringBuilder text;
  private final Location location;

  /** Where the input lines end that each start in a font other than the regular one. */
  private int markedEnd;

  OutputLine(String text, Location location, boolean marked) {
    this.text = new StringBuilder(text);
    this.location = location;
    this.markedEnd = marked ? text.length() : 0;
  }

  void append(String more, boolean marked) {
    boolean joins = !endsInputLine();
    boolean extendsMarked = markedEnd == text.length() && markedEnd > 0 && (marked || joins);
    text.append(more);
    markedEnd = extendsMarked ? text.length() : markedEnd;
  }

  boolean endsInputLine() {
    return !text.isEmpty() && text.charAt(text.length() - 1) == '\n';
  }

  Location location() {
    return location;
  }

  /** Whether it starts in a font other than the regular one. */
  boolean marked() {
    return markedEnd > 0;
  }

  String text() {
    return text.toString();
  }

  String squeezed() {
    return EntryHeuristics.squeeze(text);
  }

  /** The input lines at its start that are in other fonts, as an option and its argument are. */
  String markedStart() {
    return text.substring(0, markedEnd);
  }

  /** The first input line, with its indentation. */
  PlacedLine firstInputLine() {
    int end = text.indexOf("\n");
    return new PlacedLine(end < 0 ? text.toString() : text.substring(0, end), location);
  }

  /** Whether lines are a list without list markup: most of them start in another font. */
  static boolean areList(List<OutputLine> lines) {
    int marked = 0;
    int filled = 0;
    for (OutputLine line : lines) {
      marked += line.marked() ? 1 : 0;
      filled += line.text().isBlank() ? 0 : 1;
    }
    return marked >= SHORTEST_LIST && marked * 2 > filled;
  }

  boolean is(String whole) {
    return whole.contentEquals(text);
  }
}
