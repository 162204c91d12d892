package org.doccov.api;

import java.util.Locale;

/** The ways in which code and docs can disagree. */
public enum FindingKind {
  /** In the code, not in the docs. */
  MISSING,
  /** In the docs, not in the code. */
  NONEXISTENT,
  /** On both sides, with a fact that differs, such as the prototype or the default. */
  MISMATCHED,
  /** Documented by two separate entries. */
  DUPLICATE,
  /** Has an entry without text. */
  UNDESCRIBED;

  /** The word used in rules files, baselines and reports. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
