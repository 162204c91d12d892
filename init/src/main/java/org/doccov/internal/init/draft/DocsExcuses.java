package org.doccov.internal.init.draft;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.ProjectGroups;
import org.doccov.internal.init.match.Pairing;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.spi.Discovery;
import org.doccov.spi.NameGroup;

/**
 * Adds the sources for names that a manual explains without an entry. Each is worked out on every
 * run.
 */
final class DocsExcuses {
  private static final String CAPITALS = "^[A-Z][A-Z0-9_]*$";

  private static final String IN_TEXT =
      "Names that the text explains without an entry. Remove this source to demand one.";

  private final ProjectGroups groups;
  private final TrialRuns trials;
  private final Searches searches;
  private final List<Pairing> pairings;

  DocsExcuses(ProjectGroups groups, Searches searches, List<Pairing> pairings) {
    this.groups = groups;
    this.trials = groups.trials();
    this.searches = searches;
    this.pairings = pairings;
  }

  void addDocsSearch(ClassDraft draft) {
    // Where a manual gives prototypes, each function needs one. Macros are often explained like
    // constants. A guide quotes a prototype only here and there.
    boolean onlyMacros =
        draft.isOf(NameGroup.Kind.FUNCTIONS)
            && draft.docs.stream()
                .filter(source -> !source.draft().keys().containsValue("prototype"))
                .flatMap(source -> source.items().stream())
                .anyMatch(item -> item.signature() != null);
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
            : draft.pairing().docsHaveDashes()
                ? otherPagesOfManual(draft, own)
                : groups.files(Discovery.Side.DOCS);
    List<String> files = Stream.concat(own.stream(), others.stream()).distinct().toList();
    TrialRuns.Result search =
        searches.narrowest(Searches.IN_TEXT, own, files, missing).because(IN_TEXT);
    if (!search.items().isEmpty()) {
      draft.docs.add(
          onlyMacros
              ? new TrialRuns.Result(
                  search.draft().with(RuleKeys.PICK.name(), CAPITALS),
                  search.items(),
                  search.warnings())
              : search);
    }
  }

  /**
   * A manual of several pages goes on in the pages beside them, unless those are another program's.
   */
  private List<String> otherPagesOfManual(ClassDraft draft, List<String> own) {
    Set<String> places =
        own.stream()
            .filter(page -> page.contains("/"))
            .map(ProjectFiles::placeOf)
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
            .filter(page -> places.contains(ProjectFiles.placeOf(page)) && !foreign.contains(page))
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
}
