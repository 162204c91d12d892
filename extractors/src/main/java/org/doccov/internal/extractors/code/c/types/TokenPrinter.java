package org.doccov.internal.extractors.code.c.types;

import org.doccov.internal.extractors.code.c.declarations.DeclarationTokens;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CToken;

/** Writes tokens on one line, spaced the same way however the source spaces them. */
final class TokenPrinter {
  /** A message has no use for more. */
  private static final int MAX_TOKENS = 300;

  private TokenPrinter() {}

  static String text(DeclarationTokens tokens, int from, int to) {
    StringBuilder text = new StringBuilder();
    CToken previous = null;
    for (int i = from; i < Math.min(to, from + MAX_TOKENS); i++) {
      CToken token = tokens.at(i);
      if (token.text().isEmpty() || token.keyword() == CKeyword.STORAGE) {
        continue;
      } else if (previous != null && needsSpace(previous, token, tokens.enclosesPointer(i))) {
        text.append(' ');
      }
      text.append(token.spelling());
      previous = token;
    }
    return text.toString();
  }

  private static boolean needsSpace(CToken previous, CToken token, boolean enclosesPointer) {
    boolean afterWord =
        previous.kind() == CToken.Kind.WORD || previous.kind() == CToken.Kind.NUMBER;
    boolean isWord = token.kind() == CToken.Kind.WORD || token.kind() == CToken.Kind.NUMBER;
    return previous.is(',')
        || previous.is(';')
        || ((afterWord || previous.closes()) && (isWord || token.is('*') || enclosesPointer));
  }
}
