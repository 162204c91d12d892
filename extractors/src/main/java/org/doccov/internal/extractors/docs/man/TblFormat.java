package org.doccov.internal.extractors.docs.man;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The options and the format lines of a tbl table; see tbl(1). */
final class TblFormat {
  /** No page is wide enough for more, and every row is compared. */
  private static final int MOST_COLUMNS_COMPARED = 40;

  private static final Pattern TAB = Pattern.compile("(?i)\\btab *\\((.)\\)");

  /** A column's letter, or a modifier with its argument. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?i)[wfm] *\\([^)]{0,80}+\\)|f *\\(..|[fm] *[a-z0-9]{1,2}+(?![a-z0-9])|f *[a-z0-9]|w *[\\d.]*\\d[icnmpv]?|[pv] *[-+]?\\d++|.");

  /**
   * How one cell is set.
   *
   * @param kind l, r, c, n or a for text; s if the cell to its left spans it
   * @param font empty for the regular one
   */
  record Column(char kind, String font) {}

  private final List<List<Column>> rows = new ArrayList<>();
  private char separator = '\t';
  private boolean complete;
  private int nextRow;
  private boolean ruleAfterFirstRow;

  char separator() {
    return separator;
  }

  boolean isComplete() {
    return complete;
  }

  /** Takes {@code .T&}, after which new format lines follow. */
  void restart() {
    rows.clear();
    nextRow = 0;
    ruleAfterFirstRow = false;
    complete = false;
  }

  void read(String line) {
    int optionsEnd = line.lastIndexOf(';');
    Matcher tab = TAB.matcher(line);
    if (optionsEnd >= 0 && tab.find()) {
      separator = tab.group(1).charAt(0);
    }
    String format = line.substring(optionsEnd + 1).strip();
    complete = format.endsWith(".");
    for (String row : format.split(",", -1)) {
      List<Column> columns = columnsOf(row);
      // A format line of rules alone draws a line, and takes no data.
      if (columns.stream().anyMatch(column -> "_-=".indexOf(column.kind()) < 0)) {
        rows.add(columns);
      } else if (!columns.isEmpty() && rows.size() == 1) {
        ruleAfterFirstRow = true;
      }
    }
  }

  private static List<Column> columnsOf(String row) {
    List<Column> columns = new ArrayList<>();
    Matcher tokens = TOKEN.matcher(row);
    while (tokens.find()) {
      String token = tokens.group();
      char letter = Character.toLowerCase(token.charAt(0));
      if ("lrcnas^_-=".indexOf(letter) >= 0) {
        columns.add(new Column(letter, ""));
      } else if ("bif".indexOf(letter) >= 0 && !columns.isEmpty()) {
        String font = letter == 'f' ? token.substring(1).replaceAll("[ ()]", "") : token;
        Column last = columns.remove(columns.size() - 1);
        columns.add(new Column(last.kind(), font.toUpperCase(Locale.ROOT)));
      }
    }
    return columns;
  }

  /** The columns of the next row of data. The last format line serves all further rows. */
  List<Column> nextRow() {
    return rows.isEmpty() ? List.of() : rows.get(Math.min(nextRow++, rows.size() - 1));
  }

  /** Whether the latest row is ruled off, or centred or emphasized unlike the table's body. */
  boolean setsApart(List<Column> columns) {
    List<Column> body = rows.isEmpty() ? columns : rows.get(rows.size() - 1);
    for (int i = 0;
        i < Math.min(MOST_COLUMNS_COMPARED, Math.min(columns.size(), body.size()));
        i++) {
      Column column = columns.get(i);
      boolean centred = column.kind() == 'c' && body.get(i).kind() != 'c';
      if (centred || (!column.font().isEmpty() && body.get(i).font().isEmpty())) {
        return true;
      }
    }
    return ruleAfterFirstRow && nextRow == 1;
  }
}
