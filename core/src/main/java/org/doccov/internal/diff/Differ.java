package org.doccov.internal.diff;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.doccov.api.ClassReport;
import org.doccov.api.DoccovException;
import org.doccov.api.Finding;
import org.doccov.api.FindingKind;
import org.doccov.api.Location;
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
      findMismatched(covered);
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
      throw blind(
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

  private void findMismatched(List<String> covered) {
    boolean compared = false;
    for (String id : covered) {
      List<Item> declared = SignatureComparison.withSignatures(code.items(id));
      List<Item> documented = SignatureComparison.withSignatures(docs.items(id));
      if (!declared.isEmpty()) {
        SignatureComparison.warnOfUnreadable(docs.items(id), warnings);
      }
      if (!declared.isEmpty() && !documented.isEmpty()) {
        compared = true;
        if (!docs.isExempt(id)) {
          SignatureComparison.mismatch(
                  id, declared, documented, policy.severity(FindingKind.MISMATCHED))
              .ifPresent(findings::add);
        }
      }
    }
    if (!compared && !covered.isEmpty()) {
      throw blind(
          "'signatures' is on, but no item has a prototype on both sides; use it with C functions and typed"
              + " Texinfo definitions, a man page's SYNOPSIS or Sphinx C directives, or remove it");
    }
  }

  private void findDuplicate() {
    for (String id : docs.ids()) {
      Collection<List<Item>> entries = byEntry(docs.items(id));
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
      throw blind(
          "'undescribed' is on, but the docs side has no entries with bodies to look at; turn it off for this class");
    }
  }

  /** Items grouped by their entries. Where a format has no entries, each line is one. */
  static Collection<List<Item>> byEntry(List<Item> items) {
    Map<Location, List<Item>> groups = new TreeMap<>();
    for (Item item : items) {
      Entry entry = item.entry();
      groups
          .computeIfAbsent(
              entry != null ? entry.start() : item.location(), start -> new ArrayList<>())
          .add(item);
    }
    return groups.values();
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
    findings.add(new Finding(kind, id, severity, locations(items), suggestion, hint));
  }

  static List<Location> locations(List<Item> items) {
    if (items.size() == 1) {
      return List.of(items.get(0).location());
    }
    Set<Location> places = new TreeSet<>();
    for (Item item : items) {
      places.add(item.location());
    }
    return new ArrayList<>(places);
  }

  private static int byKindThenPlace(Finding a, Finding b) {
    int order = a.kind().compareTo(b.kind());
    if (order == 0) {
      order = a.locations().get(0).compareTo(b.locations().get(0));
    }
    return order != 0 ? order : a.id().compareTo(b.id());
  }

  private DoccovException blind(String message) {
    return new DoccovException(policy.where(), "class '" + policy.name() + "': " + message);
  }
}
