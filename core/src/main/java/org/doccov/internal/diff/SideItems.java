package org.doccov.internal.diff;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.doccov.api.Location;
import org.doccov.spi.Entry;
import org.doccov.spi.Item;

/** The items of one side of a class, by identifier, less the ignored ones. */
public final class SideItems {
  private final Map<String, List<Item>> byId = new LinkedHashMap<>();
  private final Set<String> exempt = new HashSet<>();
  private final int ignoredCount;

  SideItems(List<Item> items, IgnoreList ignore) {
    for (Item item : items) {
      List<Item> same = byId.get(item.id());
      if (same == null) {
        same = new ArrayList<>(1);
        byId.put(item.id(), same);
      }
      same.add(item);
      if (item.exempt()) {
        exempt.add(item.id());
      }
    }
    int all = byId.size();
    for (Iterator<String> ids = byId.keySet().iterator(); ids.hasNext(); ) {
      if (ignore.ignores(ids.next())) {
        ids.remove();
      }
    }
    ignoredCount = all - byId.size();
  }

  /** The identifiers that can be reported: those that no comment exempts. */
  List<String> ids() {
    List<String> ids = new ArrayList<>(byId.keySet());
    ids.removeAll(exempt);
    return ids;
  }

  /** Exempt items count here: they exist, and they document. */
  boolean has(String id) {
    return byId.containsKey(id);
  }

  boolean isExempt(String id) {
    return exempt.contains(id);
  }

  public List<Item> items(String id) {
    return byId.getOrDefault(id, List.of());
  }

  int ignoredCount() {
    return ignoredCount;
  }

  /** Items grouped by their entries. Where a format has no entries, each line is one. */
  public static Collection<List<Item>> byEntry(List<Item> items) {
    Map<Location, List<Item>> groups = new TreeMap<>();
    for (Item item : items) {
      Entry entry = item.entry();
      groups
          .computeIfAbsent(
              entry != null ? entry.start() : item.location(), start -> new ArrayList<>())
          .add(item);
    }
    return groups.values();
  }

  public static List<Location> locations(List<Item> items) {
    if (items.size() == 1) {
      return List.of(items.get(0).location());
    }
    Set<Location> places = new TreeSet<>();
    for (Item item : items) {
      places.add(item.location());
    }
    return new ArrayList<>(places);
  }
}
