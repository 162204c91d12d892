package org.doccov.internal.extractors.code.c.items;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.extractors.code.c.declarations.CDeclaration;
import org.doccov.internal.extractors.code.c.declarations.CDeclaration.Kind;
import org.doccov.internal.extractors.code.c.declarations.DeprecationMarks;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CMacro;
import org.doccov.internal.extractors.code.c.scan.CToken;

/** Sorts a file's macros into constants, those used like functions, and the rest. */
final class MacroDeclarations {
  private MacroDeclarations() {}

  static List<CDeclaration> of(List<CMacro> macros) {
    // One body that is an attribute shows what the macro is for, whatever its other bodies are.
    Set<String> specifiers = new HashSet<>();
    for (CMacro macro : macros) {
      if (isSpecifier(macro, specifiers)) {
        specifiers.add(macro.name());
      }
    }
    List<CDeclaration> found = new ArrayList<>(macros.size());
    for (CMacro macro : macros) {
      Kind kind =
          specifiers.contains(macro.name())
              ? Kind.MACRO
              : macro.isFunctionLike()
                  ? Kind.FUNCTION_MACRO
                  : macro.body().isEmpty() ? Kind.MACRO : Kind.CONSTANT_MACRO;
      found.add(
          new CDeclaration(
              kind,
              macro.name(),
              macro.offset(),
              macro.offset(),
              false,
              DeprecationMarks.occurIn(macro.body()),
              null));
    }
    return found;
  }

  /** Without telling them apart, which would parse each body. */
  static List<CDeclaration> unsorted(List<CMacro> macros) {
    List<CDeclaration> found = new ArrayList<>(macros.size());
    for (CMacro macro : macros) {
      found.add(
          new CDeclaration(Kind.MACRO, macro.name(), macro.offset(), macro.offset(), false, null));
    }
    return found;
  }

  /** Whether the body is a type, a linkage or an attribute. */
  private static boolean isSpecifier(CMacro macro, Set<String> known) {
    List<CToken> body = macro.body();
    if (body.isEmpty()) {
      return false;
    }
    CToken first = body.get(0);
    CKeyword keyword = first.keyword();
    boolean isAttribute =
        (keyword == CKeyword.ATTRIBUTE && !first.text().contains("asm")) || first.is('[');
    if (macro.isFunctionLike()) {
      return (isAttribute || known.contains(first.text()))
          && body.get(body.size() - 1).closes()
          && !first.is("__extension__");
    }
    return isAttribute
        || known.contains(first.text())
        || (keyword != CKeyword.NONE && keyword != CKeyword.STATEMENT);
  }

  /** The macros that are just another name of something in the file, each with that name. */
  static Map<String, String> aliases(List<CMacro> macros, List<CDeclaration> all) {
    Set<String> declared = new HashSet<>();
    for (CDeclaration declaration : all) {
      declared.add(declaration.name());
    }
    Map<String, String> aliases = new LinkedHashMap<>();
    for (CMacro macro : macros) {
      String name = macro.name();
      String target =
          macro.isFunctionLike() || macro.body().size() != 1 ? name : macro.body().get(0).text();
      if (!target.equals(name) && declared.contains(target) && !standsForChoice(name)) {
        aliases.put(name, target);
      }
    }
    return aliases;
  }

  /**
   * Such a macro means something of its own: which of the constants is the default, or the last.
   */
  private static boolean standsForChoice(String name) {
    return Arrays.stream(name.split("_", -1))
        .anyMatch(List.of("DEFAULT", "MIN", "MAX", "FIRST", "LAST")::contains);
  }
}
