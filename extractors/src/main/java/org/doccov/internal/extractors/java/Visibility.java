package org.doccov.internal.extractors.java;

/** Who can see a declaration, from the fewest to the most. */
enum Visibility {
  PRIVATE,
  PACKAGE,
  PROTECTED,
  PUBLIC;

  boolean isAtLeast(Visibility least) {
    return compareTo(least) >= 0;
  }

  /** The visibility of such a member in a type of that visibility. */
  Visibility within(Visibility outer) {
    return isAtLeast(outer) ? outer : this;
  }
}
