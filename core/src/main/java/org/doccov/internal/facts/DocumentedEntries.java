package org.doccov.internal.facts;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.internal.diff.FactComparison;
import org.doccov.internal.diff.OptionalItems;
import org.doccov.internal.diff.SideItems;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.Item;

/** The entries of the docs side, each with the names in it that the code has. */
final class DocumentedEntries {
  private DocumentedEntries() {}

  static Collection<List<Item>> of(List<String> ids, SideItems docs) {
    Set<String> wanted = new HashSet<>(ids);
    return SideItems.byEntry(
        docs.inOrder().stream()
            .filter(
                item ->
                    wanted.contains(item.id())
                        && (item.entry() != null || !OptionalItems.isMarked(item)))
            .toList());
  }

  /** The name that a finding about an entry goes under: the first long name of an option. */
  static String nameOf(List<Item> entry) {
    return entry.stream()
        .map(Item::id)
        .filter(id -> !OptionNames.isLetter(id))
        .findFirst()
        .orElse(entry.get(0).id());
  }

  /** Keeps the first difference of each name: two entries may repeat one mistake. */
  static List<FactComparison.Difference> distinct(List<FactComparison.Difference> differences) {
    Set<String> seen = new HashSet<>();
    return differences.stream().filter(found -> seen.add(found.id())).toList();
  }
}
