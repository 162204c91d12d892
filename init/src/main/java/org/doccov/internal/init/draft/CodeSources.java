package org.doccov.internal.init.draft;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.doccov.internal.init.groups.CodeGroup;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.init.groups.ProjectGroups;
import org.doccov.internal.init.match.Affixes;
import org.doccov.internal.init.match.Candidate;
import org.doccov.internal.init.match.Pairing;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.text.Regexes;
import org.doccov.spi.Discovery;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;

/** Turns the groups of a pairing into sources, over all the files that belong with them. */
final class CodeSources {
  /** A file whose names are documented less than this is about other things. */
  private static final double DOCUMENTED_FILE = 0.3;

  /**
   * Files with no documented name join if the class stays documented to this share: they are then
   * its gaps.
   */
  private static final double STAYS_DOCUMENTED = 0.85;

  private static final Pattern PRIVATE =
      Pattern.compile("(?i)(.*[-_/])?(priv(ate)?|internals?|impl|int|p)([-_./].*)");

  private final ProjectFiles project;
  private final ProjectGroups groups;
  private final TrialRuns trials;
  private final Set<String> codeFiles;
  private final Map<Map<String, Object>, List<CodeGroup>> groupsByKeys;
  private final List<Pairing> pairings;

  CodeSources(ProjectFiles project, ProjectGroups groups, List<Pairing> pairings) {
    this.project = project;
    this.groups = groups;
    this.trials = groups.trials();
    this.pairings = pairings;
    this.codeFiles = new HashSet<>(groups.files(Discovery.Side.CODE));
    this.groupsByKeys = groups.code().stream().collect(Collectors.groupingBy(CodeGroup::selection));
  }

  /**
   * One source for each set of keys, the main one first.
   *
   * @param documented the names as the docs side yields them
   */
  List<TrialRuns.Result> of(Pairing pairing, List<DocsList> docs, Set<String> documented) {
    List<TrialRuns.Result> sources = new ArrayList<>();
    for (List<Candidate> alike :
        pairing.code().stream()
            .collect(
                Collectors.groupingBy(
                    candidate ->
                        List.of(
                            candidate.group().keys(),
                            candidate.group().isPreset() ? Affixes.NONE : candidate.affixes()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()) {
      Candidate first = alike.get(0);
      SourceDraft source = SourceDraft.of(first.group().keys(), filesOf(alike, pairing));
      if (alike.stream().noneMatch(candidate -> candidate.family().isEmpty())) {
        String families =
            alike.stream()
                .map(candidate -> Regexes.literal(candidate.family()))
                .distinct()
                .collect(Collectors.joining("|"));
        source =
            source.with(
                RuleKeys.PICK.name(),
                "^" + (families.contains("|") ? "(?:" + families + ")" : families) + ".*");
      }
      String pick = SpellingRule.pickOfNames(first, docs);
      source =
          pick == null || source.keys().containsKey(RuleKeys.PICK.name())
              ? source
              : source.with(RuleKeys.PICK.name(), pick);
      TrialRuns.Result result =
          widened(SpellingRule.of(first, docs).applyTo(source), first, pairing, documented);
      if (sources.stream()
          .noneMatch(
              earlier ->
                  earlier.draft().reader().equals(result.draft().reader())
                      && earlier.ids().containsAll(result.ids()))) {
        sources.add(result);
      }
    }
    // A preset knows what is hidden and what is an alias, so a plain group with the same names only
    // adds noise.
    Set<String> ofPresets =
        sources.stream()
            .filter(CodeSources::isPreset)
            .flatMap(source -> source.items().stream())
            .map(Item::id)
            .collect(Collectors.toSet());
    sources.removeIf(source -> !isPreset(source) && ofPresets.containsAll(source.ids()));
    return sources;
  }

  private static boolean isPreset(TrialRuns.Result source) {
    return source.draft().keys().containsKey("preset");
  }

  /** Leaves out the files of a joined group that only share a name or two with these docs. */
  private Set<String> filesOf(List<Candidate> alike, Pairing pairing) {
    Candidate first = alike.get(0);
    Set<String> files =
        alike.stream()
            .flatMap(candidate -> candidate.group().files().stream())
            .collect(Collectors.toCollection(TreeSet::new));
    Set<String> documented = pairing.docsKeys();
    Set<String> kept = new TreeSet<>();
    for (CodeGroup group : groupsByKeys.getOrDefault(first.group().selection(), List.of())) {
      List<String> names =
          group.names().stream().filter(name -> name.startsWith(first.family())).toList();
      long listed =
          names.stream()
              .filter(name -> documented.contains(NameKeys.of(first.affixes().apply(name))))
              .count();
      if (files.containsAll(group.files())
          && listed > 0
          && (isProjectWide(first)
              || group.files().equals(first.group().files())
              || (first.group().isPreset() && pairing.isOptions())
              || listed >= DOCUMENTED_FILE * names.size())) {
        kept.addAll(group.files());
      }
    }
    return kept.isEmpty() ? files : kept;
  }

  /** With several programs, nothing tells whose a new class is. */
  private boolean maySpreadItsOptions(Candidate candidate) {
    return groups.areClasses(candidate.group())
        && pairings.stream().filter(Pairing::isOptions).map(Pairing::main).distinct().count() == 1;
  }

  /** Users see these wherever the code reads them. */
  private static boolean isProjectWide(Candidate candidate) {
    return candidate.group().kind() == NameGroup.Kind.ENVIRONMENT_VARIABLES
        && candidate.group().isPreset();
  }

  static boolean isPrivate(String file) {
    return PRIVATE.matcher(file).matches();
  }

  private static boolean isDeclarations(Candidate candidate) {
    return EnumSet.of(
            NameGroup.Kind.FUNCTIONS,
            NameGroup.Kind.FUNCTION_MACROS,
            NameGroup.Kind.CONSTANTS,
            NameGroup.Kind.VARIABLES)
        .contains(candidate.group().kind());
  }

  /**
   * Adds the files around the chosen ones, so that a glob can stand for them and sees what is added
   * later.
   */
  private TrialRuns.Result widened(
      SourceDraft source, Candidate candidate, Pairing pairing, Set<String> documented) {
    boolean isOpen =
        source.files().size() > 1
            || isProjectWide(candidate)
            || (candidate.group().kind() == NameGroup.Kind.FUNCTIONS
                && !candidate.group().areMembers())
            || (candidate.group().isPreset()
                && (!pairing.isOptions() || maySpreadItsOptions(candidate)));
    if (!isOpen || groups.isHuge()) {
      return trials.quiet(trials.run(source, Discovery.Side.CODE));
    }
    Set<String> around = around(source.files(), candidate);
    around.removeAll(filesOfOthers(candidate, pairing, source));
    TrialRuns.Result wide = trials.run(source.withFiles(around).asOpenEnded(), Discovery.Side.CODE);
    Map<String, Set<String>> strangers = new TreeMap<>();
    Set<String> own = new HashSet<>();
    for (Item item : wide.items()) {
      String file = item.location().file();
      if (item.exempt()) {
        continue;
      }
      (source.files().contains(file) || !around.contains(file)
              ? own
              : strangers.computeIfAbsent(file, first -> new HashSet<>()))
          .add(item.id());
    }
    long listed = own.stream().filter(documented::contains).count();
    strangers
        .values()
        .forEach(names -> names.removeIf(name -> own.contains(name) || documented.contains(name)));
    strangers.values().removeIf(Set::isEmpty);
    int gaps = strangers.values().stream().mapToInt(Set::size).sum();
    // Keys that mostly yield other things, as those for setters do, say nothing of a new file.
    boolean areGaps =
        !pairing.isOptions()
            && (candidate.isKnownKind()
                || groups.undocumented(candidate.group().keys()) < own.size() / 2.0)
            && (gaps == 1 || listed >= STAYS_DOCUMENTED * (listed + gaps));
    strangers
        .keySet()
        .removeIf(
            file ->
                isProjectWide(candidate)
                    || (areGaps
                        && !isPrivate(file)
                        && (!isDeclarations(candidate) || ProjectFiles.isPublicHeader(file))));
    // Among many files that are left out, a glob would only hide which ones count.
    if (strangers.size() > source.files().size()) {
      return trials.quiet(trials.run(source, Discovery.Side.CODE));
    }
    Set<String> kept = new TreeSet<>(wide.draft().files());
    kept.removeAll(strangers.keySet());
    return trials.quiet(
        trials.run(
            wide.draft().withFiles(kept.isEmpty() ? source.files() : kept), Discovery.Side.CODE));
  }

  /**
   * The files of code with the same extensions: in the same folders for declarations, else beneath
   * the folder that holds them all.
   */
  private Set<String> around(List<String> files, Candidate candidate) {
    Set<String> extensions =
        files.stream().map(ProjectFiles::extensionOf).collect(Collectors.toSet());
    Set<String> folders = files.stream().map(ProjectFiles::folderOf).collect(Collectors.toSet());
    String top = isProjectWide(candidate) ? "" : ProjectFiles.folderOf(files.get(0));
    while (!top.isEmpty() && !folders.stream().allMatch(startsWith(top))) {
      top = ProjectFiles.folderOf(top.substring(0, top.length() - 1));
    }
    Set<String> around = new TreeSet<>(files);
    project.beneath(top).stream()
        .filter(
            file ->
                codeFiles.contains(file)
                    && extensions.contains(ProjectFiles.extensionOf(file))
                    && (!isDeclarations(candidate)
                        || folders.contains(ProjectFiles.folderOf(file))))
        .forEach(around::add);
    return around;
  }

  private static Predicate<String> startsWith(String start) {
    return text -> text.startsWith(start);
  }

  /** The files from which another class reads with the same keys. */
  private Set<String> filesOfOthers(Candidate candidate, Pairing pairing, SourceDraft source) {
    return pairings.stream()
        .filter(other -> !other.code().equals(pairing.code()))
        .flatMap(other -> other.code().stream())
        .filter(
            other ->
                other.group().keys().equals(candidate.group().keys())
                    && other.family().equals(candidate.family()))
        .flatMap(other -> other.group().files().stream())
        .filter(file -> !source.files().contains(file))
        .collect(Collectors.toSet());
  }
}
