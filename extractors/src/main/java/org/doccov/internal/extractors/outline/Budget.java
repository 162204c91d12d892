package org.doccov.internal.extractors.outline;

import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.Limits;

/** Counts what one document expands to, so that a small file cannot ask for endless work. */
public final class Budget {
  /** What a line costs beyond its characters: empty lines take time and memory too. */
  private static final int LINE_COST = 64;

  /** What a table cell costs: one short line can ask for thousands of them. */
  public static final int CELL_COST = 128;

  private static final int PROTOTYPE_NESTING = 12;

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

  /** Refuses a prototype whose parentheses nest so deep that reading its types would not end. */
  public static void checkPrototype(PlacedText prototype) {
    String text = prototype.text();
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth = Math.max(0, depth + (c == '(' ? 1 : c == ')' ? -1 : 0));
      if (depth > PROTOTYPE_NESTING) {
        throw new DoccovException(
            prototype.locationAt(i),
            "parentheses in this prototype are nested deeper than the limit of "
                + PROTOTYPE_NESTING
                + "; close the ones that are left open");
      }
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
