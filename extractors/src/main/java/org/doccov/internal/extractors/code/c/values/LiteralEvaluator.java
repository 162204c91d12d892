package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.doccov.internal.extractors.code.c.declarations.DeclarationTokens;
import org.doccov.internal.extractors.code.c.declarations.Declarator;
import org.doccov.internal.extractors.code.c.declarations.FragmentParser;
import org.doccov.internal.extractors.code.c.declarations.ParenthesesKind;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;
import org.doccov.internal.extractors.code.c.scan.TokenLimits;
import org.doccov.internal.extractors.code.c.values.CValue.Form;

/** Works out the literals that an expression may be, and keeps a file's named constants for it. */
final class LiteralEvaluator {
  /** Functions and macros that mark a string for translation and otherwise leave it alone. */
  private static final List<String> MARKERS = List.of("gettext", "gettext_noop", "_");

  private static final int MAX_DEPTH = 32;
  private static final int MAX_RIVALS = 8;

  private final Map<String, List<CValue>> constants = new HashMap<>();
  private final Map<String, List<CValue>> hiddenByLocals = new HashMap<>();
  private final TokenLimits budget;

  LiteralEvaluator(TokenLimits budget) {
    this.budget = budget;
  }

  /**
   * Notes {@code const char name[] = "text"}, from the tokens up to its end.
   *
   * @param local whether it stands in a function, where only a constant counts
   */
  void noteDeclaration(List<CToken> declaration, boolean local) {
    DeclarationTokens tokens = DeclarationTokens.of(declaration);
    int equals = tokens.find('=', 0, tokens.size());
    if (equals < tokens.size()
        && (tokens.find("const", 0, equals) < equals
            || (!local && tokens.find("char", 0, equals) < equals))) {
      for (Declarator declarator : FragmentParser.declarators(declaration.subList(0, equals))) {
        List<CValue> values = of(tokens, equals + 1, tokens.size());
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
    for (Map.Entry<String, List<CValue>> hidden : hiddenByLocals.entrySet()) {
      constants.remove(hidden.getKey());
      note(hidden.getKey(), hidden.getValue());
    }
    hiddenByLocals.clear();
  }

  /** Notes {@code NAME = 'c'} in an enumeration. */
  void noteEnumerator(CToken name, CToken character) {
    note(name.text(), of(DeclarationTokens.of(List.of(character)), 0, 1));
  }

  private void note(String name, List<CValue> values) {
    for (CValue value : values) {
      List<CValue> known = constants.computeIfAbsent(name, key -> new ArrayList<>(1));
      if (value.form() != Form.UNKNOWN_MACRO && known.size() < MAX_RIVALS) {
        known.add(value);
      }
    }
  }

  /** Nothing if the expression is a number, a null pointer or something computed. */
  List<CValue> of(DeclarationTokens tokens, int from, int to) {
    List<CValue> found = new ArrayList<>(1);
    collect(tokens, from, to, 0, found);
    return found;
  }

  private void collect(DeclarationTokens tokens, int from, int to, int depth, List<CValue> found) {
    if (from >= to || depth == MAX_DEPTH) {
      return;
    }
    CToken first = tokens.at(from);
    int question = tokens.find('?', from, to);
    if (question < to) {
      int colon = tokens.find(':', question, to);
      collect(tokens, question + 1, colon, depth + 1, found);
      collect(tokens, colon + 1, to, depth + 1, found);
    } else if (first.opens() && tokens.after(from) >= to) {
      int close = Math.min(to, tokens.closing(from));
      collect(tokens, from + 1, tokens.find(',', from + 1, close), depth + 1, found);
    } else if (first.is('(') && ParenthesesKind.at(tokens, from) != ParenthesesKind.OTHER) {
      collect(tokens, tokens.after(from), to, depth + 1, found);
    } else if (tokens.isCall(from) && tokens.after(from + 1) == to) {
      boolean marker =
          MARKERS.contains(first.text()) || NamingConventions.isMacroLike(first.text());
      if (marker && tokens.find(',', from + 2, to - 1) == to - 1) {
        collect(tokens, from + 2, to - 1, depth + 1, found);
      } else if (marker) {
        found.add(new CValue(Form.UNKNOWN_MACRO, first.text(), first.offset()));
      }
    } else if (first.kind() == CToken.Kind.CHARACTER && to == from + 1) {
      found.add(new CValue(Form.CHARACTER, CEscapes.decode(first), first.offset()));
    } else if (to == from + 1 && constants.containsKey(first.text())) {
      for (CValue value : constants.getOrDefault(first.text(), List.of())) {
        found.add(new CValue(value.form(), value.text(), first.offset()));
      }
    } else {
      concatenate(tokens, from, to, found);
    }
  }

  private void concatenate(DeclarationTokens tokens, int from, int to, List<CValue> found) {
    StringBuilder text = new StringBuilder();
    CToken unknown = null;
    for (int i = from; i < to; i++) {
      CToken token = tokens.at(i);
      if (token.kind() == CToken.Kind.STRING) {
        budget.spend(token.fromMacro() ? token.text().length() : 0, token.offset());
        text.append(CEscapes.decode(token));
      } else if (token.isName()
          && !token.is("NULL")
          && NamingConventions.isMacroLike(token.text())) {
        unknown = token;
      } else {
        return;
      }
    }
    int zero = text.indexOf("\0");
    text.setLength(zero < 0 ? text.length() : zero);
    found.add(
        unknown != null
            ? new CValue(Form.UNKNOWN_MACRO, unknown.text(), unknown.offset())
            : new CValue(Form.STRING, text.toString(), tokens.at(from).offset()));
  }
}
