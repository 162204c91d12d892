package org.doccov.internal.rules.marks;

import java.util.Locale;

/** A reason, given by the code itself, why a name needs no entry. */
public enum Mark {
  DEPRECATED("deprecated"),
  INTERNAL("hidden or internal"),
  DEBUG("for debugging or tests"),
  IGNORED("without effect"),
  VALUE("a value of another name, or a set of others"),
  /** For the docs: the entry says that the item is gone. */
  REMOVED("removed");

  private final String description;

  Mark(String description) {
    this.description = description;
  }

  /** As the rules write it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String description() {
    return description;
  }
}
