package org.doccov.internal.init.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.match.Pairing;
import org.doccov.internal.init.project.FileRoles;
import org.doccov.internal.init.project.ProjectFiles;

/** Tells apart the pages that each list a class's names in full. */
final class References {
  /**
   * A list with this share of a class's names is a reference of its own, and is checked by itself.
   */
  static final double COMPLETE = 0.9;

  /** A shorter list is repeated too easily to be worth two classes. */
  static final int LEAST_TO_SPLIT = 8;

  private References() {}

  /**
   * One pairing for each file that lists nearly all the names by itself, so that it cannot excuse
   * another's gap.
   */
  static List<Pairing> split(Pairing pairing, ProjectFiles project) {
    Set<String> shared = pairing.sharedKeys();
    Map<String, List<DocsList>> byFile =
        pairing.docs().stream()
            .collect(Collectors.groupingBy(DocsList::file, TreeMap::new, Collectors.toList()));
    List<Pairing> complete =
        byFile.values().stream()
            .map(lists -> new Pairing(pairing.code(), lists))
            .filter(
                part ->
                    shared.size() >= LEAST_TO_SPLIT
                        && part.sharedKeys().size() >= COMPLETE * shared.size())
            .sorted(Comparator.comparing(part -> -part.sharedKeys().size()))
            .collect(Collectors.toCollection(ArrayList::new));
    if (complete.size() < 2 || pairing.docs().stream().anyMatch(DocsList::isMentions)) {
      return List.of(pairing);
    }
    List<DocsList> first = new ArrayList<>(pairing.docs());
    complete.subList(1, complete.size()).forEach(part -> first.removeAll(part.docs()));
    complete.set(0, new Pairing(pairing.code(), first));
    // A copy that a tool made of the manual would only repeat its findings.
    Predicate<Pairing> isGenerated =
        part ->
            part.docs().stream().allMatch(list -> FileRoles.isGenerated(project.head(list.file())));
    if (!complete.stream().allMatch(isGenerated)) {
      complete.removeIf(isGenerated);
    }
    List<String> pages = complete.stream().map(part -> part.docs().get(0).file()).toList();
    complete.removeIf(
        part ->
            pages.stream()
                .anyMatch(original -> FileRoles.isCopyOf(part.docs().get(0).file(), original)));
    return complete;
  }
}
