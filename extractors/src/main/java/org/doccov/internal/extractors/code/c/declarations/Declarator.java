package org.doccov.internal.extractors.code.c.declarations;

/**
 * Where one name and its type stand in a declaration. In {@code static int a, *b(void)} the
 * specifiers of both are {@code static int}, and the second's own part is {@code *b(void)}.
 *
 * @param start of the specifiers
 * @param from start of the name's own part
 */
public record Declarator(
    DeclarationTokens tokens, int start, int specifiersEnd, int from, int to, int name) {
  public String nameText() {
    return tokens.at(name).spelling();
  }

  /** The index of the parenthesis that opens the name's parameters; -1 unless it is a function. */
  public int parameters() {
    int left = name - 1;
    int right = name + 1;
    while (right < to && tokens.at(right).is(')')) {
      while (left >= from && !tokens.at(left).is('(')) {
        if (tokens.at(left).is('*') || tokens.at(left).is('^')) {
          return -1;
        }
        left--;
      }
      left--;
      right++;
    }
    return right < to && ParenthesesKind.at(tokens, right) != ParenthesesKind.OTHER ? right : -1;
  }

  /** Whether the name has the very type of the specifiers: no star, brackets or parameters. */
  boolean isPlain() {
    return tokens.find('*', from, name) == name
        && !tokens.at(name + 1).opens()
        && !tokens.at(name + 1).closes();
  }

  boolean hasSpecifier(String word) {
    return tokens.find(word, start, specifiersEnd) < specifiersEnd;
  }
}
