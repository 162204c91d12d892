package org.doccov.internal.init.draft;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.internal.extractors.text.search.SearchIndex;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.spi.NameGroup;

/** Makes the {@code search} sources of classes, each over few files. Thread-safe. */
final class Searches {
  static final String IN_STRINGS = "strings";
  static final String IN_CODE = "code";
  static final String IN_TEXT = "text";

  /** More files than this are easier to read as a glob. */
  private static final int MOST_LISTED = 3;

  private final TrialRuns trials;
  private final SearchIndex index;

  Searches(ProjectFiles project, TrialRuns trials) {
    this.trials = trials;
    this.index = new SearchIndex(project::sourceText);
  }

  /**
   * A search of the fewest files that find all that can be found. The class's own files go first.
   */
  TrialRuns.Result narrowest(
      String within, List<String> own, List<String> all, List<String> names) {
    TrialRuns.Result near = search(within, own, names);
    Set<String> foundNear = near.ids();
    TrialRuns.Result far =
        search(within, all, names.stream().filter(name -> !foundNear.contains(name)).toList());
    List<String> found = Stream.concat(foundNear.stream(), far.ids().stream()).toList();
    Set<String> proofs =
        Stream.concat(near.items().stream(), far.items().stream())
            .map(item -> item.location().file())
            .collect(Collectors.toCollection(TreeSet::new));
    if (within.equals(IN_TEXT) && proofs.size() <= MOST_LISTED) {
      return search(within, proofs, found);
    }
    Set<String> places = proofs.stream().map(Searches::placeOf).collect(Collectors.toSet());
    List<String> beside = all.stream().filter(file -> places.contains(placeOf(file))).toList();
    for (Collection<String> files :
        List.of(proofs.size() <= MOST_LISTED || own.isEmpty() ? proofs : beside, beside)) {
      TrialRuns.Result result = search(within, files, found);
      if (result.ids().size() >= found.size()) {
        return result;
      }
    }
    // The pieces of a name lie in several folders.
    return search(within, index.enoughFor(found, all, within.equals(IN_CODE)), found);
  }

  private static String placeOf(String file) {
    return ProjectFiles.folderOf(file) + ProjectFiles.extensionOf(file);
  }

  private TrialRuns.Result search(String within, Collection<String> files, List<String> names) {
    SourceDraft whole =
        SourceDraft.of(NameGroup.keys("extractor", "search", "within", within), files);
    List<String> enough =
        within.equals(IN_TEXT)
            ? whole.files()
            : index.enoughFor(names, whole.files(), within.equals(IN_CODE));
    TrialRuns.Result result = trials.search(whole.withFiles(enough), names);
    return within.equals(IN_TEXT)
        ? result
        : new TrialRuns.Result(
            whole.withFiles(
                whole.files().stream().filter(file -> !index.isUnreadable(file)).toList()),
            result.items(),
            result.warnings());
  }
}
