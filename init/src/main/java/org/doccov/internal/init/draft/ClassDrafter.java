package org.doccov.internal.init.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doccov.internal.diff.Differ;
import org.doccov.internal.init.groups.CodeGroup;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.ProjectGroups;
import org.doccov.internal.init.match.Candidate;
import org.doccov.internal.init.match.Evidence;
import org.doccov.internal.init.match.Pairing;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.rules.names.LetterCase;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.text.NamePattern;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.Discovery;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;

/** Makes a class of each pairing, and verifies it on the engine. */
public final class ClassDrafter {

  /** A pairing that did not become a class, and why. */
  public record Rejected(Pairing pairing, String reason) {}

  private final ProjectFiles project;
  private final TrialRuns trials;
  private final List<Pairing> pairings;
  private final DocsSources docsSources;
  private final CodeSources codeSources;
  private final Excuses excuses;
  private final List<Rejected> rejected = Collections.synchronizedList(new ArrayList<>());

  public ClassDrafter(ProjectFiles project, ProjectGroups groups, List<Pairing> found) {
    this.project = project;
    this.trials = groups.trials();
    this.pairings =
        found.stream().flatMap(pairing -> DocsSources.splitByReference(pairing).stream()).toList();
    this.docsSources = new DocsSources(project, groups, pairings);
    this.codeSources = new CodeSources(project, groups, pairings);
    this.excuses = new Excuses(project, groups, pairings);
  }

  /** The classes, without their names. */
  public List<ClassDraft> draftAll() {
    List<ClassDraft> classes =
        Parallel.map(pairings, this::draft).stream().flatMap(Optional::stream).toList();
    MentionChoice mentions = new MentionChoice(trials, excuses, classes);
    Parallel.map(classes, mentions::choose);
    return classes;
  }

  public static void name(List<ClassDraft> classes, Set<String> taken) {
    ClassNames.assign(classes, taken);
  }

  public List<Rejected> rejected() {
    return rejected;
  }

  private Optional<ClassDraft> draft(Pairing found) {
    List<List<DocsList>> layouts = docsSources.choose(found);
    Pairing pairing = new Pairing(found.code(), layouts.stream().flatMap(List::stream).toList());
    ClassDraft draft = new ClassDraft(pairing);
    layouts.forEach(
        lists ->
            draft.docs.add(
                trials.withoutFilesThatOnlyWarn(
                    trials.run(docsSources.sourceOf(lists), Discovery.Side.DOCS),
                    Discovery.Side.DOCS)));
    draft.docs.removeIf(source -> source.items().isEmpty());
    Set<String> documented =
        ClassDraft.items(draft.docs).stream().map(Item::id).collect(Collectors.toSet());
    draft.code.addAll(codeSources.of(pairing, pairing.docs(), documented));
    draft.code.removeIf(source -> source.items().isEmpty());
    if (draft.code.isEmpty() || draft.docs.isEmpty()) {
      return reject(found, "its files cannot be read as a rule would read them");
    }
    alignSpellings(draft);
    draft.program = ClassNames.programOf(pairing, project);
    draft.aliasesOptional = true;
    excuses.addStandardNames(draft);
    dropLettersIfCodeHasNone(draft);
    dropStrayWords(draft);
    dropStrayStrings(draft);
    draft.docs.removeIf(source -> source.items().isEmpty());
    draft.code.removeIf(source -> source.items().isEmpty());
    excuses.addDocsSearch(draft);
    draft.ignore.addAll(InternalNames.globsFor(draft));
    Plausibility plausibility = new Plausibility(draft, trials);
    plausibility.relaxWideSources();
    excuses.addCodeSearch(draft, draft.differ().nonexistent());
    String fault = plausibility.fault();
    if (fault != null) {
      return reject(pairing, fault);
    }
    keepAliasesOnlyIfNeeded(draft);
    new FactChoice(trials).choose(draft);
    return Optional.of(draft);
  }

  private Optional<ClassDraft> reject(Pairing pairing, String reason) {
    rejected.add(new Rejected(pairing, reason));
    return Optional.empty();
  }

  /** Where the docs write a name now one way and now another, both sides get one spelling. */
  private void alignSpellings(ClassDraft draft) {
    Candidate main = draft.pairing().main();
    if (SpellingRule.of(main, draft.pairing().docs()).docsAreMixed()) {
      rewriteBothSides(draft, NameGroup.keys("case", LetterCase.KEBAB.key()));
    }
    String prefix = main.affixes().codePrefix();
    if (!prefix.isEmpty()
        && draft.differ().nonexistent().stream().anyMatch(name -> name.startsWith(prefix))) {
      rewrite(
          draft.docs,
          NameGroup.keys("from", "^" + SpellingRule.quoted(prefix), "to", ""),
          Discovery.Side.DOCS);
    }
  }

  private void rewriteBothSides(ClassDraft draft, Map<String, Object> step) {
    rewrite(draft.code, step, Discovery.Side.CODE);
    rewrite(draft.docs, step, Discovery.Side.DOCS);
  }

  private void rewrite(
      List<TrialRuns.Result> sources, Map<String, Object> step, Discovery.Side side) {
    sources.replaceAll(
        source -> trials.run(SpellingRule.rewriting(source.draft(), List.of(step)), side));
  }

  private void dropLettersIfCodeHasNone(ClassDraft draft) {
    long letters = draft.differ().nonexistent().stream().filter(OptionNames::isLetter).count();
    if (letters >= Evidence.ENOUGH
        && draft.code.stream()
            .filter(source -> !source.draft().isOptional())
            .flatMap(source -> source.ids().stream())
            .noneMatch(OptionNames::isLetter)) {
      draft.docs.replaceAll(
          source ->
              source.draft().isOptional()
                  ? source
                  : trials.run(
                      source
                          .draft()
                          .with(RuleKeys.PICK.name(), "^-..+")
                          .because(
                              "The letters are not checked: no list of them was found in the code."),
                      Discovery.Side.DOCS));
      draft.notes.add(letters + " documented letters, since no list of them was found in the code");
    }
  }

  /** Keeps each source of the docs to the shape of the real names in it. */
  private void dropStrayWords(ClassDraft draft) {
    Set<String> unknown = new HashSet<>(draft.differ().nonexistent());
    Set<String> real =
        ClassDraft.items(
                draft.docs.stream().filter(source -> !source.draft().isOptional()).toList())
            .stream()
            .map(Item::id)
            .filter(name -> !unknown.contains(name) && NamePattern.of(name) == null)
            .collect(Collectors.toSet());
    draft.docs.replaceAll(
        source -> {
          boolean mayStray =
              !source.draft().isOptional()
                  && (source.draft().keys().containsKey(RuleKeys.READ_AS.name())
                      || source.draft().reader().equals("filenames"));

          String pick =
              !mayStray
                      || draft.pairing().isOptions()
                      || source.draft().keys().containsKey("rewrite")
                  ? null
                  : NameShape.pickFor(
                      real, source.ids().stream().filter(unknown::contains).toList());
          SourceDraft narrowed =
              pick == null ? source.draft() : source.draft().with(RuleKeys.PICK.name(), pick);

          return trials.run(narrowed, Discovery.Side.DOCS);
        });
  }

  /**
   * Keeps each source of strings to the shape of a name, and the macros beside functions to the
   * functions' prefix.
   */
  private void dropStrayStrings(ClassDraft draft) {
    Set<String> missing = new HashSet<>(draft.differ().missing());
    draft.code.replaceAll(
        source -> {
          Map<String, Object> keys = source.draft().keys();
          CodeGroup group = draft.groupOf(source);
          if (group == null
              || keys.containsKey(RuleKeys.PICK.name())
              || source.ids().stream().noneMatch(missing::contains)) {
            return source;
          }
          // A pick sees the names before they are rewritten.
          List<Item> raw =
              trials.run(source.draft().without("rewrite"), Discovery.Side.CODE).items();
          if (raw.size() != source.items().size()) {
            return source;
          }
          Map<Boolean, List<String>> byMissing =
              IntStream.range(0, raw.size())
                  .filter(i -> !raw.get(i).exempt())
                  .boxed()
                  .collect(
                      Collectors.partitioningBy(
                          i -> missing.contains(source.items().get(i).id()),
                          Collectors.mapping(i -> raw.get(i).id(), Collectors.toList())));
          List<String> real = byMissing.getOrDefault(false, List.of());
          List<String> others = byMissing.getOrDefault(true, List.of());
          String prefix = NameShape.sharedPrefix(draft.pairing().sharedNames());
          String pick =
              group.kind() == NameGroup.Kind.FUNCTION_MACROS && !prefix.isEmpty()
                  ? "^" + SpellingRule.quoted(prefix) + ".*"
                  : group.isPreset() || group.kind() == NameGroup.Kind.FUNCTIONS
                      ? null
                      : NameShape.pickForCode(real, others);
          return pick == null
              ? source
              : trials.run(source.draft().with(RuleKeys.PICK.name(), pick), Discovery.Side.CODE);
        });
  }

  private static void keepAliasesOnlyIfNeeded(ClassDraft draft) {
    Differ lenient = draft.differ();
    draft.aliasesOptional = false;
    Differ strict = draft.differ();
    int excused =
        strict.missing().size()
            + strict.nonexistent().size()
            - lenient.missing().size()
            - lenient.nonexistent().size();
    draft.aliasesOptional = excused > 0;
    if (excused > 0) {
      draft.notes.add("other spellings of documented names: " + excused);
    }
  }
}
