package org.doccov.internal.extractors.docs.man;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.extractors.docs.outline.TableTitles;
import org.doccov.internal.run.WorkBudget;
import org.jspecify.annotations.Nullable;

/** The cells of a tbl table or of an mdoc column list. Neither has markup for a header. */
final class ManTable {
  /** "Default value if unset" is about as long as a column's title gets. */
  private static final int MOST_WORDS_OF_A_TITLE = 4;

  private static final class Row {
    final List<StringBuilder> texts = new ArrayList<>();
    final List<Location> places = new ArrayList<>();

    /** Whether every cell with text starts in bold or italics. */
    boolean emphasized = true;

    boolean ruleBeneath;

    /** Whether the table's format sets this row apart from the last. */
    boolean ownFormat;

    List<PlacedLine> cells() {
      List<PlacedLine> cells = new ArrayList<>();
      for (int i = 0; i < texts.size(); i++) {
        cells.add(new PlacedLine(EntryHeuristics.squeeze(texts.get(i)), places.get(i)));
      }
      return cells;
    }

    List<String> filled() {
      return cells().stream().map(PlacedLine::text).filter(text -> !text.isEmpty()).toList();
    }
  }

  private final PageEntries entries;
  private final WorkBudget budget;
  private final boolean firstCellsAreTags;
  private final List<Row> rows = new ArrayList<>();
  private @Nullable List<PlacedLine> header;
  private int declaredHeaderRows;

  ManTable(PageEntries entries, WorkBudget budget, boolean firstCellsAreTags) {
    this.entries = entries;
    this.budget = budget;
    this.firstCellsAreTags = firstCellsAreTags;
  }

  void startRow(Location where, boolean ownFormat) {
    rows.add(new Row());
    last().ownFormat = ownFormat;
    nextCell(where);
  }

  boolean hasRow() {
    return !rows.isEmpty();
  }

  private Row last() {
    return rows.get(rows.size() - 1);
  }

  void nextCell(Location where) {
    budget.spend(WorkBudget.CELL_COST, where);
    last().texts.add(new StringBuilder());
    last().places.add(where);
  }

  void append(String text, Location where, boolean emphasized) {
    Row row = last();
    StringBuilder cell = row.texts.get(row.texts.size() - 1);
    if (cell.isEmpty() && !EntryHeuristics.squeeze(text).isEmpty()) {
      row.places.set(row.places.size() - 1, where);
      row.emphasized &= emphasized;
      cell.append(text);
    } else if (!cell.isEmpty()) {
      cell.append(text);
    }
  }

  void rule() {
    if (hasRow()) {
      last().ruleBeneath = true;
    }
  }

  /** Takes {@code .T&}. A new format after the first row sets that row apart. */
  void changeFormat() {
    if (rows.size() == 1) {
      last().ownFormat = true;
    }
  }

  /** Takes {@code .TH}, which ends the rows that are repeated on each page. */
  void endHeader() {
    declaredHeaderRows = rows.size();
  }

  /** Hands over the rows so far. */
  void flush() {
    rows.subList(Math.min(declaredHeaderRows, rows.size()), rows.size())
        .removeIf(row -> row.filled().isEmpty());
    int start = header == null ? headerRows() : 0;
    header = start > 0 ? rows.get(start - 1).cells() : header == null ? List.of() : header;
    List<Row> body = rows.subList(start, rows.size());
    for (Row row : body) {
      entries.row(row.cells(), header);
    }
    for (Row row : firstCellsAreTags ? body : List.<Row>of()) {
      List<PlacedLine> cells = row.cells();
      entries.tag(cells.get(0).text(), cells.get(0).location(), false);
      for (PlacedLine cell : cells.subList(1, cells.size())) {
        if (!cell.text().isEmpty()) {
          entries.text(cell.text());
        }
      }
    }
    rows.clear();
    declaredHeaderRows = 0;
  }

  private int headerRows() {
    if (declaredHeaderRows > 0) {
      return Math.min(declaredHeaderRows, rows.size());
    }
    // A title may span the table above the titles of the columns.
    int first =
        rows.size() > 2
                && rows.get(0).ownFormat
                && rows.get(0).filled().size() == 1
                && rows.get(1).filled().size() > 1
            ? 1
            : 0;
    return rows.size() > first + 1 && isHeader(rows.get(first), rows.get(first + 1))
        ? first + 1
        : first;
  }

  private static boolean isHeader(Row row, Row next) {
    List<String> texts = row.filled();
    if (TableTitles.areHeader(texts)) {
      return true;
    } else if (EntryHeuristics.startsWithOption(texts.get(0)) || texts.get(0).contains("_")) {
      return false;
    }
    boolean readsAsTitles = texts.size() > 1 && texts.stream().allMatch(ManTable::isTitle);
    return row.ownFormat
        || (row.emphasized && !next.emphasized && texts.size() >= next.filled().size())
        || (row.ruleBeneath && !next.ruleBeneath)
        || (readsAsTitles && !isTitle(next.filled().get(0)));
  }

  /** A few words, of which the first is capitalised and the last ends no sentence. */
  private static boolean isTitle(String text) {
    return text.length() > 2
        && Character.isUpperCase(text.charAt(0))
        && text.chars()
            .skip(1)
            .takeWhile(c -> c != ' ')
            .allMatch(c -> Character.isLowerCase(c) || c == ':')
        && !text.endsWith(".")
        && text.split(" ", -1).length <= MOST_WORDS_OF_A_TITLE;
  }
}
