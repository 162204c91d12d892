package org.doccov.internal.diff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doccov.spi.Entry;
import org.doccov.spi.Item;
import org.jspecify.annotations.Nullable;

/** Finds the names whose entries are faulty by themselves, whatever the code has. */
final class EntryFaults {
  private EntryFaults() {}

  static Map<String, List<Item>> duplicates(SideItems docs) {
    Map<String, List<Item>> found = new LinkedHashMap<>();
    for (String id : docs.ids()) {
      if (SideItems.byEntry(docs.requiredItems(id)).size() > 1) {
        found.put(id, docs.requiredItems(id));
      }
    }
    return found;
  }

  /** Null if the docs have no entries with bodies to look at. */
  static @Nullable Map<String, List<Item>> undescribed(SideItems docs) {
    Map<String, List<Item>> found = new LinkedHashMap<>();
    boolean anyEntry = false;
    for (String id : docs.ids()) {
      List<Item> empty = new ArrayList<>();
      boolean described = false;
      for (Item item : docs.requiredItems(id)) {
        Entry entry = item.entry();
        if (entry != null) {
          anyEntry = true;
          described |= entry.described();
          empty.add(item);
        }
      }
      if (!described && !empty.isEmpty()) {
        found.put(id, empty);
      }
    }
    return anyEntry || docs.ids().isEmpty() ? found : null;
  }
}
