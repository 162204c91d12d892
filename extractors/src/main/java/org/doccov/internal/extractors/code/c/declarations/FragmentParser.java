package org.doccov.internal.extractors.code.c.declarations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.c.scan.CToken;

/** Parses declarations that stand anywhere, such as in a function or in a structure. */
public final class FragmentParser {
  private FragmentParser() {}

  /** The declarators in the tokens of one declaration, less its semicolon. */
  public static List<Declarator> declarators(List<CToken> tokens) {
    List<Declarator> found = new ArrayList<>(1);
    for (CDeclaration declaration :
        new DeclarationParser().parse(AttributeStripper.strip(DeclarationTokens.of(tokens)), 0)) {
      found.add(requireNonNull(declaration.declarator()));
    }
    return found;
  }
}
