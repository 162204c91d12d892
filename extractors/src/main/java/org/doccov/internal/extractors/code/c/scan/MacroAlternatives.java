package org.doccov.internal.extractors.code.c.scan;

import java.util.ArrayList;
import java.util.List;

/**
 * Replaces one use of a macro. Where it has several bodies, or conditionals among its arguments,
 * the result is a conditional with a branch for each.
 */
final class MacroAlternatives {
  private final CToken name;
  private final boolean keepsSpelling;
  private final MacroExpander expander;
  private final TokenLimits budget;

  /** With {@code keepsSpelling}, a word that the macro only renames keeps the source's spelling. */
  MacroAlternatives(
      CToken name, boolean keepsSpelling, MacroExpander expander, TokenLimits budget) {
    this.name = name;
    this.keepsSpelling = keepsSpelling;
    this.expander = expander;
    this.budget = budget;
  }

  List<CToken> of(List<CMacro> bodies, List<CToken> call) {
    List<List<CToken>> calls =
        hasConditional(call) ? ConditionalVariants.of(call, budget) : List.of(call);
    List<CMacro> distinct = bodies.size() == 1 ? bodies : distinct(bodies);
    if (distinct.size() == 1 && calls.size() == 1) {
      return replacement(distinct.get(0), calls.get(0));
    }
    List<CToken> tokens = new ArrayList<>();
    // The best body comes last, since readers go on from the last branch.
    for (int i = distinct.size() - 1; i >= 0; i--) {
      for (List<CToken> arguments : calls) {
        tokens.add(
            CToken.mark(tokens.isEmpty() ? CToken.Kind.IF : CToken.Kind.ELSE, name.offset()));
        tokens.addAll(replacement(distinct.get(i), arguments));
        budget.spend(1, name.offset());
        budget.requireRoomFor(tokens.size(), name.offset());
      }
    }
    tokens.add(CToken.mark(CToken.Kind.ENDIF, name.offset()));
    return tokens;
  }

  private static boolean hasConditional(List<CToken> call) {
    for (int i = 0; i < call.size(); i++) {
      if (call.get(i).isConditional()) {
        return true;
      }
    }
    return false;
  }

  /** Those that differ, and that take arguments if the first one does. */
  private List<CMacro> distinct(List<CMacro> bodies) {
    List<CMacro> distinct = new ArrayList<>();
    for (int b = 0; b < bodies.size(); b++) {
      CMacro body = bodies.get(b);
      budget.spend(1 + distinct.size(), name.offset());
      boolean isNew = body.isFunctionLike() == bodies.get(0).isFunctionLike();
      for (int i = 0; isNew && i < distinct.size(); i++) {
        isNew = !body.sameAs(distinct.get(i));
      }
      if (isNew && distinct.size() == MacroTable.MAX_BODIES) {
        budget.warnOfVariants(
            name.offset(),
            name.text() + " has more than " + MacroTable.MAX_BODIES + " definitions");
        break;
      } else if (isNew) {
        distinct.add(body);
      }
    }
    return distinct;
  }

  private List<CToken> replacement(CMacro macro, List<CToken> call) {
    List<CToken> tokens =
        new MacroSubstitution(macro, name, arguments(macro, call), expander, budget).tokens();
    if (keepsSpelling && !macro.isFunctionLike() && isRenaming(tokens)) {
      tokens.set(0, tokens.get(0).spelled(name.spelling()));
    }
    return tokens;
  }

  /** {@code #define open open64} renames; {@code #define FUNCTION strtol} fills in a template. */
  private boolean isRenaming(List<CToken> replacement) {
    return replacement.size() == 1
        && replacement.get(0).isName()
        && (NamingConventions.hasLowerCase(name.spelling())
            || replacement.get(0).text().contains(name.spelling())
            || !NamingConventions.hasLowerCase(replacement.get(0).text()));
  }

  private static List<List<CToken>> arguments(CMacro macro, List<CToken> call) {
    List<List<CToken>> arguments = new ArrayList<>();
    int start = 1;
    int open = 0;
    for (int i = 1; i < call.size(); i++) {
      CToken token = call.get(i);
      open += token.is('(') ? 1 : token.is(')') ? -1 : 0;
      boolean takesRest = macro.isVariadic() && arguments.size() == macro.parameters().size() - 1;
      if (open < 0 || (open == 0 && token.is(',') && !takesRest)) {
        arguments.add(call.subList(start, i));
        start = i + 1;
      }
    }
    return arguments;
  }
}
