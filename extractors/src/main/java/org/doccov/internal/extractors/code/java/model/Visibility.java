package org.doccov.internal.extractors.code.java.model;

/** Who can see a declaration, from the fewest to the most. */
public enum Visibility {
  PRIVATE,
  PACKAGE,
  PROTECTED,
  PUBLIC;

  public boolean isAtLeast(Visibility least) {
    return compareTo(least) >= 0;
  }

  /** The visibility of such a member in a type of that visibility. */
  public Visibility within(Visibility outer) {
    return isAtLeast(outer) ? outer : this;
  }
}
