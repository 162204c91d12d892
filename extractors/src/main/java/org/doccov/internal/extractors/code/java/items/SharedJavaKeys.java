package org.doccov.internal.extractors.code.java.items;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.NameTrait;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;

/** The keys that both Java extractors have. */
final class SharedJavaKeys {
  static final Key<Regex> WITHIN =
      Key.regex(
          "within",
          "The whole name of the type, or for a call the method or field, that holds an item.");
  static final Key<Regex> PATTERN =
      Key.regex("pattern", "Takes the names from within each string: each group 1.");
  static final Key<List<String>> EXEMPT_IF =
      Key.texts("exempt-if", "The kinds of items that the docs may name but need not.")
          .oneOf("hidden", "help", "deprecated", "alias", "implicit", "unsettable");

  private SharedJavaKeys() {}

  static Set<NameTrait> exemptingTraits(Options options) {
    Set<NameTrait> traits = EnumSet.noneOf(NameTrait.class);
    for (String word : options.get(EXEMPT_IF)) {
      traits.add(NameTrait.valueOf(word.toUpperCase(Locale.ROOT)));
    }
    return traits;
  }

  /** The names that {@code pattern} takes from a string, or else the string. */
  static List<FoundName> matches(FoundName found, Options options) {
    Regex pattern = options.find(PATTERN);
    if (pattern == null) {
      return List.of(found);
    }
    List<FoundName> names = new ArrayList<>(1);
    for (Regex.Capture capture : pattern.captures(found.name, found.where)) {
      names.add(found.renamed(capture.text()));
    }
    return names;
  }
}
