package org.doccov.internal.extractors.code.c.scan;

import org.jspecify.annotations.Nullable;

/** One branch of a conditional, as the scope of the macros that it defines. */
public final class ConditionalBranch {
  private enum State {
    CURRENT,
    /** A later branch of the same conditional is being read. */
    SIBLING,
    PAST
  }

  private final @Nullable ConditionalBranch parent;
  private State state = State.CURRENT;

  ConditionalBranch(@Nullable ConditionalBranch parent) {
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
    ConditionalBranch branch = this;
    while (branch != null && branch.state == State.PAST) {
      branch = branch.parent;
    }
    return branch != null && branch.state == State.SIBLING;
  }
}
