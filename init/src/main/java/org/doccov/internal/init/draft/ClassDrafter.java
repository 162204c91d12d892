package org.doccov.internal.init.draft;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.internal.diff.AliasPolicy;
import org.doccov.internal.diff.Differ;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.ProjectGroups;
import org.doccov.internal.init.match.Pairing;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.rules.Preset;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.spi.Discovery;
import org.doccov.spi.NameGroup;
import org.jspecify.annotations.Nullable;

/** Makes a class of a pairing, and verifies it on the engine. */
public final class ClassDrafter {

  /** A pairing that did not become a class, and why. */
  public record Rejected(Pairing pairing, String reason) {}

  /** How likely it is that two sides agree by chance. */
  enum Chance {
    AMONG_FEW_GROUPS,
    AMONG_MANY_GROUPS,
    AMONG_LEFTOVERS
  }

  /** A warning on every run teaches users to skip warnings, so only a long list may cost one. */
  private static final int WORTH_A_WARNING = 30;

  /**
   * Code with more gaps for each documented name demands no entry, so its marks are not worth
   * reading.
   */
  private static final int MOST_GAPS_FOR_EACH = 4;

  private final ProjectFiles project;
  private final ProjectGroups groups;
  private final TrialRuns trials;
  private final Searches searches;
  private final DocsSources docsSources;
  private final CodeSources codeSources;
  private final Excuses excuses;
  private final DocsExcuses docsExcuses;
  private final Chance chance;
  private final Consumer<Rejected> onRejection;

  /** Takes all pairings of a round, to keep each class apart from the others. */
  ClassDrafter(
      ProjectFiles project,
      ProjectGroups groups,
      Searches searches,
      List<Pairing> pairings,
      Chance chance,
      Consumer<Rejected> onRejection) {
    this.project = project;
    this.groups = groups;
    this.trials = groups.trials();
    this.searches = searches;
    this.docsSources = new DocsSources(project, groups, pairings);
    this.codeSources = new CodeSources(project, groups, pairings);
    this.excuses = new Excuses(groups, searches, pairings);
    this.docsExcuses = new DocsExcuses(groups, searches, pairings);
    this.chance = chance;
    this.onRejection = onRejection;
  }

  Optional<ClassDraft> draft(Pairing found) {
    List<List<DocsList>> layouts = docsSources.choose(found);
    Pairing pairing = new Pairing(found.code(), layouts.stream().flatMap(List::stream).toList());
    ClassDraft draft = new ClassDraft(pairing);
    layouts.forEach(lists -> draft.docs.add(quietSourceOf(lists)));
    draft.docs.removeIf(source -> source.items().isEmpty());
    Set<String> documented = ClassDraft.ids(draft.docs);
    draft.code.addAll(codeSources.of(pairing, pairing.docs(), documented));
    draft.code.removeIf(source -> source.items().isEmpty());
    if (draft.code.isEmpty() || draft.docs.isEmpty()) {
      return reject(found, "its files cannot be read as a rule would read them");
    }
    new SpellingAlignment(draft, trials, project).apply();
    draft.program = ClassNames.programOf(pairing, project);
    if (pairing.docsHaveDashes()) {
      OptionsAsSettings.add(draft, found.docs(), docsSources, trials);
    }
    dropStrays(draft);
    Set<String> foreign = new DocsPruning(draft, trials).foreignPages();
    List<DocsList> own =
        found.docs().stream().filter(list -> !foreign.contains(list.start().file())).toList();
    if (!own.isEmpty() && own.size() < found.docs().size()) {
      Optional<ClassDraft> narrower = draft(new Pairing(found.code(), own));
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
    String fault = refine(draft);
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
    draft.dropNeedlessNames();
    return Optional.of(draft);
  }

  private TrialRuns.Result quietSourceOf(List<DocsList> lists) {
    TrialRuns.Result source =
        trials.withoutFilesThatOnlyWarn(
            trials.run(docsSources.sourceOf(lists), Discovery.Side.DOCS), Discovery.Side.DOCS);
    return source.warnings().isEmpty() ? source : QuietDocs.narrowed(source, lists, trials);
  }

  /** Takes out what is no name, and looks for the documented names that are left. */
  private void dropStrays(ClassDraft draft) {
    DocsPruning docs = new DocsPruning(draft, trials);

    draft.aliases = AliasPolicy.ANY;
    new StandardNames(trials).excuse(draft);
    docs.dropLettersIfCodeHasNone();
    FurtherNames.add(draft, groups);
    docs.dropStrayWords(groups::isStringOfCode);
    new CodePruning(draft, groups).dropStrayStrings();
    draft.docs.removeIf(source -> source.items().isEmpty());
    draft.code.removeIf(source -> source.items().isEmpty());
    excuses.addCodeSearch(draft, draft.differ().nonexistent());
    excuses.addOtherSettings(draft, draft.differ().nonexistent());
  }

  /** Sets aside what is no drift. Returns why the class is no good, or null. */
  private @Nullable String refine(ClassDraft draft) {

    new DocsPruning(draft, trials).dropWhatIsForeign();
    if (draft.docs.isEmpty()) {
      return "its names belong to other software";
    }
    new StaleNameDoubts(draft, searches).setAside();
    FurtherEntries further = new FurtherEntries(draft, groups.docs(), docsSources, trials);
    further.addSoundLists();
    if (draft.pairing().isOptions()) {
      further.addMixedListsOfOptions();
    }
    docsExcuses.addDocsSearch(draft);
    draft.ignore("names that are internal by custom", InternalNames.globsFor(draft));
    if (draft.differ().missing().size()
        <= MOST_GAPS_FOR_EACH * draft.pairing().sharedKeys().size()) {
      draft.marks.find(draft, trials, searches);
    }
    draft.leaveForReview(
        Review.UNDOCUMENTED,
        draft.differ().missing().stream().filter(draft.namesFromFurtherFiles::contains).toList());
    CodePruning code = new CodePruning(draft, groups);
    code.reviewPlainWords();
    code.relaxMixedFiles();
    Plausibility plausibility = new Plausibility(draft);
    plausibility.relaxWideSources();
    excuses.searchAnew(draft);
    String fault = plausibility.fault();
    return fault != null
        ? fault
        : switch (ChanceAgreement.isUnlikely(draft.pairing(), groups)
            ? Chance.AMONG_LEFTOVERS
            : chance) {
          case AMONG_FEW_GROUPS -> null;
          case AMONG_MANY_GROUPS -> plausibility.doubt();
          case AMONG_LEFTOVERS -> ChanceAgreement.doubtOfLeftovers(draft);
        };
  }

  /** A preset is shorter, and also reads the entries that are added in another style. */
  private void preferOptionPresets(ClassDraft draft) {
    List<TrialRuns.Result> lists =
        draft.docs.stream()
            .filter(
                source ->
                    !source.draft().isOptional()
                        && !source.draft().keys().containsKey("rewrite")
                        && !source.draft().keys().containsKey(RuleKeys.PICK.name()))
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
    onRejection.accept(new Rejected(pairing, reason));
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
