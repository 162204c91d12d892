package org.doccov.internal.extractors.code.java;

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
  private static final List<String> WORDS =
      List.of(
          "name",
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

  /** Fills a valid template. An empty word takes the dot or other separator after it along. */
  static String fill(String template, JavaDeclaration declaration, String name) {
    if (template.equals("{name}")) {
      return name;
    }
    // {class}.{name} names a type once, and so does {package}.{class}.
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
            case "name" -> name;
            case "class" -> type == null ? "" : type.nestedName();
            case "simple-class" -> type == null ? "" : DottedNames.last(type.nestedName());
            case "package" -> declaration.file.packageName;
            case "property" -> PropertyNames.of(declaration);
            case "kebab-property" -> PropertyNames.split(PropertyNames.of(declaration), '-');
            default -> PropertyNames.split(PropertyNames.of(declaration), '_');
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
