package org.doccov.internal.init.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doccov.api.ClassReport;
import org.doccov.api.DoccovException;
import org.doccov.api.FindingKind;
import org.doccov.internal.diff.FactComparison;
import org.doccov.internal.facts.FactComparisons;
import org.doccov.internal.init.match.Candidate;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.Discovery;
import org.doccov.spi.Item;
import org.doccov.spi.OptionArgument;

/** Turns on each comparison for which both sides yield the fact. */
final class FactChoice {
  /**
   * A field is the default only if the docs agree with it this often. A wrong field agrees by
   * chance at most.
   */
  private static final double AGREES = 0.7;

  /** Most options take no argument, so a wrong field that is mostly empty agrees often. */
  private static final double ARGUMENTS_AGREE = 0.9;

  private static final int LEAST_AGREEING = 2;

  /** A table has few fields, and each try reads its files again. */
  private static final int MOST_TRIES = 12;

  /** A source with more files is first tried on one of them. */
  private static final int FILES_TO_TRY = 20;

  private final TrialRuns trials;

  FactChoice(TrialRuns trials) {
    this.trials = trials;
  }

  void choose(ClassDraft draft) {

    for (int i = 0; i < draft.code.size(); i++) {
      addBestFactKeys(draft, i);
    }
    for (FactComparison comparison : FactComparisons.ALL) {
      Tally tally = tally(draft, comparison);
      if (tally.compared() > 0 && (tally.different() == 0 || !reusesLetters(draft))) {
        draft.compare.add(comparison);
      }
    }
  }

  /**
   * Subcommands give letters different meanings, and nothing tells which entry is whose. One such
   * letter may be a mistake.
   */
  private static boolean reusesLetters(ClassDraft draft) {
    Map<String, Set<String>> meanings = new HashMap<>();
    for (List<Item> entry :
        ClassDraft.items(draft.docs).stream()
            .collect(Collectors.groupingBy(Item::location))
            .values()) {
      if (entry.size() == 2
          && OptionNames.isLetter(entry.get(0).id())
          && OptionNames.isLong(entry.get(1).id())) {
        meanings
            .computeIfAbsent(entry.get(0).id(), first -> new HashSet<>())
            .add(entry.get(1).id());
      }
    }
    return meanings.values().stream().filter(names -> names.size() > 1).count() > 1;
  }

  private record Tally(int compared, int different) {
    int agreeing() {
      return compared - different;
    }
  }

  private static Tally tally(ClassDraft draft, FactComparison comparison) {
    try {
      ClassReport report = draft.differ(List.of(comparison)).compare(List.of(), new ArrayList<>());
      return new Tally(
          report.compared().getOrDefault(comparison.fact().name(), 0),
          report.findings(FindingKind.MISMATCHED).size());
    } catch (DoccovException oneSideLacksIt) {
      return new Tally(0, 0);
    }
  }

  private static Tally tally(ClassDraft draft) {
    return FactComparisons.ALL.stream()
        .map(comparison -> tally(draft, comparison))
        .reduce((a, b) -> new Tally(a.compared() + b.compared(), a.different() + b.different()))
        .orElseThrow();
  }

  private static boolean argumentsAgree(ClassDraft draft) {
    return FactComparisons.ALL.stream()
        .filter(comparison -> comparison.fact().equals(OptionArgument.FACT))
        .map(comparison -> tally(draft, comparison))
        .allMatch(
            tally ->
                tally.different() <= 1 || tally.agreeing() >= ARGUMENTS_AGREE * tally.compared());
  }

  /** The keys that bring agreement in the file with most items. */
  private List<Map<String, Object>> promising(
      List<Map<String, Object>> choices, ClassDraft draft, int index) {
    TrialRuns.Result plain = draft.code.get(index);
    Map<String, Long> sizes =
        plain.items().stream()
            .collect(
                Collectors.groupingBy(
                    item -> item.location().file(), TreeMap::new, Collectors.counting()));
    SourceDraft sample =
        plain
            .draft()
            .withFiles(
                List.of(Collections.max(sizes.entrySet(), Map.Entry.comparingByValue()).getKey()));
    List<Integer> agreeing = new ArrayList<>();
    for (Map<String, Object> keys :
        Stream.concat(Stream.of(Map.<String, Object>of()), choices.stream()).toList()) {
      draft.code.set(index, trials.run(sample.with(keys), Discovery.Side.CODE));
      agreeing.add(tally(draft).agreeing());
    }
    draft.code.set(index, plain);
    return IntStream.range(0, choices.size())
        .filter(i -> agreeing.get(i + 1) > agreeing.get(0))
        .mapToObj(choices::get)
        .toList();
  }

  private void addBestFactKeys(ClassDraft draft, int index) {
    TrialRuns.Result plain = draft.code.get(index);
    List<Map<String, Object>> choices =
        draft.pairing().code().stream()
            .map(Candidate::group)
            .filter(group -> plain.draft().keys().entrySet().containsAll(group.keys().entrySet()))
            .flatMap(group -> group.factKeys().stream())
            .distinct()
            .limit(MOST_TRIES)
            .toList();
    if (choices.isEmpty()) {
      return;
    }
    if (plain.draft().files().size() > FILES_TO_TRY && choices.size() > 1) {
      choices = promising(choices, draft, index);
    }
    Tally without = tally(draft);
    TrialRuns.Result best = plain;
    int most = LEAST_AGREEING - 1;
    for (Map<String, Object> keys : choices) {
      TrialRuns.Result tried = trials.run(plain.draft().with(keys), Discovery.Side.CODE);
      draft.code.set(index, tried);
      Tally with = tally(draft);
      int agreeing = with.agreeing() - without.agreeing();
      if (agreeing > most
          && agreeing >= AGREES * (with.compared() - without.compared())
          && argumentsAgree(draft)
          && tried.ids().equals(plain.ids())
          && tried.warnings().size() <= plain.warnings().size()) {
        best = tried;
        most = agreeing;
      }
    }
    draft.code.set(index, best);
  }
}
