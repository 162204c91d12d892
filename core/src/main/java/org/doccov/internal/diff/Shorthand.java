package org.doccov.internal.diff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.doccov.internal.text.LeadingSpans;
import org.doccov.internal.text.NamePattern;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.Fact;
import org.doccov.spi.Item;
import org.doccov.spi.OptionArgument;
import org.jspecify.annotations.Nullable;

/**
 * Spells out the documented names that stand for several. An exact match on the code side always
 * wins.
 */
public final class Shorthand {
  /**
   * How an option was written where its end was taken for an argument: {@code -fPIC} for {@code
   * -f}.
   */
  public static final Fact<String> JOINED_OPTION = new Fact<>("joined option", String.class);

  /** How the code side writes the key of a map, or the index of a list. */
  private static final String ANY_KEY = ".*";

  private static final String NEGATION = "--no-";

  private final Set<String> declared = new HashSet<>();
  private final Set<String> documented = new HashSet<>();

  /** Both are filled only where case is ignored. */
  private final Set<String> required = new HashSet<>();

  private final Map<String, String> byLowerCase = new HashMap<>();
  private final List<String> beneathMaps = new ArrayList<>();
  private final Set<String> takingNoArgument = new HashSet<>();
  private final List<Item> resolved = new ArrayList<>();
  private boolean hasWordsAfterOneDash;
  private @Nullable NavigableSet<String> sorted;

  private Shorthand(List<Item> code, List<Item> docs, boolean ignoresCase) {
    for (Item item : code) {
      String id = item.id();
      if (ignoresCase && !OptionNames.isLetter(id) && !OptionalItems.isMarked(item)) {
        byLowerCase.putIfAbsent(lowerCase(id), id);
        required.add(id);
      }
      if (declared.add(id) && id.contains(ANY_KEY)) {
        beneathMaps.add(id);
      }
      if (id.startsWith("-")) {
        hasWordsAfterOneDash |= isWordAfterOneDash(id) && !OptionalItems.isMarked(item);
        if (item.fact(OptionArgument.FACT) == OptionArgument.NONE) {
          takingNoArgument.add(id);
        }
      }
    }
    for (Item item : docs) {
      documented.add(item.id());
    }
  }

  /**
   * The docs side, with the code's own names in place of shorthand. What fits no name stays as
   * written.
   */
  static List<Item> resolve(List<Item> code, List<Item> docs, boolean ignoresCase) {
    Shorthand shorthand = new Shorthand(code, docs, ignoresCase);
    for (Item item : docs) {
      shorthand.add(item);
    }
    return shorthand.resolved;
  }

  /**
   * The map or list that a declared name lies beneath, as {@code a.b} for {@code a.b.*.c}; else the
   * name.
   */
  public static String outermostMap(String id) {
    int key = id.indexOf(ANY_KEY);
    return key > 0 ? id.substring(0, key) : id;
  }

  private static String lowerCase(String id) {
    return id.toLowerCase(Locale.ROOT);
  }

  private void add(Item item) {
    String joined = item.fact(JOINED_OPTION);
    if (joined != null
        && (declared.contains(joined) || (hasWordsAfterOneDash && !declared.contains(item.id())))) {
      resolved.add(item.withId(joined).withFact(OptionArgument.FACT, null));
    } else if (byLowerCase.containsKey(lowerCase(item.id())) && !required.contains(item.id())) {
      resolved.add(item.withId(byLowerCase.getOrDefault(lowerCase(item.id()), "")));
    } else if (declared.contains(item.id())) {
      resolved.add(
          item); // A sample among the code may spell a list's entry as the docs do, beside its real
      // declaration.
      for (String name :
          item.id().indexOf('[') > 0 ? namesCoveredBy(item.id()) : List.<String>of()) {
        resolved.add(OptionalItems.standIn(name, item));
      }
    } else {
      for (String span : spansOf(item)) {
        List<String> names = NamePattern.alternatives(span);
        // Code often computes some numbers of a range.
        boolean isKnownRange =
            span.endsWith("]") && names.size() > 1 && !Collections.disjoint(names, declared);
        for (String name : names) {
          if (!isKnownRange || declared.contains(name)) {
            addUnlessCovering(name.equals(item.id()) ? item : item.withId(name));
          }
        }
      }
    }
  }

  /** The code spans that an item consists of; else its identifier alone. */
  private static List<String> spansOf(Item item) {
    LeadingSpans written = item.fact(LeadingSpans.FACT);
    LeadingSpans spans =
        written == null || written.texts().size() < 2
            ? null
            : LeadingSpans.in(item.id(), written.texts());
    return spans != null && spans.isWhole() ? spans.texts() : List.of(item.id());
  }

  private void addUnlessCovering(Item item) {
    List<String> covered = declared.contains(item.id()) ? List.of() : namesCoveredBy(item.id());
    if (covered.isEmpty()) {
      resolved.add(item);
    }
    for (String name : covered) {
      // "a.<key>.url" is the entry of "a.*.url" itself, so it keeps its facts.
      boolean sameName =
          covered.size() == 1
              && name.contains(ANY_KEY)
              && !name.endsWith(ANY_KEY)
              && !name.startsWith(item.id());
      resolved.add(
          sameName ? OptionalItems.mark(item.withId(name)) : OptionalItems.standIn(name, item));
    }
  }

  private List<String> namesCoveredBy(String id) {
    NamePattern pattern = NamePattern.of(id);
    List<String> covered = new ArrayList<>();
    if (pattern != null && pattern.hasFixedLetters()) {
      addFitting(pattern, covered);
    }
    String name = pattern == null ? id : pattern.glob();
    for (String key : beneathMaps) {
      if (!covered.contains(key) && (key.startsWith(name + ANY_KEY) || isInstanceOf(name, key))) {
        covered.add(key);
      }
    }
    if (covered.isEmpty()
        && isWordAfterOneDash(id)
        && !hasWordsAfterOneDash
        && id.lastIndexOf('-') == 0) {
      addLetters(id, covered);
    }
    return covered;
  }

  private static boolean isInstanceOf(String name, String key) {
    return name.startsWith(outermostMap(key)) && new NamePattern(key).matches(name);
  }

  private void addFitting(NamePattern pattern, List<String> covered) {
    if (sorted == null) {
      sorted = new TreeSet<>(declared);
    }
    String start = pattern.fixedStart();
    boolean negation = pattern.glob().equals(NEGATION + "*");
    for (String name : sorted.subSet(start, true, start + Character.MAX_VALUE, false)) {
      if (pattern.matches(name) && (!negation || documentsPositiveOf(name))) {
        covered.add(name);
      }
    }
    // Some extractors yield only the map "a.b". The docs' "a.b.*" covers it too.
    if (covered.isEmpty()
        && start.endsWith(".")
        && declared.contains(start.substring(0, start.length() - 1))) {
      covered.add(start.substring(0, start.length() - 1));
    }
  }

  private boolean documentsPositiveOf(String negated) {
    String name = negated.substring(NEGATION.length());
    return documented.contains("--" + name) || documented.contains("-" + name);
  }

  /** Reads {@code -lv} as two letters, and {@code -ofile} as a letter with its argument. */
  private void addLetters(String word, List<String> covered) {
    List<String> letters = word.chars().skip(1).mapToObj(letter -> "-" + (char) letter).toList();
    if (declared.containsAll(letters)) {
      covered.addAll(letters);
    } else if (declared.contains(letters.get(0)) && !takingNoArgument.contains(letters.get(0))) {
      covered.add(letters.get(0));
    }
  }

  private static boolean isWordAfterOneDash(String id) {
    return id.length() > 2 && id.charAt(0) == '-' && Character.isLetter(id.charAt(1));
  }
}
