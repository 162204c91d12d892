package org.doccov.internal.extractors.docs.asciidoc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.CsvParser;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.run.WorkBudget;
import org.jspecify.annotations.Nullable;

/** Splits the lines between a table's delimiters into rows and cells. */
final class AsciiDocTable {
  /** What may stand before a cell's separator: "3*" repeats it, "2.3+" spans columns and rows. */
  private static final Pattern SPECIFIER =
      Pattern.compile("(?:(\\d{1,4})?(?:\\.(\\d{1,4}))?([*+]))?[<^>]?(?:\\.[<^>])?([adehlmsv])?");

  /** A cell as written: its lines, and the rows and columns that it takes up. */
  private record Slot(List<PlacedLine> lines, int columns, int rows, char style) {}

  /**
   * A cell's lines, and its style: a for AsciiDoc, m for monospace, and so on; a space for none.
   */
  record Cell(List<PlacedLine> lines, char style) {}

  private final AttributeList attributes;
  private final WorkBudget budget;
  private final List<PlacedLine> lines;
  private final List<Slot> slots = new ArrayList<>();
  private int slotsOnFirstLine;

  AsciiDocTable(
      char delimiter, AttributeList attributes, List<PlacedLine> lines, WorkBudget budget) {
    this.attributes = attributes;
    this.budget = budget;
    this.lines = lines;
    String format = attributes.get("format");
    boolean isSeparated =
        !format.isEmpty() ? !format.equals("psv") : delimiter == ',' || delimiter == ':';
    String given = attributes.get("separator").replace("\\t", "\t");
    char usual =
        switch (format) {
          case "csv" -> ',';
          case "tsv" -> '\t';
          case "dsv" -> ':';
          default -> delimiter;
        };
    char separator = given.isEmpty() ? usual : given.charAt(0);
    if (isSeparated) {
      splitRecords(separator);
    } else {
      splitCells(separator);
    }
  }

  private void splitRecords(char separator) {
    for (List<PlacedLine> record : CsvParser.records(lines, separator)) {
      slotsOnFirstLine = slots.isEmpty() ? record.size() : slotsOnFirstLine;
      for (PlacedLine field : record) {
        slots.add(new Slot(List.of(field), 1, 1, ' '));
      }
    }
  }

  private void splitCells(char separator) {
    List<PlacedLine> open = new ArrayList<>();
    for (PlacedLine line : lines) {
      String text = line.text();
      boolean isFirst = slots.isEmpty();
      int start = 0;
      for (int at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) {
        if (text.startsWith("\\", at - 1)) {
          continue;
        }
        int word = at;
        while (word > start && !Character.isWhitespace(text.charAt(word - 1))) {
          word--;
        }
        Matcher specifier = SPECIFIER.matcher(text).region(word, at);
        boolean isSpecified = (word > start || start == 0) && specifier.matches();
        open.add(new PlacedLine(text.substring(start, isSpecified ? word : at), line.location()));
        open = new ArrayList<>();
        addSlots(open, isSpecified ? specifier : null, line.location());
        start = at + 1;
      }
      open.add(new PlacedLine(text.substring(start), line.location()));
      slotsOnFirstLine = isFirst ? slots.size() : slotsOnFirstLine;
    }
  }

  private void addSlots(List<PlacedLine> content, @Nullable Matcher specifier, Location where) {
    int first =
        specifier == null || specifier.group(1) == null ? 1 : Integer.parseInt(specifier.group(1));
    int second =
        specifier == null || specifier.group(2) == null ? 1 : Integer.parseInt(specifier.group(2));
    boolean repeats = specifier != null && "*".equals(specifier.group(3));
    budget.spend((long) first * WorkBudget.CELL_COST, where);
    slots.add(
        new Slot(
            content,
            repeats ? 1 : Math.max(1, first),
            repeats ? 1 : second,
            specifier == null || specifier.group(4) == null ? ' ' : specifier.group(4).charAt(0)));
    // The copies are the same text in the same place, so they only take up their columns.
    for (int copy = 1; repeats && copy < first; copy++) {
      slots.add(new Slot(List.of(new PlacedLine("", where)), 1, 1, ' '));
    }
  }

  /** The first row is a header if the options say so, or if it is one line with a gap beneath. */
  boolean hasHeader() {
    if (attributes.hasOption("header") || attributes.hasOption("noheader")) {
      return attributes.hasOption("header");
    }
    return lines.size() > 2
        && !lines.get(0).text().isEmpty()
        && lines.get(1).text().isEmpty()
        && (slots.size() == slotsOnFirstLine
            || slots.get(slotsOnFirstLine - 1).lines().stream()
                .skip(1)
                .allMatch(line -> line.text().isBlank()));
  }

  /** Each row's cells. A place that another cell spans has one empty line. */
  List<List<Cell>> rows() {
    String styles = columnStyles();
    int width = styles.length();
    int[] coveredUntil = new int[width];
    List<List<Cell>> rows = new ArrayList<>();
    for (int next = 0; next < slots.size(); ) {
      Location where = slots.get(next).lines().get(0).location();
      budget.spend((long) width * WorkBudget.CELL_COST, where);
      List<Cell> row = new ArrayList<>();
      for (int column = 0; column < width; column++) {
        if (coveredUntil[column] > rows.size() || next == slots.size()) {
          row.add(new Cell(List.of(new PlacedLine("", where)), ' '));
        } else {
          Slot slot = slots.get(next++);
          row.add(
              new Cell(slot.lines(), slot.style() == ' ' ? styles.charAt(column) : slot.style()));
          Arrays.fill(
              coveredUntil,
              column,
              Math.min(width, column + slot.columns()),
              rows.size() + Math.max(1, slot.rows()));
        }
      }
      rows.add(row);
    }
    return rows;
  }

  /** The style of each column. */
  private String columnStyles() {
    String columns = attributes.get("cols").strip();
    StringBuilder styles = new StringBuilder();
    if (slots.isEmpty()) {
      return "";
    } else if (columns.isEmpty()) {
      for (Slot slot : slots.subList(0, slotsOnFirstLine)) {
        addColumns(styles, slot.columns(), ' ');
      }
    } else if (DocumentAttributes.number(columns, 0) > 0) {
      addColumns(styles, DocumentAttributes.number(columns, 0), ' ');
    } else {
      for (String column : columns.replace(';', ',').split(",", -1)) {
        int star = column.indexOf('*');
        String last = " " + column.strip();
        addColumns(
            styles,
            star < 0 ? 1 : Math.max(1, DocumentAttributes.number(column.substring(0, star), 1)),
            last.charAt(last.length() - 1));
      }
    }
    return styles.isEmpty() ? " " : styles.toString();
  }

  private void addColumns(StringBuilder styles, int count, char style) {
    budget.spend((long) count * WorkBudget.CELL_COST, lines.get(0).location());
    styles.append(String.valueOf(style).repeat(count));
  }
}
