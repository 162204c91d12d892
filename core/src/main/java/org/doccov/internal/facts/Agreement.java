package org.doccov.internal.facts;

/** Whether two values are the same. If that is unknown, no difference is reported. */
enum Agreement {
  SAME,
  DIFFERENT,
  UNKNOWN;

  static Agreement of(boolean same) {
    return same ? SAME : DIFFERENT;
  }
}
