package org.doccov.internal.extractors.code.c.scan;

import java.util.List;

/** What the reader of the tokens tells the preprocessor, as it goes. */
public interface ExpansionPolicy {
  /**
   * Whether this use of a macro stays as it is written.
   *
   * @param bodies the definitions that might hold, the best one first
   * @param call the parentheses and arguments; empty for an object-like macro
   */
  boolean keeps(List<CMacro> bodies, CToken previous, CToken name, List<CToken> call);

  /** Whether a macro with several bodies becomes a conditional with each, or just the first. */
  default boolean readsEveryBody(List<CMacro> bodies, CToken name) {
    return true;
  }

  /** Tells of a use of a macro that is about to be replaced. */
  default void beforeExpansion(List<CMacro> bodies, CToken name, List<CToken> call) {}

  /** Whether an included file would go on with a list that is being read, such as a table. */
  default boolean isAmongRows() {
    return false;
  }
}
