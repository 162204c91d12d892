package org.doccov.internal.diff;

import java.util.List;
import java.util.Set;
import org.doccov.api.Problem;
import org.doccov.spi.Fact;
import org.doccov.spi.Item;
import org.doccov.spi.Source;

/** How one fact is compared, for the identifiers that both sides of a class have. */
public interface FactComparison {
  /**
   * A documented fact that the code contradicts.
   *
   * @param difference what differs, as in "1 parameter documented, 2 declared"
   * @param documentedBy never empty; the first has the form that is shown
   * @param declaredBy likewise
   */
  record Difference(
      String id,
      String difference,
      String documented,
      List<Item> documentedBy,
      String declared,
      List<Item> declaredBy) {}

  /**
   * The result for one class.
   *
   * @param compared for how many items the two sides could be told equal or different
   * @param bothSidesHaveFact false if one side never yields the fact, which is an error
   */
  record Outcome(
      int compared,
      boolean bothSidesHaveFact,
      List<Difference> differences,
      List<Problem> warnings) {}

  Fact<?> fact();

  /** The facts that the sources must yield: this one, and any that help to judge it. */
  default Set<Fact<?>> factsNeeded() {
    return Set.of(fact());
  }

  /** What the docs side must collect so that the fact can be told. */
  Set<Source.Detail> docsDetails();

  Outcome compare(List<String> ids, SideItems code, SideItems docs);

  /** The error for a class in which one side never has the fact, with the way out. */
  String nothingCompared();
}
