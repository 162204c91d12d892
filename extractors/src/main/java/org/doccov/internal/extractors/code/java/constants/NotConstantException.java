package org.doccov.internal.extractors.code.java.constants;

/** An expression has no value that can be known from the source. The message says why. */
public final class NotConstantException extends Exception {
  private static final long serialVersionUID = 1L;

  private final boolean mayLieInAnotherFile;

  NotConstantException(String reason) {
    this(reason, false);
  }

  NotConstantException(String reason, boolean mayLieInAnotherFile) {
    super(reason, null, false, false);
    this.mayLieInAnotherFile = mayLieInAnotherFile;
  }

  public boolean mayLieInAnotherFile() {
    return mayLieInAnotherFile;
  }
}
