package org.doccov.internal.init.draft;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.doccov.internal.init.groups.DocsIndex;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.init.match.Evidence;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.spi.Discovery;
import org.doccov.spi.NameGroup;

/** Finds the entries that stand outside the main lists of a class. */
final class FurtherEntries {
  /**
   * Any list has some of a program's letters, so one without long names must be mostly the
   * program's.
   */
  private static final double OWN_LETTERS = 0.65;

  /** With long names, a few are enough: the rest may be declared in a file that the class lacks. */
  private static final double OWN_NAMES = 0.2;

  /** Each further layout makes the rules longer. */
  private static final int MOST_LAYOUTS = 2;

  private final ClassDraft draft;
  private final DocsIndex index;
  private final DocsSources sources;
  private final TrialRuns trials;
  private final Set<String> code;

  FurtherEntries(ClassDraft draft, DocsIndex index, DocsSources sources, TrialRuns trials) {
    this.draft = draft;
    this.index = index;
    this.sources = sources;
    this.trials = trials;
    this.code = draft.pairing().codeKeys();
  }

  /**
   * Lists of nothing but this code's names. A search of the text would excuse them too, but would
   * never see one go stale.
   */
  void addSoundLists() {
    Set<String> missing = new HashSet<>(draft.differ().missing());
    missing.removeIf(name -> Evidence.of(name) < 1);
    Set<String> declared = ClassDraft.ids(draft.code);
    Set<String> places =
        draft.pairing().docs().stream().map(this::placeOf).collect(Collectors.toSet());
    int added = 0;
    for (List<DocsList> lists :
        layoutsWith(
            missing,
            list ->
                list.kind() != NameGroup.Kind.SETTINGS
                    && places.contains(placeOf(list))
                    && list.size() > 1
                    && list.names().allMatch(declared::contains))) {
      if (added == MOST_LAYOUTS) {
        return;
      }
      TrialRuns.Result source = trials.run(sources.sourceOf(lists), Discovery.Side.DOCS);
      if (source.warnings().isEmpty()
          && declared.containsAll(source.ids())
          && source.ids().stream().filter(missing::contains).count() > 1) {
        missing.removeAll(source.ids());
        draft.docs.add(source);
        added++;
      }
    }
  }

  /** Another page beside the options' own is another program's. */
  private String placeOf(DocsList list) {
    return draft.pairing().isOptions() ? list.file() : ProjectFiles.placeOf(list.file());
  }

  void addMixedListsOfOptions() {
    Set<String> missing = new HashSet<>(draft.differ().missing());
    Set<String> pages =
        draft.pairing().docs().stream().map(DocsList::file).collect(Collectors.toSet());
    for (List<DocsList> lists :
        layoutsWith(
            missing,
            list ->
                list.isOptions()
                    && pages.contains(list.file())
                    && (sharesSectionWithOwn(list)
                        || (isOwn(list, code) && !sources.isOfOtherCode(list, draft.pairing()))))) {
      TrialRuns.Result source =
          trials.run(
              sources.sourceOf(lists).asOptional("Entries outside the main list."),
              Discovery.Side.DOCS);
      if (source.warnings().isEmpty() && missing.removeAll(source.ids())) {
        draft.docs.add(source);
      }
    }
  }

  /**
   * The fitting lists that have some of these names, by layout; the one with most of them first.
   */
  private List<List<DocsList>> layoutsWith(Set<String> names, Predicate<DocsList> fits) {
    return names.stream()
        .sorted()
        .flatMap(name -> index.listsWith(NameKeys.of(name)).stream())
        .distinct()
        .filter(
            list -> !list.isMentions() && list.names().anyMatch(names::contains) && fits.test(list))
        .collect(Collectors.groupingBy(DocsList::keys, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .sorted(
            Comparator.comparing(
                lists ->
                    -lists.stream()
                        .flatMap(DocsList::names)
                        .filter(names::contains)
                        .distinct()
                        .count()))
        .toList();
  }

  private static boolean isOwn(DocsList list, Set<String> code) {
    long known = list.byKey().keySet().stream().filter(code::contains).count();
    boolean sharesLongName =
        list.byKey().keySet().stream().anyMatch(key -> key.length() > 1 && code.contains(key));
    return known > 1 && known >= (sharesLongName ? OWN_NAMES : OWN_LETTERS) * list.size();
  }

  /** Within one section, options differ only in how they are written. */
  private boolean sharesSectionWithOwn(DocsList list) {
    return draft.pairing().docs().stream()
        .anyMatch(own -> own.file().equals(list.file()) && own.scopes().equals(list.scopes()));
  }
}
