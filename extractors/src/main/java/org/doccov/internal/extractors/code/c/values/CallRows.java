package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.code.c.declarations.DeclarationTokens;
import org.doccov.internal.extractors.code.c.scan.CPreprocessor;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.ConditionalVariants;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;
import org.doccov.internal.extractors.code.c.values.CCall.Use;
import org.doccov.internal.extractors.code.c.values.CValue.Form;

/** Works out the arguments of the calls that a filter wants. */
final class CallRows {
  private final CPreprocessor source;
  private final CCallFilter filter;
  private final StatementTracker statements;
  private final CellReader reader;
  private final List<CCall> found = new ArrayList<>();
  private boolean inMacroBody;

  CallRows(
      CPreprocessor source, CCallFilter filter, StatementTracker statements, CellReader reader) {
    this.source = source;
    this.filter = filter;
    this.statements = statements;
    this.reader = reader;
  }

  List<CCall> found() {
    return found;
  }

  /** From here on the tokens are macro bodies, whose unknown names get their values elsewhere. */
  void startMacroBodies() {
    inMacroBody = true;
  }

  boolean isWanted(CToken name, String otherName) {
    return wants(Use.ARGUMENT, name, otherName)
        || wants(Use.COMPARED, name, otherName)
        || wants(Use.IDENTIFIER, name, otherName);
  }

  private boolean wants(Use use, CToken name, String otherName) {
    return filter.wants(use, name.spelling(), name.offset())
        || (!otherName.equals(name.spelling()) && filter.wants(use, otherName, name.offset()));
  }

  void addCall(CToken name, String otherName, List<CToken> arguments) {
    if (arguments.isEmpty()) {
      return;
    }
    if (wants(Use.IDENTIFIER, name, otherName)) {
      for (List<CToken> reading : ConditionalVariants.of(arguments, source.budget())) {
        add(Use.IDENTIFIER, name, otherName, "", identifiers(reading));
      }
    }
    boolean takesArguments = wants(Use.ARGUMENT, name, otherName);
    boolean compares = wants(Use.COMPARED, name, otherName);
    if (takesArguments || compares) {
      for (List<CToken> reading :
          ConditionalVariants.of(source.expandFully(arguments), source.budget())) {
        List<CRow.Cell> cells = reader.cells(reading, Map.of());
        cells.replaceAll(this::lessFalseUnknowns);
        if (takesArguments) {
          add(Use.ARGUMENT, name, otherName, "", cells);
        }
        if (compares) {
          List<CRow.Cell> strings = compared(cells);
          add(Use.COMPARED, name, otherName, strings.isEmpty() ? "" : otherSide(cells), strings);
        }
      }
    }
  }

  /**
   * Parameters of a declaration are no arguments, and those of a macro are known where it is used.
   */
  private CRow.Cell lessFalseUnknowns(CRow.Cell cell) {
    CToken first = cell.tokens().isEmpty() ? null : cell.tokens().get(0);
    boolean isType = first != null && first.kind() == CToken.Kind.WORD && !first.isName();
    if (!isType && !inMacroBody && statements.inCode()) {
      return cell;
    }
    List<CValue> values = new ArrayList<>(1);
    for (CValue value : cell.values()) {
      boolean isMacro =
          value.form() == Form.UNKNOWN
              && !inMacroBody
              && NamingConventions.isMacroLike(value.text());
      values.add(
          value.isUnresolved() && !isMacro ? new CValue(Form.NULL, "", value.offset()) : value);
    }
    return new CRow.Cell(cell.member(), cell.distance(), values, cell.tokens(), null);
  }

  private static List<CRow.Cell> identifiers(List<CToken> reading) {
    DeclarationTokens tokens = DeclarationTokens.of(reading);
    List<CRow.Cell> cells = new ArrayList<>();
    for (int from = 0; from < tokens.size(); ) {
      int to = tokens.find(',', from, tokens.size());
      CToken word = tokens.at(from);
      Form form = to == from + 1 && word.kind() == CToken.Kind.WORD ? Form.IDENTIFIER : Form.NULL;
      cells.add(
          new CRow.Cell(
              null,
              cells.size(),
              List.of(new CValue(form, word.spelling(), word.offset())),
              reading.subList(from, to),
              null));
      from = to + 1;
    }
    return cells;
  }

  /** The strings among the arguments. If there are none, an unknown macro may be one. */
  private static List<CRow.Cell> compared(List<CRow.Cell> cells) {
    List<CValue> strings = new ArrayList<>(1);
    List<CValue> macros = new ArrayList<>(0);
    for (CRow.Cell cell : cells) {
      for (CValue value : cell.values()) {
        if (value.form() == Form.STRING && !value.fromTable()) {
          strings.add(value);
        } else if (value.form() == Form.UNKNOWN
            && cell.distance() < 2
            && NamingConventions.isMacroLike(value.text())) {
          macros.add(value);
        }
      }
    }
    return oneCell(strings.isEmpty() ? macros : strings);
  }

  private static String otherSide(List<CRow.Cell> cells) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < cells.size() && text.isEmpty(); i++) {
      for (CToken token :
          cells.get(i).values().stream().anyMatch(value -> value.form() != Form.STRING)
              ? cells.get(i).tokens()
              : List.<CToken>of()) {
        text.append(token.spelling());
      }
    }
    return text.toString();
  }

  private static List<CRow.Cell> oneCell(List<CValue> values) {
    return values.isEmpty() ? List.of() : List.of(new CRow.Cell(null, 0, values, List.of(), null));
  }

  /** The tokens are not kept. */
  void addOperand(Use use, CToken operator, List<CToken> operand, String against) {
    List<CValue> values = new ArrayList<>(1);
    Form wanted = use == Use.CASE ? Form.CHARACTER : Form.STRING;
    for (List<CToken> reading :
        ConditionalVariants.of(source.expandFully(operand), source.budget())) {
      for (CRow.Cell cell : reader.cells(reading, Map.of())) {
        for (CValue value : cell.values()) {
          if (value.form() == wanted && !value.fromTable()) {
            values.add(value);
          }
        }
      }
    }
    add(use, operator, operator.text(), against, oneCell(values));
  }

  private void add(Use use, CToken name, String otherName, String against, List<CRow.Cell> cells) {
    if (!cells.isEmpty()) {
      CToken macro = name.macroUse();
      boolean written = macro == null || macro.is(name.spelling());
      found.add(
          new CCall(
              use,
              name.spelling(),
              otherName,
              statements.function(),
              against,
              written,
              new CRow(name, name.offset(), true, cells)));
    }
  }
}
