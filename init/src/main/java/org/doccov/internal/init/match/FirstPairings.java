package org.doccov.internal.init.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.doccov.internal.init.groups.CodeGroup;
import org.doccov.internal.init.groups.DocsIndex;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.spi.NameGroup;

/** The pairings that matching starts from. */
final class FirstPairings {
  /** More pairings of one shape, as with a page for each of many plug-ins, are one class. */
  private static final int MOST_ALIKE = 6;

  private final Set<String> filesOfCommands;

  FirstPairings(List<CodeGroup> code) {
    this.filesOfCommands =
        code.stream()
            .filter(group -> group.kind() == NameGroup.Kind.COMMANDS)
            .flatMap(group -> group.files().stream())
            .collect(Collectors.toSet());
  }

  /**
   * Each candidate with the lists that it fits best; those of one shape are joined where they are
   * parts of one thing.
   */
  List<Pairing> of(List<Candidate> candidates, DocsIndex docs) {
    List<Pairing> owned = new ArrayList<>();
    ListOwners.assign(candidates, docs)
        .forEach((owner, lists) -> owned.add(new Pairing(List.of(owner), lists)));
    List<Pairing> seeds = new ArrayList<>();
    byEvidence(owned).stream()
        .collect(Collectors.groupingBy(this::shapeOf, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(
            alike -> {
              Pairing first = alike.get(0);
              boolean isOneThing =
                  first.isOptions()
                      ? isSubcommand(first) || areManySubcommands(alike)
                      : alike.size() > MOST_ALIKE || first.main().isKnownKind();
              seeds.addAll(
                  isOneThing
                      ? List.of(alike.stream().reduce(Pairing::joinedWith).orElseThrow())
                      : alike);
            });
    return byEvidence(seeds);
  }

  private List<Object> shapeOf(Pairing pairing) {
    Candidate main = pairing.main();
    return List.of(
        main.group().keys(),
        main.affixes(),
        main.family(),
        pairing.isOptions(),
        pairing.isOptions() && isSubcommand(pairing));
  }

  /** The options of all subcommands are one program's, and share their mix-ins. */
  private boolean isSubcommand(Pairing pairing) {
    return filesOfCommands.containsAll(pairing.main().group().files());
  }

  private static boolean areManySubcommands(List<Pairing> alike) {
    return alike.stream()
            .map(pairing -> pairing.main().group().files().get(0))
            .filter(file -> !ProjectFiles.commandOf(file).equals(ProjectFiles.stemOf(file)))
            .count()
        > MOST_ALIKE;
  }

  private static List<Pairing> byEvidence(List<Pairing> pairings) {
    return pairings.stream()
        .map(pairing -> Map.entry(pairing, pairing.evidence()))
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
