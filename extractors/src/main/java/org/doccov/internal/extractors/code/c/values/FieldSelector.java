package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Picks one field from rows that may give theirs by position or by name. A path such as {@code
 * name.2} goes on into the braces of a field.
 */
public final class FieldSelector {
  /** More digits are no position in a row. */
  private static final int MAX_DIGITS = 6;

  private final String given;
  private final List<String> steps;

  private FieldSelector(String given) {
    this.given = given;
    this.steps = List.of(given.split("\\.", -1));
  }

  /** For a text that is known to be a field. */
  public static FieldSelector of(String text) {
    return new FieldSelector(text);
  }

  /** Null unless each step of the text is a position from 1 or a member's name. */
  public static @Nullable FieldSelector parse(String text) {
    FieldSelector field = new FieldSelector(text.startsWith(".") ? text.substring(1) : text);
    for (String step : field.steps) {
      if (step.isEmpty()
          || (position(step) < 0 && !Character.isJavaIdentifierStart(step.charAt(0)))) {
        return null;
      }
    }
    return field;
  }

  /** From 0; -1 unless the step is a position. */
  private static int position(String step) {
    boolean digits = !step.isEmpty() && step.length() <= MAX_DIGITS;
    for (int i = 0; digits && i < step.length(); i++) {
      digits = step.charAt(i) >= '0' && step.charAt(i) <= '9';
    }
    return digits ? Integer.parseInt(step) - 1 : -1;
  }

  public boolean isPosition() {
    return position(steps.get(0)) >= 0;
  }

  /** The field's cell; several where conditionals give nested braces several readings. */
  public List<CRow.Cell> cellsIn(CRow row, @Nullable StructLayout layout, StructLayouts layouts) {
    List<CRow.Cell> found = new ArrayList<>(1);
    collect(row, 0, layout, layouts, found);
    return found;
  }

  private void collect(
      CRow row,
      int step,
      @Nullable StructLayout layout,
      StructLayouts layouts,
      List<CRow.Cell> found) {
    int wanted = indexOf(steps.get(step), layout);
    for (CRow.Cell cell : row.cells()) {
      int index = indexOf(cell, layout);
      int next = step + (wanted >= 0 && index == wanted ? 1 : designatedSteps(cell, step));
      BracedList nested = cell.nested();
      if (next == steps.size()) {
        found.add(cell);
      } else if (next > step && nested != null) {
        StructLayout inner = layout == null ? null : layouts.layoutOf(layout.typesAt(index));
        for (CRow reading : nested.rows()) {
          collect(reading, next, inner, layouts, found);
        }
      }
    }
  }

  /** How many steps from one on the cell's designator spells, as {@code .a.b =} spells two. */
  private int designatedSteps(CRow.Cell cell, int step) {
    String member = cell.member();
    if (member == null || cell.distance() > 0 || !member.startsWith(steps.get(step))) {
      return 0;
    }
    List<String> parts = List.of(member.split("\\.", -1));
    int end = step + parts.size();
    return end <= steps.size() && steps.subList(step, end).equals(parts) ? parts.size() : 0;
  }

  private static int indexOf(String step, @Nullable StructLayout layout) {
    int position = position(step);
    return position >= 0 || layout == null ? position : layout.indexOf(step);
  }

  /** The cell's place among the members, from 0; -1 if it cannot be told. */
  public static int indexOf(CRow.Cell cell, @Nullable StructLayout layout) {
    String member = cell.member();
    int base = member == null ? 0 : layout == null ? -1 : layout.indexOf(member);
    return base < 0 ? -1 : base + cell.distance();
  }

  /** The layout of the field's own type; null if it is not known. */
  public @Nullable StructLayout layoutIn(@Nullable StructLayout outer, StructLayouts layouts) {
    StructLayout layout = outer;
    for (int i = 0; layout != null && i < steps.size(); i++) {
      layout = layouts.layoutOf(layout.typesAt(indexOf(steps.get(i), layout)));
    }
    return layout;
  }

  /** Whether a text of the row could be this field, if only the members were known. */
  public boolean needsLayoutFor(CRow row) {
    for (CRow.Cell cell : row.cells()) {
      boolean positional = cell.member() == null;
      if (cell.hasText() && (isPosition() ? !positional : positional || cell.distance() > 0)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the structure certainly has no such member. */
  public boolean isAbsentFrom(StructLayout layout) {
    return indexOf(steps.get(0), layout) < 0 && layout.indexOf("") < 0;
  }

  @Override
  public String toString() {
    return given;
  }
}
