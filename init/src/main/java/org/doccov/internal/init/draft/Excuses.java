package org.doccov.internal.init.draft;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.internal.files.Glob;
import org.doccov.internal.init.groups.CodeGroup;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.ProjectGroups;
import org.doccov.internal.init.match.Pairing;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.rules.names.NameSyntax;
import org.doccov.internal.rules.names.PrefixedMentions;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.Discovery;
import org.doccov.spi.NameGroup;
import org.doccov.spi.Spellings;

/**
 * Adds the sources that keep a class from crying wolf. None is a fixed list of today's findings:
 * each is worked out on every run, so a name is reported on the day that its excuse ends.
 */
final class Excuses {
  /** Parsing libraries add these by themselves, and manuals often leave them out. */
  private static final Set<String> STANDARD =
      Set.of(
          "--help",
          "-h",
          "-?",
          "-help",
          "--usage",
          "--version",
          "-V",
          "-version",
          "help",
          "version");

  private static final String CAPITALS = "^[A-Z][A-Z0-9_]*$";
  private static final String IN_TEXT =
      "Names that the text explains without an entry. Remove this source to demand one.";

  private static final String IN_SCRIPTS = "These scripts have some of the documented names.";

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

  void addStandardNames(ClassDraft draft) {
    NameGroup.Kind kind = draft.pairing().main().group().kind();
    if (draft.pairing().isOptions() || ClassNames.nounOf(draft.pairing()).equals("commands")) {
      addOptionalList(
          draft.code,
          draft.differ().nonexistent().stream().filter(STANDARD::contains).toList(),
          "The parser adds these by itself.");
      addOptionalList(
          draft.docs,
          draft.differ().missing().stream()
              .filter(STANDARD::contains)
              .filter(name -> !OptionNames.isLetter(name) || isLetterOfStandard(name, draft))
              .toList(),
          "Every program has these.");
    }
    if (kind == NameGroup.Kind.ENVIRONMENT_VARIABLES) {
      addSystemVariables(draft);
    }
  }

  private void addSystemVariables(ClassDraft draft) {
    SourceDraft all =
        SourceDraft.of(
                NameGroup.keys("preset", "system-variables", RuleKeys.OPTIONAL.name(), true),
                List.of())
            .because("Variables of the system need no entry.");
    // To other programs, this one's variables are the system's.
    String own = NameShape.usualPrefix(draft.pairing().sharedNames());
    boolean isSystem = trials.run(all, Discovery.Side.DOCS).ids().contains(own + "*");
    TrialRuns.Result system =
        trials.run(
            isSystem
                ? all.with(RuleKeys.PICK.name(), "^(?!" + SpellingRule.quoted(own) + ").+")
                : all,
            Discovery.Side.DOCS);
    List<Glob> globs = system.items().stream().map(item -> new Glob(item.id())).toList();
    addOptionalList(
        draft.code,
        draft.differ().nonexistent().stream()
            .filter(name -> globs.stream().anyMatch(glob -> glob.matches(name)))
            .toList(),
        "The system's libraries read these.");
    draft.docs.add(system);
  }

  /** {@code -h} may mean something else, such as a host. */
  private static boolean isLetterOfStandard(String letter, ClassDraft draft) {
    return ClassDraft.items(draft.code).stream()
        .map(item -> item.fact(Spellings.FACT))
        .filter(spellings -> spellings != null && spellings.names().contains(letter))
        .allMatch(spellings -> STANDARD.containsAll(spellings.names()));
  }

  private void addOptionalList(List<TrialRuns.Result> side, List<String> names, String reason) {
    if (!names.isEmpty()) {
      side.add(
          trials.run(
              SourceDraft.of(
                      NameGroup.keys(
                          "extractor", "list", "items", names, RuleKeys.OPTIONAL.name(), true),
                      List.of())
                  .because(reason),
              Discovery.Side.DOCS));
    }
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
    Set<String> unknown =
        names.stream().filter(name -> name.indexOf('.') > 0).collect(Collectors.toSet());
    for (CodeGroup group : unknown.isEmpty() ? List.<CodeGroup>of() : groups.code()) {
      if (group.kind() == NameGroup.Kind.SETTINGS
          && unknown.removeIf(
              name ->
                  group.allNames().anyMatch(setting -> PrefixedMentions.isPartOf(name, setting)))) {
        draft.code.add(
            trials.quiet(
                trials.run(
                    SourceDraft.of(group.keys(), group.files())
                        .asOptional("These have some of the documented names."),
                    Discovery.Side.CODE)));
      }
    }
    draft.code.removeIf(source -> source.items().isEmpty());
  }

  /** For declared names that the manual explains without an entry. */
  void addDocsSearch(ClassDraft draft) {
    // Where a manual gives prototypes, each function needs one. Macros are often explained like
    // constants.
    boolean onlyMacros =
        draft.isOf(NameGroup.Kind.FUNCTIONS)
            && ClassDraft.items(draft.docs).stream().anyMatch(item -> item.signature() != null);
    if (onlyMacros && groups.isHuge()) {
      return;
    }
    List<String> own =
        Stream.concat(
                ClassDraft.files(draft.docs).stream(),
                ClassDraft.items(draft.docs).stream()
                    .map(item -> item.location().file())
                    .filter(searches::isOfProject))
            .distinct()
            .toList();

    if (draft.pairing().isOptions()
        && pairings.stream()
            .anyMatch(
                other ->
                    other.isOptions()
                        && !other.code().equals(draft.pairing().code())
                        && !other.main().equals(draft.pairing().main())
                        && other.docs().stream().anyMatch(list -> own.contains(list.file())))) {
      addMentionsInOwnSections(draft);
      return;
    }
    List<String> missing =
        draft.differ().missing().stream()
            .filter(name -> !onlyMacros || name.matches(CAPITALS))
            .toList();
    boolean isOnlyReference =
        pairings.stream().filter(other -> other.code().equals(draft.pairing().code())).count() == 1;
    // A program's options belong in its own manual, but anything else may be explained on any page.
    List<String> others =
        !isOnlyReference
            ? List.of()
            : draft.pairing().isOptions()
                ? otherPagesOfManual(draft, own)
                : groups.files(Discovery.Side.DOCS);
    List<String> files = Stream.concat(own.stream(), others.stream()).distinct().toList();
    TrialRuns.Result search =
        searches.narrowest(Searches.IN_TEXT, own, files, missing).because(IN_TEXT);
    add(
        draft.docs,
        onlyMacros
            ? new TrialRuns.Result(
                search.draft().with(RuleKeys.PICK.name(), CAPITALS),
                search.items(),
                search.warnings())
            : search);
  }

  /**
   * A manual of several pages goes on in the pages beside them, unless those are another program's.
   */
  private List<String> otherPagesOfManual(ClassDraft draft, List<String> own) {
    Set<String> places =
        own.stream()
            .filter(page -> page.contains("/"))
            .map(Searches::placeOf)
            .collect(Collectors.toSet());
    Set<String> foreign =
        pairings.stream()
            .filter(
                other ->
                    other.isOptions()
                        && other.isAnotherProgramThan(draft.pairing())
                        && !other.main().equals(draft.pairing().main()))
            .flatMap(other -> other.docs().stream())
            .map(DocsList::file)
            .collect(Collectors.toSet());
    return own.size() < 2
        ? List.of()
        : groups.files(Discovery.Side.DOCS).stream()
            .filter(page -> places.contains(Searches.placeOf(page)) && !foreign.contains(page))
            .toList();
  }

  /** Where programs share a manual, one's text must not excuse another's gap. */
  private void addMentionsInOwnSections(ClassDraft draft) {
    SourceDraft main = draft.docs.get(0).draft();
    Discovery.ScopeKeys scope = draft.pairing().docs().get(0).scopeKeys();
    Object sections = scope == null ? null : main.keys().get(scope.include());
    if (scope != null && sections != null && !draft.differ().missing().isEmpty()) {
      TrialRuns.Result mentions =
          trials.run(
              SourceDraft.of(
                      NameGroup.keys(
                          "extractor",
                          main.reader(),
                          scope.include(),
                          sections,
                          "select",
                          "code-span",
                          RuleKeys.READ_AS.name(),
                          "options",
                          RuleKeys.PICK.name(),
                          "^--.+",
                          RuleKeys.OPTIONAL.name(),
                          true),
                      main.files())
                  .because(IN_TEXT),
              Discovery.Side.DOCS);
      if (!Collections.disjoint(mentions.ids(), draft.differ().missing())) {
        draft.docs.add(mentions);
      }
    }
  }

  private static void add(List<TrialRuns.Result> side, TrialRuns.Result search) {
    if (!search.items().isEmpty()) {
      side.add(search);
    }
  }
}
