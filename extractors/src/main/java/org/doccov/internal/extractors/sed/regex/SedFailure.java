package org.doccov.internal.extractors.sed.regex;

/** A script is invalid or went past a limit. Whoever catches this knows the place to blame. */
public final class SedFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  public SedFailure(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
