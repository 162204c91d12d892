package org.doccov.internal.init.draft;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.internal.extractors.text.search.SearchIndex;
import org.doccov.internal.extractors.text.search.TextIndex;
import org.doccov.internal.init.groups.ProjectGroups;
import org.doccov.internal.init.project.FileRoles;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.spi.Discovery;
import org.doccov.spi.NameGroup;
import org.jspecify.annotations.Nullable;

/** Makes the {@code search} sources of classes, each over few files. Thread-safe. */
final class Searches {
  static final String IN_STRINGS = "strings";
  static final String IN_CODE = "code";
  static final String IN_TEXT = "text";

  /** More files than this are easier to read as a glob. */
  private static final int MOST_LISTED = 3;

  /** Reading more files for a few handlers is not worth the time. */
  private static final int MOST_NEARBY = 1200;

  /** A word that more files have is in general use, and names no one item's handler. */
  private static final int MOST_USERS = 8;

  private final TrialRuns trials;
  private final SearchIndex index;
  private final TextIndex words;

  private final ProjectFiles project;
  private final List<String> allCode;
  private final List<String> codeFiles;
  private final boolean isHuge;
  private final Map<String, String> texts = new ConcurrentHashMap<>();
  private @Nullable List<String> scripts;

  Searches(ProjectFiles project, ProjectGroups groups) {
    this.project = project;
    this.isHuge = groups.isHuge();
    this.trials = groups.trials();
    this.index = new SearchIndex(project::sourceText);
    this.words = new TextIndex(project::text);
    Stream<String> files =
        groups.isHuge()
            ? groups.code().stream().flatMap(group -> group.files().stream()).distinct().sorted()
            : groups.files(Discovery.Side.CODE).stream();
    this.allCode = groups.files(Discovery.Side.CODE);
    this.codeFiles = files.filter(file -> !FileRoles.isCompletion(file)).toList();
  }

  /** In a huge project, only those that are known to have a documented name. */
  List<String> codeFiles() {
    return codeFiles;
  }

  /** The files of code, in a file's folder and beneath it, that may have one of some words. */
  List<String> nearbyFilesWith(String file, List<String> wanted) {
    String folder = ProjectFiles.folderOf(file);
    List<String> nearby = codeFiles.stream().filter(other -> other.startsWith(folder)).toList();
    return isHuge || nearby.size() > MOST_NEARBY
        ? List.of()
        : wanted.stream()
            .map(word -> words.mayMention(List.of(word), nearby))
            .filter(files -> files.size() <= MOST_USERS)
            .flatMap(List::stream)
            .distinct()
            .toList();
  }

  /** Whether the code has a word in any role, be it in a comment or as a part of an identifier. */
  boolean codeHasWord(String word) {
    Pattern whole = Pattern.compile("(?i)(?<!\\p{L})" + Pattern.quote(word) + "(?!\\p{L})");
    return isSmall()
        && codeFiles.stream()
            .map(this::textOf)
            .anyMatch(text -> text.contains(word) && whole.matcher(text).find());
  }

  /** The code in languages that no reader knows. */
  synchronized List<String> scripts() {
    if (scripts == null) {
      Set<String> known = new HashSet<>(allCode);
      scripts =
          project.scripts().stream()
              .filter(file -> !known.contains(file) && !FileRoles.isCompletion(file))
              .toList();
    }
    return scripts;
  }

  /** Whether all the code may be searched for each single name. */
  boolean isSmall() {
    return !isHuge && codeFiles.size() <= MOST_NEARBY;
  }

  String textOf(String file) {
    return isSmall() ? texts.computeIfAbsent(file, project::text) : project.text(file);
  }

  boolean isOfProject(String file) {
    return project.all().contains(file);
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

    if (proofs.isEmpty()) {
      return near;
    }
    Set<String> places = proofs.stream().map(ProjectFiles::placeOf).collect(Collectors.toSet());
    List<String> folders = proofs.stream().map(ProjectFiles::folderOf).distinct().toList();
    List<String> beside =
        all.stream()
            .filter(
                file ->
                    folders.stream().anyMatch(file::startsWith)
                        && places.contains(ProjectFiles.placeOf(file)))
            .toList();
    Collection<String> fewest = proofs.size() <= MOST_LISTED || own.isEmpty() ? proofs : beside;
    if (within.equals(IN_TEXT)) {
      return new TrialRuns.Result(
          near.draft().withFiles(fewest),
          Stream.concat(near.items().stream(), far.items().stream()).toList(),
          List.of());
    }
    for (Collection<String> files : List.of(fewest, beside)) {
      TrialRuns.Result result = search(within, files, found);
      if (result.ids().size() >= found.size()) {
        return new TrialRuns.Result(
            result
                .draft()
                .withFiles(files.stream().filter(file -> !index.isUnreadable(file)).toList()),
            result.items(),
            List.of());
      }
    }
    // The pieces of a name lie in several folders.
    return search(within, all, found);
  }

  private TrialRuns.Result search(String within, Collection<String> files, List<String> names) {
    SourceDraft none =
        SourceDraft.of(NameGroup.keys("extractor", "search", "within", within), List.of());
    List<String> all = List.copyOf(files);
    List<String> enough =
        within.equals(IN_TEXT)
            ? words.mayMention(names, all)
            : index.enoughFor(names, all, within.equals(IN_CODE));
    return trials.search(none.withFiles(enough), names);
  }
}
