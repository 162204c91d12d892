package org.doccov.internal.extractors.code.c.declarations;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;
import org.doccov.internal.extractors.code.c.scan.WarningCause;

/** Recognises what is not a C declaration, and warns of what may hide one. */
final class NonDeclarations {
  static final String WAY_OUT =
      ", and no file that is included here defines it; give it under 'define', or define it as '' to pass over it";

  /** Parts of the names of macros that stand like declarations, and declare nothing for users. */
  private static final List<String> HARMLESS_PARTS =
      List.of("ASSERT", "VERIFY", "CHECK", "PRAGMA", "WARN", "DIAG", "IGNORE", "RCSID");

  private final CText text;
  private final DeclarationParser parser;
  private final Set<String> macrosMentioned = new HashSet<>();
  private boolean mentionedCpp;

  NonDeclarations(CText text, DeclarationParser parser) {
    this.text = text;
    this.parser = parser;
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
              WarningCause.CPP,
              "this looks like C++, which is not read; put it under #ifdef __cplusplus, or add the file to 'exclude'");
          mentionedCpp = true;
        }
        return tokens.size();

      } else if (!fitsDeclaration(token)) {
        if (start == 0) {
          text.warn(
              token.offset(),
              WarningCause.NOT_C,
              "cannot follow the C at '"
                  + token.text()
                  + "'; reading resumes at the next declaration");
        }
        start = tokens.after(i);
        while (start < tokens.size() && !mayStartDeclaration(tokens.at(start), token)) {
          start = tokens.after(start);
        }
        i = start - 1;
      }
    }
    return Math.min(start, tokens.size());
  }

  private static boolean mayStartDeclaration(CToken token, CToken obstacle) {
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
      boolean suspect =
          tokens.isCall(i)
              ? (declaredNothing && afterType)
                  || hasParameterArgument(tokens, i + 1)
                  || mayDeclareArgument(tokens, i)
              : tokens.size() == 1 && mayDeclare(token);
      if (suspect && macrosMentioned.add(token.text())) {
        text.warn(
            token.offset(),
            WarningCause.UNKNOWN_MACRO,
            token.text() + " seems to be a macro that makes declarations" + WAY_OUT);
      }
      afterType = token.keyword() == CKeyword.TYPE || token.is('*');
    }
  }

  /** As {@code DECLARE_LIST(item)} may, unlike {@code EXPORT(f)} for a function that is known. */
  private boolean mayDeclareArgument(DeclarationTokens tokens, int call) {
    CToken next = tokens.at(tokens.after(call + 1));
    boolean standsAlone =
        (call == 0 || tokens.at(call).startsLine())
            && (next.kind() == CToken.Kind.END || next.startsLine());
    CToken first = tokens.at(call + 2);
    return standsAlone
        && mayDeclare(tokens.at(call))
        && first.kind() == CToken.Kind.WORD
        && !parser.isObject(first.text());
  }

  private static boolean mayDeclare(CToken macro) {
    String word = macro.text();
    String upper = word.toUpperCase(Locale.ROOT);
    boolean saysSo = upper.contains("DECLARE") || upper.contains("DEFINE");
    boolean may =
        macro.isName()
            && word.indexOf('@') < 0
            && (saysSo
                || (NamingConventions.isMacroLike(word)
                    && !NamingConventions.isDecoration(word)
                    && !NamingConventions.isBracketing(word)));
    for (int i = 0; may && i < HARMLESS_PARTS.size(); i++) {
      may = !upper.contains(HARMLESS_PARTS.get(i));
    }
    return may;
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
