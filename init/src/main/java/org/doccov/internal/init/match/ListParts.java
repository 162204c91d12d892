package org.doccov.internal.init.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doccov.internal.init.groups.CodeGroup;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.project.ProjectFiles;

/**
 * Joins the pairings that are parts of one list. Apart, each would miss the names of the others.
 */
final class ListParts {
  /** Options in more files than this are those of subcommands. */
  private static final int MOST_FILES_OF_A_PARSER = 6;

  private ListParts() {}

  static List<Pairing> join(List<Pairing> pairings) {
    List<Pairing> whole = new ArrayList<>();
    for (Pairing pairing : pairings) {
      int index =
          IntStream.range(0, whole.size())
              .filter(i -> areParts(whole.get(i), pairing))
              .findFirst()
              .orElse(-1);
      if (index < 0) {
        whole.add(pairing);
      } else if (pairing.docs().stream().noneMatch(DocsList::isMentions)
          || whole.get(index).docs().stream().anyMatch(DocsList::isMentions)) {
        whole.set(index, whole.get(index).joinedWith(pairing));
      } else {
        whole.set(index, whole.get(index).joinedWith(new Pairing(pairing.code(), List.of())));
      }
    }
    return whole;
  }

  private static boolean areParts(Pairing first, Pairing second) {
    CodeGroup main = second.main().group();
    if (first.isOptions() != second.isOptions() || !second.main().isKnownKind()) {
      return false;
    }
    if (!first.isOptions()) {
      return main.isPreset()
          && first.code().stream()
              .anyMatch(
                  candidate ->
                      Objects.equals(
                          candidate.group().keys().get("preset"), main.keys().get("preset")));
    }
    if (areOneParser(first, second)) {
      return true;
    }
    // Subcommands share their mix-ins.
    Set<String> files =
        first.code().stream()
            .flatMap(candidate -> candidate.group().files().stream())
            .collect(Collectors.toSet());
    boolean hasItsMainFile =
        main.isPreset()
            && !Collections.disjoint(files, main.files())
            && !Collections.disjoint(pagesOf(first), pagesOf(second));
    return (hasItsMainFile || Math.max(files.size(), second.code().size()) > MOST_FILES_OF_A_PARSER)
        && second.code().stream()
            .anyMatch(candidate -> !Collections.disjoint(files, candidate.group().files()));
  }

  /**
   * A program may declare its options in several classes. Programs have names of their own, and
   * share options such as --verbose.
   */
  private static boolean areOneParser(Pairing first, Pairing second) {
    return second.main().group().isPreset()
        && Objects.equals(
            first.main().group().keys().get("preset"), second.main().group().keys().get("preset"))
        && !Collections.disjoint(pagesOf(first), pagesOf(second))
        && Collections.disjoint(first.main().requiredKeys(), second.main().requiredKeys())
        && Stream.of(first, second)
            .noneMatch(
                part ->
                    part.docs().stream()
                        .anyMatch(list -> ListOwners.isNamedAfter(list, part.main())))
        && ProjectFiles.moduleOf(first.main().group().files().get(0))
            .equals(ProjectFiles.moduleOf(second.main().group().files().get(0)));
  }

  private static Set<String> pagesOf(Pairing pairing) {
    return pairing.docs().stream().map(DocsList::file).collect(Collectors.toSet());
  }
}
