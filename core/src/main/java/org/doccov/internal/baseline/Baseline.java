package org.doccov.internal.baseline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.doccov.api.ClassReport;
import org.doccov.api.EditorialFinding;
import org.doccov.api.Finding;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.api.Report;
import org.doccov.internal.diff.Gate;

/** The findings that a project has accepted for now. Immutable. */
public final class Baseline {
  public static final Baseline EMPTY = new Baseline(new TreeMap<>(), new TreeMap<>());

  /** How often each key is accepted. Only editorial findings repeat, such as tabs in one file. */
  private final SortedMap<BaselineKey, Integer> counts;

  private final SortedMap<BaselineKey, Location> places;

  Baseline(SortedMap<BaselineKey, Integer> counts, SortedMap<BaselineKey, Location> places) {
    this.counts = counts;
    this.places = places;
  }

  SortedMap<BaselineKey, Integer> counts() {
    return counts;
  }

  public int size() {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }

  /**
   * Takes the accepted findings out of a report, and warns of entries that are no longer needed.
   *
   * @param whole whether the report covers all the rules, and not just some classes
   */
  public Report apply(Report report, boolean whole) {
    Map<BaselineKey, Integer> left = new TreeMap<>(counts);
    List<ClassReport> classes = new ArrayList<>();
    for (ClassReport old : report.classes()) {
      List<Finding> fresh = new ArrayList<>();
      for (Finding finding : old.findings()) {
        BaselineKey key = BaselineKey.of(old, finding);
        // An entry for the map "a.b" also accepts "a.b.*.c".
        boolean beneathMap = !counts.containsKey(key) && counts.containsKey(key.ofOutermostMap());
        if (beneathMap) {
          take(left, key.ofOutermostMap());
        } else if (!take(left, key)) {
          fresh.add(finding);
        }
      }
      int held = old.findings().size() - fresh.size();
      classes.add(
          new ClassReport(
              old.name(),
              Gate.passes(fresh),
              old.declared(),
              old.covered(),
              fresh,
              held,
              old.minCoverage(),
              old.compared(),
              old.toReview()));
    }
    List<EditorialFinding> editorial = new ArrayList<>();
    for (EditorialFinding finding : report.editorial()) {
      if (!take(left, BaselineKey.of(finding))) {
        editorial.add(finding);
      }
    }
    List<Problem> warnings = new ArrayList<>(report.warnings());
    Predicate<BaselineKey> checked = checkedBy(report, whole && report.errors().isEmpty());
    for (BaselineKey entry : left.keySet()) {
      if (checked.test(entry)) {
        warnings.add(stale(entry));
      }
    }
    Collections.sort(warnings);
    return new Report(classes, editorial, warnings, report.errors());
  }

  private Problem stale(BaselineKey entry) {
    String message =
        "the baseline entry for " + entry + " is no longer needed; run 'doccov baseline --prune'";
    Location place = places.get(entry);
    return place == null ? Problem.of(message) : Problem.at(place, message);
  }

  /**
   * A copy in which the report's findings replace the entries for the parts that it checked.
   *
   * @param whole as for {@link #apply}
   * @param onlyRemove whether to leave new findings out
   */
  public Baseline updatedBy(Report report, boolean whole, boolean onlyRemove) {
    SortedMap<BaselineKey, Integer> found = new TreeMap<>();
    for (ClassReport owner : report.classes()) {
      for (Finding finding : owner.findings()) {
        BaselineKey key = BaselineKey.of(owner, finding);
        found.put(onlyRemove && !counts.containsKey(key) ? key.ofOutermostMap() : key, 1);
      }
    }
    for (EditorialFinding finding : report.editorial()) {
      found.merge(BaselineKey.of(finding), 1, Integer::sum);
    }
    if (onlyRemove) {
      found.keySet().retainAll(counts.keySet());
      found.replaceAll((entry, count) -> Math.min(count, counts.getOrDefault(entry, 0)));
    }
    SortedMap<BaselineKey, Integer> updated = new TreeMap<>(counts);
    updated.keySet().removeIf(checkedBy(report, whole));
    updated.putAll(found);
    return new Baseline(updated, places);
  }

  /** How many findings this baseline holds that another does not. */
  public int countBeyond(Baseline other) {
    int beyond = 0;
    for (Map.Entry<BaselineKey, Integer> entry : counts.entrySet()) {
      beyond += Math.max(0, entry.getValue() - other.counts.getOrDefault(entry.getKey(), 0));
    }
    return beyond;
  }

  private static Predicate<BaselineKey> checkedBy(Report report, boolean whole) {
    Set<String> names = new HashSet<>();
    for (ClassReport checked : report.classes()) {
      names.add(checked.name());
    }
    return entry -> whole || (!entry.editorial() && names.contains(entry.owner()));
  }

  private static boolean take(Map<BaselineKey, Integer> left, BaselineKey entry) {
    Integer count = left.remove(entry);
    if (count != null && count > 1) {
      left.put(entry, count - 1);
    }
    return count != null;
  }
}
