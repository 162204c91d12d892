package org.doccov.internal.extractors.code.java.discovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;

/** Tells names from prose, and one kind of name from another, by how they are spelt. */
final class NameShapes {
  static final Pattern ANY_NAME = Pattern.compile("^-*\\w[\\w.-]*(?<![._-])$");
  static final Pattern OPTION = Pattern.compile("^--?\\w[\\w.-]*$");
  static final Pattern DOTTED = Pattern.compile("^[A-Za-z][\\w-]*\\.[\\w.-]*\\w$");
  static final Pattern CAPITALS = Pattern.compile("^[A-Z][A-Z0-9_]*[A-Z0-9]$");

  private NameShapes() {}

  /**
   * The values of the key {@code pattern} that are worth a try; an empty one stands for no such
   * key.
   *
   * @param mayHoldAnything whether a later edit is likely to add prose, as among a class's
   *     constants
   */
  static List<String> patternsFor(List<Item> items, boolean mayHoldAnything) {
    int names = count(items, ANY_NAME);
    List<String> patterns = new ArrayList<>();
    // Where most strings are prose, as in descriptions, the few single words are no names.
    if (names * 2 < items.size() && !mayHoldAnything) {
      return patterns;
    }
    patterns.add(names == items.size() && !mayHoldAnything ? "" : ANY_NAME.pattern());
    for (Pattern shape : List.of(OPTION, DOTTED, CAPITALS)) {
      int fitting = count(items, shape);
      // For constants, the same key in every file lets init join them.
      if (fitting > 0 && (fitting < names || mayHoldAnything)) {
        patterns.add(shape.pattern());
      }
    }
    return patterns;
  }

  /** Takes the name of the context, such as a method's. */
  static NameGroup.Kind kindOf(List<Item> items, String label) {
    String context = label.toLowerCase(Locale.ROOT);
    if (count(items, OPTION) == items.size()) {
      return NameGroup.Kind.OPTIONS;
    } else if (count(items, CAPITALS) == items.size() && context.contains("env")) {
      return NameGroup.Kind.ENVIRONMENT_VARIABLES;
    } else if (count(items, DOTTED) * 2 > items.size()
        || mentions(context, "propert", "setting", "config")) {
      return NameGroup.Kind.SETTINGS;
    }
    return mentions(context.replace("commandline", ""), "command", "cmd")
        ? NameGroup.Kind.COMMANDS
        : NameGroup.Kind.NAMES;
  }

  private static boolean mentions(String context, String... words) {
    return Arrays.stream(words).anyMatch(context::contains);
  }

  private static int count(List<Item> items, Pattern shape) {
    int count = 0;
    for (Item item : items) {
      count += shape.matcher(item.id()).matches() ? 1 : 0;
    }
    return count;
  }
}
