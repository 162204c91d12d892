package org.doccov.internal.facts;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.diff.FactComparison;

/** The facts that a class can compare. */
public final class FactComparisons {
  public static final FactComparison SIGNATURE = new SignatureComparison();

  /** A new fact needs only a place in this list. */
  public static final List<FactComparison> ALL =
      List.of(
          SIGNATURE, new DefaultComparison(), new ArgumentComparison(), new SpellingsComparison());

  private FactComparisons() {}

  public static List<String> names() {
    List<String> names = new ArrayList<>();
    for (FactComparison comparison : ALL) {
      names.add(comparison.fact().name());
    }
    return names;
  }
}
