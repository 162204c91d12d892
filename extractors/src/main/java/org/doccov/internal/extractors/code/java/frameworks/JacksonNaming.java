package org.doccov.internal.extractors.code.java.frameworks;

import java.util.Locale;
import org.doccov.internal.extractors.code.java.model.PropertyNames;
import org.jspecify.annotations.Nullable;

/** The naming strategies that Jackson ships, by the simple names of their classes. */
final class JacksonNaming {
  private JacksonNaming() {}

  /** Null for a strategy that Jackson does not ship. */
  static @Nullable String translate(String strategy, String name) {
    return switch (strategy) {
      case "", "PropertyNamingStrategy", "LowerCamelCaseStrategy" -> name;
      case "SnakeCaseStrategy", "LowerCaseWithUnderscoresStrategy" -> snakeCase(name);
      case "UpperSnakeCaseStrategy" -> snakeCase(name).toUpperCase(Locale.ROOT);
      case "UpperCamelCaseStrategy", "PascalCaseStrategy" ->
          Character.toUpperCase(name.charAt(0)) + name.substring(1);
      case "LowerCaseStrategy" -> name.toLowerCase(Locale.ROOT);
      case "KebabCaseStrategy" -> PropertyNames.splitAcronyms(name, '-');
      case "LowerDotCaseStrategy" -> PropertyNames.splitAcronyms(name, '.');
      default -> null;
    };
  }

  /** Jackson drops one leading underscore. */
  private static String snakeCase(String name) {
    return PropertyNames.split(
        name.length() > 1 && name.startsWith("_") ? name.substring(1) : name, '_');
  }
}
