package org.doccov.internal.extractors.code.c.values;

import java.util.List;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.values.ArrayInitializer.Cell;
import org.doccov.internal.extractors.code.c.values.ArrayInitializer.Row;
import org.jspecify.annotations.Nullable;

/** Picks one field, by position or by name, from rows that may give theirs either way. */
public final class FieldSelector {
  private final String given;

  /** From 0; -1 if the field is given by name. */
  private final int position;

  private FieldSelector(String given, int position) {
    this.given = given;
    this.position = position;
  }

  /** Null unless the text is a position from 1 or a member's name. */
  public static @Nullable FieldSelector parse(String text) {
    String name = text.startsWith(".") ? text.substring(1) : text;
    if (!name.isEmpty() && Character.isJavaIdentifierStart(name.charAt(0))) {
      return new FieldSelector(name, -1);
    }
    try {
      int number = Integer.parseInt(text);
      return number < 1 ? null : new FieldSelector(text, number - 1);
    } catch (NumberFormatException notANumber) {
      return null;
    }
  }

  /**
   * The values of this field in a row.
   *
   * @param members of the row's type; null if they are not known
   * @throws DoccovException if the field cannot be found without them, or is not among them
   */
  public List<CValue> in(
      Row row, @Nullable List<String> members, ArrayInitializer table, CText text) {
    if (!row.braced() && members != null) {
      return row.cells().isEmpty() ? List.of() : onlyMacros(row.cells().get(0).values());
    }
    int wanted = position >= 0 || members == null ? position : members.indexOf(given);
    boolean unplaced = false;
    for (Cell cell : row.cells()) {
      String member = cell.member();
      int base = member == null ? 0 : members == null ? -1 : members.indexOf(member);
      if ((given.equals(member) && cell.distance() == 0)
          || (wanted >= 0 && base >= 0 && base + cell.distance() == wanted)) {
        return cell.values();
      }
      boolean isLiteral = cell.values().get(0).form() != CValue.Form.UNKNOWN_MACRO;
      unplaced |=
          isLiteral && (position >= 0 ? member != null : member == null || cell.distance() > 0);
    }
    if (unplaced && members == null) {
      throw text.refuse(row.start(), needsMembers(table));
    } else if (members != null && wanted < 0 && given.indexOf('.') < 0 && !members.contains("")) {
      throw text.refuse(
          table.offset(),
          "the rows of "
              + table.name()
              + " have no member '"
              + given
              + "'; set 'field' to one of: "
              + String.join(", ", members));
    }
    return row.braced() || row.cells().isEmpty()
        ? List.of()
        : onlyMacros(row.cells().get(0).values());
  }

  private static List<CValue> onlyMacros(List<CValue> values) {
    return values.get(0).form() == CValue.Form.UNKNOWN_MACRO ? values : List.of();
  }

  private String needsMembers(ArrayInitializer table) {
    return "cannot tell which field of this row of "
        + table.name()
        + " is '"
        + given
        + "', since the type of the rows is not defined in these files; add its header to"
        + " 'files', or give 'field' as "
        + (position >= 0 ? "a member's name" : "a position");
  }
}
