package org.doccov.internal.diff;

import java.util.Locale;

/** Which other spellings of a documented name need an entry of their own. */
public enum AliasPolicy {
  /** All do. */
  REQUIRED,
  /** None does, but for the letter or the long name where the docs often give both. */
  OPTIONAL,
  /** None does. */
  ANY;

  /** As the rules write it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
