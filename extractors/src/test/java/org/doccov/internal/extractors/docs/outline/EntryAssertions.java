package org.doccov.internal.extractors.docs.outline;

import java.util.List;
import org.doccov.spi.Entry;
import org.doccov.spi.Item;
import org.doccov.testing.Extraction;

/** Shows the entries of items in a form that a test can compare. */
public final class EntryAssertions {
  private EntryAssertions() {}

  /** Each item as its id, the line on which its entry starts, and "!" if the entry has no text. */
  public static List<String> of(Extraction extraction) {
    return extraction.items().stream().map(EntryAssertions::show).toList();
  }

  private static String show(Item item) {
    Entry entry = item.entry();
    return entry == null
        ? item.id()
        : item.id() + "#" + entry.start().line() + (entry.described() ? "" : "!");
  }
}
