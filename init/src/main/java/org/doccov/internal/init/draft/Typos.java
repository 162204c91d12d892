package org.doccov.internal.init.draft;

import java.util.List;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.text.Spelling;

/** Tells a misspelt name, which is drift however doubtful its list is. */
final class Typos {
  /** Shorter names differ by a letter on purpose. */
  private static final int SHORTEST = 8;

  private Typos() {}

  /** Whether one of the other side's unmatched names differs from this one by one letter. */
  static boolean hasPartner(String name, List<String> others) {
    return name.length() >= SHORTEST
        && others.stream()
            .anyMatch(
                other ->
                    Spelling.distance(name, other) == 1
                        && !NameKeys.of(name).equals(NameKeys.of(other)));
  }
}
