package org.doccov.internal.init.patterns;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.internal.init.groups.CodeGroup;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.init.groups.ProjectGroups;
import org.doccov.internal.init.match.Evidence;
import org.doccov.internal.init.project.FileRoles;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.run.Parallel;
import org.doccov.spi.Discovery;
import org.doccov.spi.NameGroup;

/**
 * Gives a list that has no partner one that a {@code regex} source reads, such as the keywords of a
 * lexer, or the rows of a manual in a format of its own.
 */
public final class LearnedGroups {

  /** A reader knows more than a regex, which therefore must find this many times as many names. */
  private static final double LEAST_GAIN = 1.15;

  private final ProjectFiles project;
  private final ProjectGroups groups;

  public LearnedGroups(ProjectFiles project, ProjectGroups groups) {
    this.project = project;
    this.groups = groups;
  }

  /** Groups of the code for lists of the docs. */
  public List<CodeGroup> codeFor(List<DocsList> lists) {
    Map<String, Occurrences.Within> files = new TreeMap<>();
    groups.files(Discovery.Side.CODE).stream()
        .filter(file -> !file.endsWith(".json"))
        .forEach(file -> files.put(file, Occurrences.Within.STRINGS));
    project.scripts().stream()
        .filter(file -> !FileRoles.mayBeDocs(file))
        .forEach(file -> files.putIfAbsent(file, Occurrences.Within.CODE));
    files.keySet().removeIf(FileRoles::isCompletion);
    Map<String, Set<String>> keysByPage = new HashMap<>();
    groups.docs().lists().stream()
        .filter(list -> !list.isMentions())
        .forEach(
            list ->
                keysByPage
                    .computeIfAbsent(list.file(), first -> new HashSet<>())
                    .addAll(list.byKey().keySet()));
    Map<String, List<Integer>> groupsByKey = new HashMap<>();
    List<CodeGroup> read = groups.code().stream().filter(CodeGroup::isTypedByUsers).toList();
    for (int i = 0; i < read.size(); i++) {
      for (String key : keysOf(read.get(i).allNames())) {
        groupsByKey.computeIfAbsent(key, first -> new ArrayList<>()).add(i);
      }
    }
    List<DocsList> sizeable = lists.stream().filter(list -> areTelling(list.names())).toList();
    PatternLearner learner =
        new PatternLearner(
            sizeable.stream()
                .flatMap(list -> list.byKey().keySet().stream())
                .collect(Collectors.toSet()),
            files,
            project::handWrittenText);
    return groupsOf(
            Parallel.map(
                sizeable,
                list ->
                    learner
                        .learn(
                            list.byKey().keySet(),
                            keysByPage.getOrDefault(list.file(), Set.of())::contains)
                        .filter(
                            learned ->
                                learned.found()
                                    >= LEAST_GAIN
                                        * mostInOne(
                                            list.byKey().keySet(),
                                            key ->
                                                groupsByKey
                                                    .getOrDefault(key, List.of())
                                                    .stream()))))
        .stream()
        .map(group -> CodeGroup.of(group, requireNonNull(group.items())))
        .toList();
  }

  /** Lists of the docs for groups of the code. */
  public List<DocsList> docsFor(List<CodeGroup> code) {
    Map<String, Occurrences.Within> files = new TreeMap<>();
    Stream.concat(groups.files(Discovery.Side.DOCS).stream(), groups.unreadDocs().stream())
        .forEach(file -> files.put(file, Occurrences.Within.TEXT));

    List<CodeGroup> sizeable =
        code.stream().filter(group -> areTelling(group.names().stream())).toList();
    PatternLearner learner =
        new PatternLearner(
            sizeable.stream()
                .flatMap(group -> keysOf(group.names().stream()).stream())
                .collect(Collectors.toSet()),
            files,
            project::handWrittenText);
    Map<Object, Set<String>> keysByKin = new HashMap<>();
    for (CodeGroup group : groups.code()) {
      kinOf(group)
          .forEach(
              kin ->
                  keysByKin
                      .computeIfAbsent(kin, first -> new HashSet<>())
                      .addAll(keysOf(group.allNames())));
    }
    return groupsOf(
            Parallel.map(
                sizeable,
                group -> {
                  Set<String> keys = keysOf(group.names().stream());
                  List<Set<String>> known =
                      kinOf(group).map(kin -> keysByKin.getOrDefault(kin, Set.of())).toList();
                  return learner
                      .learn(keys, key -> known.stream().anyMatch(some -> some.contains(key)))
                      .filter(
                          learned ->
                              learned.found() >= LEAST_GAIN * mostInOne(keys, this::layoutsWith));
                }))
        .stream()
        .map(group -> new DocsList(group, null, Map.of(), requireNonNull(group.items())))
        .toList();
  }

  /** The rest of a list is in the same file, or is read in the same way from another. */
  private static Stream<Object> kinOf(CodeGroup group) {
    return Stream.of(group.selection(), group.files().get(0));
  }

  private Stream<?> layoutsWith(String key) {
    return groups.docs().listsWith(key).stream()
        .filter(list -> !list.isMentions())
        .map(list -> List.of(list.file(), list.keys()))
        .distinct();
  }

  /** How many of the keys the best of their holders has. */
  private static long mostInOne(Set<String> keys, Function<String, Stream<?>> holders) {
    return keys.stream()
        .<Object>flatMap(holders)
        .collect(Collectors.groupingBy(holder -> holder, Collectors.counting()))
        .values()
        .stream()
        .max(Comparator.naturalOrder())
        .orElse(0L);
  }

  private static Set<String> keysOf(Stream<String> names) {
    return names.map(NameKeys::of).collect(Collectors.toSet());
  }

  private static boolean areTelling(Stream<String> names) {
    return names.mapToDouble(Evidence::of).sum() >= PatternLearner.LEAST_NAMES;
  }

  private static List<NameGroup> groupsOf(List<Optional<PatternLearner.Learned>> results) {
    Map<List<String>, NameGroup> groups = new LinkedHashMap<>();
    results.stream()
        .flatMap(Optional::stream)
        .forEach(
            learned ->
                learned
                    .itemsByFile()
                    .forEach(
                        (file, items) ->
                            groups.putIfAbsent(
                                List.of(file, learned.regex()),
                                new NameGroup(
                                    learned.keys(), file, items, NameGroup.Kind.NAMES, ""))));
    return List.copyOf(groups.values());
  }
}
