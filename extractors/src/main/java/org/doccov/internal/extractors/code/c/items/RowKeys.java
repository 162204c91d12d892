package org.doccov.internal.extractors.code.c.items;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.code.c.values.FieldSelector;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;

/** The keys that say what a table's row or a call yields. */
public final class RowKeys {
  static final Key<Regex> WITHIN =
      Key.regex("within", "The function that holds the table or the call, matched whole.");
  static final Key<String> PREFIX =
      Key.text("prefix", "Text to put before each value, such as the dashes of an option.")
          .orElse("");
  static final Key<Boolean> CHARACTER =
      Key.flag("character", "The values are characters: a number is the character with that code.");
  static final Key<Boolean> OPTSTRING =
      Key.flag("optstring", "Reads the string as getopt does, and yields each option: -a, -b.");
  static final Key<Regex> UNLESS =
      Key.regex(
          "unless", "Skips a row that holds a word or a quoted literal that this matches whole.");
  static final Key<Regex> EXEMPT =
      Key.regex("exempt", "A word that marks a row which may be documented, but need not be.");
  static final Key<Regex> HIDDEN =
      Key.regex("hidden", "A word that marks a row which counts only for mentions.");
  static final Key<Regex> ALIAS =
      Key.regex(
          "alias", "A word that marks a row as an alias of the one above, and skipped with it.");
  static final Key<Map<String, String>> SPELLINGS =
      Key.map("spellings", "The fields that hold other names of the item, each with its prefix.");
  static final Key<List<String>> SAME =
      Key.texts("same", "Rows that are equal in these fields are spellings of one item.");
  static final Key<String> HAS_ARG =
      Key.text("has-arg", "The field that tells whether an option takes an argument.");
  static final Key<Regex> NO_ARG =
      Key.regex("no-arg", "A word that marks an option without an argument.");
  static final Key<Regex> OPTIONAL_ARG =
      Key.regex("optional-arg", "A word that marks an option whose argument is optional.");
  static final Key<Regex> REQUIRED_ARG =
      Key.regex("required-arg", "A word that marks an option that needs an argument.");
  static final Key<List<String>> DEFAULT =
      Key.texts(
          "default",
          "The field that holds the default value; of several, the first that a row gives.");

  private RowKeys() {}

  /** An extractor's own keys, and then these. */
  static List<Key<?>> after(Key<?>... own) {
    List<Key<?>> keys = new ArrayList<>(List.of(own));
    keys.addAll(
        List.of(
            WITHIN,
            PREFIX,
            CHARACTER,
            OPTSTRING,
            UNLESS,
            EXEMPT,
            HIDDEN,
            ALIAS,
            SPELLINGS,
            SAME,
            HAS_ARG,
            NO_ARG,
            OPTIONAL_ARG,
            REQUIRED_ARG,
            DEFAULT,
            FileItems.UNRESOLVED,
            MacroKeys.DEFINE,
            MacroKeys.UNDEFINE));
    return List.copyOf(keys);
  }

  /** A call's arguments have no names, so there only positions will do. */
  static void validate(Options options, boolean onlyPositions) {
    MacroKeys.read(options);
    String hasArg = options.find(HAS_ARG);
    validateFields(options, SPELLINGS, options.get(SPELLINGS).keySet(), onlyPositions);
    validateFields(options, SAME, options.get(SAME), onlyPositions);
    validateFields(options, HAS_ARG, hasArg == null ? List.of() : List.of(hasArg), onlyPositions);
    validateFields(options, DEFAULT, options.get(DEFAULT), onlyPositions);
  }

  static void validateFields(
      Options options, Key<?> key, Collection<String> fields, boolean onlyPositions) {
    for (String text : fields) {
      FieldSelector field = FieldSelector.parse(text);
      if (field == null || (onlyPositions && !field.isPosition())) {
        throw options.reject(
            key,
            "'"
                + text
                + "' is not a position from 1"
                + (onlyPositions ? "" : " or a member's name")
                + "; correct it");
      }
    }
  }

  static FieldSelector field(String validated) {
    return requireNonNull(FieldSelector.parse(validated));
  }
}
