package org.doccov.internal.init.draft;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.text.Regexes;
import org.jspecify.annotations.Nullable;

/** Tells the stray words of a list from its stale names, by what all its real names look like. */
final class NameShape {
  private static final List<String> SHAPES =
      List.of(
          "^[A-Z][A-Z0-9_]*$",
          "^[a-z].*",
          "^[A-Z].*",
          "^[A-Z].*[a-z].*",
          "^[^.]*$",
          "^[^-]*$",
          "^[^/]*$",
          "^..+",
          "^[a-z][\\w-]*$",
          "^.*\\..*",
          "^.*_.*");

  /**
   * The narrowest first. They go by case and by signs, never by a prefix, which could hide a real
   * name.
   */
  private static final List<String> CODE_SHAPES =
      List.of(
          "^[A-Z][A-Z0-9_]*[A-Z0-9]$",
          "^[a-z][\\w-]*[a-z0-9]$",
          "^[a-z][\\w.-]*[^\\W_]$",
          "^[A-Za-z][\\w.-]*[^\\W_]$",
          "^--?\\w[\\w.-]*$",
          "^[^\\s]*[^\\s_.=-]$");

  /** Fewer names may all have an underscore, or a prefix, by chance. */
  private static final int LEAST_FOR_A_HABIT = 3;

  private NameShape() {}

  /**
   * A {@code pick} that keeps all real names, and as few others as can be; null if none drops any.
   */
  static @Nullable String pickFor(Collection<String> real, Collection<String> others) {
    List<String> shapes = new ArrayList<>(SHAPES);
    String prefix = NameKeys.sharedPrefix(real);
    if (!prefix.isEmpty()) {
      shapes.add("^" + Regexes.literal(prefix) + "[\\w.<>{}\\[\\]*-]+$");
    }
    String best = null;
    long fewest = others.size();
    for (String shape : real.size() < LEAST_FOR_A_HABIT ? List.<String>of() : shapes) {
      Predicate<String> fits = Pattern.compile(shape).asMatchPredicate();
      long kept = others.stream().filter(fits).count();
      if (kept < fewest && real.stream().allMatch(fits)) {
        best = shape;
        fewest = kept;
      }
    }
    return best;
  }

  /**
   * A {@code pick} that drops the strings of the code that are no names at all, such as numbers and
   * sentences; null if there are none.
   */
  static @Nullable String pickForCode(Collection<String> real, Collection<String> others) {
    for (String shape : real.size() < LEAST_FOR_A_HABIT ? List.<String>of() : CODE_SHAPES) {
      Predicate<String> fits = Pattern.compile(shape).asMatchPredicate();
      if (real.stream().allMatch(fits)) {
        return others.stream().allMatch(fits) ? null : shape;
      }
    }
    return null;
  }

  /**
   * The longest dotted prefix of all the names, as in {@code org.example.kv.}; empty if there is
   * none.
   */
  static String namespaceOf(Collection<String> names) {
    return names.stream()
        .limit(1)
        .flatMap(name -> NameKeys.prefixes(name).stream())
        .filter(
            prefix ->
                prefix.endsWith(".") && names.stream().allMatch(name -> name.startsWith(prefix)))
        .reduce((shorter, longer) -> longer)
        .orElse("");
  }

  /** The first word of most of the names; empty if there is none. */
  static String usualPrefix(Collection<String> names) {
    Map<String, Long> counts =
        names.stream()
            .flatMap(name -> NameKeys.prefixes(name).stream().limit(1))
            .collect(Collectors.groupingBy(prefix -> prefix, Collectors.counting()));
    return counts.keySet().stream()
        .filter(prefix -> 2 * counts.getOrDefault(prefix, 0L) > names.size())
        .findFirst()
        .orElse("");
  }
}
