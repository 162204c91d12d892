package org.doccov.internal.extractors.docs.man;

import static java.util.Objects.requireNonNull;

import org.doccov.api.Location;
import org.jspecify.annotations.Nullable;

/** Splits the items of an mdoc {@code -column} list into cells. */
final class MdocColumns {
  private final PageLayout page;
  private @Nullable ManTable table;
  private boolean rowIsEmphasized;

  MdocColumns(PageLayout page) {
    this.page = page;
  }

  void startRow(Location where, boolean emphasized) {
    table = table != null && page.isInTable(table) ? table : page.startTable(true);
    table.startRow(where, false);
    page.setInCell(true);
    rowIsEmphasized = emphasized;
  }

  /** Takes text with tabs between its cells. A line of cells without {@code .It} is a row too. */
  void append(String text, Location where, boolean isItemLine) {
    String[] cells = text.split(String.valueOf(MdocText.NEXT_CELL), -1);
    boolean startsRow = !isItemLine && cells.length > 1 && !cells[0].isBlank();
    if (startsRow || table == null || !page.isInTable(table) || !table.hasRow()) {
      startRow(where, false);
    }
    for (int i = 0; i < cells.length; i++) {
      if (i > 0) {
        requireNonNull(table).nextCell(where);
      }
      page.text(cells[i] + "\n", where, rowIsEmphasized);
    }
  }

  /** Ends the open paragraph, and the table if there is one. */
  void end() {
    if (table != null) {
      page.endTable();
    }
    table = null;
    page.endParagraph();
  }
}
