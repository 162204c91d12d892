package org.doccov.internal.extractors.code.c.declarations;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CMacro;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.ExpansionPolicy;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;
import org.doccov.internal.extractors.code.c.scan.WarningCause;

/** How macros are expanded in declarations. Above all, none may replace the declared name. */
final class DeclaredNamePolicy implements ExpansionPolicy {
  /** One line that makes more declarations is a generator, whose work each body would multiply. */
  private static final int MAX_USES_AT_ONE_PLACE = 1000;

  private final CText text;
  private final DeclarationScanner.Wanted wanted;

  /** Those of other files; a manual may use them where the expanded declaration does not. */
  private final Set<CMacro> usedMacros = new LinkedHashSet<>();

  private List<CMacro> lastBodies = List.of();
  private boolean lastMayDiffer;
  private int lastPlace = -1;
  private int usesAtOnePlace;
  private boolean inEnumeration;
  private boolean sawDeprecation;

  DeclaredNamePolicy(CText text, DeclarationScanner.Wanted wanted) {
    this.text = text;
    this.wanted = wanted;
  }

  void setInEnumeration(boolean inside) {
    inEnumeration = inside;
  }

  Set<CMacro> usedMacros() {
    return usedMacros;
  }

  /** Whether a mark of deprecation has gone by. It starts anew with the given answer. */
  boolean swapDeprecation(boolean next) {
    boolean saw = sawDeprecation;
    sawDeprecation = next;
    return saw;
  }

  @Override
  public boolean isAmongRows() {
    return inEnumeration;
  }

  @Override
  public boolean keeps(List<CMacro> bodies, CToken previous, CToken name, List<CToken> call) {
    CMacro macro = bodies.get(0);
    if (macro.isFunctionLike()) {
      List<CToken> unconditional = new ArrayList<>(call);
      unconditional.removeIf(CToken::isConditional);
      return isDeclarator(previous, name, unconditional);
    }
    // A header's STATIC is often empty for unit tests only.
    return isValue(macro.body())
        || manglesName(macro)
        || (name.is("STATIC") && !macro.isFrom(text));
  }

  @Override
  public void beforeExpansion(List<CMacro> bodies, CToken name, List<CToken> call) {
    if (wanted.declarators() && !bodies.get(0).isFrom(text)) {
      usedMacros.addAll(bodies);
    }
    if (wanted.deprecations()) {
      sawDeprecation |= DeprecationMarks.isMark(name, name);
      for (CMacro macro : bodies) {
        sawDeprecation |= DeprecationMarks.occurIn(macro.body());
      }
    }
  }

  /** Bodies that differ only in types or attributes declare the same names, so one will do. */
  @Override
  public boolean readsEveryBody(List<CMacro> bodies, CToken name) {
    // A list asks the same for each of its rows.
    if (!bodies.equals(lastBodies)) {
      lastBodies = bodies;
      lastMayDiffer = mayDeclareOtherNames(bodies);
    }
    // Each row of a list that another macro makes has the place of that macro's use.
    usesAtOnePlace = name.offset() == lastPlace ? usesAtOnePlace + 1 : 1;
    lastPlace = name.offset();
    if (lastMayDiffer && !inEnumeration && usesAtOnePlace == MAX_USES_AT_ONE_PLACE + 1) {
      text.warn(
          name.offset(),
          WarningCause.TOO_MANY_VARIANTS,
          name.text()
              + " has several definitions and is used more than "
              + MAX_USES_AT_ONE_PLACE
              + " times here, so only the last is read from then on; choose one with 'define' or 'undefine'");
    }
    return inEnumeration || (lastMayDiffer && usesAtOnePlace <= MAX_USES_AT_ONE_PLACE);
  }

  private static boolean mayDeclareOtherNames(List<CMacro> bodies) {
    boolean allNames = true;
    for (CMacro macro : bodies) {
      List<CToken> body = macro.body();
      allNames &=
          body.size() == 1
              && body.get(0).isName()
              && NamingConventions.isOrdinary(body.get(0).text())
              && !NamingConventions.isTypeLike(body.get(0).text());
      for (int i = 0; i < body.size(); i++) {
        CToken token = body.get(i);
        boolean isCall =
            token.isName()
                && i + 1 < body.size()
                && body.get(i + 1).is('(')
                && !NamingConventions.isDecoration(token.text())
                && !NamingConventions.resemblesDecoration(token.text());
        if (isCall || token.is(';') || token.is("##") || token.is("static")) {
          return true;
        }
      }
    }
    return allNames;
  }

  private static boolean isDeclarator(CToken previous, CToken name, List<CToken> call) {
    boolean afterType =
        previous.is('*')
            || previous.keyword() == CKeyword.TYPE
            || previous.keyword() == CKeyword.QUALIFIER
            || (previous.isName() && !NamingConventions.isBracketing(previous.text()))
            || (previous.is(')') && !name.startsLine());
    if (!afterType || name.fromMacro()) {
      return false;
    }
    ParenthesesKind content = ParenthesesKind.at(DeclarationTokens.of(call), 0);
    return content == ParenthesesKind.NAMED
        ? NamingConventions.hasLowerCase(name.text()) || previous.keyword() == CKeyword.TYPE
        : content == ParenthesesKind.TYPES && NamingConventions.isOrdinary(name.text());
  }

  /**
   * Whether the macro only gives a name another linker name, as {@code #define zk_add
   * PREFIXED(add)}.
   */
  private static boolean manglesName(CMacro macro) {
    List<CToken> body = macro.body();
    if (body.size() < 4
        || !body.get(1).is('(')
        || !body.get(0).isName()
        || !NamingConventions.isOrdinary(macro.name())) {
      return false;
    }
    for (int i = 2; i < body.size() - 1; i++) {
      if (!body.get(i).isName() && !body.get(i).is(',')) {
        return false;
      }
    }
    return true;
  }

  /** A macro for a number or an expression can stand in a declaration only as the declared name. */
  private static boolean isValue(List<CToken> body) {
    if (body.isEmpty()) {
      return false;
    }
    CToken first = body.get(0);
    if (first.is('(')) {
      DeclarationTokens tokens = DeclarationTokens.of(body);
      return tokens.after(0) != body.size() || !ParenthesesKind.at(tokens, 0).isTyped();
    } else if (first.isName()) {
      CToken second = body.size() > 1 ? body.get(1) : first;
      return second.is('.')
          || second.is("->")
          || second.is('+')
          || second.is('|')
          || second.is('[');
    }
    return first.kind() == CToken.Kind.NUMBER
        || first.kind() == CToken.Kind.CHARACTER
        || first.is('-')
        || first.is('~')
        || first.is("...");
  }
}
