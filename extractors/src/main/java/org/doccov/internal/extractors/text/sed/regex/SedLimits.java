package org.doccov.internal.extractors.text.sed.regex;

import org.doccov.internal.run.WorkBudget;

/**
 * What the steps of a sed script cost. This stops one that loops or takes quadratic time; reading
 * input earns steps back.
 */
public final class SedLimits {
  /** One to three seconds of work. */
  private static final long MOST_STEPS = 200_000_000;

  /**
   * So that a script which takes linear time never reaches the limit, however long its input is.
   */
  private static final long STEPS_PER_INPUT_CHAR = 1000;

  /** Copying or searching text takes one step for this many characters. */
  private static final int CHARS_PER_STEP = 4;

  private final WorkBudget budget;

  public SedLimits() {
    this(MOST_STEPS);
  }

  public SedLimits(long mostSteps) {
    this.budget =
        new WorkBudget(
            mostSteps,
            "runs past the time limit on this line; look for a loop that never ends, a search of an"
                + " ever longer pattern space, or a back-reference to a repeated group");
  }

  public void earn(int inputChars) {
    budget.refund(STEPS_PER_INPUT_CHAR * inputChars);
  }

  public void spend(int steps) {
    if (!budget.trySpend(steps)) {
      throw new SedException(budget.overLimitMessage());
    }
  }

  public void spendOnText(int chars) {
    spend(1 + chars / CHARS_PER_STEP);
  }
}
