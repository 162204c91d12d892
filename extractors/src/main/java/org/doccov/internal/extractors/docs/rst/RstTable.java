package org.doccov.internal.extractors.docs.rst;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.CsvParser;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.run.WorkBudget;

/**
 * The cells of a table in any of its four notations.
 *
 * @param rows each a list of cells, and each cell a list of at least one line
 */
record RstTable(List<List<List<RstLine>>> rows, int headerRows) {
  static boolean isGridBorder(String text) {
    return text.length() > 2
        && text.startsWith("+")
        && text.endsWith("+")
        && text.charAt(1) != '+'
        && RstMarkers.consistsOf(text, "+-=");
  }

  static boolean isSimpleBorder(String text) {
    return text.startsWith("=") && text.indexOf(' ') > 0 && RstMarkers.consistsOf(text, "= ");
  }

  static int gridEnd(List<RstLine> lines, int from) {
    int end = from;
    while (end < lines.size()
        && lines.get(end).indent() == lines.get(from).indent()
        && (lines.get(end).text().startsWith("+") || lines.get(end).text().startsWith("|"))) {
      end++;
    }
    return end;
  }

  static RstTable grid(List<RstLine> lines, WorkBudget budget) {
    BitSet edges = new BitSet();
    for (RstLine line : lines) {
      if (isGridBorder(line.text())) {
        for (int at = 0; at >= 0; at = line.text().indexOf('+', at + 1)) {
          edges.set(at);
        }
      }
    }
    int[] columns = edges.stream().toArray();
    budget.spend(
        (long) lines.size() * columns.length * WorkBudget.CELL_COST, lines.get(0).location());
    List<List<List<RstLine>>> rows = new ArrayList<>();
    int headerRows = 0;
    boolean inRow = false;
    for (RstLine line : lines) {
      if (isGridBorder(line.text())) {
        headerRows = line.text().charAt(1) == '=' ? rows.size() : headerRows;
        inRow = false;
        continue;
      }
      // A border beside a cell that spans rows ends the row for the other columns.
      boolean isPartBorder = line.text().contains("+--") && line.text().contains("--+");
      List<String> parts = gridParts(line.text(), columns);
      parts.replaceAll(part -> isPartBorder && RstMarkers.consistsOf(part, "-+") ? "" : part);
      addLine(rows, !inRow, parts, line.location());
      inRow = !isPartBorder;
    }
    return new RstTable(rows, headerRows);
  }

  private static List<String> gridParts(String text, int[] edges) {
    List<String> parts = new ArrayList<>(List.of(text.substring(1).split("\\|", -1)));
    // Wide characters shift the bars, so trust their number over their positions if it fits.
    if (parts.size() == edges.length) {
      return parts.subList(0, edges.length - 1);
    }
    parts.clear();
    int start = 1;
    for (int i = 1; i < edges.length; i++) {
      if (edges[i] >= text.length() || "|+".indexOf(text.charAt(edges[i])) >= 0) {
        parts.add(slice(text, start, edges[i]));
        parts.addAll(Collections.nCopies(i - parts.size(), ""));
        start = edges[i] + 1;
      }
    }
    return parts;
  }

  /** The table ends at its third border, or at an earlier one that a blank line follows. */
  static int simpleEnd(List<RstLine> lines, int from) {
    int borders = 1;
    for (int at = from + 1; at < lines.size(); at++) {
      if (isSimpleBorder(lines.get(at).text())
          && (++borders == 3 || at + 1 == lines.size() || lines.get(at + 1).isBlank())) {
        return at + 1;
      }
    }
    return from + 1;
  }

  static RstTable simple(List<RstLine> lines, WorkBudget budget) {
    RstLine top = lines.get(0);
    List<Integer> starts = new ArrayList<>(List.of(0));
    for (int at = top.text().indexOf(" ="); at >= 0; at = top.text().indexOf(" =", at + 1)) {
      starts.add(at + 1);
    }
    budget.spend((long) lines.size() * starts.size() * WorkBudget.CELL_COST, top.location());
    starts.add(Integer.MAX_VALUE);
    List<List<List<RstLine>>> rows = new ArrayList<>();
    int headerRows = 0;
    for (RstLine line : lines.subList(1, Math.max(1, lines.size() - 1))) {
      if (isSimpleBorder(line.text())) {
        headerRows = rows.size();
      } else if (!line.text().startsWith("--") || !RstMarkers.consistsOf(line.text(), "- ")) {
        String text = " ".repeat(Math.max(0, line.indent() - top.indent())) + line.text();
        List<String> parts = new ArrayList<>();
        for (int i = 1; i < starts.size(); i++) {
          parts.add(slice(text, starts.get(i - 1), starts.get(i)));
        }
        addLine(rows, rows.size() == headerRows || !parts.get(0).isBlank(), parts, line.location());
      }
    }
    return new RstTable(rows, headerRows);
  }

  static RstTable ofList(RstDirective directive) {
    List<List<List<RstLine>>> rows = new ArrayList<>();
    for (List<RstLine> row : items(directive.content())) {
      rows.add(items(row));
    }
    return new RstTable(rows, directive.number("header-rows", 0));
  }

  private static List<List<RstLine>> items(List<RstLine> lines) {
    List<List<RstLine>> items = new ArrayList<>();
    for (int at = 0; at < lines.size(); ) {
      RstLine line = lines.get(at);
      int end = line.isBlank() ? at + 1 : RstLine.indentedEnd(lines, at + 1, line.indent());
      if (RstMarkers.bullet(line.text()) > 0) {
        items.add(RstLine.body(new ArrayList<>(lines.subList(at, end)), 1, true));
      }
      at = end;
    }
    return items;
  }

  static RstTable ofCsv(RstDirective directive, List<RstLine> data, Location where) {
    List<RstLine> lines = new ArrayList<>(data);
    String header = directive.options().get("header");
    if (header != null) {
      lines.add(0, RstLine.of(header, where));
    }
    String delimiter = directive.options().getOrDefault("delim", ",");
    List<List<List<RstLine>>> rows = new ArrayList<>();
    for (List<PlacedLine> record :
        CsvParser.records(cells(lines), delimiter.length() == 1 ? delimiter.charAt(0) : ',')) {
      List<List<RstLine>> row = new ArrayList<>();
      for (PlacedLine field : record) {
        row.add(new ArrayList<>(List.of(RstLine.of(field.text(), field.location()))));
      }
      rows.add(row);
    }
    return new RstTable(rows, directive.number("header-rows", 0) + (header == null ? 0 : 1));
  }

  private static List<PlacedLine> cells(List<RstLine> lines) {
    return lines.stream().map(line -> new PlacedLine(line.text(), line.location())).toList();
  }

  private static void addLine(
      List<List<List<RstLine>>> rows, boolean startsRow, List<String> parts, Location where) {
    if (startsRow) {
      rows.add(new ArrayList<>());
    }
    List<List<RstLine>> row = rows.get(rows.size() - 1);
    for (int i = 0; i < parts.size(); i++) {
      if (i == row.size()) {
        row.add(new ArrayList<>());
      }
      row.get(i).add(RstLine.of(parts.get(i), where));
    }
  }

  private static String slice(String text, int start, int end) {
    return text.substring(Math.min(start, text.length()), Math.min(end, text.length()));
  }
}
