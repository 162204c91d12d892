package org.doccov.internal.extractors.c.declarations;

import org.doccov.internal.extractors.c.scan.Keyword;
import org.doccov.internal.extractors.c.scan.Names;
import org.doccov.internal.extractors.c.scan.Token;
import org.jspecify.annotations.Nullable;

/**
 * The start of a structure, union or enumeration whose body follows.
 *
 * @param name null if it has no tag
 */
public record TagHead(Token keyword, @Nullable Token name) {
  /** The head that ends the tokens before a brace; null if they end otherwise, as a function's. */
  public static @Nullable TagHead ending(Tokens tokens) {
    int keyword = -1;
    for (int i = 0; i < tokens.size(); i = tokens.after(i)) {
      Token token = tokens.at(i);
      if (token.keyword() == Keyword.TAG) {
        keyword = i;
      } else if (token.is('*') || token.is('=') || token.kind() == Token.Kind.BLOCK) {
        keyword = -1;
      }
    }
    if (keyword < 0) {
      return null;
    }
    Token name = null;
    boolean hasWord = false;
    int i = keyword + 1;
    for (; i < tokens.size() && !tokens.at(i).is(':'); i = tokens.after(i)) {
      Token token = tokens.at(i);
      if (tokens.isCall(i) || token.is('(')) {
        int open = token.is('(') ? i : i + 1;
        boolean decoration = Names.isMacroLike(token.text()) && Names.isDecoration(token.text());
        boolean declarator =
            token.is('(')
                || Parentheses.at(tokens, open) != Parentheses.OTHER
                || tokens.at(tokens.after(open)).is('(')
                || Parentheses.at(tokens, open + 1).isTyped();
        if (hasWord && declarator && !decoration) {
          return null;
        }
        i = open;
      } else if (token.keyword() == Keyword.ATTRIBUTE) {
        i += tokens.at(i + 1).is('(') ? 1 : 0;
        continue;
      } else if (token.isName() && (name == null || rank(token) >= rank(name))) {
        name = token;
      }
      hasWord |= token.isName();
    }
    return new TagHead(tokens.at(keyword), name == null || rank(name) < 0 ? null : name);
  }

  private static int rank(Token word) {
    String text = word.spelling();
    boolean packed = text.equalsIgnoreCase("__packed") || text.endsWith("PACKED");
    return packed ? -1 : Names.isDecoration(text) ? 0 : Names.isMacroLike(text) ? 1 : 2;
  }

  public boolean isEnumeration() {
    return keyword.is("enum");
  }
}
