package org.doccov.internal.init.draft;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doccov.internal.init.groups.CodeGroup;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.ProjectGroups;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.rules.names.NameSyntax;
import org.doccov.spi.Discovery;
import org.doccov.spi.NameGroup;

/**
 * Adds the files that declare some documented names outside the class's own sources. A search would
 * excuse those names too, but would never see a new one beside them.
 */
final class FurtherNames {
  /**
   * A group with more undocumented names for each that it brings has another purpose. Among
   * variables, most such names are the system's.
   */
  private static final int MOST_GAPS_FOR_EACH = 3;

  private FurtherNames() {}

  static void add(ClassDraft draft, ProjectGroups groups) {
    Set<String> unknown =
        draft.differ().nonexistent().stream()
            .filter(NameSyntax::looksLikeCode)
            .collect(Collectors.toSet());
    if (unknown.isEmpty() || draft.pairing().isOptions() || groups.isHuge()) {
      return;
    }
    Map<Map<String, Object>, List<CodeGroup>> bySelection =
        groups.code().stream()
            .filter(
                group ->
                    isOfSameSort(group, draft) && !Collections.disjoint(group.names(), unknown))
            .sorted(Comparator.comparing(group -> !group.isPreset()))
            .collect(
                Collectors.groupingBy(
                    CodeGroup::selection, LinkedHashMap::new, Collectors.toList()));
    for (List<CodeGroup> alike : bySelection.values()) {
      Set<String> known = ClassDraft.ids(draft.code);
      known.addAll(ClassDraft.ids(draft.docs));
      List<CodeGroup> fitting =
          alike.stream()
              .filter(
                  group ->
                      group.kind() == NameGroup.Kind.ENVIRONMENT_VARIABLES
                          || group.names().stream().filter(name -> !known.contains(name)).count()
                              <= MOST_GAPS_FOR_EACH
                                  * group.names().stream().filter(unknown::contains).count())
              .toList();
      if (fitting.stream().anyMatch(group -> !Collections.disjoint(group.names(), unknown))) {
        CodeGroup joined = CodeGroup.join(fitting, 0);
        if (addIfFewGaps(draft, joined, groups.trials())) {
          unknown.removeAll(joined.names());
        }
      }
    }
  }

  private static boolean isOfSameSort(CodeGroup group, ClassDraft draft) {
    CodeGroup main = draft.pairing().main().group();
    boolean isTold =
        group.kind() == NameGroup.Kind.SETTINGS
            || group.kind() == NameGroup.Kind.ENVIRONMENT_VARIABLES;
    boolean isAlike =
        isTold
            ? group.kind() == main.kind()
            : ((group.kind() == NameGroup.Kind.NAMES
                    || (group.kind() == NameGroup.Kind.FUNCTIONS
                        && draft.pairing().docs().stream().anyMatch(DocsList::hasSignatures)
                        && !CodeSources.isPrivate(group.files().get(0))))
                && group.selection().equals(main.selection()));
    return isAlike && group.isTypedByUsers() && !group.keys().containsValue("config");
  }

  private static boolean addIfFewGaps(ClassDraft draft, CodeGroup group, TrialRuns trials) {
    Set<String> missingBefore = new HashSet<>(draft.differ().missing());
    List<TrialRuns.Result> before = List.copyOf(draft.code);
    int same =
        IntStream.range(0, before.size())
            .filter(i -> before.get(i).draft().keys().equals(group.keys()))
            .findFirst()
            .orElse(-1);
    SourceDraft source =
        same < 0
            ? SourceDraft.of(group.keys(), group.files())
            : before
                .get(same)
                .draft()
                .withFiles(
                    Stream.concat(before.get(same).draft().files().stream(), group.files().stream())
                        .toList());
    TrialRuns.Result result = trials.quiet(trials.run(source, Discovery.Side.CODE));
    if (same < 0) {
      draft.code.add(result);
    } else {
      draft.code.set(same, result);
    }
    List<String> gaps =
        draft.differ().missing().stream().filter(name -> !missingBefore.contains(name)).toList();
    if (result.warnings().isEmpty() && Review.mayTake(draft, gaps.size())) {
      draft.namesFromFurtherFiles.addAll(gaps);
      return true;
    }
    draft.code.clear();
    draft.code.addAll(before);
    return false;
  }
}
