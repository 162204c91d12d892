package org.doccov.internal.init.draft;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.doccov.internal.init.groups.DocsIndex;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.spi.Discovery;

/**
 * Finds the entries of a program's options that stand outside its main lists, on the same pages.
 */
final class FurtherEntries {
  /**
   * Any list has some of a program's letters, so one without long names must be mostly the
   * program's.
   */
  private static final double OWN_LETTERS = 0.75;

  /** With long names, a few are enough: the rest may be declared in a file that the class lacks. */
  private static final double OWN_NAMES = 0.2;

  private FurtherEntries() {}

  /** Takes the lists that are another program's. */
  static void add(
      ClassDraft draft,
      DocsIndex index,
      DocsSources sources,
      TrialRuns trials,
      Predicate<DocsList> isForeign) {
    Set<String> missing = new HashSet<>(draft.differ().missing());
    Set<String> pages =
        draft.pairing().docs().stream().map(DocsList::file).collect(Collectors.toSet());
    Set<String> code = draft.pairing().codeKeys();
    Map<Map<String, Object>, List<DocsList>> byLayout =
        missing.stream()
            .sorted()
            .flatMap(name -> index.listsWith(NameKeys.of(name)).stream())
            .distinct()
            .filter(
                list ->
                    list.isOptions()
                        && !list.isMentions()
                        && pages.contains(list.file())
                        && list.names().anyMatch(missing::contains)
                        && isOwn(list, code)
                        && !isForeign.test(list))
            .collect(
                Collectors.groupingBy(DocsList::keys, LinkedHashMap::new, Collectors.toList()));
    for (List<DocsList> lists : byLayout.values()) {
      TrialRuns.Result source =
          trials.run(
              sources.sourceOf(lists).asOptional("Entries outside the main list."),
              Discovery.Side.DOCS);
      if (source.warnings().isEmpty() && missing.removeAll(source.ids())) {
        draft.docs.add(source);
      }
    }
  }

  private static boolean isOwn(DocsList list, Set<String> code) {
    long known = list.byKey().keySet().stream().filter(code::contains).count();
    boolean sharesLongName =
        list.byKey().keySet().stream().anyMatch(key -> key.length() > 1 && code.contains(key));
    return known > 1 && known >= (sharesLongName ? OWN_NAMES : OWN_LETTERS) * list.size();
  }
}
