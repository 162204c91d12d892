package org.doccov.internal.extractors.code.c.declarations;

import java.util.List;
import org.doccov.internal.extractors.code.c.declarations.CDeclaration.Kind;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;

/** The declarations that are not a type and a name: {@code struct tag;} and {@code main() {}}. */
final class TypelessDeclarations {
  private TypelessDeclarations() {}

  static List<CDeclaration> parse(DeclarationTokens tokens, boolean bodyFollows) {
    int last = 0;
    for (int i = 0; i < tokens.size(); i = tokens.after(i)) {
      last = i;
    }
    CToken before = tokens.at(last - 1);
    if (before.keyword() == CKeyword.TAG && tokens.at(last).isName()) {
      return List.of(CDeclaration.of(Kind.TYPE, tokens.at(last), before.offset()));
    } else if (bodyFollows
        && before.isName()
        && NamingConventions.isOrdinary(before.text())
        && ParenthesesKind.at(tokens, last).isTyped()) {
      boolean isStatic = tokens.find("static", 0, last) < last;
      return List.of(
          new CDeclaration(
              Kind.FUNCTION, before.spelling(), before.offset(), before.offset(), isStatic, null));
    }
    return List.of();
  }
}
