package org.doccov.internal.extractors.code.c.items;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.doccov.internal.extractors.code.c.declarations.CDeclaration.Kind;
import org.doccov.spi.Key;
import org.doccov.spi.Options;

/**
 * The keys of the {@code c} extractor, and what a source has given for them.
 *
 * @param exemptsDeprecated whether deprecated declarations are exempt items
 */
public record DeclarationKeys(Set<Kind> kinds, boolean takesStatic, boolean exemptsDeprecated) {
  private static final Key<List<String>> KINDS =
      Key.texts("kinds", "The kinds of declaration to yield.")
          .oneOf(
              "function",
              "macro",
              "function-macro",
              "constant-macro",
              "type",
              "enum-constant",
              "variable")
          .orElse(List.of("function"));
  private static final Key<Boolean> STATIC =
      Key.flag("static", "Whether static functions and variables count too.");
  private static final Key<String> DEPRECATED =
      Key.text("deprecated", "exempt: a deprecated declaration may be documented, but need not be.")
          .oneOf("required", "exempt")
          .orElse("required");

  public static final List<Key<?>> ALL =
      List.of(
          KINDS, STATIC, DEPRECATED, FileItems.UNRESOLVED, MacroKeys.DEFINE, MacroKeys.UNDEFINE);

  public static DeclarationKeys read(Options options) {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    for (String kind : options.get(KINDS)) {
      kinds.add(Kind.valueOf(kind.toUpperCase(Locale.ROOT).replace('-', '_')));
    }
    if (kinds.contains(Kind.MACRO)) {
      kinds.addAll(List.of(Kind.FUNCTION_MACRO, Kind.CONSTANT_MACRO));
    }
    return new DeclarationKeys(
        kinds, options.get(STATIC), options.get(DEPRECATED).equals("exempt"));
  }

  boolean takesMacros() {
    return kinds.contains(Kind.FUNCTION_MACRO) || kinds.contains(Kind.CONSTANT_MACRO);
  }

  boolean takesOnlyMacros() {
    return !needsTagBodies() && !kinds.contains(Kind.FUNCTION) && !kinds.contains(Kind.VARIABLE);
  }

  boolean needsTagBodies() {
    return kinds.contains(Kind.TYPE) || kinds.contains(Kind.ENUM_CONSTANT);
  }
}
