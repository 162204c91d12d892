package org.doccov.internal.extractors.code.c.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.extractors.code.c.declarations.DeclarationTokens;
import org.doccov.internal.extractors.code.c.declarations.Declarator;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CMacro;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;

/** What the typedefs and macros of a source's files make of a name. Threads may add at once. */
public final class TypeNames {
  /** No real name is so many steps from its meanings. */
  private static final int MAX_MEANINGS = 200;

  /** Enough for {@code const unsigned long long int *}. */
  private static final int MAX_MACRO_TOKENS = 8;

  private final Map<String, List<CType>> meanings = new HashMap<>();

  public void addTypedef(String name, Declarator declarator) {
    add(name, TypeReader.declared(declarator));
  }

  /** Notes a macro if its body reads as a type. */
  public void addMacro(CMacro macro) {
    List<CToken> body = macro.body();
    if (macro.isFunctionLike() || body.size() > MAX_MACRO_TOKENS) {
      return;
    }
    boolean namesType = false;
    for (CToken token : body) {
      if (token.kind() != CToken.Kind.WORD && !token.is('*')) {
        return;
      }
      namesType |=
          token.keyword() == CKeyword.TYPE
              || (token.isName() && !NamingConventions.isDecoration(token.text()));
    }
    if (namesType) {
      add(macro.name(), TypeReader.parameter(DeclarationTokens.of(body), 0, body.size()));
    }
  }

  private synchronized void add(String name, CType type) {
    meanings.computeIfAbsent(name, key -> new ArrayList<>(1)).add(type);
  }

  /** A type and all that it may stand for; only an unknown type if that is too much to compare. */
  synchronized List<CType> expansions(CType type) {
    List<CType> found = new ArrayList<>(List.of(type));
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < found.size(); i++) {
      if (found.get(i) instanceof CType.Named named) {
        for (String name : named.names()) {
          if (seen.add(name)) {
            for (CType meaning : meanings.getOrDefault(name, List.of())) {
              found.add(meaning.qualified(named.qualifiers()));
            }
          }
        }
      }
      if (found.size() > MAX_MEANINGS) {
        return List.of(new CType.Unknown());
      }
    }
    return found;
  }
}
