package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.c.declarations.DeclarationTokens;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CPreprocessor;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.ConditionalVariants;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;
import org.jspecify.annotations.Nullable;

/** Notes what declarations and assignments give to variables, constants and enumerators. */
final class VariableTracker {
  /** Enough for {@code &rows[first + i]}. */
  private static final int MAX_POINTER_TOKENS = 8;

  private final CPreprocessor source;
  private final NamedValues names;
  private final LiteralEvaluator literals;
  private final TableLookups tables;

  /** The constants at file scope that are strings, where they are defined. */
  private final List<CTable> strings = new ArrayList<>();

  /** The value that an enumerator without its own gets; null if it cannot be told. */
  private @Nullable Long nextEnumerator;

  VariableTracker(
      CPreprocessor source, NamedValues names, LiteralEvaluator literals, TableLookups tables) {
    this.source = source;
    this.names = names;
    this.literals = literals;
    this.tables = tables;
  }

  List<CTable> strings() {
    return strings;
  }

  /** Takes a statement, or the head of a block, with its conditional marks. */
  void noteStatement(List<CToken> statement, boolean local) {
    boolean mayGiveValue = false;
    for (int i = 1; i < statement.size() && !mayGiveValue; i++) {
      CToken token = statement.get(i);
      mayGiveValue =
          token.is('=')
              || (local
                  ? token.is(':') && statement.get(0).is("for")
                  : token.kind() == CToken.Kind.STRING);
    }
    if (!mayGiveValue) {
      noteExtern(statement, local);
      return;
    }
    boolean isFirstReading = true;
    for (List<CToken> reading : ConditionalVariants.of(statement, source.budget())) {
      noteReading(reading, local, isFirstReading);
      isFirstReading = false;
    }
  }

  /** Notes {@code extern const char name[];} and its like. */
  private void noteExtern(List<CToken> statement, boolean local) {
    int last = statement.size() - 1;
    int name = last > 1 && statement.get(last).is(']') ? last - 2 : last;
    if (name > 1 && statement.get(name).isName() && statement.get(0).is("extern")) {
      String word = statement.get(name).text();
      names.declare(word, List.of(new CValue(CValue.Form.EXTERN, word, 0)), local);
    }
  }

  private void noteReading(List<CToken> reading, boolean local, boolean isFirstReading) {
    DeclarationTokens tokens = DeclarationTokens.of(reading);
    int last = tokens.size() - 1;
    for (int i = 1; i < tokens.size(); i++) {
      if (tokens.at(i).is('=')) {
        int end = i + 1;
        while (end < tokens.size() && !tokens.at(end).is(',') && !tokens.at(end).closes()) {
          end = tokens.after(end);
        }
        end = Math.min(end, tokens.size());
        source.budget().spend(end - i, tokens.at(i).offset());
        noteValue(tokens, i, reading.subList(i + 1, end), local, isFirstReading);
      } else if (tokens.at(i).is(':') && tokens.at(0).is("for") && tokens.at(i + 2).is(')')) {
        noteRangeLoop(tokens.at(i - 1), tokens.at(i + 1));
      }
    }
    // The form that C++ has for a constant: const std::string name("text");
    if (!local
        && tokens.isCall(last - 3)
        && tokens.at(last - 1).kind() == CToken.Kind.STRING
        && isConstant(tokens, last - 3)) {
      noteValue(tokens, last - 2, reading.subList(last - 1, last), false, isFirstReading);
    }
  }

  private void noteRangeLoop(CToken variable, CToken range) {
    CTable table = names.table(range.text());
    List<CValue> values = new ArrayList<>();
    boolean plain = table != null && tables.addColumn(table, table.rows(), null, range, values);
    names.declare(variable.text(), plain ? values : NamedValues.computed(), true);
    if (table != null && !plain) {
      names.declareTable(variable.text(), table, true);
    }
  }

  private void noteValue(
      DeclarationTokens tokens,
      int equals,
      List<CToken> value,
      boolean local,
      boolean isFirstReading) {
    int name = nameBefore(tokens, equals);
    CToken variable = tokens.at(name);
    if (!variable.isName()
        || tokens.at(name - 1).is('.')
        || tokens.at(name - 1).is("->")
        || value.isEmpty()
        || value.get(value.size() - 1).kind() == CToken.Kind.BLOCK) {
      return;
    }
    boolean declares = isDeclared(tokens, name);
    boolean constant = declares && isConstant(tokens, name);
    boolean isBuffer =
        declares && !constant && tokens.at(name + 1).is('[') && !tokens.at(name + 2).is(']');
    boolean changesPart = !declares && (name + 1 < equals || tokens.at(name - 1).is('*'));
    List<CValue> values =
        changesPart ? NamedValues.computed() : evaluate(value, constant, isBuffer && local);
    if (declares && (isFirstReading || !local)) {
      names.declare(variable.text(), values, local);
    } else if (local) {
      names.assign(variable.text(), values);
    }
    CTable table =
        changesPart || value.size() > MAX_POINTER_TOKENS
            ? null
            : tables.pointedInto(DeclarationTokens.of(value), 0, value.size());
    if (table != null) {
      names.declareTable(variable.text(), table, local);
    } else if (declares
        && !local
        && !values.isEmpty()
        && values.get(0).form() == CValue.Form.STRING) {
      strings.add(StringConstants.asTable(variable, values, value));
    }
  }

  /** The index of what is given a value: before brackets, decoration or the plus of {@code +=}. */
  private static int nameBefore(DeclarationTokens tokens, int equals) {
    int i = equals - 1;
    if (tokens.at(i).is('+') || (tokens.at(i).isName() && tokens.at(i - 1).is(']'))) {
      i--;
    }
    if (tokens.at(i).is(']')) {
      while (i > 0 && !tokens.at(i).is('[')) {
        i--;
      }
      i--;
    }
    return i;
  }

  private static boolean isDeclared(DeclarationTokens tokens, int name) {
    int i = name - 1;
    while (tokens.at(i).is('*') || tokens.at(i).is('&')) {
      i--;
    }
    CToken before = tokens.at(i);
    return (before.kind() == CToken.Kind.WORD && before.keyword() != CKeyword.STATEMENT)
        || before.is('>')
        || before.is("::")
        || (before.is(',')
            && tokens.at(0).keyword() != CKeyword.STATEMENT
            && tokens.at(1).kind() == CToken.Kind.WORD);
  }

  private static boolean isConstant(DeclarationTokens tokens, int name) {
    return tokens.find("const", 0, name) < name || tokens.find("constexpr", 0, name) < name;
  }

  /** A variable keeps only strings. Numbers and characters change too often to be followed. */
  private List<CValue> evaluate(List<CToken> value, boolean constant, boolean isBuffer) {
    CToken first = value.get(0);
    if (!constant && (first.kind() == CToken.Kind.NUMBER || first.is('-'))) {
      return first.is("0") ? List.of() : NamedValues.computed();
    }
    List<CValue> values = new ArrayList<>(1);
    for (List<CToken> reading :
        ConditionalVariants.of(source.expandFully(value), source.budget())) {
      for (CValue found : literals.of(DeclarationTokens.of(reading), 0, reading.size())) {
        boolean kept =
            found.form() == CValue.Form.STRING
                || found.form() == CValue.Form.STRING_PART
                || (constant && !found.isUnresolved())
                || found.form() == CValue.Form.EXTERN
                || (found.form() == CValue.Form.UNKNOWN
                    && NamingConventions.isMacroLike(found.text()));
        if (found.form() != CValue.Form.NULL) {
          values.add(kept ? found : NamedValues.computed().get(0));
        }
      }
    }
    values.addAll(isBuffer ? NamedValues.computed() : List.of());
    return values;
  }

  /** C++ also writes a constant as {@code const std::string name{"text"}}. */
  void noteTable(CTable table, boolean local) {
    boolean isString =
        !table.isArray()
            && table.rows().size() == 1
            && !table.types().isEmpty()
            && List.of("string", "string_view", "char").contains(table.types().get(0));
    if (isString && !table.rows().get(0).cells().isEmpty()) {
      names.declare(table.name(), table.rows().get(0).cells().get(0).values(), local);
    } else if (!table.rows().isEmpty()) {
      names.declareTable(table.name(), table, local);
    }
  }

  /** Parameters hide constants of the same name. */
  void enterFunction(List<CToken> head) {
    for (int i = 1; i < head.size(); i++) {
      if (head.get(i - 1).isName()
          && (head.get(i).is(',') || head.get(i).is(')') || head.get(i).is('['))) {
        names.declare(head.get(i - 1).text(), NamedValues.computed(), true);
      }
    }
  }

  void enterEnumeration() {
    nextEnumerator = 0L;
  }

  /** After a conditional, or an unknown macro, the count of enumerators is not certain. */
  void loseCount() {
    nextEnumerator = null;
  }

  /** Takes the tokens between two commas of an enumeration, without conditional marks. */
  void noteEnumerator(List<CToken> enumerator, boolean local) {
    DeclarationTokens tokens = DeclarationTokens.of(enumerator);
    int equals = tokens.find('=', 0, tokens.size());
    CValue given = null;
    if (equals + 1 < tokens.size()) {
      List<CValue> values = evaluate(enumerator.subList(equals + 1, tokens.size()), true, false);
      given = values.size() == 1 ? values.get(0) : null;
      nextEnumerator = given == null ? null : given.number();
    }
    if (!tokens.at(0).isName() || tokens.isCall(0)) {
      loseCount();
      return;
    }
    Long number = nextEnumerator;
    boolean isCharacter = given != null && given.form() == CValue.Form.CHARACTER;
    CValue counted = new CValue(CValue.Form.ENUMERATOR, number == null ? "" : number.toString(), 0);
    names.declare(
        tokens.at(0).text(), List.of(given != null && isCharacter ? given : counted), local);
    nextEnumerator = number == null ? null : Long.valueOf(number + 1);
  }
}
