package org.doccov.internal.extractors.code.c.declarations;

import java.util.HashSet;
import java.util.Set;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;

/** Recognises what is not a C declaration, and warns of what may hide one. */
final class NonDeclarations {
  private final CText text;
  private final Set<String> macrosMentioned = new HashSet<>();
  private boolean mentionedCpp;

  NonDeclarations(CText text) {
    this.text = text;
  }

  /** Where the declaration in the tokens starts; their size if there is none to read. */
  int startOfDeclaration(DeclarationTokens tokens) {
    int start = 0;
    boolean initializing = false;
    for (int i = 0; i < tokens.size(); i = tokens.after(i)) {
      CToken token = tokens.at(i);
      initializing = token.is('=') || (initializing && !token.is(','));
      if (initializing || (token.is(':') && tokens.find("enum", Math.max(0, i - 2), i) < i)) {
        continue;
      }
      if (isCpp(tokens, i)) {
        if (!mentionedCpp && !token.is("\"C++\"")) {
          text.warn(
              token.offset(),
              "this looks like C++, which is not read; put it under #ifdef __cplusplus, or add the file to 'exclude'");
          mentionedCpp = true;
        }
        return tokens.size();

      } else if (!fitsDeclaration(token)) {
        if (start == 0) {
          text.warn(
              token.offset(),
              "cannot follow the C at '"
                  + token.text()
                  + "'; reading resumes at the next declaration");
        }
        start = tokens.after(i);
        while (start < tokens.size() && !startsAfresh(tokens.at(start), token)) {
          start = tokens.after(start);
        }
        i = start - 1;
      }
    }
    return Math.min(start, tokens.size());
  }

  private static boolean startsAfresh(CToken token, CToken obstacle) {
    return token.startsLine() && obstacle.keyword() != CKeyword.STATEMENT;
  }

  private static boolean fitsDeclaration(CToken token) {
    return switch (token.kind()) {
      case WORD -> token.keyword() != CKeyword.STATEMENT;
      case PUNCTUATION -> token.opens() || token.is('*') || token.is(',');
      case BLOCK, DOUBT -> true;
      default -> false;
    };
  }

  private static boolean isCpp(DeclarationTokens tokens, int index) {
    CToken token = tokens.at(index);
    CToken next = tokens.at(index + 1);
    if (!token.isName()) {
      return token.is("::") || token.is("\"C++\"");
    }
    if (hasCppParameters(tokens, index)) {
      return true;
    }
    boolean first = index == 0 || token.startsLine();
    return switch (token.text()) {
      case "template" -> next.is('<');
      case "namespace", "using" -> first && (next.isName() || index + 1 == tokens.size());
      case "class" -> first && next.isName() && !tokens.at(index + 2).is('(');
      case "operator" ->
          next.kind() == CToken.Kind.PUNCTUATION && !next.opens() && !next.is(',') && !next.is('=');
      default -> false;
    };
  }

  /** References, templates, qualified names and default values. */
  private static boolean hasCppParameters(DeclarationTokens tokens, int name) {
    CToken before = tokens.at(name - 1);
    if (!tokens.isCall(name)
        || !(before.kind() == CToken.Kind.WORD || before.is('*'))
        || tokens.at(name + 2).kind() != CToken.Kind.WORD) {
      return false;
    }
    for (int i = name + 2; i < tokens.closing(name + 1); i = tokens.after(i)) {
      CToken token = tokens.at(i);
      if (token.is("::") || token.is('&') || token.is('<') || token.is('=')) {
        return NamingConventions.isOrdinary(tokens.at(name).text());
      }
    }
    return false;
  }

  /** Warns of the calls, before an index, of unknown macros that seem to make declarations. */
  void noteMacroCalls(DeclarationTokens tokens, int from, int to, boolean declaredNothing) {
    boolean afterType = false;
    for (int i = from; i < to; i = tokens.after(i)) {
      CToken token = tokens.at(i);
      if (tokens.isCall(i)
          && ((declaredNothing && afterType) || hasParameterArgument(tokens, i + 1))
          && macrosMentioned.add(token.text())) {
        text.warn(
            token.offset(),
            token.text()
                + " seems to be a macro that makes declarations, and its definition is not in"
                + " this file; give it under 'define', or define it as '' to pass over it");
      }
      afterType = token.keyword() == CKeyword.TYPE || token.is('*');
    }
  }

  private static boolean hasParameterArgument(DeclarationTokens tokens, int open) {
    int close = tokens.closing(open);
    for (int comma = tokens.find(',', open + 1, close); comma < close; ) {
      int next = tokens.find(',', comma + 1, close);
      if (tokens.after(comma + 1) == next
          && next > comma + 3
          && ParenthesesKind.at(tokens, comma + 1).isTyped()) {
        return true;
      }
      comma = next;
    }
    return false;
  }
}
