package org.doccov.internal.extractors.c.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.extractors.c.declarations.Declarator;
import org.doccov.internal.extractors.c.declarations.Tokens;
import org.doccov.internal.extractors.c.scan.Keyword;
import org.doccov.internal.extractors.c.scan.Macro;
import org.doccov.internal.extractors.c.scan.Names;
import org.doccov.internal.extractors.c.scan.Token;

/** What the typedefs and macros of a source's files make of a name. Threads may add at once. */
public final class TypeNames {
  /** No real name is so many steps from its meanings. */
  private static final int MAX_MEANINGS = 200;

  private static final int MAX_MACRO_TOKENS = 8;

  private final Map<String, List<CType>> meanings = new HashMap<>();

  public void addTypedef(String name, Declarator declarator) {
    add(name, TypeReader.declared(declarator));
  }

  /** Notes a macro if its body reads as a type. */
  public void addMacro(Macro macro) {
    List<Token> body = macro.body();
    if (macro.isFunctionLike() || body.size() > MAX_MACRO_TOKENS) {
      return;
    }
    boolean namesType = false;
    for (Token token : body) {
      if (token.kind() != Token.Kind.WORD && !token.is('*')) {
        return;
      }
      namesType |=
          token.keyword() == Keyword.TYPE || (token.isName() && !Names.isDecoration(token.text()));
    }
    if (namesType) {
      add(macro.name(), TypeReader.parameter(Tokens.of(body), 0, body.size()));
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
