package org.doccov.internal.init.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.internal.init.groups.CodeGroup;
import org.doccov.internal.init.groups.DocsIndex;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.text.OptionNames;
import org.jspecify.annotations.Nullable;

/** Finds the pairs of a project from the names that its code and its docs share. */
public final class PairFinder {

  /** A pairing adds nothing if this share of its names is checked already, in the same files. */
  private static final double ALREADY_CHECKED = 0.7;

  /**
   * A list goes to a larger pairing that has this share of the names that its own best group has.
   */
  private static final double NEARLY_AS_WELL = 0.9;

  /** A small program has a few dozen groups that share a name with its docs. */
  private static final int MANY_GROUPS = 150;

  /** The code that some lists went to at first, and how well it fits them. */
  private record Seed(
      List<Candidate> code, boolean isCredible, boolean isStrong, Set<String> pages) {
    Candidate main() {
      return code.get(0);
    }
  }

  private final List<Candidate> candidates;
  private final DocsIndex docs;
  private final ConvincingLists convincing;
  private final Map<DocsList, List<Candidate>> candidatesByList = new HashMap<>();
  private final Map<DocsList, Seed> seedByList = new HashMap<>();
  private final FirstPairings firstPairings;
  private final double evidenceNeeded;

  public PairFinder(
      List<CodeGroup> code, ToIntFunction<Map<String, Object>> undocumented, DocsIndex docs) {
    this.docs = docs;
    this.convincing = new ConvincingLists(docs);
    this.candidates = new ArrayList<>(Candidates.of(code, undocumented, docs));
    this.evidenceNeeded = Evidence.neededAmong(candidates.size());
    this.firstPairings = new FirstPairings(code);
    candidates.forEach(
        candidate ->
            candidate
                .lists()
                .forEach(
                    list ->
                        candidatesByList
                            .computeIfAbsent(list, first -> new ArrayList<>())
                            .add(candidate)));
  }

  /** The pairings, the one with most evidence first. */
  public List<Pairing> find() {
    seedByList.clear();
    List<Pairing> seeds = firstPairings.of(candidates, docs);
    for (Pairing seed : seeds) {
      Seed judged =
          new Seed(
              seed.code(),
              isCredible(seed),
              seed.evidence() >= 2 * evidenceNeeded,
              seed.docs().stream().map(DocsList::file).collect(Collectors.toSet()));
      seed.docs().forEach(list -> seedByList.put(list, judged));
    }
    FurtherGroups further =
        new FurtherGroups(
            candidatesByList,
            seeds.stream().filter(seed -> seed.isOptions() && isCredible(seed)).toList());
    Set<DocsList> claimed = new HashSet<>();
    List<Pairing> pairings = new ArrayList<>();
    for (Pairing seed : seeds) {
      Pairing pairing =
          new Pairing(
              seed.code(), seed.docs().stream().filter(list -> !claimed.contains(list)).toList());
      if (!pairing.docs().isEmpty() && isCredible(pairing)) {
        pairing = further.addTo(pairing);
        pairing = further.addTo(withFurtherLists(pairing, claimed));
        pairing =
            further.onlyNeeded(
                new Pairing(pairing.code(), convincing.among(pairing.docs(), pairing.codeKeys())));
        if (isCredible(pairing) && !isCheckedAlready(pairing, pairings)) {
          pairings.add(pairing);
          claimed.addAll(pairing.docs());
        }
      }
    }
    pairings.addAll(MentionPairings.find(candidates, pairings));
    return ListParts.join(pairings);
  }

  /** Leaves some candidates out from now on, so that their lists may go to the next best. */
  public void drop(Set<Candidate> dropped) {
    candidates.removeAll(dropped);
  }

  /** Whether the project has so many groups that some short lists agree by chance. */
  public boolean hasManyGroups() {
    return candidates.size() >= MANY_GROUPS;
  }

  /** The candidate that shares most names with a list; null if none shares any. */
  public @Nullable Candidate nearestTo(DocsList list) {
    return candidatesByList.getOrDefault(list, List.of()).stream()
        .max(
            Comparator.<Candidate>comparingInt(candidate -> candidate.sharedWith(list).size())
                .thenComparing(candidate -> -candidate.byKey().size()))
        .orElse(null);
  }

  /** Takes over the lists that this code explains about as well as their own best group does. */
  private Pairing withFurtherLists(Pairing pairing, Set<DocsList> claimed) {
    Set<String> pages = pairing.docs().stream().map(DocsList::file).collect(Collectors.toSet());
    Set<String> files =
        pairing.code().stream()
            .flatMap(candidate -> candidate.group().files().stream())
            .collect(Collectors.toSet());
    boolean isOptions = pairing.isOptions();
    Set<DocsList> lists = new LinkedHashSet<>(pairing.docs());
    List<Candidate> parts =
        Stream.concat(
                pairing.code().stream(),
                candidates.stream()
                    .filter(other -> FurtherGroups.isPartOfSame(other, pairing, files)))
            .toList();
    Set<String> code = new Pairing(parts, List.of()).codeKeys();
    parts.stream()
        .flatMap(candidate -> candidate.lists().stream())
        .distinct()
        .filter(list -> !claimed.contains(list) && !list.isMentions())
        .forEach(
            list -> {
              Seed seed = seedByList.get(list);
              long known = list.byKey().keySet().stream().filter(code::contains).count();
              boolean isInReach =
                  !isOptions
                      || pages.contains(list.file())
                      || (known >= NEARLY_AS_WELL * list.size()
                          && Evidence.of(list, code) >= evidenceNeeded);
              if (known >= Candidate.EXPLAINS * list.size()
                  && list.isOptions() == pairing.docs().get(0).isOptions()
                  && isInReach
                  && (seed == null
                      || (known >= NEARLY_AS_WELL * knownTo(seed, list)
                          && !keeps(seed, list, pairing.main(), files, pages, isOptions)))) {
                lists.add(list);
              }
            });
    return new Pairing(pairing.code(), new ArrayList<>(lists));
  }

  private static int knownTo(Seed seed, DocsList list) {
    return seed.code().stream().mapToInt(owner -> owner.sharedWith(list).size()).max().orElse(0);
  }

  /**
   * Whether a list stays with its own best group, and does not go to a larger class with these
   * files and pages.
   */
  private static boolean keeps(
      Seed seed,
      DocsList list,
      Candidate rival,
      Set<String> files,
      Set<String> pages,
      boolean isOptions) {
    boolean isSpelledBetter =
        !rival.sharedWith(list).isEmpty()
            && seed.main().exactShareOf(list) > rival.exactShareOf(list) + Candidate.EXPLAINS;
    // A helper that many files call has the names of many lists.
    boolean isTighter =
        seed.isStrong()
            && seed.main().group().files().size() == 1
            && rival.group().files().size() > 1
            && !rival.isKnownKind()
            && !seed.main().group().keys().equals(rival.group().keys());
    boolean isParsedThere = list.isOptions() && seed.main().isKnownKind() && !rival.isKnownKind();
    if (isParsedThere || (seed.isCredible() && (isSpelledBetter || isTighter))) {
      return true;
    }
    // A second front end, such as a task beside a plug-in, has its own code and its own pages.
    return !files.containsAll(seed.main().group().files())
        && (isOptions
            ? seed.isCredible()
            : seed.isStrong() && Collections.disjoint(seed.pages(), pages));
  }

  private static boolean isCheckedAlready(Pairing pairing, List<Pairing> earlier) {
    Set<String> fresh = pairing.sharedKeys();
    int all = fresh.size();
    Set<String> files = new HashSet<>(pairing.main().group().files());
    Set<String> pages = pairing.docs().stream().map(DocsList::file).collect(Collectors.toSet());
    for (Pairing other : earlier) {
      if (other.code().stream()
          .allMatch(candidate -> fresh.stream().noneMatch(candidate.byKey()::containsKey))) {
        continue;
      }
      boolean sameCode =
          other.code().stream()
              .anyMatch(candidate -> !Collections.disjoint(files, candidate.group().files()));
      boolean samePage = other.docs().stream().anyMatch(list -> pages.contains(list.file()));
      if (pairing.isOptions() == other.isOptions()) {
        if (pairing.isOptions() ? sameCode && samePage : sameCode || samePage) {
          fresh.removeAll(other.sharedKeys());
        }
      } else if (sameCode || (samePage && files.size() > 1)) {
        // The settings of a file often have the names of the options, but are a list of their own
        // if they are spelled otherwise.
        Set<String> spelled =
            other.sharedNames().stream()
                .map(OptionNames::withoutDashes)
                .collect(Collectors.toSet());
        pairing.sharedNames().stream()
            .filter(name -> spelled.contains(OptionNames.withoutDashes(name)))
            .map(NameKeys::of)
            .forEach(fresh::remove);
      }
    }
    return fresh.size() <= (1 - ALREADY_CHECKED) * all;
  }

  private boolean isCredible(Pairing pairing) {
    return Credibility.isCredible(pairing, evidenceNeeded);
  }
}
