package org.doccov.internal.extractors.code.c.declarations;

import java.util.List;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CMacro;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.ExpansionPolicy;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;

/** Keeps a macro from replacing the name in a declaration, as when a function has a macro twin. */
final class DeclaredNamePolicy implements ExpansionPolicy {
  @Override
  public boolean keeps(CMacro macro, CToken previous, CToken name, List<CToken> call) {
    return macro.isFunctionLike()
        ? isDeclarator(previous, name, call)
        : isValue(macro.body()) || manglesName(macro);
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

  /** As {@code #define zk_add PREFIXED(add)} does. */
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

  /** A number or an expression has no place in a declaration, but for the name that it shadows. */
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
