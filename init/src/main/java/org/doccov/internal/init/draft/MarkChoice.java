package org.doccov.internal.init.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.doccov.internal.diff.Differ;
import org.doccov.internal.diff.OptionalItems;
import org.doccov.internal.diff.OtherSpellings;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.rules.marks.CodeMarks;
import org.doccov.internal.rules.marks.Mark;
import org.doccov.internal.rules.marks.UnmatchedNames;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;

/**
 * Finds the undocumented names of a class that the code itself sets aside, and the keys that excuse
 * them.
 */
final class MarkChoice {
  /**
   * Each name's handler costs the reading of a few files. With more gaps, a few marks change
   * little.
   */
  private static final int MOST_TO_FOLLOW = 80;

  private final Map<String, List<CodeMarks.Verdict>> verdicts = new TreeMap<>();
  private final Map<String, Set<String>> aliases = new HashMap<>();

  void find(ClassDraft draft, TrialRuns trials, Searches searches) {
    Differ differ = draft.differ();
    List<String> missing = differ.missing();
    UnmatchedNames names = new UnmatchedNames(missing, differ.nonexistent());
    boolean looksElsewhere = missing.size() <= MOST_TO_FOLLOW;
    for (TrialRuns.Result source : draft.code) {
      CodeMarks code = trials.marksOf(source);
      for (Item item : source.draft().isOptional() ? List.<Item>of() : source.items()) {
        if (names.mayBeExcused(item.id())) {
          verdicts
              .computeIfAbsent(item.id(), first -> new ArrayList<>())
              .add(
                  code.of(
                      item,
                      names,
                      words ->
                          looksElsewhere
                              ? searches.nearbyFilesWith(item.location().file(), words)
                              : List.of()));
          aliases.computeIfAbsent(item.id(), first -> new TreeSet<>()).addAll(code.aliasesOf(item));
        }
      }
    }
    verdicts
        .values()
        .removeIf(places -> places.stream().anyMatch(verdict -> verdict.marks().isEmpty()));
    aliases.values().removeIf(Set::isEmpty);
  }

  /** The items of the code as {@code check} will see them. */
  List<Item> applyTo(List<Item> items) {
    return verdicts.isEmpty() && aliases.isEmpty()
        ? items
        : items.stream()
            .map(
                item ->
                    verdicts.containsKey(item.id())
                        ? OptionalItems.mark(item)
                        : OtherSpellings.withSameEffect(
                            item, aliases.getOrDefault(item.id(), Set.of())))
            .toList();
  }

  /** Each source gets only the marks that it needs today. */
  void addKeys(ClassDraft draft) {
    Map<Mark, Set<String>> namesByMark = new EnumMap<>(Mark.class);
    draft.code.replaceAll(
        source -> {
          Set<Mark> marks = EnumSet.noneOf(Mark.class);
          Set<String> files = new TreeSet<>();
          for (String name : source.draft().isOptional() ? Set.<String>of() : source.ids()) {
            for (CodeMarks.Verdict verdict : verdicts.getOrDefault(name, List.of())) {
              Mark mark = Collections.min(verdict.marks());
              marks.add(mark);
              files.addAll(verdict.otherFiles());
              namesByMark.computeIfAbsent(mark, first -> new LinkedHashSet<>()).add(name);
            }
          }
          Map<String, Object> keys =
              NameGroup.keys(
                  RuleKeys.EXEMPT_MARKED.name(),
                  marks.stream().map(Mark::key).toList(),
                  RuleKeys.MARKED_IN.name(),
                  List.copyOf(files));
          keys.values().removeIf(List.of()::equals);
          return new TrialRuns.Result(source.draft().with(keys), source.items(), source.warnings());
        });
    namesByMark.forEach(
        (mark, names) ->
            draft.notes.add(
                "names that the code shows to be "
                    + mark.description()
                    + ": "
                    + NameExamples.of(List.copyOf(names))));
  }
}
