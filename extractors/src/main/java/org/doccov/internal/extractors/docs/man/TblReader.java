package org.doccov.internal.extractors.docs.man;

import java.util.List;
import org.doccov.api.Location;

/** Splits the lines between {@code .TS} and {@code .TE} into cells; see tbl(1). */
final class TblReader {
  private static final List<String> RULES = List.of("_", "=");

  /** Cells that hold a line, or that the cell above spans. */
  private static final List<String> EMPTY_CELLS = List.of("_", "=", "\\_", "\\=", "\\^");

  private final PageLayout page;
  private final ManMacros man;
  private final ManTable table;
  private final TblFormat format = new TblFormat();
  private List<TblFormat.Column> columns = List.of();
  private int column;
  private boolean inTextBlock;

  TblReader(PageLayout page, ManMacros man) {
    this.page = page;
    this.man = man;
    this.table = page.startTable(false);
  }

  /** False once a heading has ended a table that lacks its {@code .TE}. */
  boolean isOpen() {
    return page.isInTable(table);
  }

  /** Whether a line that starts with a full stop is the table's own, and no request. */
  boolean takes(String line) {
    return format.isComplete()
        ? !inTextBlock && line.length() > 1 && Character.isDigit(line.charAt(1))
        : line.strip().equals(".");
  }

  /** Returns whether the request is one of tbl's. */
  boolean request(String name) {
    switch (name) {
      case "T&" -> {
        format.restart();
        table.changeFormat();
      }
      case "TH" -> table.endHeader();
      case "TE" -> page.endTable();
      default -> {
        return false;
      }
    }
    return true;
  }

  void line(String line, Location where) {
    if (!format.isComplete()) {
      format.read(line);
    } else if (inTextBlock && !line.startsWith("T}")) {
      man.text(line, where);
    } else if (inTextBlock) {
      inTextBlock = false;
      page.setInCell(false);
      int next = line.indexOf(format.separator(), "T}".length());
      if (next >= 0) {
        nextCell(where);
        cells(line.substring(next + 1), where);
      }
    } else if (RULES.contains(line.strip())) {
      table.rule();
    } else {
      columns = format.nextRow();
      column = 0;
      table.startRow(where, format.setsApart(columns));
      cells(line, where);
    }
  }

  private void cells(String line, Location where) {
    for (int start = 0; start <= line.length(); ) {
      int end = line.indexOf(format.separator(), start);
      end = end < 0 ? line.length() : end;
      String cell = line.substring(start, end).strip();
      inTextBlock = end == line.length() && cell.equals("T{");
      page.setInCell(true);
      man.startCell(column < columns.size() ? columns.get(column).font() : "");
      if (!inTextBlock && !EMPTY_CELLS.contains(cell)) {
        man.text(cell, where);
      }
      page.setInCell(inTextBlock);
      if (end < line.length()) {
        nextCell(where);
      }
      start = end + 1;
    }
  }

  /** The data has no field for a column that the cell before it spans. */
  private void nextCell(Location where) {
    do {
      table.nextCell(where);
      column++;
    } while (column < columns.size() && columns.get(column).kind() == 's');
  }
}
