package org.doccov.spi;

import org.doccov.internal.Limits;

/** Text that stops a regex match which takes too long; java.util.regex has no other hook. */
final class TimedText implements CharSequence {
  /** Reading the clock for every character would slow down each match. */
  private static final int READS_BETWEEN_CLOCK_CHECKS = 1 << 16;

  static final class Expired extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Expired() {
      super(null, null, false, false);
    }
  }

  private final String text;
  private int readsLeft = READS_BETWEEN_CLOCK_CHECKS;
  private boolean clockStarted;
  private long startNanos;

  TimedText(String text) {
    this.text = text;
  }

  @Override
  public char charAt(int index) {
    if (--readsLeft == 0) {
      checkClock();
    }
    return text.charAt(index);
  }

  private void checkClock() {
    readsLeft = READS_BETWEEN_CLOCK_CHECKS;
    if (!clockStarted) {
      clockStarted = true;
      startNanos = System.nanoTime();
    } else if (System.nanoTime() - startNanos > Limits.MATCH_SECONDS * 1_000_000_000L) {
      throw new Expired();
    }
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.substring(start, end);
  }

  @Override
  public String toString() {
    return text;
  }
}
