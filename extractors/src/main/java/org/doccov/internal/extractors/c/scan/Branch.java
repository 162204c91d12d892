package org.doccov.internal.extractors.c.scan;

import org.jspecify.annotations.Nullable;

/** One branch of a conditional, as the scope of the macros that it defines. */
public final class Branch {
  private enum State {
    CURRENT,
    /** A later branch of the same conditional is being read. */
    SIBLING,
    PAST
  }

  private final @Nullable Branch parent;
  private State state = State.CURRENT;

  Branch(@Nullable Branch parent) {
    this.parent = parent;
  }

  void leaveForSibling() {
    state = State.SIBLING;
  }

  void leaveConditional() {
    state = State.PAST;
  }

  /** Whether the line being read is compiled only if this branch is. */
  public boolean isCurrent() {
    return state == State.CURRENT;
  }

  /** Whether the line being read is never compiled together with this branch. */
  boolean isExcluded() {
    Branch branch = this;
    while (branch != null && branch.state == State.PAST) {
      branch = branch.parent;
    }
    return branch != null && branch.state == State.SIBLING;
  }
}
