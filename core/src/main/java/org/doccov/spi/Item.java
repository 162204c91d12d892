package org.doccov.spi;

import org.doccov.api.Location;
import org.jspecify.annotations.Nullable;

/** One occurrence of an identifier. Immutable. */
public final class Item {
  /** A linked list, since an item has few facts and most have none. */
  private record KnownFact(Fact<?> fact, @Nullable Object value, @Nullable KnownFact next) {}

  private final String id;
  private final Location location;
  private final @Nullable KnownFact facts;
  private final @Nullable Entry entry;
  private final @Nullable String hint;
  private final boolean exempt;

  private Item(
      String id,
      Location location,
      @Nullable KnownFact facts,
      @Nullable Entry entry,
      @Nullable String hint,
      boolean exempt) {
    this.id = id;
    this.location = location;
    this.facts = facts;
    this.entry = entry;
    this.hint = hint;
    this.exempt = exempt;
  }

  public static Item of(String id, Location location) {
    return new Item(id, location, null, null, null, false);
  }

  public Item withId(String newId) {
    return new Item(newId, location, facts, entry, hint, exempt);
  }

  /** Sets a fact. Null says that it is not known. */
  public <T> Item withFact(Fact<T> fact, @Nullable T value) {
    if (value == null && fact(fact) == null) {
      return this;
    }
    return new Item(id, location, new KnownFact(fact, value, facts), entry, hint, exempt);
  }

  public Item withSignature(@Nullable Signature newSignature) {
    return withFact(Signature.FACT, newSignature);
  }

  public Item withEntry(@Nullable Entry newEntry) {
    return new Item(id, location, facts, newEntry, hint, exempt);
  }

  /** Adds advice that the report shows if this item turns out missing or nonexistent. */
  public Item withHint(@Nullable String newHint) {
    return new Item(id, location, facts, entry, newHint, exempt);
  }

  /** Marks the item as exempted by a {@code doccov:ignore} comment. */
  public Item withExempt(boolean newExempt) {
    return new Item(id, location, facts, entry, hint, newExempt);
  }

  public String id() {
    return id;
  }

  public Location location() {
    return location;
  }

  /** Null if the fact is not known. */
  public <T> @Nullable T fact(Fact<T> fact) {
    for (KnownFact known = facts; known != null; known = known.next()) {
      if (known.fact() == fact) {
        Object value = known.value();
        return value == null ? null : fact.cast(value);
      }
    }
    return null;
  }

  public @Nullable Signature signature() {
    return fact(Signature.FACT);
  }

  public @Nullable Entry entry() {
    return entry;
  }

  public @Nullable String hint() {
    return hint;
  }

  public boolean exempt() {
    return exempt;
  }

  @Override
  public String toString() {
    return id + " (" + location + ")";
  }
}
