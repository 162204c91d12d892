package org.doccov.internal.run;

import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.Limits;

/**
 * Bounds the work that one input can cause, so that a small file cannot ask for endless time or
 * memory. It counts units, not seconds: an input that passes on one machine passes on a slow one
 * too.
 */
public final class WorkBudget {
  /** What a line costs beyond its characters: empty lines take time and memory too. */
  private static final int LINE_COST = 64;

  /** What a table cell costs: one short line can ask for thousands of them. */
  public static final int CELL_COST = 128;

  /** What looking for an included file costs. */
  public static final int LOOKUP_COST = 1024;

  private final long limit;
  private final String overLimit;
  private long left;

  /** Takes the error message for an input that passes the limit. */
  public WorkBudget(long limit, String overLimit) {
    this.limit = limit;
    this.overLimit = overLimit;
    this.left = limit;
  }

  /** For a document with its includes and definitions expanded. The unit is a character. */
  public static WorkBudget forDocument() {
    return new WorkBudget(
        Limits.EXPANDED_CHARS,
        "this document expands to more than the limit of "
            + (Limits.EXPANDED_CHARS >> 20)
            + " MiB; look for includes, definitions or elements that repeat each other");
  }

  public void spend(long cost, Location where) {
    if (!trySpend(cost)) {
      throw new DoccovException(where, overLimit);
    }
  }

  public void spendLines(int lines, long chars, Location where) {
    spend(chars + (long) lines * LINE_COST, where);
  }

  /** False once the limit is passed. For loops in which working out the place would be too slow. */
  public boolean trySpend(long cost) {
    left -= cost;
    return left >= 0;
  }

  public String overLimitMessage() {
    return overLimit;
  }

  /** Gives units back, up to the limit. */
  public void refund(long units) {
    left = Math.min(limit, left + units);
  }
}
