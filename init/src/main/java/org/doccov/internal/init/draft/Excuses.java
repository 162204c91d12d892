package org.doccov.internal.init.draft;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.doccov.internal.init.groups.CodeGroup;
import org.doccov.internal.init.groups.ProjectGroups;
import org.doccov.internal.init.match.Pairing;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.rules.names.NameSyntax;
import org.doccov.internal.rules.names.PrefixedMentions;
import org.doccov.spi.Discovery;
import org.doccov.spi.NameGroup;

/**
 * Adds the sources for documented names that the code has outside its list. None is a fixed list of
 * today's findings: each is worked out on every run, so a name is reported on the day that its
 * excuse ends.
 */
final class Excuses {

  private static final String IN_SCRIPTS = "These scripts have some of the documented names.";

  /**
   * A search for a few names is limited to them, or any string in its files could hide a removal.
   * More show a habit of the code.
   */
  private static final int FEW_NAMES = 12;

  private final ProjectGroups groups;
  private final TrialRuns trials;
  private final Searches searches;
  private final List<Pairing> pairings;

  Excuses(ProjectGroups groups, Searches searches, List<Pairing> pairings) {
    this.groups = groups;
    this.trials = groups.trials();
    this.searches = searches;
    this.pairings = pairings;
  }

  /**
   * Call it once the sources are settled. A search for a few names takes the place of a source that
   * would excuse any of its own.
   */
  void searchAnew(ClassDraft draft) {
    if (draft.code.removeIf(source -> source.draft().isSearch())) {
      addCodeSearch(draft, draft.differ().nonexistent());
    }
    List<TrialRuns.Result> before = List.copyOf(draft.code);
    int unknown = draft.differ().nonexistent().size();
    if (!draft.checksOnlyTheDocs()
        && !groups.isHuge()
        && draft.code.removeIf(source -> onlyExcuses(source, draft))) {
      draft.code.removeIf(source -> source.draft().isSearch());
      List<String> names = draft.differ().nonexistent();
      addCodeSearch(draft, names.size() - unknown > FEW_NAMES ? List.of() : names);
      if (draft.differ().nonexistent().size() > unknown) {
        draft.code.clear();
        draft.code.addAll(before);
      }
    }
  }

  /** An optional source does, and so do the classes that are named after the items. */
  private static boolean onlyExcuses(TrialRuns.Result source, ClassDraft draft) {
    CodeGroup group = draft.groupOf(source);
    boolean isNamedAfterItems =
        group != null
            && group.kind() == NameGroup.Kind.TYPES
            && draft.pairing().main().group().kind() == NameGroup.Kind.NAMES
            && 2 * source.ids().stream().filter(draft.code.get(0).ids()::contains).count()
                > source.ids().size();
    return isNamedAfterItems
        || (source.draft().isOptional()
            && !source.draft().isSearch()
            && !source.draft().files().isEmpty());
  }

  /** For documented names that the code has in other ways. */
  void addCodeSearch(ClassDraft draft, List<String> nonexistent) {
    draft.code.removeIf(source -> source.draft().isSearch());
    if (nonexistent.isEmpty()) {
      return;
    }
    boolean areWords =
        EnumSet.of(
                NameGroup.Kind.FUNCTIONS,
                NameGroup.Kind.FUNCTION_MACROS,
                NameGroup.Kind.CONSTANTS,
                NameGroup.Kind.VARIABLES,
                NameGroup.Kind.TYPES)
            .contains(draft.pairing().main().group().kind());
    List<String> own = ClassDraft.files(draft.code);
    Set<String> ofOtherPrograms =
        pairings.stream()
            .filter(
                other ->
                    draft.pairing().isOptions()
                        && other.isOptions()
                        && other.isAnotherProgramThan(draft.pairing()))
            .flatMap(other -> other.main().group().files().stream())
            .filter(file -> !own.contains(file))
            .collect(Collectors.toSet());
    String reason =
        "Documented names that the code spells elsewhere are quiet until they leave it.";
    List<String> files =
        ofOtherPrograms.isEmpty()
            ? searches.codeFiles()
            : searches.codeFiles().stream()
                .filter(file -> !ofOtherPrograms.contains(file))
                .toList();
    TrialRuns.Result inCode =
        searches
            .narrowest(areWords ? Searches.IN_CODE : Searches.IN_STRINGS, own, files, nonexistent)
            .because(reason);
    add(draft.code, inCode);
    List<String> rest = nonexistent.stream().filter(Predicate.not(inCode.ids()::contains)).toList();
    // A script with the name of the class's file is a part of it. Any other has every plain word.
    Set<String> stems = own.stream().map(Excuses::pathToStem).collect(Collectors.toSet());
    List<String> parts =
        searches.scripts().stream()
            .filter(script -> stems.contains(pathToStem(script)) || isGrammar(script))
            .toList();
    TrialRuns.Result inParts = searches.narrowest(Searches.IN_CODE, List.of(), parts, rest);
    add(draft.code, inParts.because(IN_SCRIPTS));
    // A lexer writes a keyword with dashes as it is, without quotes.
    List<String> grammars = parts.stream().filter(Excuses::isGrammar).toList();
    add(
        draft.code,
        searches
            .narrowest(
                Searches.IN_TEXT,
                List.of(),
                grammars,
                rest.stream()
                    .filter(
                        name ->
                            name.indexOf('-') > 0
                                && !name.startsWith("-")
                                && !inParts.ids().contains(name))
                    .toList())
            .because(IN_SCRIPTS));
    add(
        draft.code,
        searches
            .narrowest(
                Searches.IN_CODE,
                List.of(),
                searches.scripts(),
                rest.stream()
                    .filter(NameSyntax::looksLikeCode)
                    .filter(Predicate.not(inParts.ids()::contains))
                    .toList())
            .because(IN_SCRIPTS));
  }

  private static boolean isGrammar(String file) {
    return file.matches(".*\\.(l|lex|rl|re|gperf)");
  }

  private static String pathToStem(String file) {
    return ProjectFiles.folderOf(file) + ProjectFiles.stemOf(file);
  }

  /** For documented settings that no code spells, such as the keys of a configuration resource. */
  void addOtherSettings(ClassDraft draft, List<String> names) {
    CodeGroup main = draft.pairing().main().group();
    Set<String> unknown = new HashSet<>(names);
    for (CodeGroup group : unknown.isEmpty() ? List.<CodeGroup>of() : groups.code()) {
      if (group.kind() == NameGroup.Kind.SETTINGS
          && unknown.removeIf(
              name ->
                  (name.indexOf('.') > 0
                          || (main.isPreset() && main.selection().equals(group.selection())))
                      && group
                          .allNames()
                          .anyMatch(setting -> PrefixedMentions.isPartOf(name, setting)))) {
        draft.code.add(
            trials.quiet(
                trials.run(
                    SourceDraft.of(group.keys(), group.files())
                        .asOptional(
                            "These have some of the documented names. Remove 'optional' to demand an entry for each."),
                    Discovery.Side.CODE)));
      }
    }
    draft.code.removeIf(source -> source.items().isEmpty());
  }

  private static void add(List<TrialRuns.Result> side, TrialRuns.Result search) {
    if (!search.items().isEmpty()) {
      List<String> names = List.copyOf(new TreeSet<>(search.ids()));
      side.add(
          names.size() > FEW_NAMES
              ? search
              : new TrialRuns.Result(
                  search.draft().with("only", names), search.items(), search.warnings()));
    }
  }
}
