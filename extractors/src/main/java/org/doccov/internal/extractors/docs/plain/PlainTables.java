package org.doccov.internal.extractors.docs.plain;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.docs.outline.NestedEntries;
import org.doccov.internal.extractors.docs.outline.PlacedLine;

/** Reads a table whose cells are drawn with bars. */
final class PlainTables {

  private PlainTables() {}

  static boolean isPartOfOne(String text) {
    return text.startsWith("|") || text.startsWith("+-") || text.startsWith("+=");
  }

  /** Reports the rows of the table that starts at a line, and returns the line after it. */
  static int read(IndentedLines lines, int first, NestedEntries entries) {
    List<List<PlacedLine>> rows = new ArrayList<>();
    boolean hasHeader = false;
    int line = first;
    for (; isPartOfOne(lines.text(line)); line++) {
      String text = lines.text(line);
      if (text.startsWith("+") || isRule(text)) {
        hasHeader |= rows.size() == 1;
        continue;
      }
      List<PlacedLine> cells = new ArrayList<>();
      for (String cell : text.substring(1).split("\\|", 0)) {
        cells.add(new PlacedLine(cell.strip(), lines.location(line)));
      }
      if (!cells.isEmpty() && !cells.get(0).text().isEmpty()) {
        rows.add(cells);
      } else if (!rows.isEmpty()) {
        continueRow(rows.get(rows.size() - 1), cells);
      }
    }
    for (int row = hasHeader ? 1 : 0; row < rows.size(); row++) {
      entries.row(rows.get(row), hasHeader ? rows.get(0) : List.of());
    }
    return line;
  }

  private static boolean isRule(String text) {
    return text.chars().allMatch(c -> "-=+|: ".indexOf(c) >= 0)
        && (text.contains("--") || text.contains("=="));
  }

  /** A line with an empty first cell goes on with the row above. */
  private static void continueRow(List<PlacedLine> row, List<PlacedLine> cells) {
    for (int i = 1; i < Math.min(row.size(), cells.size()); i++) {
      PlacedLine above = row.get(i);
      row.set(
          i, new PlacedLine((above.text() + " " + cells.get(i).text()).strip(), above.location()));
    }
  }
}
