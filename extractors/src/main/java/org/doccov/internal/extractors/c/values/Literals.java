package org.doccov.internal.extractors.c.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.doccov.internal.extractors.c.declarations.Declarator;
import org.doccov.internal.extractors.c.declarations.Fragments;
import org.doccov.internal.extractors.c.declarations.Parentheses;
import org.doccov.internal.extractors.c.declarations.Tokens;
import org.doccov.internal.extractors.c.scan.Budget;
import org.doccov.internal.extractors.c.scan.Names;
import org.doccov.internal.extractors.c.scan.Token;
import org.doccov.internal.extractors.c.values.Value.Form;

/** Works out the literals that an expression may be, and keeps a file's named constants for it. */
final class Literals {
  /** Functions and macros that mark a string for translation and otherwise leave it alone. */
  private static final List<String> MARKERS = List.of("gettext", "gettext_noop", "_");

  private static final int MAX_DEPTH = 32;
  private static final int MAX_RIVALS = 8;

  private final Map<String, List<Value>> constants = new HashMap<>();
  private final Map<String, List<Value>> hiddenByLocals = new HashMap<>();
  private final Budget budget;

  Literals(Budget budget) {
    this.budget = budget;
  }

  /**
   * Notes {@code const char name[] = "text"}, from the tokens up to its end.
   *
   * @param local whether it stands in a function, where only a constant counts
   */
  void noteDeclaration(List<Token> declaration, boolean local) {
    Tokens tokens = Tokens.of(declaration);
    int equals = tokens.find('=', 0, tokens.size());
    if (equals < tokens.size()
        && (tokens.find("const", 0, equals) < equals
            || (!local && tokens.find("char", 0, equals) < equals))) {
      for (Declarator declarator : Fragments.declarators(declaration.subList(0, equals))) {
        List<Value> values = of(tokens, equals + 1, tokens.size());
        if (local) {
          hiddenByLocals.putIfAbsent(
              declarator.nameText(),
              Objects.requireNonNullElse(constants.remove(declarator.nameText()), List.of()));
        }
        note(declarator.nameText(), values);
      }
    }
  }

  /** Forgets the constants of the function that has ended. */
  void leaveFunction() {
    for (Map.Entry<String, List<Value>> hidden : hiddenByLocals.entrySet()) {
      constants.remove(hidden.getKey());
      note(hidden.getKey(), hidden.getValue());
    }
    hiddenByLocals.clear();
  }

  /** Notes {@code NAME = 'c'} in an enumeration. */
  void noteEnumerator(Token name, Token character) {
    note(name.text(), of(Tokens.of(List.of(character)), 0, 1));
  }

  private void note(String name, List<Value> values) {
    for (Value value : values) {
      List<Value> known = constants.computeIfAbsent(name, key -> new ArrayList<>(1));
      if (value.form() != Form.UNKNOWN_MACRO && known.size() < MAX_RIVALS) {
        known.add(value);
      }
    }
  }

  /** Nothing if the expression is a number, a null pointer or something computed. */
  List<Value> of(Tokens tokens, int from, int to) {
    List<Value> found = new ArrayList<>(1);
    collect(tokens, from, to, 0, found);
    return found;
  }

  private void collect(Tokens tokens, int from, int to, int depth, List<Value> found) {
    if (from >= to || depth == MAX_DEPTH) {
      return;
    }
    Token first = tokens.at(from);
    int question = tokens.find('?', from, to);
    if (question < to) {
      int colon = tokens.find(':', question, to);
      collect(tokens, question + 1, colon, depth + 1, found);
      collect(tokens, colon + 1, to, depth + 1, found);
    } else if (first.opens() && tokens.after(from) >= to) {
      int close = Math.min(to, tokens.closing(from));
      collect(tokens, from + 1, tokens.find(',', from + 1, close), depth + 1, found);
    } else if (first.is('(') && Parentheses.at(tokens, from) != Parentheses.OTHER) {
      collect(tokens, tokens.after(from), to, depth + 1, found);
    } else if (tokens.isCall(from) && tokens.after(from + 1) == to) {
      boolean marker = MARKERS.contains(first.text()) || Names.isMacroLike(first.text());
      if (marker && tokens.find(',', from + 2, to - 1) == to - 1) {
        collect(tokens, from + 2, to - 1, depth + 1, found);
      } else if (marker) {
        found.add(new Value(Form.UNKNOWN_MACRO, first.text(), first.offset()));
      }
    } else if (first.kind() == Token.Kind.CHARACTER && to == from + 1) {
      found.add(new Value(Form.CHARACTER, Escapes.decode(first), first.offset()));
    } else if (to == from + 1 && constants.containsKey(first.text())) {
      for (Value value : constants.getOrDefault(first.text(), List.of())) {
        found.add(new Value(value.form(), value.text(), first.offset()));
      }
    } else {
      concatenate(tokens, from, to, found);
    }
  }

  private void concatenate(Tokens tokens, int from, int to, List<Value> found) {
    StringBuilder text = new StringBuilder();
    Token unknown = null;
    for (int i = from; i < to; i++) {
      Token token = tokens.at(i);
      if (token.kind() == Token.Kind.STRING) {
        budget.spend(token.fromMacro() ? token.text().length() : 0, token.offset());
        text.append(Escapes.decode(token));
      } else if (token.isName() && !token.is("NULL") && Names.isMacroLike(token.text())) {
        unknown = token;
      } else {
        return;
      }
    }
    int zero = text.indexOf("\0");
    text.setLength(zero < 0 ? text.length() : zero);
    found.add(
        unknown != null
            ? new Value(Form.UNKNOWN_MACRO, unknown.text(), unknown.offset())
            : new Value(Form.STRING, text.toString(), tokens.at(from).offset()));
  }
}
