package org.doccov.internal.extractors.c.declarations;

import java.util.List;
import org.doccov.internal.extractors.c.scan.ExpansionPolicy;
import org.doccov.internal.extractors.c.scan.Keyword;
import org.doccov.internal.extractors.c.scan.Macro;
import org.doccov.internal.extractors.c.scan.Names;
import org.doccov.internal.extractors.c.scan.Token;

/** Keeps a macro from replacing the name in a declaration, as when a function has a macro twin. */
final class NamesAsSpelled implements ExpansionPolicy {
  @Override
  public boolean keeps(Macro macro, Token previous, Token name, List<Token> call) {
    return macro.isFunctionLike()
        ? isDeclarator(previous, name, call)
        : isValue(macro.body()) || manglesName(macro);
  }

  private static boolean isDeclarator(Token previous, Token name, List<Token> call) {
    boolean afterType =
        previous.is('*')
            || previous.keyword() == Keyword.TYPE
            || previous.keyword() == Keyword.QUALIFIER
            || (previous.isName() && !Names.isBracketing(previous.text()))
            || (previous.is(')') && !name.startsLine());
    if (!afterType || name.fromMacro()) {
      return false;
    }
    Parentheses content = Parentheses.at(Tokens.of(call), 0);
    return content == Parentheses.NAMED
        ? Names.hasLowerCase(name.text()) || previous.keyword() == Keyword.TYPE
        : content == Parentheses.TYPES && Names.isOrdinary(name.text());
  }

  /** As {@code #define zk_add PREFIXED(add)} does. */
  private static boolean manglesName(Macro macro) {
    List<Token> body = macro.body();
    if (body.size() < 4
        || !body.get(1).is('(')
        || !body.get(0).isName()
        || !Names.isOrdinary(macro.name())) {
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
  private static boolean isValue(List<Token> body) {
    if (body.isEmpty()) {
      return false;
    }
    Token first = body.get(0);
    if (first.is('(')) {
      Tokens tokens = Tokens.of(body);
      return tokens.after(0) != body.size() || !Parentheses.at(tokens, 0).isTyped();
    } else if (first.isName()) {
      Token second = body.size() > 1 ? body.get(1) : first;
      return second.is('.')
          || second.is("->")
          || second.is('+')
          || second.is('|')
          || second.is('[');
    }
    return first.kind() == Token.Kind.NUMBER
        || first.kind() == Token.Kind.CHARACTER
        || first.is('-')
        || first.is('~')
        || first.is("...");
  }
}
