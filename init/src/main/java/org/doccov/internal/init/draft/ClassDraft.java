package org.doccov.internal.init.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.api.ClassReport;
import org.doccov.api.Finding;
import org.doccov.api.FindingKind;
import org.doccov.api.Location;
import org.doccov.api.Severity;
import org.doccov.internal.diff.AliasPolicy;
import org.doccov.internal.diff.ClassPolicy;
import org.doccov.internal.diff.Differ;
import org.doccov.internal.diff.FactComparison;
import org.doccov.internal.engine.Engine;
import org.doccov.internal.files.Glob;
import org.doccov.internal.init.groups.CodeGroup;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.init.match.Candidate;
import org.doccov.internal.init.match.Pairing;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.text.Printable;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;
import org.jspecify.annotations.Nullable;

/** A class that may go into the rules, with what each of its sources yields. */
public final class ClassDraft {

  private final Pairing pairing;
  final List<TrialRuns.Result> code = new ArrayList<>();
  final List<TrialRuns.Result> docs = new ArrayList<>();
  final List<FactComparison> compare = new ArrayList<>();
  final Map<String, Object> mentions = new LinkedHashMap<>();
  final MarkChoice marks = new MarkChoice();
  final List<String> notes = new ArrayList<>();
  private final Map<String, List<String>> ignoreByReason = new LinkedHashMap<>();
  private final Map<String, List<String>> reviewByReason = new LinkedHashMap<>();
  AliasPolicy aliases = AliasPolicy.REQUIRED;
  boolean ignoresCase;

  /** The undocumented names of the files that joined only for a few documented ones. */
  final Set<String> namesFromFurtherFiles = new HashSet<>();

  /** Whether it stands only because today's differences are set aside. */
  boolean isDoubtful;

  String name = "";
  String program = "";

  ClassDraft(Pairing pairing) {
    this.pairing = pairing;
  }

  public Pairing pairing() {
    return pairing;
  }

  boolean isOf(NameGroup.Kind kind) {
    return pairing.main().group().kind() == kind;
  }

  void ignore(String what, List<String> globs) {
    if (!globs.isEmpty()) {
      ignoreByReason.computeIfAbsent(what, first -> new ArrayList<>()).addAll(globs);
    }
  }

  /**
   * A later step may have dropped or excused the names that were set aside, and {@code check} would
   * warn of it.
   */
  void dropNeedlessNames() {
    Set<String> names = ids(Stream.concat(code.stream(), docs.stream()).toList());
    ignoreByReason
        .values()
        .forEach(
            globs ->
                globs.removeIf(
                    glob ->
                        !glob.equals(Printable.line(glob))
                            || names.stream().noneMatch(new Glob(glob)::matches)));
    ignoreByReason.values().removeIf(List::isEmpty);
    Set<String> differing =
        reviewByReason.isEmpty()
            ? Set.of()
            : differ().compare(List.of(), new ArrayList<>()).toReview().stream()
                .map(Finding::id)
                .collect(Collectors.toSet());
    reviewByReason.values().forEach(listed -> listed.retainAll(differing));
    reviewByReason.values().removeIf(List::isEmpty);
  }

  /** For differences that may well be drift, but are more often not. */
  void leaveForReview(String why, List<String> names) {
    if (names.isEmpty()) {
      return;
    }
    Differ differ = differ();
    List<String> missing = differ.missing();
    List<String> nonexistent = differ.nonexistent();
    names.stream()
        .filter(
            name ->
                name.equals(Printable.line(name))
                    && !Typos.hasPartner(name, missing.contains(name) ? nonexistent : missing))
        .forEach(name -> reviewByReason.computeIfAbsent(why, first -> new ArrayList<>()).add(name));
  }

  /** A class that takes another's place must not be quieter. */
  void reportWhatIsReportedBy(ClassDraft other) {
    Set<String> reported =
        other.report().findings().stream()
            .map(finding -> NameKeys.of(finding.id()))
            .collect(Collectors.toSet());
    reviewByReason
        .values()
        .forEach(names -> names.removeIf(id -> reported.contains(NameKeys.of(id))));
  }

  public long namesToReview() {
    return flat(reviewByReason).size();
  }

  /** For {@code ignore} and {@code review}, the names under each reason. */
  public Map<String, List<String>> byReason(String key) {
    return key.equals(RuleKeys.REVIEW.name()) ? reviewByReason : ignoreByReason;
  }

  private static List<String> flat(Map<String, List<String>> byReason) {
    return byReason.values().stream().flatMap(List::stream).distinct().toList();
  }

  public String name() {
    return name;
  }

  public List<TrialRuns.Result> code() {
    return code;
  }

  public List<TrialRuns.Result> docs() {
    return docs;
  }

  /** What it sets aside, and why. */
  public List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    ignoreByReason.forEach((reason, globs) -> all.add(reason + ": " + String.join(", ", globs)));
    reviewByReason.forEach(
        (reason, names) -> all.add("to review, as " + reason + ": " + String.join(", ", names)));
    noteSearch(code, "documented names that the code has only outside its list", all);
    noteSearch(docs, "names that the docs explain without an entry", all);

    return all;
  }

  private static void noteSearch(List<TrialRuns.Result> side, String what, List<String> notes) {
    List<String> names =
        side.stream()
            .filter(source -> source.draft().isSearch())
            .flatMap(source -> source.ids().stream())
            .toList();
    if (!names.isEmpty()) {
      notes.add(what + ": " + NameExamples.of(names));
    }
  }

  /** Its keys besides the name and the sides. */
  public Map<String, Object> keys() {
    Map<String, Object> keys = new LinkedHashMap<>();
    if (!ignoreByReason.isEmpty()) {
      keys.put(RuleKeys.IGNORE.name(), flat(ignoreByReason));
    }
    if (!reviewByReason.isEmpty()) {
      keys.put(RuleKeys.REVIEW.name(), flat(reviewByReason));
    }
    if (aliases != AliasPolicy.REQUIRED) {
      keys.put(RuleKeys.ALIASES.name(), aliases.key());
    }
    if (ignoresCase) {
      keys.put(RuleKeys.IGNORE_CASE.name(), true);
    }
    if (!compare.isEmpty()) {
      keys.put(
          RuleKeys.COMPARE.name(),
          compare.stream().map(comparison -> comparison.fact().name()).toList());
    }
    if (!mentions.isEmpty()) {
      keys.put("mentions", mentions);
    }
    if (checksOnlyTheDocs()) {
      keys.put("min-items", 0);
    }
    return keys;
  }

  /**
   * The class as the rules would have it, with its files one by one, and without the slow searches
   * of the code.
   */
  Map<String, Object> asRules() {
    Map<String, Object> rules =
        NameGroup.keys(
            "name",
            "trial",
            Engine.CODE,
            rulesOf(code.stream().filter(source -> !source.draft().isSearch()).toList()),
            Engine.DOCS,
            rulesOf(docs));
    rules.putAll(keys());
    return rules;
  }

  private static List<Map<String, Object>> rulesOf(List<TrialRuns.Result> side) {
    return side.stream().map(TrialRuns.Result::draft).map(SourceDraft::asRules).toList();
  }

  /** Whether the code side is too wide to demand an entry for each of its names. */
  public boolean checksOnlyTheDocs() {
    return code.stream().allMatch(source -> source.draft().isOptional());
  }

  /**
   * The group that a source of the code was made from; null for a source that was added to excuse
   * names.
   */
  @Nullable CodeGroup groupOf(TrialRuns.Result source) {
    return pairing.code().stream()
        .map(Candidate::group)
        .filter(group -> source.draft().keys().entrySet().containsAll(group.keys().entrySet()))
        .max(Comparator.comparingInt(group -> group.keys().size()))
        .orElse(null);
  }

  Differ differ() {
    return differ(List.of());
  }

  Differ differ(List<FactComparison> facts) {
    Map<FindingKind, Severity> severities =
        Map.of(
            FindingKind.MISSING,
            Severity.ERROR,
            FindingKind.NONEXISTENT,
            Severity.ERROR,
            FindingKind.MISMATCHED,
            Severity.ERROR);
    Location where = new Location(TrialRuns.RULES_FILE, 1);
    return new Differ(
        new ClassPolicy(
            name,
            where,
            flat(ignoreByReason).stream()
                .map(glob -> new ClassPolicy.IgnorePattern(glob, where))
                .toList(),
            flat(reviewByReason).stream().collect(Collectors.toMap(id -> id, id -> where)),
            severities,
            facts,
            aliases,
            ignoresCase,
            null,
            0),
        marks.applyTo(items(code)),
        items(docs));
  }

  List<Item> staleMentions = List.of();

  /** What {@code check} will report. */
  public ClassReport report() {
    return differ(compare).compare(staleMentions, new ArrayList<>());
  }

  static List<Item> items(List<TrialRuns.Result> sources) {
    return sources.stream().flatMap(source -> source.items().stream()).toList();
  }

  /** The identifiers of all items, the exempt ones too. */
  static Set<String> ids(List<TrialRuns.Result> sources) {
    return items(sources).stream().map(Item::id).collect(Collectors.toSet());
  }

  /** The files of the sources that list items. */
  static List<String> files(List<TrialRuns.Result> sources) {
    return sources.stream()
        .filter(source -> !source.draft().isSearch())
        .flatMap(source -> source.draft().files().stream())
        .distinct()
        .sorted()
        .toList();
  }
}
