package org.doccov.internal.facts;

/** Whether two values are the same. What cannot be told is never a difference. */
enum Agreement {
  SAME,
  DIFFERENT,
  UNKNOWN;

  static Agreement of(boolean same) {
    return same ? SAME : DIFFERENT;
  }
}
