package org.doccov.internal.extractors.docs.outline;

import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.Limits;

/** Counts what one document expands to, so that a small file cannot ask for endless work. */
public final class DocumentLimits {
  /** What a line costs beyond its characters: empty lines take time and memory too. */
  private static final int LINE_COST = 64;

  /** What a table cell costs: one short line can ask for thousands of them. */
  public static final int CELL_COST = 128;

  private long spent;

  public void spendLines(int lines, long chars, Location where) {
    spend(chars + (long) lines * LINE_COST, where);
  }

  public void spend(long chars, Location where) {
    spent += chars;
    if (spent > Limits.EXPANDED_CHARS) {
      throw new DoccovException(
          where,
          "this document expands to more than the limit of "
              + (Limits.EXPANDED_CHARS >> 20)
              + " MiB; look for includes, definitions or elements that repeat each other");
    }
  }

  /** Refuses blocks that lie too deep within each other. */
  public static void checkNesting(int depth, Location where) {
    if (depth > Limits.NESTING) {
      throw new DoccovException(
          where,
          "this is nested deeper than the limit of "
              + Limits.NESTING
              + " levels; look for a block that is never closed, or add the file to 'exclude'");
    }
  }
}
