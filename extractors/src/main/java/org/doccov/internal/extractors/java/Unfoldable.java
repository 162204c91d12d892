package org.doccov.internal.extractors.java;

/** A term has no value that can be known from the source. The message says why. */
final class Unfoldable extends Exception {
  private static final long serialVersionUID = 1L;

  private final boolean mayLieInAnotherFile;

  Unfoldable(String reason) {
    this(reason, false);
  }

  Unfoldable(String reason, boolean mayLieInAnotherFile) {
    super(reason, null, false, false);
    this.mayLieInAnotherFile = mayLieInAnotherFile;
  }

  boolean mayLieInAnotherFile() {
    return mayLieInAnotherFile;
  }
}
