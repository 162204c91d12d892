package org.doccov.internal.extractors.code.java.items;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;

/** The keys of the {@code java} extractor. */
public final class JavaKeys {
  static final Key<List<String>> KINDS =
      Key.texts("kinds", "The kinds of declarations. Default: all, parameters only if annotated.")
          .oneOf(
              "type",
              "method",
              "constructor",
              "field",
              "enum-constant",
              "parameter",
              "concrete-class",
              "annotation-type",
              "setter",
              "constant",
              "instance-field");
  static final Key<String> VISIBILITY =
      Key.text("visibility", "The least visibility. Default: public, or any if annotated.")
          .oneOf("public", "protected", "package", "private");
  static final Key<List<String>> ANNOTATION =
      Key.texts("annotation", "Keeps the declarations that carry one of these annotations.");
  static final Key<List<String>> ATTRIBUTE =
      Key.texts("attribute", "The annotation's attributes whose strings name the items.");
  static final Key<Map<String, String>> WHEN =
      Key.map("when", "Keeps a declaration only if all these attributes have these values.");
  static final Key<Map<String, String>> UNLESS =
      Key.map("unless", "Skips a declaration if one of these attributes has this value.");
  static final Key<List<String>> ID =
      Key.texts("id", "Templates of the identifier, with {name}, {value}, {class} and {package}.")
          .orElse(List.of("{name}"));
  static final Key<String> FALLBACK =
      Key.text("fallback", "A template of the name where the attribute is absent; '' skips.");

  static final Key<Map<String, String>> VARIANTS =
      Key.map("variants", "Regexes and replacements; the first to match gives a name's variant.");
  static final Key<String> BINDING =
      Key.text("binding", "Reads the annotations as this library does.")
          .oneOf(
              "spring",
              "spring-condition",
              "microprofile",
              "config-mapping",
              "placeholders",
              "jackson",
              "maven",
              "picocli",
              "picocli-commands",
              "picocli-command-paths",
              "jcommander",
              "args4j",
              "aesh");

  static final Key<Boolean> NESTED =
      Key.flag(
          "nested",
          "Goes on into the classes that fields hold, and yields paths such as server.port.");
  static final Key<Regex> NAME = Key.regex("name", "The whole name of the declaration.");
  static final Key<Regex> TYPE =
      Key.regex(
          "type",
          "The whole simple name of a variable's type, a method's result, or a supertype of a type.");
  public static final List<Key<?>> ALL =
      List.of(
          KINDS,
          VISIBILITY,
          NAME,
          TYPE,
          SharedJavaKeys.WITHIN,
          NESTED,
          ANNOTATION,
          ATTRIBUTE,
          WHEN,
          UNLESS,
          ID,
          FALLBACK,
          SharedJavaKeys.PATTERN,
          VARIANTS,
          BINDING,
          SharedJavaKeys.EXEMPT_IF,
          DefaultKeys.ATTRIBUTE,
          DefaultKeys.INITIALIZER,
          DefaultKeys.CONSTANT,
          UnresolvedValues.KEY);

  private JavaKeys() {}

  public static void validate(Options options) {
    for (String annotation : annotations(options)) {
      if (!isName(annotation)) {
        throw options.reject(
            ANNOTATION,
            "'"
                + annotation
                + "' is not a Java name; write it as Option or org.example.Option, and several as a list");
      }
    }
    if (options.get(ANNOTATION).isEmpty()) {
      requireAbsent(options, List.of(ATTRIBUTE, DefaultKeys.ATTRIBUTE), ANNOTATION);
      for (Key<Map<String, String>> key : List.of(WHEN, UNLESS)) {
        for (String attribute : options.get(key).keySet()) {
          if (!attribute.startsWith("@")) {
            throw options.reject(
                key,
                "'"
                    + attribute
                    + "' belongs to no annotation; add 'annotation', or write '@Name."
                    + attribute
                    + "'");
          }
        }
      }
    }
    if (options.get(ATTRIBUTE).isEmpty()) {
      requireAbsent(options, List.of(FALLBACK, VARIANTS, BINDING), ATTRIBUTE);
      if (!yieldsValues(options)) {
        requireAbsent(options, List.of(SharedJavaKeys.PATTERN), ATTRIBUTE);
      }
    }
    if (options.get(NESTED) && (options.has(ID) || options.has(ATTRIBUTE))) {
      throw options.reject(
          NESTED, "the paths are made of the fields' names; remove 'id' and 'attribute'");
    }
    validateTemplates(options);
    NameVariants.validate(options);
    String constant = options.find(DefaultKeys.CONSTANT);
    if (constant != null && !constant.contains("{name}")) {
      throw options.reject(
          DefaultKeys.CONSTANT,
          "this would give all items one default; write {name} where the item's constant is named, as in DEFAULT_{name}");
    }
  }

  private static void validateTemplates(Options options) {
    for (String template : options.get(ID)) {
      IdTemplate.validate(template, options, ID);
      if (template.contains(IdTemplate.VALUE) != yieldsValues(options)) {
        throw options.reject(
            ID,
            "{value} must be in all of the templates or in none; add a second source for the others");
      }
    }
    if (yieldsValues(options) && !options.get(ATTRIBUTE).isEmpty()) {
      throw options.reject(
          ID, "{value} is the value of a constant; write {name} for the attribute's string");
    }
    IdTemplate.validate(Objects.requireNonNullElse(options.find(FALLBACK), ""), options, FALLBACK);
  }

  /** Whether the items are the values of constants, not the names of declarations. */
  static boolean yieldsValues(Options options) {
    List<String> templates = options.get(ID);
    return !templates.isEmpty() && templates.get(0).contains(IdTemplate.VALUE);
  }

  private static void requireAbsent(Options options, List<Key<?>> keys, Key<?> missing) {
    for (Key<?> key : keys) {
      if (options.has(key)) {
        throw options.reject(key, "this has no effect without '" + missing.name() + "'; add that");
      }
    }
  }

  private static boolean isName(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) != '.' && !Character.isJavaIdentifierPart(name.charAt(i))) {
        return false;
      }
    }
    return !DottedNames.last(name).isEmpty();
  }

  /** Their names, less the {@code @} that a user may write. */
  static List<String> annotations(Options options) {
    List<String> names = new ArrayList<>();
    for (String name : options.get(ANNOTATION)) {
      names.add(name.startsWith("@") ? name.substring(1) : name);
    }
    return names;
  }
}
