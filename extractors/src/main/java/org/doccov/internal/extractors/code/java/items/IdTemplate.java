package org.doccov.internal.extractors.code.java.items;

import java.util.List;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.PropertyNames;
import org.doccov.internal.text.Spelling;
import org.doccov.spi.Key;
import org.doccov.spi.Options;

/** Templates such as {@code {class}.{name}}. */
final class IdTemplate {
  static final String VALUE = "{value}";

  private static final List<String> WORDS =
      List.of(
          "name",
          "value",
          "class",
          "simple-class",
          "package",
          "property",
          "kebab-property",
          "snake-property");

  private IdTemplate() {}

  static void validate(String template, Options options, Key<?> key) {
    for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', open + 1)) {
      int close = template.indexOf('}', open);
      String word = template.substring(open + 1, close < 0 ? template.length() : close);
      if (close < 0) {
        throw options.reject(key, "'{" + word + "' is never closed; add '}'");
      } else if (!WORDS.contains(word)) {
        throw options.reject(
            key,
            "'{"
                + word
                + "}' is not one of {"
                + String.join("}, {", WORDS)
                + "}"
                + Spelling.didYouMean(word, WORDS));
      }
    }
  }

  /**
   * Fills a valid template. If a word is empty, the dot or other separator after it is dropped too.
   */
  static String fill(String template, JavaDeclaration declaration, String name) {
    return template.equals("{name}")
        ? name
        : fill(template, declaration, name, PropertyNames.of(declaration));
  }

  static String fill(String template, JavaDeclaration declaration, String name, String property) {

    // For a type, {class} is the type around it if {name} is there too, and else the type itself.
    JavaDeclaration type =
        declaration.kind == DeclarationKind.TYPE
                && !(template.contains("{name}") && name.equals(declaration.name))
            ? declaration
            : declaration.enclosingType();
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', at)) {
      int close = template.indexOf('}', open);
      String value =
          switch (template.substring(open + 1, close)) {
            case "name" -> template.contains(VALUE) ? declaration.name : name;
            case "value" -> name;
            case "class" -> type == null ? "" : type.nestedName();
            case "simple-class" -> type == null ? "" : DottedNames.last(type.nestedName());
            case "package" -> declaration.file.packageName;
            case "property" -> property;
            case "kebab-property" -> PropertyNames.split(property, '-');
            default -> PropertyNames.split(property, '_');
          };
      out.append(template, at, open).append(value);
      at = close + 1;
      while (value.isEmpty()
          && at < template.length()
          && ".#/:$".indexOf(template.charAt(at)) >= 0) {
        at++;
      }
    }
    return out.append(template, at, template.length()).toString();
  }
}
