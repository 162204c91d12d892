package org.doccov.internal.diff;

import java.util.List;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.spi.Fact;
import org.doccov.spi.Source;

/** How one fact is compared, for the identifiers that both sides of a class have. */
public interface FactComparison {
  /**
   * A documented fact that the code contradicts.
   *
   * @param difference what differs, as in "1 parameter documented, 2 declared"
   * @param locations the documented places, then the declared ones
   */
  record Difference(
      String id, String difference, String documented, String declared, List<Location> locations) {}

  /**
   * The result for one class.
   *
   * @param compared for how many identifiers both sides had the fact
   */
  record Outcome(int compared, List<Difference> differences, List<Problem> warnings) {}

  Fact<?> fact();

  /** What the docs side must collect so that the fact can be told. */
  Set<Source.Detail> docsDetails();

  Outcome compare(List<String> ids, SideItems code, SideItems docs);

  /** The error for a class in which nothing could be compared, with the way out. */
  String nothingCompared();
}
