package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.c.declarations.DeclarationTokens;
import org.doccov.internal.extractors.code.c.scan.CMacro;
import org.doccov.internal.extractors.code.c.scan.CPreprocessor;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.ConditionalVariants;

/** Shows a string macro or a string constant as a table with one row, named like the constant. */
final class StringConstants {
  private StringConstants() {}

  static CTable asTable(CToken name, List<CValue> values, List<CToken> tokens) {
    return asTable(name.text(), name.offset(), values, tokens);
  }

  private static CTable asTable(String name, int offset, List<CValue> values, List<CToken> tokens) {
    CRow row =
        new CRow(
            tokens.get(0),
            offset,
            true,
            List.of(new CRow.Cell(null, 0, values, List.copyOf(tokens), null)));
    return new CTable(name, offset, false, List.of(), null, "", List.of(row), List.of());
  }

  /** Those of a file that has been read to its end. */
  static List<CTable> macros(CPreprocessor source, LiteralEvaluator literals) {
    List<CTable> found = new ArrayList<>();
    for (CMacro macro : source.definitions()) {
      if (!macro.isFunctionLike() && hasString(macro.body())) {
        List<CValue> values = new ArrayList<>(1);
        for (List<CToken> reading :
            ConditionalVariants.of(source.expandFully(macro.body()), source.budget())) {
          for (CValue value : literals.of(DeclarationTokens.of(reading), 0, reading.size())) {
            if (value.form() == CValue.Form.STRING) {
              values.add(value.at(macro.offset()));
            }
          }
        }
        if (!values.isEmpty()) {
          found.add(asTable(macro.name(), macro.offset(), values, macro.body()));
        }
      }
    }
    return found;
  }

  private static boolean hasString(List<CToken> body) {
    for (CToken token : body) {
      if (token.kind() == CToken.Kind.STRING) {
        return true;
      }
    }
    return false;
  }
}
