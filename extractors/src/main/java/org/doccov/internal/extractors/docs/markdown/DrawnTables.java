package org.doccov.internal.extractors.docs.markdown;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.jspecify.annotations.Nullable;

/**
 * Splits the tables that CommonMark takes for paragraphs: Pandoc's grids, and rows without a
 * header.
 */
final class DrawnTables {
  /**
   * The Markdown of each cell.
   *
   * @param headerRows how many of the rows are the header
   */
  record Cells(List<List<PlacedLine>> rows, int headerRows) {}

  /** Only the start of a cell is a name; the rest of a long one is not kept. */
  private static final int LONGEST_CELL = 4000;

  private DrawnTables() {}

  /** Null if the lines of a paragraph are no table. */
  static @Nullable Cells of(List<PlacedLine> lines) {
    boolean isGrid = isBorder(lines.get(0).text().strip(), "+") && lines.size() > 2;
    List<List<PlacedLine>> rows = new ArrayList<>();
    int headerRows = 0;
    boolean inRow = false;
    for (PlacedLine line : lines) {
      String text = line.text().strip();
      if (isBorder(text, "+") || isBorder(text, "|")) {
        headerRows = headerRows == 0 && (text.contains("=") || !isGrid) ? rows.size() : headerRows;
        inRow = false;
      } else if (text.startsWith("|") && text.indexOf('|', 1) > 0) {
        addLine(
            rows, cellsOf(text, isGrid ? lines.get(0).text().strip() : ""), line.location(), inRow);
        inRow = isGrid;
      } else if (rows.isEmpty()) {
        return null;
      } else {
        addLine(rows, List.of(), line.location(), true);
      }
    }
    return rows.isEmpty() ? null : new Cells(rows, headerRows);
  }

  private static boolean isBorder(String line, String corner) {
    return line.startsWith(corner)
        && (line.contains("-") || line.contains("="))
        && line.chars().allMatch(c -> "+|-=: ".indexOf(c) >= 0);
  }

  /** In a grid, a bar that is not beneath a corner of the border is text. */
  private static List<String> cellsOf(String line, String border) {
    boolean isAligned = border.length() == line.length();
    List<String> cells = new ArrayList<>();
    int start = 1;
    boolean inCode = false;
    for (int at = 1; at < line.length(); at++) {
      inCode ^= line.charAt(at) == '`';
      if (line.charAt(at) == '|'
          && (isAligned ? border.charAt(at) == '+' : !inCode && line.charAt(at - 1) != '\\')) {
        cells.add(line.substring(start, at));
        start = at + 1;
      }
    }
    if (start < line.length()) {
      cells.add(line.substring(start));
    }
    return cells;
  }

  /** Adds a line as a row of its own, or to the cells of the last row. */
  static void addLine(
      List<List<PlacedLine>> rows, List<String> cells, Location where, boolean goesOn) {
    if (!goesOn) {
      rows.add(new ArrayList<>());
    }
    List<PlacedLine> row = rows.get(rows.size() - 1);
    for (int i = 0; i < cells.size(); i++) {
      String text = cells.get(i).strip();
      if (i == row.size()) {
        row.add(new PlacedLine(text, where));
      } else if (!text.isEmpty() && row.get(i).text().length() < LONGEST_CELL) {
        PlacedLine cell = row.get(i);
        row.set(
            i,
            new PlacedLine(
                cell.text() + " " + text, cell.text().isEmpty() ? where : cell.location()));
      }
    }
  }
}
