package org.doccov.internal.extractors.code.c.items;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.c.scan.MissingFile;
import org.doccov.internal.extractors.code.c.values.BracedList;
import org.doccov.internal.extractors.code.c.values.CCall;
import org.doccov.internal.extractors.code.c.values.CRow;
import org.doccov.internal.extractors.code.c.values.CTable;
import org.doccov.internal.extractors.code.c.values.CValue;
import org.doccov.internal.extractors.code.c.values.FieldSelector;
import org.doccov.internal.extractors.code.c.values.ScannedValues;
import org.doccov.internal.extractors.code.c.values.StructLayout;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one table, or the calls of one file.
 *
 * @param name what messages call them
 * @param layout null if the members of the rows are not known
 * @param isLocalObject whether it is one object in a function, which is often filled at run time
 */
public record RowList(
    String name,
    int offset,
    List<CRow> rows,
    @Nullable StructLayout layout,
    ScannedValues file,
    boolean isCalls,
    boolean isLocalObject,
    List<MissingFile> missing) {

  public static RowList of(CTable table, ScannedValues file) {
    return new RowList(
        table.name(),
        table.offset(),
        table.rows(),
        file.layouts().layoutOf(table),
        file,
        false,
        !table.isArray() && !table.within().isEmpty(),
        table.missing());
  }

  public static RowList ofCalls(List<CCall> calls, ScannedValues file) {
    List<CRow> rows = new ArrayList<>(calls.size());
    for (CCall call : calls) {
      rows.add(call.row());
    }
    rows.sort((a, b) -> Integer.compare(a.start(), b.start()));
    return new RowList("", 0, rows, null, file, true, false, List.of());
  }

  /** The elements of the arrays that one field of these rows holds. */
  public RowList nestedIn(FieldSelector field) {
    List<CRow> elements = new ArrayList<>();
    for (CRow row : rows) {
      for (CRow.Cell cell : cellsOf(field, row)) {
        BracedList nested = cell.nested();
        elements.addAll(nested == null ? List.of() : nested.elements());
      }
    }
    return new RowList(
        name,
        offset,
        elements,
        field.layoutIn(layout, file.layouts()),
        file,
        false,
        isLocalObject,
        missing);
  }

  /**
   * The cells of one field in a row; none if the row leaves the field out.
   *
   * @throws DoccovException if the field cannot be found without the members, or is not among them
   */
  public List<CRow.Cell> cellsOf(FieldSelector field, CRow row) {
    List<CRow.Cell> cells = field.cellsIn(row, layout, file.layouts());
    if (!cells.isEmpty() || !row.braced()) {
      return cells;
    } else if (layout == null && field.needsLayoutFor(row)) {
      throw file.text()
          .refuse(
              row.start(),
              "cannot tell which field of this row of "
                  + name
                  + " is '"
                  + field
                  + "', since the type of the rows is not defined in these files or in those that they include; add its header to 'files', or give the field as "
                  + (field.isPosition() ? "a member's name" : "a position"));
    } else if (layout != null && field.isAbsentFrom(layout)) {
      throw file.text()
          .refuse(
              offset,
              "the rows of "
                  + name
                  + " have no member '"
                  + field
                  + "'; use one of: "
                  + String.join(", ", layout.names()));
    }
    return cells;
  }

  /** Null unless the field has exactly one value. A field that is left out is a null pointer. */
  @Nullable CValue valueOf(FieldSelector field, CRow row) {
    List<CRow.Cell> cells = cellsOf(field, row);
    return cells.isEmpty()
        ? new CValue(CValue.Form.NULL, "", row.start())
        : cells.size() == 1 ? cells.get(0).onlyValue() : null;
  }
}
