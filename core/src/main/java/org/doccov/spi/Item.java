package org.doccov.spi;

import org.doccov.api.Location;
import org.jspecify.annotations.Nullable;

/** One occurrence of an identifier. Immutable. */
public final class Item {
  private final String id;
  private final Location location;
  private final @Nullable Signature signature;
  private final @Nullable Entry entry;
  private final @Nullable String hint;
  private final boolean exempt;

  private Item(
      String id,
      Location location,
      @Nullable Signature signature,
      @Nullable Entry entry,
      @Nullable String hint,
      boolean exempt) {
    this.id = id;
    this.location = location;
    this.signature = signature;
    this.entry = entry;
    this.hint = hint;
    this.exempt = exempt;
  }

  public static Item of(String id, Location location) {
    return new Item(id, location, null, null, null, false);
  }

  public Item withId(String newId) {
    return new Item(newId, location, signature, entry, hint, exempt);
  }

  public Item withSignature(@Nullable Signature newSignature) {
    return new Item(id, location, newSignature, entry, hint, exempt);
  }

  public Item withEntry(@Nullable Entry newEntry) {
    return new Item(id, location, signature, newEntry, hint, exempt);
  }

  /** Adds advice that the report shows if this item turns out missing or nonexistent. */
  public Item withHint(@Nullable String newHint) {
    return new Item(id, location, signature, entry, newHint, exempt);
  }

  /** Marks the item as exempted by a {@code doccov:ignore} comment. */
  public Item withExempt(boolean newExempt) {
    return new Item(id, location, signature, entry, hint, newExempt);
  }

  public String id() {
    return id;
  }

  public Location location() {
    return location;
  }

  public @Nullable Signature signature() {
    return signature;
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
