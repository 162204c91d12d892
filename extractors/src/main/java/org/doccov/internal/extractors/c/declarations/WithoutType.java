package org.doccov.internal.extractors.c.declarations;

import java.util.List;
import org.doccov.internal.extractors.c.declarations.Declaration.Kind;
import org.doccov.internal.extractors.c.scan.Keyword;
import org.doccov.internal.extractors.c.scan.Names;
import org.doccov.internal.extractors.c.scan.Token;

/** The declarations that are not a type and a name: {@code struct tag;} and {@code main() {}}. */
final class WithoutType {
  private WithoutType() {}

  static List<Declaration> parse(Tokens tokens, boolean bodyFollows) {
    int last = 0;
    for (int i = 0; i < tokens.size(); i = tokens.after(i)) {
      last = i;
    }
    Token before = tokens.at(last - 1);
    if (before.keyword() == Keyword.TAG && tokens.at(last).isName()) {
      return List.of(Declaration.of(Kind.TYPE, tokens.at(last), before.offset()));
    } else if (bodyFollows
        && before.isName()
        && Names.isOrdinary(before.text())
        && Parentheses.at(tokens, last).isTyped()) {
      boolean isStatic = tokens.find("static", 0, last) < last;
      return List.of(
          new Declaration(
              Kind.FUNCTION, before.spelling(), before.offset(), before.offset(), isStatic, null));
    }
    return List.of();
  }
}
