package org.doccov.internal.extractors.code.c.scan;

import java.util.HashSet;
import java.util.Set;

/**
 * The brackets of a file that have no partner. That shows only at the end of the file, so the file
 * is read again, and each of them then ends where the layout suggests.
 */
public final class UnclosedBrackets {
  public static final String WAY_OUT =
      "reading resumes at the next declaration. If a macro or a conditional balances it, say so"
          + " with 'define' or 'undefine'";

  /** One unclosed bracket can hide another. The last reading takes all later ones for unclosed. */
  private static final int MAX_READINGS = 4;

  private final Set<Integer> offsets = new HashSet<>();
  private int readings = 1;
  private int firstOffset = Integer.MAX_VALUE;
  private boolean grew;

  public void add(int offset) {
    grew |= offsets.add(offset);
    firstOffset = Math.min(firstOffset, offset);
  }

  public boolean has(CToken bracket) {
    return bracket.offset() >= firstOffset
        && (readings == MAX_READINGS || offsets.contains(bracket.offset()));
  }

  /** Whether the reading that has just ended found brackets that it did not know of. */
  public boolean needsAnotherReading() {
    boolean again = grew && readings++ < MAX_READINGS;
    grew = false;
    return again;
  }
}
