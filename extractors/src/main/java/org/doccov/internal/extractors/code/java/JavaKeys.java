package org.doccov.internal.extractors.code.java;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.Visibility;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;

/** The keys of the {@code java} extractor. */
final class JavaKeys {
  static final Key<List<String>> KINDS =
      Key.texts("kinds", "The kinds of declarations. Default: all, parameters only if annotated.")
          .oneOf("type", "method", "constructor", "field", "enum-constant", "parameter");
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
      Key.texts("id", "Templates of the identifier, with {name}, {class} and {package}.")
          .orElse(List.of("{name}"));
  static final Key<String> FALLBACK =
      Key.text("fallback", "A template of the name where the attribute is absent; '' skips.");
  static final Key<Regex> PATTERN =
      Key.regex("pattern", "Takes the names from within the attribute's string: each group 1.");
  static final Key<Map<String, String>> VARIANTS =
      Key.map("variants", "Regexes and replacements; the first to match gives a name's variant.");
  static final Key<String> BINDING =
      Key.text("binding", "Reads the attribute as a prefix, and yields the properties bound to it.")
          .oneOf("spring", "microprofile");

  static final List<Key<?>> ALL =
      List.of(
          KINDS,
          VISIBILITY,
          ANNOTATION,
          ATTRIBUTE,
          WHEN,
          UNLESS,
          ID,
          FALLBACK,
          PATTERN,
          VARIANTS,
          BINDING,
          UnresolvedValues.KEY);

  private JavaKeys() {}

  static void validate(Options options) {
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
      requireAbsent(options, List.of(ATTRIBUTE), ANNOTATION);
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
      requireAbsent(options, List.of(FALLBACK, PATTERN, VARIANTS, BINDING), ATTRIBUTE);
    }
    for (String template : options.get(ID)) {
      IdTemplate.validate(template, options, ID);
    }
    IdTemplate.validate(Objects.requireNonNullElse(options.find(FALLBACK), ""), options, FALLBACK);
    NameVariants.validate(options);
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

  static Set<DeclarationKind> kinds(Options options) {
    Set<DeclarationKind> kinds = EnumSet.noneOf(DeclarationKind.class);
    for (String kind : options.get(KINDS)) {
      kinds.add(DeclarationKind.valueOf(kind.toUpperCase(Locale.ROOT).replace('-', '_')));
    }
    boolean annotated = !options.get(ANNOTATION).isEmpty();
    return kinds.isEmpty()
        ? EnumSet.range(
            DeclarationKind.TYPE,
            annotated ? DeclarationKind.PARAMETER : DeclarationKind.ENUM_CONSTANT)
        : kinds;
  }

  static Visibility leastVisibility(Options options) {
    String given = options.find(VISIBILITY);
    if (given != null) {
      return Visibility.valueOf(given.toUpperCase(Locale.ROOT));
    }
    return options.get(ANNOTATION).isEmpty() ? Visibility.PUBLIC : Visibility.PRIVATE;
  }
}
