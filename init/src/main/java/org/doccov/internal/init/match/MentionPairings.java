package org.doccov.internal.init.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.internal.init.groups.DocsList;

/** Pairs the variables and settings that a manual explains in running text, and in no list. */
final class MentionPairings {
  /** Fewer shared names may be chance. */
  private static final int LEAST_SHARED = 3;

  private MentionPairings() {}

  static List<Pairing> find(List<Candidate> candidates, List<Pairing> found) {
    Set<String> paired =
        found.stream()
            .flatMap(pairing -> pairing.codeKeys().stream())
            .collect(Collectors.toCollection(HashSet::new));
    List<Pairing> options = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (candidate.isExplainedInText()) {
        options.add(
            new Pairing(
                List.of(candidate),
                candidate.lists().stream()
                    .filter(list -> list.isMentions() || candidate.explains(list))
                    .toList()));
      }
    }
    options.sort(Comparator.comparing(pairing -> -pairing.sharedKeys().size()));
    List<Pairing> pairings = new ArrayList<>();
    for (Pairing pairing : options) {
      Set<String> fresh = pairing.sharedKeys();
      fresh.removeAll(paired);
      boolean isNew =
          Stream.concat(found.stream(), pairings.stream())
              .flatMap(other -> other.code().stream())
              .noneMatch(other -> other.group().keys().equals(pairing.main().group().keys()));
      if (isNew
          && (fresh.size() >= LEAST_SHARED
              || (fresh.size() > 1 && Credibility.areOwnVariables(pairing)))
          && pairing.docs().stream().anyMatch(DocsList::isMentions)) {
        pairings.add(pairing);
        paired.addAll(pairing.codeKeys());
      }
    }
    return pairings;
  }
}
