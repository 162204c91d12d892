package org.doccov.internal.texinfo.outline;

import java.util.ArrayList;
import java.util.List;

/** Gathers the cells of one {@code @multitable}, which may each run over many paragraphs. */
final class MultitableRows {
  private final List<ManualBlock> blocks;
  private final int level;
  private List<Passage> header = List.of();
  private final List<Passage> cells = new ArrayList<>();
  private final StringBuilder cell = new StringBuilder();
  private int cellStart = -1;
  private int rowStart;
  private int rowIndex;
  private boolean isHeader;

  MultitableRows(List<ManualBlock> blocks, int level) {
    this.blocks = blocks;
    this.level = level;
  }

  void startRow(int offset, boolean headItem) {
    endRow();
    rowStart = offset;
    rowIndex = blocks.size();
    cellStart = offset;
    isHeader = headItem;
  }

  void append(Passage text) {
    List<Passage> parts = cellStart < 0 ? List.of() : text.split("tab");
    for (int i = 0; i < parts.size(); i++) {
      if (i > 0) {
        endCell();
      }
      if (cell.isEmpty()) {
        cellStart = parts.get(i).textStart();
        cell.append(parts.get(i).written().stripLeading());
      } else {
        cell.append(' ').append(parts.get(i).written());
      }
    }
  }

  private void endCell() {
    cells.add(new Passage(cell.toString(), cellStart));
    cell.setLength(0);
  }

  void endRow() {
    if (cellStart >= 0) {
      endCell();
      if (isHeader || (header.isEmpty() && areAllBold())) {
        header = List.copyOf(cells);
      } else {
        // The row goes before the examples within its cells, so that the blocks stay in order.
        blocks.add(
            rowIndex,
            new ManualBlock(ManualBlock.Kind.ROW, rowStart, level, List.copyOf(cells), header, ""));
      }
    }
    cells.clear();
    cellStart = -1;
  }

  /** Manuals older than {@code @headitem} set the header in bold or italics. */
  private boolean areAllBold() {
    return cells.size() > 1
        && cells.stream().allMatch(each -> each.written().matches("(?s)@(b|strong|emph|i)\\{.*"));
  }
}
