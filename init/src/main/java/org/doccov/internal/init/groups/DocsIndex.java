package org.doccov.internal.init.groups;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The lists of all manuals, by the names in them. Looking a name up takes constant time, so
 * matching is linear.
 */
public final class DocsIndex {
  private final List<DocsList> lists;
  private final Set<String> listed = new HashSet<>();
  private final Map<String, List<DocsList>> byKey = new HashMap<>();
  private final Map<String, Set<String>> prefixesByRest = new HashMap<>();

  public DocsIndex(List<DocsList> lists) {
    this.lists = lists;
    for (DocsList list : lists) {
      if (list.isNoReference()) {
        continue;
      }
      if (!list.isMentions()) {
        listed.addAll(list.byKey().keySet());
      }
      list.byKey()
          .forEach(
              (key, name) -> {
                byKey.computeIfAbsent(key, first -> new ArrayList<>(2)).add(list);
                for (String prefix :
                    list.isMentions() ? List.<String>of() : NameKeys.prefixes(name.id())) {
                  prefixesByRest
                      .computeIfAbsent(
                          NameKeys.of(name.id().substring(prefix.length())),
                          first -> new HashSet<>(2))
                      .add(prefix);
                }
              });
    }
  }

  public List<DocsList> lists() {
    return lists;
  }

  public List<DocsList> listsWith(String key) {
    return byKey.getOrDefault(key, List.of());
  }

  /** The prefixes with which the docs write a name: {@code KV_} for {@code HOME}. */
  public Set<String> prefixesBefore(String key) {
    return prefixesByRest.getOrDefault(key, Set.of());
  }

  /** Whether a list has this name, and not only the running text. */
  public boolean isListed(String name) {
    return listed.contains(NameKeys.of(name));
  }

  /** Whether the docs have this name, with or without a prefix or a suffix. */
  boolean mayHave(String name) {
    String key = NameKeys.of(name);
    String suffix = NameKeys.suffix(name);
    if (byKey.containsKey(key)
        || prefixesByRest.containsKey(key)
        || (!suffix.isEmpty()
            && byKey.containsKey(
                NameKeys.of(name.substring(0, name.length() - suffix.length()))))) {
      return true;
    }
    for (String prefix : NameKeys.prefixes(name)) {
      if (byKey.containsKey(NameKeys.of(name.substring(prefix.length())))) {
        return true;
      }
    }
    return false;
  }
}
