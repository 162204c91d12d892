package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.c.declarations.DeclarationTokens;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.IfExpression;
import org.doccov.internal.extractors.code.c.scan.TokenLimits;
import org.jspecify.annotations.Nullable;

/** Follows {@code names[i]}, {@code *p}, {@code rows[i].name} and {@code p->name} into a table. */
final class TableLookups {
  private final TokenLimits budget;
  private final NamedValues names;
  private final StructLayouts layouts;

  TableLookups(TokenLimits budget, NamedValues names, StructLayouts layouts) {
    this.budget = budget;
    this.names = names;
    this.layouts = layouts;
  }

  /** The table that {@code rows}, {@code &rows[i]} or {@code rows + i} points into; else null. */
  @Nullable CTable pointedInto(DeclarationTokens tokens, int from, int to) {
    int name = tokens.at(from).is('&') ? from + 1 : from;
    int next = tokens.at(name + 1).is('[') ? tokens.after(name + 1) : name + 1;
    boolean whole = next >= to || tokens.at(next).is('+');
    return whole && tokens.at(name).isName() ? names.table(tokens.at(name).text()) : null;
  }

  /** Adds the texts that the expression takes from a table, and returns whether there are any. */
  boolean addElements(DeclarationTokens tokens, int from, int to, List<CValue> found) {
    boolean dereferenced = tokens.at(from).is('*');
    int name = dereferenced ? from + 1 : from;
    boolean indexed = tokens.at(name + 1).is('[');
    int next =
        indexed ? tokens.after(name + 1) : tokens.at(name + 1).is("++") ? name + 2 : name + 1;
    boolean hasMember = next + 2 == to && (tokens.at(next).is('.') || tokens.at(next).is("->"));
    if (!tokens.at(name).isName() || !(hasMember || (next == to && indexed != dereferenced))) {
      return false;
    }
    CTable table = names.table(tokens.at(name).text());
    if (table == null) {
      return false;
    }
    List<CRow> rows = table.rows();
    Long index =
        indexed && next == name + 4 ? IfExpression.fold(List.of(tokens.at(name + 2))) : null;
    if (index != null && index >= 0 && index < rows.size()) {
      rows = List.of(rows.get(index.intValue()));
    }
    return addColumn(
        table, rows, hasMember ? tokens.at(to - 1).text() : null, tokens.at(name), found);
  }

  /** Without a member, the rows must be plain values. */
  boolean addColumn(
      CTable table, List<CRow> rows, @Nullable String member, CToken use, List<CValue> found) {
    budget.spend(rows.size(), use.offset());
    boolean isOwn = !names.isIncluded(table);
    FieldSelector field = FieldSelector.of(member == null ? "1" : member);
    StructLayout layout = member == null ? null : layouts.layoutOf(table);
    List<CValue> column = new ArrayList<>();
    boolean hasString = false;
    for (CRow row : rows) {
      for (CRow.Cell cell :
          row.braced() == (member != null)
              ? field.cellsIn(row, layout, layouts)
              : List.<CRow.Cell>of()) {
        for (CValue value : cell.values()) {
          hasString |= value.form() == CValue.Form.STRING;
          // The offsets of a header mean nothing in this file.
          column.add(
              new CValue(value.form(), value.text(), isOwn ? value.offset() : use.offset(), true));
        }
      }
    }
    return hasString && found.addAll(column);
  }
}
