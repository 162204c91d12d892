package org.doccov.internal.extractors.text.sed.regex;

/**
 * Stops a script that loops or takes quadratic time. It counts steps, not seconds, so that a script
 * which passes on one machine passes on a slow or busy one too. Reading input earns steps back.
 */
public final class SedLimits {
  /** One to three seconds of work. */
  private static final long MOST_STEPS = 200_000_000;

  private static final long STEPS_PER_INPUT_CHAR = 1000;

  /** Copying or searching text takes one step for this many characters. */
  private static final int CHARS_PER_STEP = 4;

  private final long mostSteps;
  private long stepsLeft;

  public SedLimits() {
    this(MOST_STEPS);
  }

  public SedLimits(long mostSteps) {
    this.mostSteps = mostSteps;
    this.stepsLeft = mostSteps;
  }

  public void earn(int inputChars) {
    stepsLeft = Math.min(mostSteps, stepsLeft + STEPS_PER_INPUT_CHAR * inputChars);
  }

  public void spend(int steps) {
    stepsLeft -= steps;
    if (stepsLeft < 0) {
      throw new SedException(
          "runs past the time limit on this line; look for a loop that never ends, a search of an"
              + " ever longer pattern space, or a back-reference to a repeated group");
    }
  }

  public void spendOnText(int chars) {
    spend(1 + chars / CHARS_PER_STEP);
  }
}
