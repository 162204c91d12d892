package org.doccov.internal.extractors.docs.man;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Follows the font from line to line, to find the runs that are set as code. */
final class RoffFonts {
  private static final String ROMAN = "R";

  /** Bold and constant width, by the names and positions that groff's devices give them. */
  private static final Set<String> CODE = Set.of("B", "3", "C", "CW", "CR", "CB", "V", "VB", "HB");

  private String current = ROMAN;
  private String previous = ROMAN;

  void reset() {
    current = ROMAN;
    previous = ROMAN;
  }

  /** Takes the argument of {@code .ft} or {@code \\f}. */
  void select(String font) {
    String next = font.isEmpty() || font.equals("P") ? previous : font;
    previous = current;
    current = next;
  }

  /** The runs of a line in bold or constant width, with their other escapes. */
  List<String> codeRuns(String line) {
    List<String> runs = new ArrayList<>(0);
    StringBuilder run = new StringBuilder();
    for (int start = 0; start < line.length(); ) {
      int change = nextChange(line, start);
      if (CODE.contains(current)) {
        run.append(line, start, change);
      } else if (!run.isEmpty() && !RoffText.plain(line.substring(start, change)).isEmpty()) {
        runs.add(run.toString());
        run.setLength(0);
      }
      start = change < line.length() ? RoffEscapes.end(line, change) : change;
      if (change < line.length()) {
        select(RoffEscapes.name(line, change + 2, start));
      }
    }
    if (!run.isEmpty()) {
      runs.add(run.toString());
    }
    return runs;
  }

  private static int nextChange(String line, int from) {
    int at = line.indexOf('\\', from);
    while (at >= 0 && !line.startsWith("f", at + 1)) {
      at = line.indexOf('\\', RoffEscapes.end(line, at));
    }
    return at < 0 ? line.length() : at;
  }
}
