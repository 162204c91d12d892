package org.doccov.internal.init.draft;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.internal.init.groups.ProjectGroups;
import org.doccov.internal.init.match.Affixes;
import org.doccov.internal.init.match.Candidate;
import org.doccov.internal.init.match.PairFinder;
import org.doccov.internal.init.match.Pairing;
import org.doccov.internal.init.patterns.LearnedGroups;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.run.Parallel;

/** Finds all the classes of a project: the sure ones first, then those for what they leave. */
public final class ClassSearch {
  /** Each round lets the next best groups have the lists of the pairings that failed. */
  private static final int ROUNDS = 3;

  /**
   * A huge project has hundreds of short lists that agree by chance, and each takes time to try.
   */
  private static final int LEAST_EVIDENCE_OF_HUGE = 20;

  private final ProjectFiles project;
  private final ProjectGroups groups;
  private final Searches searches;
  private final Map<Pairing, Optional<ClassDraft>> drafts = new ConcurrentHashMap<>();
  private final List<ClassDrafter.Rejected> rejected =
      Collections.synchronizedList(new ArrayList<>());

  /** The drafts that set today's differences aside. Each waits until no better one has its list. */
  private final Set<ClassDraft> doubtful = new LinkedHashSet<>();

  /** In a later round, a wider group may take the list of such a class, and then drop it. */
  private final Set<ClassDraft> ofEarlierRounds = new LinkedHashSet<>();

  public ClassSearch(ProjectFiles project, ProjectGroups groups) {
    this.project = project;
    this.groups = groups;
    this.searches = new Searches(project, groups);
  }

  /** The classes, without their names. */
  public List<ClassDraft> classes(PairFinder finder) {
    List<ClassDraft> classes =
        new ArrayList<>(
            inRounds(
                finder,
                finder.hasManyGroups()
                    ? ClassDrafter.Chance.AMONG_MANY_GROUPS
                    : ClassDrafter.Chance.AMONG_FEW_GROUPS,
                List.of()));
    if (!groups.isHuge()) {
      PairFinder ofLeftovers =
          new Leftovers(classes).finder(groups, new LearnedGroups(project, groups));
      addIfNew(
          classes,
          inRounds(
              ofLeftovers,
              ClassDrafter.Chance.AMONG_LEFTOVERS,
              classes.stream().map(ClassDraft::pairing).toList()));
    }
    replaceStandIns(classes);
    addIfNew(
        classes,
        doubtful.stream()
            .sorted(
                Comparator.comparing(
                    draft -> draft.namesToReview() - draft.pairing().sharedKeys().size()))
            .toList());
    for (ClassDraft draft : ofEarlierRounds) {
      if (classes.stream()
          .allMatch(
              other -> Collections.disjoint(other.pairing().docs(), draft.pairing().docs()))) {
        addIfNew(classes, List.of(draft));
      }
    }
    Excuses excuses =
        new Excuses(groups, searches, classes.stream().map(ClassDraft::pairing).toList());
    Parallel.map(classes, new MentionChoice(groups.trials(), excuses, classes)::choose);
    classes.forEach(ClassDraft::dropNeedlessNames);
    return classes;
  }

  public static void name(List<ClassDraft> classes, Set<String> taken) {
    ClassNames.assign(classes, taken);
  }

  public List<ClassDrafter.Rejected> rejected() {
    return rejected;
  }

  /**
   * Types and constants are often only named after the strings that users type, and stay as they
   * are when such a string changes. So a doubtful class of the strings is better.
   */
  private void replaceStandIns(List<ClassDraft> classes) {
    classes.replaceAll(
        draft -> {
          Candidate main = draft.pairing().main();
          Optional<ClassDraft> better =
              doubtful.stream()
                  .filter(
                      other ->
                          !main.group().isTypedByUsers()
                              && !main.affixes().equals(Affixes.NONE)
                              && other.pairing().main().group().isTypedByUsers()
                              && !classes.contains(other)
                              && other
                                  .pairing()
                                  .sharedKeys()
                                  .containsAll(draft.pairing().sharedKeys()))
                  .findFirst();
          better.ifPresent(other -> other.reportWhatIsReportedBy(draft));
          return better.orElse(draft);
        });
  }

  private static void addIfNew(List<ClassDraft> classes, List<ClassDraft> more) {
    for (ClassDraft draft : more) {
      List<ClassDraft> weaker =
          classes.stream()
              .filter(
                  other -> Leftovers.isWeak(other) && isSameList(other.pairing(), draft.pairing()))
              .toList();
      if (new Leftovers(classes).includes(draft.pairing())
          && (weaker.isEmpty() || !Leftovers.isWeak(draft))) {
        weaker.forEach(draft::reportWhatIsReportedBy);
        classes.removeAll(weaker);
        classes.add(draft);
      }
    }
  }

  private static boolean isSameList(Pairing first, Pairing second) {
    Set<String> shared = first.sharedKeys();
    return first.isOptions() == second.isOptions()
        && 2 * shared.stream().filter(second.codeKeys()::contains).count() > shared.size();
  }

  private List<ClassDraft> inRounds(
      PairFinder finder, ClassDrafter.Chance chance, List<Pairing> settled) {

    for (int round = 1; ; round++) {
      List<Pairing> pairings =
          finder.find().stream()
              .filter(
                  pairing ->
                      !groups.isHuge()
                          || pairing.main().isKnownKind()
                          || pairing.evidence() >= LEAST_EVIDENCE_OF_HUGE)
              .flatMap(pairing -> References.split(pairing, project).stream())
              .toList();
      ClassDrafter drafter =
          new ClassDrafter(
              project,
              groups,
              searches,
              Stream.concat(settled.stream(), pairings.stream()).toList(),
              chance,
              rejected::add);
      Map<Boolean, List<ClassDraft>> byDoubt =
          Parallel.map(pairings, pairing -> draftOnce(pairing, drafter)).stream()
              .flatMap(Optional::stream)
              .collect(Collectors.partitioningBy(draft -> draft.isDoubtful));
      doubtful.addAll(requireNonNull(byDoubt.get(true)));
      List<ClassDraft> classes = requireNonNull(byDoubt.get(false));
      Set<Candidate> failed =
          pairings.stream()
              .map(Pairing::main)
              .filter(main -> main.group().files().size() > 1 || !main.isKnownKind())
              .collect(Collectors.toCollection(HashSet::new));
      classes.forEach(draft -> failed.remove(draft.pairing().main()));
      if (round == ROUNDS || groups.isHuge() || failed.isEmpty()) {

        return classes;
      }
      classes.stream().filter(draft -> !Leftovers.isWeak(draft)).forEach(ofEarlierRounds::add);
      finder.drop(failed);
    }
  }

  private Optional<ClassDraft> draftOnce(Pairing pairing, ClassDrafter drafter) {
    Optional<ClassDraft> draft =
        Objects.requireNonNullElseGet(drafts.get(pairing), () -> drafter.draft(pairing));
    drafts.put(pairing, draft);
    return draft;
  }
}
