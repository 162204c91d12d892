package org.doccov.internal.extractors.code.c.declarations;

import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;

/** What a pair of parentheses holds, from the least to the most like a list of parameters. */
public enum ParenthesesKind {
  /** Numbers, strings, operators or more parentheses. */
  OTHER,
  /** Lone words: type names, old-style parameters or a macro's arguments. */
  WORDS,
  /** Types, or nothing. */
  TYPES,
  /** At least one type with a name. */
  NAMED;

  public boolean isTyped() {
    return this == TYPES || this == NAMED;
  }

  public static ParenthesesKind at(DeclarationTokens tokens, int open) {
    if (!tokens.at(open).is('(')) {
      return OTHER;
    }
    int close = tokens.closing(open);
    ParenthesesKind best = open + 1 == close ? TYPES : WORDS;
    for (int start = open + 1; start < close; ) {
      int end = tokens.find(',', start, close);
      ParenthesesKind one = parameter(tokens, start, end);
      if (one == OTHER || end + 1 == close) {
        return OTHER;
      }
      best = one.compareTo(best) > 0 ? one : best;
      start = end + 1;
    }
    return best;
  }

  private static ParenthesesKind parameter(DeclarationTokens tokens, int from, int to) {
    CToken first = tokens.at(from);
    boolean attribute = first.is('[') && tokens.at(from + 1).is('[');
    if (first.is("...")) {
      return TYPES;
    } else if (first.kind() != CToken.Kind.WORD
        && first.kind() != CToken.Kind.DOUBT
        && !attribute) {
      return OTHER;
    } else if (to == from + 1 && first.isName()) {
      return NamingConventions.isTypeLike(first.text()) ? TYPES : WORDS;
    }
    ParenthesesKind found =
        first.isName() && tokens.after(from + 1) == to && tokens.isCall(from) ? WORDS : TYPES;
    boolean hasType = false;
    for (int i = from; i < to; i = tokens.after(i)) {
      CToken token = tokens.at(i);
      if (token.keyword() == CKeyword.TAG) {
        hasType = true;
        i++;
      } else if (token.isName() || token.keyword() == CKeyword.TYPE) {
        found = hasType && token.isName() ? NAMED : found;
        hasType = true;
      } else if (tokens.enclosesPointer(i)) {
        found = NAMED;
      } else if (!mayStandInParameter(token)) {
        return OTHER;
      }
    }
    return found;
  }

  private static boolean mayStandInParameter(CToken token) {
    return switch (token.kind()) {
      case WORD -> token.keyword() != CKeyword.STATEMENT;
      case PUNCTUATION -> token.opens() || token.is('*') || token.is(';') || token.is("...");
      default -> token.kind() == CToken.Kind.DOUBT;
    };
  }
}
