package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.c.declarations.Declarator;
import org.doccov.internal.extractors.code.c.declarations.FragmentParser;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.jspecify.annotations.Nullable;

/** Reads {@code typedef} and {@code using} statements. */
final class TypeDefinitions {
  /** Only a macro or two, such as {@code __extension__}, can come before the keyword. */
  private static final int MAX_KEYWORD_INDEX = 4;

  private TypeDefinitions() {}

  /** The layout is that of the structure that the statement defines, if it does. */
  static void noteAlias(
      List<CToken> statement, @Nullable StructLayout layout, StructLayouts layouts) {
    for (int i = 0; i < statement.size() && i <= MAX_KEYWORD_INDEX; i++) {
      if (statement.get(i).is("typedef")) {
        noteTypedef(statement, layout, layouts);
      } else if (statement.get(i).is("using")
          && i + 3 < statement.size()
          && statement.get(i + 2).is('=')) {
        List<CToken> asTypedef = new ArrayList<>(statement.subList(i + 3, statement.size()));
        asTypedef.add(statement.get(i + 1));
        noteTypedef(asTypedef, null, layouts);
      }
    }
  }

  private static void noteTypedef(
      List<CToken> statement, @Nullable StructLayout layout, StructLayouts layouts) {
    List<CToken> plain = CppSyntax.strip(statement);
    if (plain.size() < statement.size()) {
      InitializerHead head = InitializerHead.of(statement);
      layouts.define(
          head.name(),
          new StructLayouts.Definition(
              head.isPairs() ? StructLayout.PAIR : layout, head.types(), head.isArray()));
      return;
    }
    for (Declarator declarator : FragmentParser.declarators(plain)) {
      boolean isArray = declarator.tokens().at(declarator.name() + 1).is('[');
      layouts.define(
          declarator.nameText(),
          new StructLayouts.Definition(layout, InitializerHead.typeWords(declarator), isArray));
    }
  }
}
