package org.doccov.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The result for one class of items.
 *
 * @param declared how many identifiers the code side has
 * @param covered how many of those the docs side has too
 * @param findings ordered by kind, then by place; without those that the baseline holds
 * @param baselined how many findings the baseline holds
 * @param minCoverage the percentage that the class must reach, if it has one
 * @param compared for each fact that the class asks for, how many items had it on both sides
 * @param toReview the differences that the rules list under {@code review}, which fail nothing
 */
public record ClassReport(
    String name,
    boolean passed,
    int declared,
    int covered,
    List<Finding> findings,
    int baselined,
    @Nullable Double minCoverage,
    Map<String, Integer> compared,
    List<Finding> toReview) {
  public ClassReport {
    findings = List.copyOf(findings);
    toReview = List.copyOf(toReview);
    compared = Collections.unmodifiableMap(new LinkedHashMap<>(compared));
  }

  public ClassReport(
      String name,
      boolean passed,
      int declared,
      int covered,
      List<Finding> findings,
      int baselined,
      @Nullable Double minCoverage) {
    this(name, passed, declared, covered, findings, baselined, minCoverage, Map.of());
  }

  public ClassReport(
      String name,
      boolean passed,
      int declared,
      int covered,
      List<Finding> findings,
      int baselined,
      @Nullable Double minCoverage,
      Map<String, Integer> compared) {
    this(name, passed, declared, covered, findings, baselined, minCoverage, compared, List.of());
  }

  public List<Finding> findings(FindingKind kind) {
    List<Finding> ofKind = new ArrayList<>();
    for (Finding finding : findings) {
      if (finding.kind() == kind) {
        ofKind.add(finding);
      }
    }
    return ofKind;
  }

  /** The percentage covered, rounded down to one decimal so that 100 means all. */
  public double coverage() {
    return declared == 0 ? 100 : Math.floor(1000.0 * covered / declared) / 10;
  }
}
