package org.doccov.internal.extractors.c.declarations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.c.scan.Token;

/** Parses declarations that stand anywhere, such as in a function or in a structure. */
public final class Fragments {
  private Fragments() {}

  /** The declarators in the tokens of one declaration, less its semicolon. */
  public static List<Declarator> declarators(List<Token> tokens) {
    List<Declarator> found = new ArrayList<>(1);
    for (Declaration declaration :
        new DeclarationParser().parse(Decorations.strip(Tokens.of(tokens)), 0)) {
      found.add(requireNonNull(declaration.declarator()));
    }
    return found;
  }
}
