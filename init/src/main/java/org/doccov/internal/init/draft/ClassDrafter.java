package org.doccov.internal.init.draft;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.internal.diff.AliasPolicy;
import org.doccov.internal.diff.Differ;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.ProjectGroups;
import org.doccov.internal.init.match.Candidate;
import org.doccov.internal.init.match.PairFinder;
import org.doccov.internal.init.match.Pairing;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.rules.Preset;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.run.Parallel;
import org.doccov.spi.Discovery;
import org.doccov.spi.NameGroup;
import org.jspecify.annotations.Nullable;

/** Makes a class of each pairing, and verifies it on the engine. */
public final class ClassDrafter {

  /** A pairing that did not become a class, and why. */
  public record Rejected(Pairing pairing, String reason) {}

  /** Each round lets the next best groups have the lists of the pairings that failed. */
  private static final int ROUNDS = 3;

  /**
   * A huge project has hundreds of short lists that agree by chance, and each takes time to try.
   */
  private static final int LEAST_EVIDENCE_OF_HUGE = 20;

  /** A warning on every run teaches users to skip warnings, so only a long list may cost one. */
  private static final int WORTH_A_WARNING = 30;

  private final ProjectFiles project;
  private final ProjectGroups groups;
  private final TrialRuns trials;
  private final Searches searches;
  private final Map<Pairing, Optional<ClassDraft>> drafts = new ConcurrentHashMap<>();
  private final List<Rejected> rejected = Collections.synchronizedList(new ArrayList<>());

  /** The makers of sources, which keep each class apart from the other pairings of a round. */
  private record Makers(
      DocsSources docs, CodeSources code, Excuses excuses, DocsExcuses inText, boolean amongMany) {}

  public ClassDrafter(ProjectFiles project, ProjectGroups groups) {
    this.project = project;
    this.groups = groups;
    this.trials = groups.trials();
    this.searches = new Searches(project, groups);
  }

  /** The classes, without their names. */
  public List<ClassDraft> draftAll(PairFinder finder) {
    for (int round = 1; ; round++) {
      List<Pairing> pairings =
          finder.find().stream()
              .filter(
                  pairing ->
                      !groups.isHuge()
                          || pairing.main().isKnownKind()
                          || pairing.evidence() >= LEAST_EVIDENCE_OF_HUGE)
              .flatMap(pairing -> References.split(pairing, project).stream())
              .toList();
      Makers makers =
          new Makers(
              new DocsSources(project, groups, pairings),
              new CodeSources(project, groups, pairings),
              new Excuses(groups, searches, pairings),
              new DocsExcuses(groups, searches, pairings),
              finder.hasManyGroups());
      List<ClassDraft> classes =
          Parallel.map(pairings, pairing -> draftOnce(pairing, makers)).stream()
              .flatMap(Optional::stream)
              .toList();
      Set<Candidate> failed =
          pairings.stream()
              .map(Pairing::main)
              .filter(main -> main.group().files().size() > 1 || !main.isKnownKind())
              .collect(Collectors.toCollection(HashSet::new));
      classes.forEach(draft -> failed.remove(draft.pairing().main()));
      if (round == ROUNDS || groups.isHuge() || failed.isEmpty()) {
        Parallel.map(classes, new MentionChoice(trials, makers.excuses(), classes)::choose);
        return classes;
      }
      finder.drop(failed);
    }
  }

  private Optional<ClassDraft> draftOnce(Pairing pairing, Makers makers) {
    Optional<ClassDraft> draft =
        Objects.requireNonNullElseGet(drafts.get(pairing), () -> draft(pairing, makers));
    drafts.put(pairing, draft);
    return draft;
  }

  public static void name(List<ClassDraft> classes, Set<String> taken) {
    ClassNames.assign(classes, taken);
  }

  public List<Rejected> rejected() {
    return rejected;
  }

  private Optional<ClassDraft> draft(Pairing found, Makers makers) {
    List<List<DocsList>> layouts = makers.docs().choose(found);
    Pairing pairing = new Pairing(found.code(), layouts.stream().flatMap(List::stream).toList());
    ClassDraft draft = new ClassDraft(pairing);
    layouts.forEach(
        lists ->
            draft.docs.add(
                trials.withoutFilesThatOnlyWarn(
                    trials.run(makers.docs().sourceOf(lists), Discovery.Side.DOCS),
                    Discovery.Side.DOCS)));
    draft.docs.removeIf(source -> source.items().isEmpty());
    Set<String> documented = ClassDraft.ids(draft.docs);
    draft.code.addAll(makers.code().of(pairing, pairing.docs(), documented));
    draft.code.removeIf(source -> source.items().isEmpty());
    if (draft.code.isEmpty() || draft.docs.isEmpty()) {
      return reject(found, "its files cannot be read as a rule would read them");
    }
    new SpellingAlignment(draft, trials, project).apply();
    draft.program = ClassNames.programOf(pairing, project);
    if (pairing.docsHaveDashes()) {
      OptionsAsSettings.add(draft, found.docs(), makers.docs(), trials);
    }
    dropStrays(draft, makers.excuses());
    Set<String> foreign = new DocsPruning(draft, trials).foreignPages();
    List<DocsList> own =
        found.docs().stream().filter(list -> !foreign.contains(list.start().file())).toList();
    if (!own.isEmpty() && own.size() < found.docs().size()) {
      Optional<ClassDraft> narrower = draft(new Pairing(found.code(), own), makers);
      narrower.ifPresent(
          other ->
              foreign.forEach(
                  page -> other.notes.add(page + ", which has many names that this code lacks")));
      return narrower;
    }
    draft.docs.removeIf(
        source ->
            source.draft().isOptional()
                && !source.warnings().isEmpty()
                && !source.equals(draft.docs.get(0)));
    String fault = refine(draft, makers);
    if (fault == null
        && pairing.evidence() < WORTH_A_WARNING
        && draft.docs.stream().anyMatch(source -> !source.warnings().isEmpty())) {
      fault = "its pages have parts that doccov cannot read";
    }
    if (fault != null) {
      return reject(pairing, fault);
    }
    if (draft.differ().declared().isEmpty() && !draft.checksOnlyTheDocs()) {
      return reject(pairing, "all of the code's names there are set aside");
    }
    keepAliasesOnlyIfNeeded(draft);
    preferOptionPresets(draft);
    new FactChoice(trials).choose(draft);
    draft.marks.addKeys(draft);
    draft.dropUnusedIgnores();
    return Optional.of(draft);
  }

  /** Takes out what is no name, and looks for the documented names that are left. */
  private void dropStrays(ClassDraft draft, Excuses excuses) {
    DocsPruning docs = new DocsPruning(draft, trials);

    draft.aliases = AliasPolicy.ANY;
    new StandardNames(trials).excuse(draft);
    docs.dropLettersIfCodeHasNone();
    docs.dropStrayWords();
    new CodePruning(draft, trials).dropStrayStrings();
    draft.docs.removeIf(source -> source.items().isEmpty());
    draft.code.removeIf(source -> source.items().isEmpty());
    excuses.addCodeSearch(draft, draft.differ().nonexistent());
    excuses.addOtherSettings(draft, draft.differ().nonexistent());
  }

  /** Sets aside what is no drift. Returns why the class is no good, or null. */
  private @Nullable String refine(ClassDraft draft, Makers makers) {
    Excuses excuses = makers.excuses();
    new DocsPruning(draft, trials).dropWhatIsForeign();
    if (draft.docs.isEmpty()) {
      return "its names belong to other software";
    }
    new StaleNameDoubts(draft, searches).setAside();
    if (draft.pairing().isOptions()) {
      FurtherEntries.add(
          draft,
          groups.docs(),
          makers.docs(),
          trials,
          list -> makers.docs().isOfOtherCode(list, draft.pairing()));
    }
    makers.inText().addDocsSearch(draft);
    draft.ignore("names that are internal by custom", InternalNames.globsFor(draft));
    draft.marks.find(draft, trials, searches);
    new CodePruning(draft, trials).relaxMixedFiles();
    Plausibility plausibility = new Plausibility(draft);
    plausibility.relaxWideSources();
    if (draft.code.removeIf(source -> source.draft().isSearch())) {
      excuses.addCodeSearch(draft, draft.differ().nonexistent());
    }
    String fault = plausibility.fault();
    return fault == null && makers.amongMany() ? plausibility.doubt() : fault;
  }

  /** A preset is shorter, and also reads the entries that are added in another style. */
  private void preferOptionPresets(ClassDraft draft) {
    List<TrialRuns.Result> lists =
        draft.docs.stream()
            .filter(source -> !source.draft().isOptional() && source.draft().comment().isEmpty())
            .toList();
    if (!draft.pairing().isOptions()
        || lists.isEmpty()
        || !Preset.names().contains(lists.get(0).draft().reader() + "-options")) {
      return;
    }
    SourceDraft main = lists.get(0).draft();
    Map<String, Object> keys = NameGroup.keys("preset", main.reader() + "-options");
    Discovery.ScopeKeys scope = draft.pairing().docs().get(0).scopeKeys();
    if (lists.stream()
        .anyMatch(source -> source.draft().keys().containsKey(RuleKeys.EXEMPT_MARKED.name()))) {
      return;
    }
    Stream<String> kept =
        scope == null
            ? Stream.empty()
            : Stream.of(scope.include(), scope.exclude(), "optional-includes");
    Set<String> ids =
        lists.stream().flatMap(source -> source.ids().stream()).collect(Collectors.toSet());
    kept.filter(main.keys()::containsKey)
        .forEach(key -> keys.put(key, requireNonNull(main.keys().get(key))));
    TrialRuns.Result preset = trials.run(SourceDraft.of(keys, main.files()), Discovery.Side.DOCS);
    if (preset.warnings().isEmpty() && preset.ids().equals(ids)) {
      draft.docs.removeAll(lists);
      draft.docs.add(0, preset);
    }
  }

  private Optional<ClassDraft> reject(Pairing pairing, String reason) {
    rejected.add(new Rejected(pairing, reason));
    return Optional.empty();
  }

  /** Takes the strictest policy that reports no more than the most lenient one. */
  private static void keepAliasesOnlyIfNeeded(ClassDraft draft) {
    Map<AliasPolicy, Integer> findings = new EnumMap<>(AliasPolicy.class);
    for (AliasPolicy policy : AliasPolicy.values()) {
      draft.aliases = policy;
      Differ differ = draft.differ();
      findings.put(policy, differ.missing().size() + differ.nonexistent().size());
    }
    draft.aliases = Collections.min(findings.entrySet(), Map.Entry.comparingByValue()).getKey();
    int excused = Collections.max(findings.values()) - Collections.min(findings.values());
    if (excused > 0) {
      draft.notes.add("other spellings of documented names: " + excused);
    }
  }
}
