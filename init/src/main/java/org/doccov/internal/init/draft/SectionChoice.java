package org.doccov.internal.init.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.spi.Discovery;
import org.doccov.spi.NameGroup;

/**
 * Finds the few sections that hold the wanted lists of some files, and none of the unwanted ones.
 */
final class SectionChoice {
  /** More sections than this are harder to read, and to keep up, than a few exceptions. */
  private static final int MOST_SECTIONS = 3;

  private final Discovery.ScopeKeys keys;
  private final List<DocsList> wanted;
  private final List<DocsList> unwanted;

  private SectionChoice(Discovery.ScopeKeys keys, List<DocsList> wanted, List<DocsList> unwanted) {
    this.keys = keys;
    this.wanted = wanted;
    this.unwanted = unwanted;
  }

  /** The keys for a source; empty if it may read its files whole. */
  static Map<String, Object> keysFor(List<DocsList> wanted, List<DocsList> unwanted) {
    Discovery.ScopeKeys keys = wanted.get(0).scopeKeys();
    return keys == null ? Map.of() : new SectionChoice(keys, wanted, unwanted).choose();
  }

  private Map<String, Object> choose() {
    List<String> included =
        wanted.stream().anyMatch(list -> list.scopes().isEmpty())
            ? List.of()
            : cover(wanted, unwanted);
    List<String> excludedFromWhole =
        cover(unwanted.stream().filter(list -> !list.scopes().isEmpty()).toList(), wanted).stream()
            .filter(title -> count(title, wanted) == 0)
            .toList();
    boolean wholeIsClean =
        unwanted.stream()
            .allMatch(list -> excludedFromWhole.stream().anyMatch(title -> covers(title, list)));
    if (included.isEmpty()
        || (included.size() > MOST_SECTIONS
            && wholeIsClean
            && excludedFromWhole.size() < included.size())) {
      return excludedFromWhole.isEmpty() ? Map.of() : Map.of(keys.exclude(), excludedFromWhole);
    }
    Map<String, Object> chosen = NameGroup.keys(keys.include(), included);
    List<DocsList> within =
        unwanted.stream()
            .filter(list -> included.stream().anyMatch(title -> covers(title, list)))
            .toList();
    List<String> excluded =
        cover(within, wanted).stream().filter(title -> count(title, wanted) == 0).toList();
    if (!excluded.isEmpty()) {
      chosen.put(keys.exclude(), excluded);
    }
    return chosen;
  }

  /**
   * Titles that cover all of some lists, and as few others as can be. Of equals, the innermost is
   * best.
   */
  private List<String> cover(List<DocsList> lists, List<DocsList> others) {
    Map<String, Integer> strays = counts(others);
    List<DocsList> left = new ArrayList<>(lists);
    List<String> titles = new ArrayList<>();
    while (!left.isEmpty()) {
      Map<String, Integer> covered = counts(left);
      String best =
          titlesOf(left.get(0)).stream()
              .min(
                  Comparator.<String>comparingInt(title -> strays.getOrDefault(title, 0))
                      .thenComparing(title -> -covered.getOrDefault(title, 0)))
              .orElseThrow();
      titles.add(best);
      left.removeIf(list -> covers(best, list));
    }
    return titles;
  }

  private Map<String, Integer> counts(List<DocsList> lists) {
    Map<String, Integer> counts = new HashMap<>();
    lists.forEach(list -> titlesOf(list).forEach(title -> counts.merge(title, 1, Integer::sum)));
    return counts;
  }

  private long count(String title, List<DocsList> lists) {
    return lists.stream().filter(list -> covers(title, list)).count();
  }

  private boolean covers(String title, DocsList list) {
    return titlesOf(list).contains(title);
  }

  /**
   * The ways to name a section around a list: the innermost first, and a title alone before one
   * with its parent's.
   */
  private Set<String> titlesOf(DocsList list) {
    Set<String> titles = new LinkedHashSet<>();
    List<String> path = list.scopes();
    for (int i = path.size() - 1; i >= 0; i--) {
      titles.add(path.get(i));
    }
    for (int i = path.size() - 1; i > 0 && keys.pathSeparator() != null; i--) {
      titles.add(path.get(i - 1) + keys.pathSeparator() + path.get(i));
    }
    return titles;
  }
}
