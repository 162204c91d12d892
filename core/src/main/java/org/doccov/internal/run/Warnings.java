package org.doccov.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.doccov.api.Problem;

/** The warnings of a run, with many warnings of one cause merged into one. Thread-safe. */
public final class Warnings {
  /** Up to this many warnings of one cause are shown separately, which is easier to act on. */
  private static final int MOST_APART = 3;

  /** More places would not fit a line of a log. */
  private static final int PLACES_SHOWN = 8;

  private final Set<Problem> single = new TreeSet<>();
  private final Map<String, SortedSet<Problem>> byCause = new HashMap<>();

  synchronized void add(Problem warning) {
    single.add(warning);
  }

  synchronized void add(String cause, Problem warning) {
    byCause.computeIfAbsent(cause, first -> new TreeSet<>()).add(warning);
  }

  /** Each warning once, ordered by place. */
  synchronized List<Problem> all() {
    Set<Problem> all = new TreeSet<>(single);
    for (SortedSet<Problem> alike : byCause.values()) {
      all.addAll(alike.size() <= MOST_APART ? alike : List.of(fold(new ArrayList<>(alike))));
    }
    return List.copyOf(all);
  }

  synchronized List<Problem> apart() {
    Set<Problem> all = new TreeSet<>(single);
    byCause.values().forEach(all::addAll);
    return List.copyOf(all);
  }

  private static Problem fold(List<Problem> alike) {
    Problem first = alike.get(0);
    StringJoiner places = new StringJoiner(", ");
    for (Problem other : alike.subList(1, Math.min(alike.size(), PLACES_SHOWN + 1))) {
      places.add(other.file() + ":" + other.line());
    }
    String others =
        " ("
            + (alike.size() - 1)
            + " more like this: "
            + places
            + (alike.size() > PLACES_SHOWN + 1 ? ", ...)" : ")");
    return new Problem(first.message() + others, first.file(), first.line(), null);
  }
}
