package org.doccov.internal.extractors.docs.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.extractors.docs.outline.TableTitles;
import org.doccov.internal.run.WorkBudget;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The header of one table, and the columns that its cells stand in. */
final class MarkupTable {
  /** HTML allows no wider span. */
  private static final int WIDEST_SPAN = 1000;

  private final MarkupDocument document;
  private List<PlacedLine> header = List.of();
  private boolean isFirstRow = true;

  /** For each column, how many more rows a cell above spans. */
  private final List<Integer> spanned = new ArrayList<>();

  MarkupTable(MarkupDocument document) {
    this.document = document;
  }

  List<PlacedLine> header() {
    return header;
  }

  /** The cells of a row, with an empty one for each place that another spans; null for a header. */
  @Nullable List<PlacedLine> read(Element row) {
    PlacedLine empty = new PlacedLine("", document.locate(row));
    List<PlacedLine> cells = new ArrayList<>();
    boolean allTitles = row.childrenSize() > 0;
    for (Element cell : row.children()) {
      while (cells.size() < spanned.size() && spanned.get(cells.size()) > 0) {
        cells.add(empty);
      }
      int rows = Math.max(span(cell, "rowspan", 1), span(cell, "morerows", 0) + 1);
      int columns = span(cell, "colspan", 1);
      document.spend((long) columns * WorkBudget.CELL_COST, empty.location());
      for (int i = 0; i < columns; i++) {
        spanned.addAll(Collections.nCopies(Math.max(0, cells.size() + 1 - spanned.size()), 0));
        spanned.set(cells.size(), rows);
        cells.add(i == 0 ? document.text(cell, ElementText.Extent.START) : empty);
      }
      allTitles &= cell.nameIs("th");
    }
    document.spend(spanned.size(), empty.location());
    spanned.replaceAll(rows -> Math.max(0, rows - 1));
    allTitles |= isFirstRow && TableTitles.areHeader(cells.stream().map(PlacedLine::text).toList());
    isFirstRow = false;
    Element parent = row.parent();
    if (!allTitles && (parent == null || !parent.nameIs("thead"))) {
      return cells;
    }
    // A lone title further down names a group of rows, and leaves the columns as they are.
    header = header.isEmpty() || row.childrenSize() > 1 ? cells : header;
    return null;
  }

  private static int span(Element cell, String attribute, int least) {
    String number = cell.attr(attribute).strip();
    return number.matches("\\d{1,9}")
        ? Math.max(least, Math.min(WIDEST_SPAN, Integer.parseInt(number)))
        : least;
  }
}
