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
   * @param compared the number of items for which both sides gave a comparable value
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

  /** The details that the docs side must collect for this comparison. */
  Set<Source.Detail> docsDetails();

  Outcome compare(List<String> ids, SideItems code, SideItems docs);

  /** The error for a class in which one side never has the fact. It says what to do. */
  String nothingCompared();
}
