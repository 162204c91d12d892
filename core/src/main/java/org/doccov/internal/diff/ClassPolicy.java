package org.doccov.internal.diff;

import java.util.List;
import java.util.Map;
import org.doccov.api.FindingKind;
import org.doccov.api.Location;
import org.doccov.api.Severity;
import org.jspecify.annotations.Nullable;

/**
 * What the rules ask of one class.
 *
 * @param where the class's line in the rules file
 * @param review the names whose difference nobody has judged yet, each with its line
 * @param severities has every kind of finding
 * @param compare the facts to compare
 */
public record ClassPolicy(
    String name,
    Location where,
    List<IgnorePattern> ignore,
    Map<String, Location> review,
    Map<FindingKind, Severity> severities,
    List<FactComparison> compare,
    AliasPolicy aliases,
    boolean ignoresCase,
    @Nullable Double minCoverage,
    int minItems) {
  /** A glob of {@code ignore}, and its line in the rules file. */
  public record IgnorePattern(String glob, Location where) {}

  public Severity severity(FindingKind kind) {
    return severities.getOrDefault(kind, Severity.OFF);
  }

  /** Whether one documented spelling of an item may stand for its others. */
  public boolean aliasesOptional() {
    return aliases != AliasPolicy.REQUIRED;
  }

  public boolean reports(FindingKind kind) {
    return severity(kind) != Severity.OFF;
  }

  public ClassPolicy withMinCoverage(double percentage) {
    return new ClassPolicy(
        name,
        where,
        ignore,
        review,
        severities,
        compare,
        aliases,
        ignoresCase,
        percentage,
        minItems);
  }
}
