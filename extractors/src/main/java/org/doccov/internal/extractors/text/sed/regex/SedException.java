package org.doccov.internal.extractors.text.sed.regex;

/** A script is invalid or went past a limit. Whoever catches this knows the place to blame. */
public final class SedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  public SedException(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
