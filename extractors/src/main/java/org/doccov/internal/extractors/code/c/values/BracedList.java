package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;

/**
 * What a pair of braces holds in an initializer.
 *
 * @param isArray whether the rows are its elements; else each is one reading of all its fields
 * @param cellCount how many cells a walk through all readings and all depths meets
 */
public record BracedList(boolean isArray, List<CRow> rows, long cellCount) {
  BracedList(boolean isArray, List<CRow> rows) {
    this(isArray, rows, count(rows));
  }

  private static long count(List<CRow> rows) {
    long count = 0;
    for (CRow row : rows) {
      for (CRow.Cell cell : row.cells()) {
        BracedList nested = cell.nested();
        count += nested == null ? cell.values().size() : 1 + nested.cellCount();
      }
    }
    return count;
  }

  /** Its rows if it is an array, which the syntax alone does not tell. */
  public List<CRow> elements() {
    if (isArray) {
      return rows;
    }
    List<CRow> elements = new ArrayList<>();
    Set<CToken> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (CRow reading : rows) {
      for (CRow.Cell cell : reading.cells()) {
        if (!cell.tokens().isEmpty() && (seen.add(cell.tokens().get(0)) || cell.nested() == null)) {
          addElement(cell, elements);
        }
      }
    }
    return elements;
  }

  /** The elements of its only element, if that has braces; else itself. */
  BracedList withoutOuterBraces() {
    boolean single =
        !rows.isEmpty()
            && rows.stream()
                .allMatch(
                    row ->
                        row.braced()
                            && row.opener().equals(rows.get(0).opener())
                            && !row.opener().fromMacro());
    return single ? new BracedList(true, new BracedList(false, rows).elements()) : this;
  }

  /** Adds the rows that one element of an array stands for. */
  static void addElement(CRow.Cell cell, List<CRow> to) {
    BracedList nested = cell.nested();
    CToken first = cell.tokens().get(0);
    if (nested == null) {
      to.add(lone(first, cell.values(), cell.tokens()));
      return;
    }
    // Before a brace, a name in capitals is a macro that brings its own comma; others are C++
    // types.
    if (first.isName() && NamingConventions.isMacroLike(first.text())) {
      to.add(
          lone(
              first,
              List.of(new CValue(CValue.Form.UNKNOWN, first.text(), first.offset())),
              List.of(first)));
    }
    to.addAll(nested.rows());
  }

  private static CRow lone(CToken first, List<CValue> values, List<CToken> tokens) {
    return new CRow(
        first, first.offset(), false, List.of(new CRow.Cell(null, 0, values, tokens, null)));
  }
}
