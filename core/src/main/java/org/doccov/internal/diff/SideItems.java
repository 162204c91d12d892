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
  private final List<String> reportable = new ArrayList<>();
  private final List<Item> inOrder;
  private int ignoredCount;

  SideItems(List<Item> items, IgnoreList ignore) {
    this.inOrder = items;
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
    for (Iterator<Map.Entry<String, List<Item>>> all = byId.entrySet().iterator();
        all.hasNext(); ) {
      Map.Entry<String, List<Item>> same = all.next();
      if (ignore.ignores(same.getKey())) {
        all.remove();
        ignoredCount++;
      } else if (!exempt.contains(same.getKey()) && !required(same.getValue()).isEmpty()) {
        reportable.add(same.getKey());
      }
    }
  }

  /** The identifiers that can be reported: those that are neither exempt nor optional. */
  public List<String> ids() {
    return reportable;
  }

  /** Exempt and optional items count here: they exist, and they document. */
  public boolean has(String id) {
    return byId.containsKey(id);
  }

  /** All items as their sources yielded them, ignored ones too. */
  public List<Item> inOrder() {
    return inOrder;
  }

  public Set<String> allIds() {
    return byId.keySet();
  }

  boolean isExempt(String id) {
    return exempt.contains(id);
  }

  public List<Item> items(String id) {
    return byId.getOrDefault(id, List.of());
  }

  /** An identifier's items that are neither exempt nor optional. Findings point at these. */
  List<Item> requiredItems(String id) {
    return required(items(id));
  }

  int ignoredCount() {
    return ignoredCount;
  }

  private static List<Item> required(List<Item> items) {
    if (items.size() == 1) {
      return OptionalItems.isMarked(items.get(0)) ? List.of() : items;
    }
    List<Item> required = new ArrayList<>();
    for (Item item : items) {
      if (!OptionalItems.isMarked(item)) {
        required.add(item);
      }
    }
    return required;
  }

  /** The place that identifies an item's entry. Where a format has no entries, each line is one. */
  public static Location entryStart(Item item) {
    Entry entry = item.entry();
    return entry != null ? entry.start() : item.location();
  }

  public static Collection<List<Item>> byEntry(List<Item> items) {
    Map<Location, List<Item>> groups = new TreeMap<>();
    for (Item item : items) {
      groups.computeIfAbsent(entryStart(item), start -> new ArrayList<>()).add(item);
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
