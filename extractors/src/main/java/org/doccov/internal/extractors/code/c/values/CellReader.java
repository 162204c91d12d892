package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.code.c.declarations.DeclarationTokens;
import org.doccov.internal.extractors.code.c.scan.CToken;

/** Cuts the tokens of a row or of a call's arguments into cells. */
final class CellReader {
  private final LiteralEvaluator literals;

  CellReader(LiteralEvaluator literals) {
    this.literals = literals;
  }

  /** The lists are what each {@link CToken.Kind#BLOCK} stands for. */
  List<CRow.Cell> cells(List<CToken> run, Map<CToken, BracedList> lists) {
    DeclarationTokens row = DeclarationTokens.of(run);
    List<CRow.Cell> cells = new ArrayList<>(4);
    String member = null;
    int distance = 0;
    for (int from = 0; from < row.size(); distance++) {
      int to = row.find(',', from, row.size());
      CToken first = row.at(from);
      int equals = first.is('.') || first.is('[') ? row.find('=', from, to) : to;
      if (first.is('.') && equals < to) {
        member = path(row, from + 1, equals);
        distance = 0;
        from = equals + 1;
      } else if (first.isName() && row.at(from + 1).is(':')) {
        // The form of designator that GNU C had before C99.
        member = first.spelling();
        distance = 0;
        from += 2;
      } else if (equals < to) {
        from = equals + 1;
      }
      CToken last = row.at(to - 1);
      BracedList nested = last.kind() == CToken.Kind.BLOCK ? lists.get(last) : null;
      List<CValue> values = nested == null ? literals.of(row, from, to) : firstValues(nested, last);
      cells.add(
          new CRow.Cell(member, distance, values, run.subList(Math.min(from, to), to), nested));
      from = to + 1;
    }
    return cells;
  }

  private static List<CValue> firstValues(BracedList nested, CToken block) {
    List<CValue> values = new ArrayList<>(1);
    for (int i = 0; !nested.isArray() && i < nested.rows().size(); i++) {
      List<CRow.Cell> cells = nested.rows().get(i).cells();
      values.addAll(cells.isEmpty() ? List.of() : cells.get(0).values());
    }
    return values.isEmpty() ? List.of(new CValue(CValue.Form.NULL, "", block.offset())) : values;
  }

  private static String path(DeclarationTokens row, int from, int to) {
    if (to == from + 1) {
      return row.at(from).spelling();
    }
    StringBuilder path = new StringBuilder();
    for (int i = from; i < to; i++) {
      path.append(row.at(i).spelling());
    }
    return path.toString();
  }
}
