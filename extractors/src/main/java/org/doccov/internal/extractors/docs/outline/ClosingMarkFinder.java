package org.doccov.internal.extractors.docs.outline;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * Finds closing marks for a scanner that only moves forward. It remembers each answer, so that a
 * text full of marks that never close takes linear time.
 */
public final class ClosingMarkFinder {
  private final String text;
  private final Map<String, Integer> found = new HashMap<>();

  public ClosingMarkFinder(String text) {
    this.text = text;
  }

  /** The next offset of a mark, or -1. */
  public int find(String mark, int from) {
    return find(mark, from, at -> true);
  }

  /** The same, where the mark passes a test, which must be the same in each call for this mark. */
  public int find(String mark, int from, IntPredicate closes) {
    Integer known = found.get(mark);
    if (known != null && (known < 0 || known >= from)) {
      return known;
    }
    int at = text.indexOf(mark, from);
    while (at >= 0 && !closes.test(at)) {
      at = text.indexOf(mark, at + 1);
    }
    found.put(mark, at);
    return at;
  }
}
