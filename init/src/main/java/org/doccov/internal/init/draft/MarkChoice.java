package org.doccov.internal.init.draft;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.doccov.internal.diff.Differ;
import org.doccov.internal.diff.OptionalItems;
import org.doccov.internal.diff.OtherSpellings;
import org.doccov.internal.diff.SideItems;
import org.doccov.internal.files.Glob;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.rules.marks.CodeMarks;
import org.doccov.internal.rules.marks.Mark;
import org.doccov.internal.rules.marks.UnmatchedNames;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;
import org.doccov.spi.Spellings;
import org.jspecify.annotations.Nullable;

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

  /** For each place of a name. They are slow to get, and needed only if the class is kept. */
  private final Map<String, List<Supplier<@Nullable Mark>>> hints = new HashMap<>();

  void find(ClassDraft draft, TrialRuns trials, Searches searches) {
    Differ differ = draft.differ();
    List<String> missing = differ.missing();
    UnmatchedNames names = new UnmatchedNames(missing, differ.nonexistent());
    ProjectCode project = new ProjectCode(searches, missing.size() <= MOST_TO_FOLLOW);
    for (TrialRuns.Result source : draft.code) {
      CodeMarks code = trials.marksOf(source);
      for (Item item : source.draft().isOptional() ? List.<Item>of() : source.items()) {
        if (names.mayBeExcused(item.id())) {
          CodeMarks.Verdict verdict = code.of(item, names, project);
          verdicts.computeIfAbsent(item.id(), first -> new ArrayList<>()).add(verdict);
          aliases.computeIfAbsent(item.id(), first -> new TreeSet<>()).addAll(code.aliasesOf(item));
          hints
              .computeIfAbsent(item.id(), first -> new ArrayList<>())
              .add(
                  () ->
                      verdict.marks().isEmpty()
                          ? code.hintOf(item, names, project::filesWith)
                          : Collections.min(verdict.marks()));
        }
      }
    }
    verdicts
        .values()
        .removeIf(places -> places.stream().anyMatch(verdict -> verdict.marks().isEmpty()));
    aliases.values().removeIf(Set::isEmpty);
  }

  /** Weaker signs get no key, which would also excuse the names that are added later. */
  private void ignoreByName(ClassDraft draft) {
    Differ differ = draft.differ();
    List<String> stale = differ.nonexistent();
    for (String name :
        differ.missing().size() <= MOST_TO_FOLLOW ? differ.missing() : List.<String>of()) {
      List<Supplier<@Nullable Mark>> places = hints.get(name);
      if (places == null || Glob.hasWildcards(name) || Typos.hasPartner(name, stale)) {
        continue;
      }
      if (hasEntryInOtherForm(name, draft)) {
        draft.ignore("the short or long forms of documented options", List.of(name));
        continue;
      }
      List<Mark> marks = places.stream().map(Supplier::get).takeWhile(Objects::nonNull).toList();
      Mark mark = marks.size() == places.size() ? marks.get(0) : markOfAllSpellings(name, draft);
      if (mark != null) {
        draft.ignore("names that seem to be " + mark.description(), List.of(name));
      }
    }
    // They hold the tokens of many files.
    hints.clear();
  }

  /** An entry that gives both forms gives the wrong one, and that is drift. */
  private boolean hasEntryInOtherForm(String name, ClassDraft draft) {
    List<String> others = otherFormsOf(name, draft);
    List<Item> listed =
        ClassDraft.items(
            draft.docs.stream().filter(source -> !source.draft().isOptional()).toList());
    return !others.isEmpty()
        && SideItems.byEntry(listed).stream()
            .anyMatch(entry -> entry.stream().map(Item::id).allMatch(others::contains));
  }

  /** A letter often has no place of its own where a mark could stand. */
  private @Nullable Mark markOfAllSpellings(String name, ClassDraft draft) {
    List<String> others = otherSpellingsOf(name, draft).toList();
    return others.isEmpty() || !verdicts.keySet().containsAll(others)
        ? null
        : Collections.min(requireNonNull(verdicts.get(others.get(0))).get(0).marks());
  }

  private List<String> otherFormsOf(String name, ClassDraft draft) {
    return Stream.concat(
            otherSpellingsOf(name, draft), aliases.getOrDefault(name, Set.of()).stream())
        .filter(other -> OptionNames.isLetter(other) != OptionNames.isLetter(name))
        .toList();
  }

  private static Stream<String> otherSpellingsOf(String name, ClassDraft draft) {
    return ClassDraft.items(draft.code).stream()
        .map(item -> item.fact(Spellings.FACT))
        .filter(Objects::nonNull)
        .map(Spellings::names)
        .filter(names -> names.contains(name))
        .flatMap(List::stream)
        .filter(other -> !other.equals(name));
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
    ignoreByName(draft);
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
