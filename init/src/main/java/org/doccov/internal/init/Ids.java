package org.doccov.internal.init;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sums on sets of identifiers. */
final class Ids {
  private static final Pattern FIRST_WORD =
      Pattern.compile("[A-Za-z0-9]+[_.]|[a-z]{2,}(?=[A-Z])|[A-Z]{2,}(?=[A-Z][a-z])");
  private static final int MAX_PREFIXES = 3;
  private static final double PREFIX_SHARE = 0.9;

  private Ids() {}

  static Set<String> common(Set<String> some, Set<String> others) {
    return some.stream().filter(others::contains).collect(Collectors.toCollection(TreeSet::new));
  }

  static Set<String> without(Set<String> some, Set<String> others) {
    return some.stream()
        .filter(id -> !others.contains(id))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The share of {@code some} that is among {@code others}. */
  static double share(Set<String> some, Set<String> others) {
    return some.isEmpty() ? 0 : (double) common(some, others).size() / some.size();
  }

  /**
   * A regex for the few first words that nearly all of these start with; null if there are none.
   */
  static @Nullable String prefixOf(Set<String> ids) {
    Map<String, Integer> counts = new TreeMap<>();
    for (String id : ids) {
      Matcher word = FIRST_WORD.matcher(id);
      if (word.lookingAt()) {
        counts.merge(word.group(), 1, Integer::sum);
      }
    }
    List<Map.Entry<String, Integer>> common =
        counts.entrySet().stream()
            .filter(word -> word.getValue() > 1)
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .limit(MAX_PREFIXES)
            .toList();
    if (common.isEmpty()
        || common.stream().mapToInt(Map.Entry::getValue).sum() < PREFIX_SHARE * ids.size()) {
      return null;
    }
    String words =
        common.stream()
            .map(word -> word.getKey().replace(".", "\\."))
            .collect(Collectors.joining("|"));
    return common.size() == 1 ? words : "(?:" + words + ")";
  }
}
