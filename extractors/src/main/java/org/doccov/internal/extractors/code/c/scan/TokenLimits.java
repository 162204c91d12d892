package org.doccov.internal.extractors.code.c.scan;

import org.doccov.api.DoccovException;
import org.doccov.internal.Limits;
import org.doccov.internal.run.WorkBudget;

/** The limits on the tokens of one C file, which keep the time linear and the memory small. */
public final class TokenLimits {
  /** In one declaration, or one use of a macro. It bounds memory. */
  private static final int TOKENS_AT_ONCE = 500_000;

  /** A few seconds of work. */
  private static final long TOKENS_FOR_ANY_FILE = 10_000_000;

  private final CText text;
  private final WorkBudget budget;

  TokenLimits(CText text) {
    this.text = text;
    this.budget =
        new WorkBudget(
            TOKENS_FOR_ANY_FILE + text.text().length(),
            TOKENS_FOR_ANY_FILE + " tokens added to a file");
  }

  /** Counts tokens that are made by a macro or are looked at again. */
  public void spend(int tokens, int offset) {
    if (!budget.trySpend(tokens)) {
      throw refuse(offset, budget.overLimitMessage());
    }
  }

  public void requireRoomFor(int tokens, int offset) {
    if (tokens > TOKENS_AT_ONCE) {
      throw refuse(offset, TOKENS_AT_ONCE + " tokens in one declaration or macro call");
    }
  }

  void requireDepth(int depth, int offset) {
    if (depth > Limits.MACRO_DEPTH) {
      throw refuse(offset, Limits.MACRO_DEPTH + " macros within each other");
    }
  }

  /** Says that conditionals give something more forms than are read. */
  public void warnOfVariants(int offset, String what) {
    text.warn(
        offset,
        WarningCause.TOO_MANY_VARIANTS,
        what + ", and the rest are not read; settle some conditionals with 'define' or 'undefine'");
  }

  private DoccovException refuse(int offset, String limit) {
    return text.refuse(
        offset,
        "the code here is over the limit of "
            + limit
            + "; list the macro that makes it under 'undefine', or add the file to 'exclude'");
  }
}
