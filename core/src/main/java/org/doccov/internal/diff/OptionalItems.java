package org.doccov.internal.diff;

import org.doccov.spi.Fact;
import org.doccov.spi.Item;

/** Marks items that satisfy the other side, but are never reported themselves. */
public final class OptionalItems {
  private static final Fact<Boolean> OPTIONAL = new Fact<>("optional", Boolean.class);

  private OptionalItems() {}

  public static Item mark(Item item) {
    return item.withFact(OPTIONAL, true);
  }

  public static boolean isMarked(Item item) {
    return item.fact(OPTIONAL) != null;
  }

  /** An optional item with the given name and no facts, at the place of the original item. */
  static Item standIn(String id, Item origin) {
    return mark(Item.of(id, origin.location()));
  }
}
