package org.doccov.api;

import java.util.Locale;

/** How serious a finding is. Only {@link #ERROR} fails a check. */
public enum Severity {
  ERROR,
  WARNING,
  OFF;

  /** The word used in rules files and reports. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
