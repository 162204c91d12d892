package org.doccov.internal.init;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Pairs environment variables and settings with the pages that name them. */
final class SettingPairings {
  private static final double LEAST_COVERAGE = 0.5;

  /** How the names of a kind are written, as regexes for their start and for the rest. */
  private enum Spelled {
    VARIABLE("[A-Z][A-Z0-9_]", "[A-Z0-9_]*[A-Z0-9]\\b"),
    DOTTED("[a-zA-Z][\\w-]*\\.", "[\\w.-]*\\w"),
    /** Spring takes {@code maxSize} for {@code max-size}, and manuals write either. */
    RELAXED(DOTTED.start, DOTTED.rest);

    private final String start;
    private final String rest;

    Spelled(String start, String rest) {
      this.start = start;
      this.rest = rest;
    }

    Draft applyTo(Draft draft) {
      Map<String, String> toKebabCase =
          new TreeMap<>(Map.of("from", "(?<=[a-z0-9])(?=[A-Z])", "to", "-", "case", "lower"));
      return this == RELAXED ? draft.with("rewrite", toKebabCase) : draft;
    }
  }

  private final Survey survey;
  private final Spelled spelled;

  private SettingPairings(Survey survey, Spelled spelled) {
    this.survey = survey;
    this.spelled = spelled;
  }

  static List<Pairing> find(Survey survey) {
    List<String> java = survey.javaSources();
    List<Draft> variables =
        List.of(
            Draft.preset("getenv", survey.cSources()),
            Draft.extractor("java-call", java).with("method", "getenv"));
    List<Draft> spring =
        List.of(
            Draft.preset("spring-value", java),
            Draft.preset("spring-configuration-properties", java));
    return Stream.of(
            new SettingPairings(survey, Spelled.VARIABLE).pair("environment variables", variables),
            new SettingPairings(survey, Spelled.DOTTED)
                .pair("system properties", List.of(Draft.preset("system-properties", java))),
            new SettingPairings(survey, Spelled.RELAXED).pair("Spring properties", spring),
            new SettingPairings(survey, Spelled.DOTTED)
                .pair(
                    "MicroProfile properties", List.of(Draft.preset("microprofile-config", java))))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Pairing> pair(String name, List<Draft> drafts) {
    // A name that ends in a separator is only the start of one that the program completes.
    List<Probe.Found> code =
        drafts.stream()
            .map(draft -> survey.picking(survey.probe().run(spelled.applyTo(draft)), "^.*[^_.]$"))
            .filter(found -> !found.items().isEmpty())
            .toList();
    Set<String> declared = Pairing.idsOf(code);
    if (declared.size() < Pairing.MIN_COVERED) {
      return Optional.empty();
    }
    Optional<Probe.Found> listed = survey.best(pickingNames(listings()), declared);
    Optional<Probe.Found> mentioned = survey.best(pickingNames(mentions()), declared);
    int inLists = listed.map(found -> found.overlap(declared)).orElse(0);
    boolean onlyMentions =
        inLists < 0.7 * mentioned.map(found -> found.overlap(declared)).orElse(0);
    Optional<Probe.Found> best = onlyMentions ? mentioned : listed;
    if (best.isEmpty()) {
      return Optional.empty();
    }
    Probe.Found docs = survey.keeping(best.get(), ids -> !Ids.common(ids, declared).isEmpty());
    String prefix = Ids.prefixOf(Ids.common(declared, docs.ids()));
    if (prefix != null) {
      docs = survey.picking(docs, "(?<![\\w.])" + prefix + spelled.rest);
    }
    Pairing.Style style =
        onlyMentions || prefix == null ? Pairing.Style.MENTIONS : Pairing.Style.LISTS;
    return Optional.of(
        new Pairing(
            name, code, List.of(docs), style, foreign(declared, docs.ids()), LEAST_COVERAGE));
  }

  /** A program's own names start as a documented one does, or with the name of the project. */
  private Set<String> foreign(Set<String> declared, Set<String> documented) {
    Set<String> own =
        Ids.common(declared, documented).stream()
            .map(SettingPairings::firstWord)
            .collect(Collectors.toCollection(HashSet::new));
    own.add(firstWord(survey.project().name()));
    return declared.stream()
        .filter(id -> !own.contains(firstWord(id)))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String firstWord(String name) {
    return name.split("[_.-]", 2)[0].toLowerCase(Locale.ROOT);
  }

  private List<Draft> pickingNames(List<Draft> drafts) {
    return drafts.stream()
        .map(draft -> spelled.applyTo(draft.with("pick", "\\b" + spelled.start + spelled.rest)))
        .toList();
  }

  /** The places where manuals give a name an entry. */
  private List<Draft> listings() {
    List<Draft> drafts =
        new ArrayList<>(survey.drafts("man", files -> Draft.extractor("man", files)));
    drafts.addAll(reading("texinfo", "commands", List.of("item", "defvr", "defvar", "vindex")));
    drafts.addAll(reading("rst", "directives", List.of("envvar", "confval", "describe")));
    for (String format : List.of("markdown", "asciidoc", "rst")) {
      drafts.addAll(reading(format, "select", List.of("heading", "term", "table-cell")));
    }
    drafts.addAll(reading("html", "selector", "h2, h3, h4, dt, term, td:first-child"));
    return drafts;
  }

  private List<Draft> mentions() {
    return Stream.of("markdown", "asciidoc", "rst")
        .flatMap(format -> reading(format, "select", "code-span").stream())
        .toList();
  }

  private List<Draft> reading(String format, String key, Object value) {
    return survey.drafts(format, files -> Draft.extractor(format, files).with(key, value));
  }
}
