package org.doccov.internal.diff;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.doccov.api.ClassReport;
import org.doccov.api.DoccovException;
import org.doccov.api.Finding;
import org.doccov.api.FindingKind;
import org.doccov.api.Problem;
import org.doccov.api.Severity;
import org.doccov.spi.Entry;
import org.doccov.spi.Item;
import org.jspecify.annotations.Nullable;

/** Compares the two sides of a class. */
public final class Differ {
  private final ClassPolicy policy;
  private final IgnoreList ignore;
  private final SideItems code;
  private final SideItems docs;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();

  private Differ(ClassPolicy policy, List<Item> codeItems, List<Item> docsItems) {
    this.policy = policy;
    this.ignore = new IgnoreList(policy.ignore());
    this.code = new SideItems(codeItems, ignore);
    this.docs = new SideItems(docsItems, ignore);
  }

  /**
   * Returns every finding, before any baseline.
   *
   * @throws DoccovException if something that the policy asks for had nothing to look at
   */
  public static ClassReport compare(
      ClassPolicy policy, List<Item> code, List<Item> docs, List<Problem> warnings) {
    Differ differ = new Differ(policy, code, docs);
    ClassReport report = differ.compare();
    warnings.addAll(differ.warnings);
    warnings.addAll(differ.ignore.unused(policy.name()));
    return report;
  }

  private ClassReport compare() {
    List<String> declared = code.ids();
    requireEnough(declared.size());
    List<String> missing = new ArrayList<>();
    List<String> covered = new ArrayList<>();
    for (String id : declared) {
      (docs.has(id) ? covered : missing).add(id);
    }
    Severity ofMissing = Gate.severityOfMissing(policy, covered.size(), declared.size());
    for (String id : missing) {
      add(FindingKind.MISSING, ofMissing, id, code.items(id), null);
    }
    findNonexistent(missing);
    if (policy.reports(FindingKind.MISMATCHED)) {
      for (FactComparison comparison : policy.compare()) {
        findMismatched(comparison, covered);
      }
    }
    if (policy.reports(FindingKind.DUPLICATE)) {
      findDuplicate();
    }
    if (policy.reports(FindingKind.UNDESCRIBED)) {
      findUndescribed();
    }
    findings.sort(Differ::byKindThenPlace);
    return new ClassReport(
        policy.name(),
        Gate.passes(findings),
        declared.size(),
        covered.size(),
        findings,
        0,
        policy.minCoverage());
  }

  private void requireEnough(int count) {
    if (count < policy.minItems()) {
      String ignored = code.ignoredCount() > 0 ? " after 'ignore' took " + code.ignoredCount() : "";
      throw couldNotCheck(
          "the code side has "
              + count
              + (count == 1 ? " item" : " items")
              + ignored
              + ", but min-items is "
              + policy.minItems()
              + "; see what the extractor found with 'doccov list --side code', then correct the source or lower min-items");
    }
  }

  private void findNonexistent(List<String> missing) {
    if (!policy.reports(FindingKind.NONEXISTENT)) {
      return;
    }
    List<String> nonexistent = new ArrayList<>();
    for (String id : docs.ids()) {
      if (!code.has(id)) {
        nonexistent.add(id);
      }
    }
    Map<String, String> suggestions = Suggestions.between(nonexistent, missing);
    for (String id : nonexistent) {
      add(
          FindingKind.NONEXISTENT,
          policy.severity(FindingKind.NONEXISTENT),
          id,
          docs.items(id),
          suggestions.get(id));
    }
  }

  private void findMismatched(FactComparison comparison, List<String> covered) {
    FactComparison.Outcome outcome = comparison.compare(covered, code, docs);
    if (outcome.compared() == 0 && !covered.isEmpty()) {
      throw couldNotCheck(comparison.nothingCompared());
    }
    warnings.addAll(outcome.warnings());
    for (FactComparison.Difference found : outcome.differences()) {
      if (!docs.isExempt(found.id())) {
        String message =
            found.difference()
                + "; documented as '"
                + found.documented()
                + "', declared as '"
                + found.declared()
                + "'";
        findings.add(
            new Finding(
                FindingKind.MISMATCHED,
                found.id(),
                policy.severity(FindingKind.MISMATCHED),
                found.locations(),
                null,
                message));
      }
    }
  }

  private void findDuplicate() {
    for (String id : docs.ids()) {
      Collection<List<Item>> entries = SideItems.byEntry(docs.items(id));
      if (entries.size() > 1) {
        add(
            FindingKind.DUPLICATE,
            policy.severity(FindingKind.DUPLICATE),
            id,
            docs.items(id),
            null);
      }
    }
  }

  private void findUndescribed() {
    boolean anyEntry = false;
    for (String id : docs.ids()) {
      List<Item> empty = new ArrayList<>();
      boolean described = false;
      for (Item item : docs.items(id)) {
        Entry entry = item.entry();
        if (entry != null) {
          anyEntry = true;
          described |= entry.described();
          empty.add(item);
        }
      }
      if (!described && !empty.isEmpty()) {
        add(FindingKind.UNDESCRIBED, policy.severity(FindingKind.UNDESCRIBED), id, empty, null);
      }
    }
    if (!anyEntry && !docs.ids().isEmpty()) {
      throw couldNotCheck(
          "'undescribed' is on, but the docs side has no entries with bodies to look at; turn it off for this class");
    }
  }

  private void add(
      FindingKind kind,
      Severity severity,
      String id,
      List<Item> items,
      @Nullable String suggestion) {
    if (severity == Severity.OFF) {
      return;
    }
    String hint = null;
    if (kind == FindingKind.MISSING || kind == FindingKind.NONEXISTENT) {
      for (Item item : items) {
        hint = hint != null ? hint : item.hint();
      }
    }
    findings.add(new Finding(kind, id, severity, SideItems.locations(items), suggestion, hint));
  }

  private static int byKindThenPlace(Finding a, Finding b) {
    int order = a.kind().compareTo(b.kind());
    if (order == 0) {
      order = a.locations().get(0).compareTo(b.locations().get(0));
    }
    return order != 0 ? order : a.id().compareTo(b.id());
  }

  private DoccovException couldNotCheck(String message) {
    return new DoccovException(policy.where(), "class '" + policy.name() + "': " + message);
  }
}
