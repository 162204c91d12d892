package org.doccov.internal.init.draft;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.init.match.Affixes;
import org.doccov.internal.init.match.Candidate;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.rules.names.LetterCase;
import org.doccov.internal.text.OptionNames;
import org.doccov.internal.text.Regexes;
import org.doccov.spi.NameGroup;
import org.jspecify.annotations.Nullable;

/**
 * Works out the {@code rewrite} that spells a group's names as the docs do, from the names that
 * match.
 */
final class SpellingRule {
  /** One step; each part may be empty. */
  private record Step(String from, String to, @Nullable LetterCase letterCase) {
    Map<String, Object> asKeys() {
      Map<String, Object> keys =
          from.isEmpty() ? new LinkedHashMap<>() : NameGroup.keys("from", from, "to", to);
      if (letterCase != null) {
        keys.put("case", letterCase.key());
      }
      return keys;
    }
  }

  private static final List<List<Step>> DASHES =
      List.of(
          List.of(),
          List.of(new Step("^(?=[^-].)", "--", null)),
          List.of(new Step("^(?=.$)", "-", null)),
          List.of(new Step("^(?=[^-].)", "--", null), new Step("^(?=.$)", "-", null)),
          List.of(new Step("^(?=[^-])", "-", null)),
          List.of(new Step("^--?", "", null)),
          List.of(new Step("^-(?=\\w\\w)", "--", null)),
          List.of(new Step("^--", "-", null)));

  private static final List<List<Step>> SEPARATORS =
      List.of(
          List.of(),
          List.of(new Step("_", "-", null)),
          List.of(new Step("(?<=\\w)-", "_", null)),
          List.of(new Step(" ", "-", null)),
          List.of(new Step("[.-]", "_", null)),
          List.of(new Step("_", ".", null)),
          List.of(new Step("[-_]", "", null)));

  private static final Pattern ARGUMENT = Pattern.compile("(?<=\\w)[=: (\\[].*");

  /** So many names show the rule; trying each rule on all of a long list would only take time. */
  private static final int SAMPLE = 200;

  /**
   * A rule must match one more name than no rule does for each so many, or the odd name that it
   * fits is drift.
   */
  private static final int LEAST_GAIN = 10;

  /**
   * If the best rule leaves this share of the names unlike, the docs mix spellings. Fewer are
   * drift.
   */
  private static final double MIXED = 0.2;

  private static final int LEAST_MIXED = 3;

  /** The spellings that both sides may be given, the one that loses least first. */
  private static final List<List<Step>> COMMON =
      List.of(
          List.of(new Step("", "", LetterCase.KEBAB)),
          List.of(new Step("", "", LetterCase.LOWER)),
          List.of(new Step("(?<=\\w)[-_]", "", null), new Step("", "", LetterCase.LOWER)));

  private final List<Step> steps;
  private final List<Step> common;

  private SpellingRule(List<Step> steps, List<Step> common) {
    this.steps = steps;
    this.common = common;
  }

  static SpellingRule of(Candidate code, List<DocsList> docs) {
    boolean hasArguments = carryArguments(code, docs);
    Map<String, Set<String>> spellings = new LinkedHashMap<>();
    docs.forEach(
        list ->
            code.sharedWith(list).stream()
                .sorted()
                .forEach(
                    key ->
                        spellings
                            .computeIfAbsent(
                                ARGUMENT
                                    .matcher(requireNonNull(code.byKey().get(key)))
                                    .replaceFirst(hasArguments ? "" : "$0"),
                                first -> new HashSet<>())
                            .addAll(formsOf(requireNonNull(list.byKey().get(key)).id()))));
    List<String> sample = spellings.keySet().stream().limit(SAMPLE).toList();
    List<Step> best = List.of();
    long most = -1;
    for (List<Step> rule : rules(code.affixes())) {
      UnaryOperator<String> spell = compiled(rule);
      long equal =
          sample.stream()
              .filter(name -> spellings.getOrDefault(name, Set.of()).contains(spell.apply(name)))
              .count();
      if (most < 0 || equal > most + (best.isEmpty() ? most / LEAST_GAIN : 0)) {
        best = rule;
        most = equal;
      }
      if (most == sample.size()) {
        break;
      }
    }
    boolean isMixed =
        sample.size() - most
            >= Math.max(
                sample.stream().allMatch(name -> name.indexOf('.') > 0) ? 1 : LEAST_MIXED,
                MIXED * sample.size());
    return isMixed
        ? withCommonSpelling(best, most, sample, spellings)
        : new SpellingRule(best, List.of());
  }

  private static List<String> formsOf(String documented) {
    return List.of(documented, NameKeys.withAnyIndex(documented));
  }

  /** A {@code pick} that keeps only the name of each string; null if the strings are names. */
  static @Nullable String pickOfNames(Candidate code, List<DocsList> docs) {
    if (!carryArguments(code, docs)) {
      return null;
    }
    List<String> shared =
        docs.stream()
            .flatMap(list -> code.sharedWith(list).stream())
            .map(key -> code.byKey().getOrDefault(key, ""))
            .toList();
    long dashed = shared.stream().filter(name -> name.startsWith("-")).count();
    return (dashed == 0 ? "^[A-Za-z]" : 2 * dashed > shared.size() ? "^--?\\w" : "^-{0,2}\\w")
        + "[\\w.-]*(?=$|[=: (\\[])";
  }

  /** Whether the strings go on past the name, as {@code "--out="} and {@code "color=WHEN"} do. */
  private static boolean carryArguments(Candidate code, List<DocsList> docs) {
    Set<String> documented =
        docs.stream()
            .flatMap(DocsList::names)
            .map(OptionNames::withoutDashes)
            .collect(Collectors.toSet());

    return code.group().names().stream()
            .map(OptionNames::withoutDashes)
            .filter(
                name ->
                    !documented.contains(name)
                        && documented.contains(ARGUMENT.matcher(name).replaceFirst("")))
            .count()
        > 1;
  }

  /**
   * * No rule makes {@code AddressFamily} of {@code addressfamily}, so both sides give something
   * up.
   */
  private static SpellingRule withCommonSpelling(
      List<Step> own, long equalAlready, List<String> sample, Map<String, Set<String>> spellings) {
    SpellingRule best = new SpellingRule(own, List.of());
    long most = equalAlready;
    List<Step> caseless = own.stream().filter(step -> step.letterCase() == null).toList();
    for (List<Step> common : COMMON) {
      UnaryOperator<String> ofCode = compiled(joined(caseless, common));
      UnaryOperator<String> ofDocs = compiled(common);
      long equal =
          sample.stream()
              .filter(
                  name ->
                      spellings.getOrDefault(name, Set.of()).stream()
                          .map(ofDocs)
                          .anyMatch(ofCode.apply(name)::equals))
              .count();
      if (equal > most + most / LEAST_GAIN) {
        best = new SpellingRule(caseless, common);
        most = equal;
      }
    }
    return best;
  }

  /** The simplest first. */
  private static List<List<Step>> rules(Affixes affixes) {
    List<Step> strip =
        affixes.codePrefix().isEmpty() && affixes.codeSuffix().isEmpty()
            ? List.of()
            : List.of(
                new Step(
                    affixes.codeSuffix().isEmpty()
                        ? "^" + Regexes.literal(affixes.codePrefix())
                        : Regexes.literal(affixes.codeSuffix()) + "$",
                    "",
                    null));
    List<Step> prefix =
        affixes.docsPrefix().isEmpty()
            ? List.of()
            : List.of(
                new Step(
                    "^(?!" + Regexes.literal(affixes.docsPrefix()) + ")",
                    affixes.docsPrefix(),
                    null));
    List<List<Step>> styles = new ArrayList<>();
    for (List<Step> separator : SEPARATORS) {
      styles.add(separator);
      for (LetterCase letterCase : LetterCase.values()) {
        styles.add(joined(separator, List.of(new Step("", "", letterCase))));
      }
    }
    styles.sort(Comparator.comparingInt(List::size));
    List<List<Step>> rules = new ArrayList<>();
    styles.forEach(
        style ->
            DASHES.forEach(
                dashes -> rules.add(joined(joined(strip, style), joined(prefix, dashes)))));
    return rules;
  }

  private static List<Step> joined(List<Step> first, List<Step> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static UnaryOperator<String> compiled(List<Step> rule) {
    List<Pattern> patterns = rule.stream().map(step -> Pattern.compile(step.from())).toList();
    return name -> {
      String id = name;
      for (int i = 0; i < rule.size(); i++) {
        LetterCase letterCase = rule.get(i).letterCase();
        id =
            letterCase != null
                ? letterCase.apply(id)
                : patterns
                    .get(i)
                    .matcher(id)
                    .replaceAll(Matcher.quoteReplacement(rule.get(i).to()));
      }
      return id;
    };
  }

  /** The steps that both sides need, as when the docs write names in several cases; mostly none. */
  List<Map<String, Object>> commonSteps() {
    return common.stream().map(Step::asKeys).toList();
  }

  SourceDraft applyTo(SourceDraft source) {
    return rewriting(source, steps.stream().map(Step::asKeys).toList());
  }

  /** Adds steps to those that a source has. */
  static SourceDraft rewriting(SourceDraft source, List<Map<String, Object>> more) {
    List<Object> all = new ArrayList<>((List<?>) source.keys().getOrDefault("rewrite", List.of()));
    all.addAll(more);
    return all.isEmpty() ? source : source.with("rewrite", all);
  }

  static boolean changesCase(SourceDraft source) {
    return source.keys().get("rewrite") instanceof List<?> steps
        && steps.stream()
            .anyMatch(step -> step instanceof Map<?, ?> keys && keys.containsKey("case"));
  }
}
