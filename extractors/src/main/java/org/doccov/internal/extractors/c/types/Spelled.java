package org.doccov.internal.extractors.c.types;

import org.doccov.internal.extractors.c.declarations.Tokens;
import org.doccov.internal.extractors.c.scan.Keyword;
import org.doccov.internal.extractors.c.scan.Token;

/** Writes tokens on one line, spaced the same way however the source spaces them. */
final class Spelled {
  /** A message has no use for more. */
  private static final int MAX_TOKENS = 300;

  private Spelled() {}

  static String text(Tokens tokens, int from, int to) {
    StringBuilder text = new StringBuilder();
    Token previous = null;
    for (int i = from; i < Math.min(to, from + MAX_TOKENS); i++) {
      Token token = tokens.at(i);
      if (token.text().isEmpty() || token.keyword() == Keyword.STORAGE) {
        continue;
      } else if (previous != null && needsSpace(previous, token, tokens.enclosesPointer(i))) {
        text.append(' ');
      }
      text.append(token.spelling());
      previous = token;
    }
    return text.toString();
  }

  private static boolean needsSpace(Token previous, Token token, boolean enclosesPointer) {
    boolean afterWord = previous.kind() == Token.Kind.WORD || previous.kind() == Token.Kind.NUMBER;
    boolean isWord = token.kind() == Token.Kind.WORD || token.kind() == Token.Kind.NUMBER;
    return previous.is(',')
        || previous.is(';')
        || ((afterWord || previous.closes()) && (isWord || token.is('*') || enclosesPointer));
  }
}
