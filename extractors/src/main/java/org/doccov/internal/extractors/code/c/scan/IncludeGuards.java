package org.doccov.internal.extractors.code.c.scan;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells the macro of an include guard from a default such as {@code #ifndef N / #define N 1}. */
final class IncludeGuards {
  private static final List<String> ENDINGS =
      List.of("_H", "_HH", "_HPP", "_H_IN", "_INC", "INCLUDED", "_DEFINED", "_DECLARED", "_GUARD");

  private IncludeGuards() {}

  /** The name that a condition requires to be undefined, if it starts so. */
  static @Nullable String testedName(List<CToken> condition) {
    if (condition.size() < 3 || !condition.get(0).is('!') || !condition.get(1).is("defined")) {
      return null;
    }
    return condition.get(condition.size() > 3 && condition.get(2).is('(') ? 3 : 2).text();
  }

  /**
   * Judges a macro that is defined inside the conditional that tests it.
   *
   * @param enclosesFile nothing stands outside the conditional, and more than this macro inside
   * @param enclosesCode the conditional holds more than directives
   */
  static boolean isGuard(CMacro macro, boolean enclosesFile, boolean enclosesCode) {
    List<CToken> body = macro.body();
    if (macro.isFunctionLike() || body.size() > 1) {
      return false;
    }
    boolean empty = body.isEmpty() || body.get(0).is(macro.name());
    if (isNamedLikeGuard(macro.name())) {
      return empty || body.get(0).is("1") || (enclosesFile && enclosesCode);
    }
    return empty ? enclosesFile || enclosesCode : body.get(0).is("1") && enclosesFile;
  }

  private static boolean isNamedLikeGuard(String name) {
    int end = name.length();
    while (end > 0 && name.charAt(end - 1) == '_') {
      end--;
    }
    String upper = name.substring(0, end).toUpperCase(Locale.ROOT);
    for (String ending : ENDINGS) {
      if (upper.endsWith(ending)) {
        return !upper.contains("HAVE_");
      }
    }
    return false;
  }
}
