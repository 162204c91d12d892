package org.doccov.internal.extractors.code.c.declarations;

import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;
import org.jspecify.annotations.Nullable;

/**
 * The start of a structure, union or enumeration whose body follows.
 *
 * @param name null if it has no tag
 */
public record TagHead(CToken keyword, @Nullable CToken name) {
  /** The head that ends the tokens before a brace; null if they end otherwise, as a function's. */
  public static @Nullable TagHead ending(DeclarationTokens tokens) {
    int keyword = -1;
    for (int i = 0; i < tokens.size(); i = tokens.after(i)) {
      CToken token = tokens.at(i);
      if (token.keyword() == CKeyword.TAG) {
        keyword = i;
      } else if (token.is('*') || token.is('=') || token.kind() == CToken.Kind.BLOCK) {
        keyword = -1;
      }
    }
    if (keyword < 0) {
      return null;
    }
    CToken name = null;
    boolean hasWord = false;
    int i = keyword + 1;
    for (; i < tokens.size() && !tokens.at(i).is(':'); i = tokens.after(i)) {
      CToken token = tokens.at(i);
      if (tokens.isCall(i) || token.is('(')) {
        int open = token.is('(') ? i : i + 1;
        boolean decoration =
            NamingConventions.isMacroLike(token.text())
                && NamingConventions.isDecoration(token.text());
        boolean declarator =
            token.is('(')
                || ParenthesesKind.at(tokens, open) != ParenthesesKind.OTHER
                || tokens.at(tokens.after(open)).is('(')
                || ParenthesesKind.at(tokens, open + 1).isTyped();
        if (hasWord && declarator && !decoration) {
          return null;
        }
        i = open;
      } else if (token.keyword() == CKeyword.ATTRIBUTE) {
        i += tokens.at(i + 1).is('(') ? 1 : 0;
        continue;
      } else if (token.isName() && (name == null || rank(token).compareTo(rank(name)) >= 0)) {
        name = token;
      }
      hasWord |= token.isName();
    }
    return new TagHead(tokens.at(keyword), name == null || rank(name) == Rank.NEVER ? null : name);
  }

  /** How likely a word between the keyword and the brace is the tag, from the least. */
  private enum Rank {
    NEVER,
    DECORATION,
    CAPITALS,
    ORDINARY
  }

  private static Rank rank(CToken word) {
    String text = word.spelling();
    if (text.equalsIgnoreCase("__packed") || text.endsWith("PACKED")) {
      return Rank.NEVER;
    }
    return NamingConventions.isDecoration(text)
        ? Rank.DECORATION
        : NamingConventions.isMacroLike(text) ? Rank.CAPITALS : Rank.ORDINARY;
  }

  public boolean isEnumeration() {
    return keyword.is("enum");
  }
}
