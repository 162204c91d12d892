package org.doccov.internal.extractors.code.c.discovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.doccov.internal.extractors.code.c.items.RowList;
import org.doccov.internal.extractors.code.c.values.BracedList;
import org.doccov.internal.extractors.code.c.values.CRow;
import org.doccov.internal.extractors.code.c.values.CValue;
import org.doccov.internal.extractors.code.c.values.FieldSelector;
import org.doccov.internal.extractors.code.c.values.StructLayout;
import org.doccov.internal.extractors.code.c.values.StructLayouts;
import org.jspecify.annotations.Nullable;

/** One field of some rows, or one argument of some calls. */
final class RowColumn {
  /** Names lie in a row, in a structure within it, or one level deeper. */
  private static final int MAX_DEPTH = 3;

  /** As the key {@code field} takes it. */
  final String field;

  final List<CRow> rows = new ArrayList<>();
  final List<CRow.Cell> cells = new ArrayList<>();

  /** Whether its cells hold arrays of further rows. */
  boolean holdsRows;

  private final Map<CValue.Form, List<CValue>> valuesByForm = new EnumMap<>(CValue.Form.class);
  private @Nullable Boolean holdsNames;

  private RowColumn(String field) {
    this.field = field;
  }

  /** The columns in the order in which they first occur. */
  static List<RowColumn> of(List<RowList> lists) {
    Map<String, RowColumn> columns = new LinkedHashMap<>();
    for (RowList list : lists) {
      for (CRow row : list.rows()) {
        if (list.isCalls()) {
          addArguments(row, columns);
        } else if (row.braced() || list.layout() == null) {
          collect(
              row, row, row.braced() ? list.layout() : null, list.file().layouts(), "", 1, columns);
        }
      }
    }
    return new ArrayList<>(columns.values());
  }

  private static void addArguments(CRow call, Map<String, RowColumn> columns) {
    for (int i = 0; i < call.cells().size(); i++) {
      CRow.Cell cell = call.cells().get(i);
      if (cell.member() == null) {
        RowColumn column =
            columns.computeIfAbsent(Integer.toString(cell.distance() + 1), RowColumn::new);
        column.rows.add(call);
        column.cells.add(cell);
      }
    }
  }

  private static void collect(
      CRow row,
      CRow part,
      @Nullable StructLayout layout,
      StructLayouts layouts,
      String path,
      int depth,
      Map<String, RowColumn> columns) {
    for (CRow.Cell cell : part.cells()) {
      int index = FieldSelector.indexOf(cell, layout);
      String step = step(cell, index, layout);
      BracedList nested = cell.nested();
      // A compound literal is a table of its own.
      if (step.isEmpty()
          || (nested != null && cell.tokens().size() > 1 && !cell.tokens().get(0).isName())) {
        continue;
      }
      if (nested == null || isArrayOfRows(nested)) {
        RowColumn column = columns.computeIfAbsent(path + step, RowColumn::new);
        column.holdsRows |= nested != null;
        column.rows.add(row);
        column.cells.add(cell);
      } else if (depth < MAX_DEPTH) {
        StructLayout inner = layout == null ? null : layouts.layoutOf(layout.typesAt(index));
        for (CRow reading : nested.rows()) {
          collect(row, reading, inner, layouts, path + step + ".", depth + 1, columns);
        }
      }
    }
  }

  /** A member's name where it is known, else a position; empty if neither can be told. */
  private static String step(CRow.Cell cell, int index, @Nullable StructLayout layout) {
    String member = cell.member();
    if (member != null && cell.distance() == 0) {
      return FieldSelector.parse(member) == null ? "" : member;
    }
    String name = layout == null ? "" : layout.nameAt(index);
    return !name.isEmpty() || index < 0 ? name : Integer.toString(index + 1);
  }

  private static boolean isArrayOfRows(BracedList list) {
    if (list.isArray() || list.rows().isEmpty()) {
      return list.isArray();
    }
    List<CRow.Cell> cells = list.rows().get(0).cells();
    return cells.stream().allMatch(cell -> cell.member() == null)
        && 2 * cells.stream().filter(cell -> cell.nested() != null).count() > cells.size();
  }

  /** For a rules file: a position as a number. */
  Object key() {
    return field.chars().allMatch(Character::isDigit) ? Integer.valueOf(field) : field;
  }

  /** Asked for only once all cells are added. */
  List<CValue> values(CValue.Form form) {
    return valuesByForm.computeIfAbsent(form, this::findValues);
  }

  private List<CValue> findValues(CValue.Form form) {
    List<CValue> found = new ArrayList<>();
    for (CRow.Cell cell : holdsRows ? List.<CRow.Cell>of() : cells) {
      for (CValue value : cell.values()) {
        // Conditionals give a row several readings with the same value.
        if (value.form() == form
            && !value.text().isBlank()
            && (found.isEmpty() || !isSame(value, found.get(found.size() - 1)))) {
          found.add(value);
        }
      }
    }
    return found;
  }

  private static boolean isSame(CValue a, CValue b) {
    return a.offset() == b.offset() && a.text().equals(b.text());
  }

  /** Whether most of its strings could be names, unlike those of a column of help texts. */
  boolean holdsNames() {
    if (holdsNames == null) {
      List<CValue> strings = values(CValue.Form.STRING);
      holdsNames =
          2 * strings.stream().filter(value -> GroupOutput.isName(value.text())).count()
              > strings.size();
    }
    return holdsNames;
  }

  boolean isMostlyFromTables() {
    List<CValue> strings = values(CValue.Form.STRING);
    return 2 * strings.stream().filter(CValue::fromTable).count() > strings.size();
  }

  boolean holdsLetters() {
    return values(CValue.Form.CHARACTER).size() > values(CValue.Form.STRING).size();
  }

  boolean isNamedLike(String... parts) {
    String name = field.toLowerCase(Locale.ROOT);
    return Arrays.stream(parts).anyMatch(name::contains);
  }

  boolean isDocumented(GroupOutput output) {
    for (CRow.Cell cell : holdsRows ? List.<CRow.Cell>of() : cells) {
      for (CValue value : cell.values()) {
        if (output.isDocumented(value)) {
          return true;
        }
      }
    }
    return false;
  }
}
