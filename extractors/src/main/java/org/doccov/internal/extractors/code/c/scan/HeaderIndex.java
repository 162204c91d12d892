package org.doccov.internal.extractors.code.c.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What the headers of a run define, by name. One look-up serves however many headers a file
 * includes. Safe to use from several threads.
 *
 * @param <T> a definition
 */
public final class HeaderIndex<T> {
  private record Definer<T>(HeaderFile header, T definition, @Nullable Definer<T> next) {}

  private final Map<String, Definer<T>> definers = new ConcurrentHashMap<>();

  public synchronized void add(HeaderFile header, Map<String, T> definitions) {
    for (Map.Entry<String, T> entry : definitions.entrySet()) {
      String name = entry.getKey();
      definers.put(name, new Definer<>(header, entry.getValue(), definers.get(name)));
    }
  }

  /** The definitions in the headers that a file sees, those included last coming first. */
  public List<T> find(String name, VisibleHeaders visible) {
    Definer<T> first = definers.get(name);
    if (first == null || first.next() == null) {
      return first == null || visible.rankOf(first.header()) < 0
          ? List.of()
          : List.of(first.definition());
    }
    SortedMap<Integer, T> found = null;
    for (Definer<T> definer = first; definer != null; definer = definer.next()) {
      int rank = visible.rankOf(definer.header());
      if (rank >= 0) {
        found = found == null ? new TreeMap<>() : found;
        found.put(-rank, definer.definition());
      }
    }
    return found == null ? List.of() : new ArrayList<>(found.values());
  }
}
