package org.doccov.internal.diff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.api.ClassReport;
import org.doccov.api.DoccovException;
import org.doccov.api.Finding;
import org.doccov.api.FindingKind;
import org.doccov.api.Location;
import org.doccov.api.Mismatch;
import org.doccov.api.Problem;
import org.doccov.api.Severity;
import org.doccov.internal.text.Spelling;
import org.doccov.spi.Item;
import org.jspecify.annotations.Nullable;

/** Compares the two sides of a class. */
public final class Differ {
  private final ClassPolicy policy;
  private final IgnoreList ignore;
  private final SideItems code;
  private final SideItems docs;
  private final @Nullable OtherSpellings otherSpellings;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();

  public Differ(ClassPolicy policy, List<Item> codeItems, List<Item> docsItems) {
    this.policy = policy;
    this.ignore = new IgnoreList(policy.ignore());
    this.code = new SideItems(codeItems, ignore);
    this.docs =
        new SideItems(Shorthand.resolve(codeItems, docsItems, policy.ignoresCase()), ignore);
    this.otherSpellings =
        policy.aliasesOptional() ? new OtherSpellings(code, docs, policy.aliases()) : null;
  }

  /** The identifiers of the code that need an entry. */
  public List<String> declared() {
    return code.ids();
  }

  /** The declared identifiers that the docs lack, but for those to review. */
  public List<String> missing() {
    List<String> missing = new ArrayList<>();
    for (String id : code.ids()) {
      if (isMissing(id) && !policy.review().containsKey(id)) {
        missing.add(id);
      }
    }
    return missing;
  }

  /** The documented identifiers that the code lacks, but for those to review. */
  public List<String> nonexistent() {
    List<String> nonexistent = new ArrayList<>();
    for (String id : docs.ids()) {
      if (isNonexistent(id) && !policy.review().containsKey(id)) {
        nonexistent.add(id);
      }
    }
    return nonexistent;
  }

  private boolean isMissing(String id) {
    return !docs.has(id) && (otherSpellings == null || !otherSpellings.isDocumented(id));
  }

  private boolean isNonexistent(String id) {
    return !code.has(id) && (otherSpellings == null || !otherSpellings.exists(id));
  }

  private List<Finding> toReview() {
    List<Finding> differences = new ArrayList<>();
    for (Map.Entry<String, Location> name : policy.review().entrySet()) {
      String id = name.getKey();
      boolean isMissing = !code.requiredItems(id).isEmpty() && isMissing(id);
      if (isMissing || (!docs.requiredItems(id).isEmpty() && isNonexistent(id))) {
        differences.add(
            new Finding(
                isMissing ? FindingKind.MISSING : FindingKind.NONEXISTENT,
                id,
                Severity.WARNING,
                SideItems.locations((isMissing ? code : docs).requiredItems(id)),
                null,
                null));
      } else {
        warnings.add(
            Problem.at(
                name.getValue(),
                "'"
                    + id
                    + "' is no difference in class '"
                    + policy.name()
                    + "'; remove it from 'review'"));
      }
    }
    differences.sort(Differ::byKindThenPlace);
    return differences;
  }

  /**
   * Returns every finding, before any baseline. Call it once.
   *
   * @param staleMentions names in the prose and examples of the docs that the code lacks
   * @param warningsFound takes the warnings
   * @throws DoccovException if the policy asks for a check that the items give no data for
   */
  public ClassReport compare(List<Item> staleMentions, List<Problem> warningsFound) {
    int declared = declared().size();
    requireEnough(declared);
    List<String> missing = missing();
    List<Finding> toReview = policy.review().isEmpty() ? List.of() : toReview();
    int covered = declared - missing.size();
    for (Finding difference : toReview) {
      covered -= difference.kind() == FindingKind.MISSING ? 1 : 0;
    }
    Severity ofMissing = Gate.severityOfMissing(policy, covered, declared);
    for (String id : missing) {
      add(FindingKind.MISSING, ofMissing, id, code.requiredItems(id), null);
    }
    if (policy.reports(FindingKind.NONEXISTENT)) {
      findNonexistent(missing, new SideItems(staleMentions, ignore));
    }
    Map<String, Integer> compared =
        policy.reports(FindingKind.MISMATCHED) ? findMismatched() : Map.of();
    if (policy.reports(FindingKind.DUPLICATE)) {
      addAll(FindingKind.DUPLICATE, EntryFaults.duplicates(docs));
    }
    if (policy.reports(FindingKind.UNDESCRIBED)) {
      findUndescribed();
    }
    findings.sort(Differ::byKindThenPlace);
    warningsFound.addAll(warnings);
    warningsFound.addAll(ignore.unused(policy.name()));
    return new ClassReport(
        policy.name(),
        Gate.passes(findings),
        declared,
        covered,
        findings,
        0,
        policy.minCoverage(),
        compared,
        toReview);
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

  private void findNonexistent(List<String> missing, SideItems mentions) {
    Set<String> listed = new LinkedHashSet<>(nonexistent());
    Severity severity = policy.severity(FindingKind.NONEXISTENT);
    Map<String, String> suggestions = Suggestions.between(new ArrayList<>(listed), missing);
    for (String id : listed) {
      List<Location> places = new ArrayList<>(SideItems.locations(docs.requiredItems(id)));
      for (Location mention : SideItems.locations(mentions.items(id))) {
        if (!places.contains(mention)) {
          places.add(mention);
        }
      }
      findings.add(
          new Finding(
              FindingKind.NONEXISTENT,
              id,
              severity,
              places,
              suggestions.get(id),
              hintOf(docs.items(id))));
    }
    for (String id : mentions.ids()) {
      if (!listed.contains(id)
          && !docs.isExempt(id)
          && !code.has(id)
          && !policy.review().containsKey(id)) {
        add(
            FindingKind.NONEXISTENT,
            severity,
            id,
            mentions.items(id),
            Spelling.nearest(id, code.ids()));
      }
    }
  }

  private Map<String, Integer> findMismatched() {
    List<String> shared = new ArrayList<>();
    for (String id : code.allIds()) {
      if (docs.has(id) && !code.isExempt(id)) {
        shared.add(id);
      }
    }
    Map<String, Integer> compared = new LinkedHashMap<>();
    for (FactComparison comparison : policy.compare()) {
      FactComparison.Outcome outcome = comparison.compare(shared, code, docs);
      if (!outcome.bothSidesHaveFact() && !shared.isEmpty()) {
        throw couldNotCheck(comparison.nothingCompared());
      }
      compared.put(comparison.fact().name(), outcome.compared());
      warnings.addAll(outcome.warnings());
      for (FactComparison.Difference found : outcome.differences()) {
        if (!docs.isExempt(found.id())) {
          findings.add(mismatched(comparison, found));
        }
      }
    }
    return compared;
  }

  private Finding mismatched(FactComparison comparison, FactComparison.Difference found) {
    List<Location> places = new ArrayList<>(SideItems.locations(found.documentedBy()));
    places.addAll(SideItems.locations(found.declaredBy()));
    Mismatch mismatch =
        new Mismatch(
            comparison.fact().name(),
            found.difference(),
            found.documented(),
            found.documentedBy().get(0).location(),
            found.declared(),
            found.declaredBy().get(0).location());
    String message =
        found.difference()
            + "; documented as '"
            + found.documented()
            + "', declared as '"
            + found.declared()
            + "'";
    return new Finding(
        FindingKind.MISMATCHED,
        found.id(),
        policy.severity(FindingKind.MISMATCHED),
        places,
        null,
        message,
        mismatch);
  }

  private void findUndescribed() {
    Map<String, List<Item>> undescribed = EntryFaults.undescribed(docs);
    if (undescribed == null) {
      throw couldNotCheck(
          "'undescribed' is on, but the docs side has no entries with bodies to look at; turn it off for this class");
    }
    addAll(FindingKind.UNDESCRIBED, undescribed);
  }

  private void addAll(FindingKind kind, Map<String, List<Item>> itemsById) {
    for (Map.Entry<String, List<Item>> found : itemsById.entrySet()) {
      add(kind, policy.severity(kind), found.getKey(), found.getValue(), null);
    }
  }

  private void add(
      FindingKind kind,
      Severity severity,
      String id,
      List<Item> items,
      @Nullable String suggestion) {
    if (severity != Severity.OFF) {
      String hint =
          kind == FindingKind.MISSING || kind == FindingKind.NONEXISTENT ? hintOf(items) : null;
      findings.add(new Finding(kind, id, severity, SideItems.locations(items), suggestion, hint));
    }
  }

  private static @Nullable String hintOf(List<Item> items) {
    for (Item item : items) {
      if (item.hint() != null) {
        return item.hint();
      }
    }
    return null;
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
