package org.doccov.internal.rules.marks;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names of one side that the other lacks. */
public final class UnmatchedNames {
  /** Shorter names hold one another by chance. */
  private static final int LEAST_TO_RESEMBLE = 5;

  private final Set<String> own;
  private final List<String> stale;

  /** Takes also the unmatched names of the other side. */
  public UnmatchedNames(Collection<String> own, Collection<String> stale) {
    this.own = new HashSet<>(own);
    this.stale = stale.stream().filter(name -> name.length() >= LEAST_TO_RESEMBLE).toList();
  }

  boolean has(String name) {
    return own.contains(name);
  }

  /**
   * A name that looks like the new form of a stale one must be seen, whatever the code says of it.
   */
  public boolean mayBeExcused(String name) {
    return has(name) && stale.stream().noneMatch(name::contains);
  }
}
