package org.doccov.internal.extractors.code.c.scan;

import java.util.List;

/** Picks the uses of macros that say more as they are written than when expanded. */
public interface ExpansionPolicy {
  /**
   * Whether this use of a macro stays as it is.
   *
   * @param call the parentheses and arguments; empty for an object-like macro
   */
  boolean keeps(CMacro macro, CToken previous, CToken name, List<CToken> call);

  /** Whether a macro that may be one of several strings becomes a conditional with each. */
  default boolean readsEveryString() {
    return false;
  }
}
