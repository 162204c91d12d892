package org.doccov.internal.rules.marks;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Finds the fields that a row of a C table sets by position, from the structure in the same file.
 */
final class FlagFields {
  private final LexedCode code;
  private final CodeSpan row;

  FlagFields(LexedCode code, CodeSpan row) {
    this.code = code;
    this.row = row;
  }

  List<String> setToTrue() {
    int cells = code.partner(code.is(row.last(), ",") ? code.previous(row.last()) : row.last());
    List<String> fields = code.is(cells, "{") ? fieldsOf(code.parent(cells)) : List.of();
    List<String> set = new ArrayList<>();
    int position = 0;
    for (int at = code.next(cells);
        position < fields.size() && at != LexedCode.NONE && at < code.partner(cells);
        at = code.after(at)) {
      if (code.is(at, ",")) {
        position++;
      } else if (code.isSign(code.previous(at), "{,")
          && Set.of("true", "TRUE", "1").contains(code.text(at))) {
        set.add(fields.get(position));
      }
    }
    return set;
  }

  /** Takes the brace that opens the table. */
  private List<String> fieldsOf(int table) {
    int size = code.partner(code.previous(code.previous(table)));
    int type = code.previous(code.previous(size));
    if (!code.is(size, "[")) {
      return List.of();
    }
    int body =
        code.is(type, "}")
            ? code.partner(type)
            : code.withText(code.text(type)).stream()
                .map(
                    name ->
                        code.is(code.next(name), "{")
                            ? code.next(name)
                            : code.partner(code.previous(name)))
                .filter(code::isBlock)
                .findFirst()
                .orElse(LexedCode.NONE);
    List<String> fields = new ArrayList<>();
    for (int at = code.next(body);
        at != LexedCode.NONE && at < code.partner(body);
        at = code.after(at)) {
      if (code.isSign(at, ",;")) {
        fields.add(code.text(code.is(at - 2, ":") ? at - 3 : code.previous(at)));
      }
    }
    return fields;
  }
}
