package org.doccov.internal.init;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Pairs environment variables and settings with the pages that name them. */
final class SettingPairings {
  private static final double LEAST_COVERAGE = 0.5;
  private static final String VARIABLE = "[A-Z0-9_]*[A-Z0-9]\\b";
  private static final String DOTTED = "[\\w.-]*\\w";

  private final Survey survey;

  private SettingPairings(Survey survey) {
    this.survey = survey;
  }

  static List<Pairing> find(Survey survey) {
    SettingPairings finder = new SettingPairings(survey);
    List<String> java = survey.javaSources();
    return Stream.of(
            finder.pair(
                "environment variables",
                List.of(
                    Draft.preset("getenv", survey.cSources()),
                    Draft.extractor("java-call", java).with("method", "getenv")),
                true),
            finder.pair(
                "system properties", List.of(Draft.preset("system-properties", java)), false),
            finder.pair(
                "settings",
                Stream.of("spring-value", "spring-configuration-properties", "microprofile-config")
                    .map(preset -> Draft.preset(preset, java))
                    .toList(),
                false))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Pairing> pair(String name, List<Draft> drafts, boolean variables) {
    List<Probe.Found> code =
        drafts.stream().map(survey.probe()::run).filter(found -> !found.items().isEmpty()).toList();
    Set<String> declared = new Pairing(name, code, List.of(), Pairing.Style.LISTS).codeIds();
    if (declared.size() < Pairing.MIN_COVERED) {
      return Optional.empty();
    }
    String tail = variables ? VARIABLE : DOTTED;
    String anyName = variables ? "\\b[A-Z][A-Z0-9_]" + tail : "\\b[a-zA-Z][\\w-]*\\." + tail;
    Optional<Probe.Found> listed = survey.best(listings(anyName), declared);
    Optional<Probe.Found> mentioned = survey.best(mentions(anyName), declared);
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
      docs = survey.picking(docs, "(?<![\\w.])" + prefix + tail);
    }
    // A program also reads names that belong to others. Its own start as some documented one does.
    // One that ends in a separator is only the start of a name that the program completes.
    String firstWords =
        Ids.common(declared, docs.ids()).stream()
            .map(id -> id.split("[_.]", 2)[0])
            .distinct()
            .collect(Collectors.joining("|"));
    String own =
        prefix != null
            ? "^" + prefix + tail + "$"
            : "^(?:" + firstWords + ")(?:[_.]" + tail + ")?$";
    code =
        code.stream()
            .map(found -> survey.picking(found, own))
            .filter(found -> !found.items().isEmpty())
            .toList();
    Pairing pairing =
        new Pairing(
            name,
            code,
            List.of(docs),
            onlyMentions || prefix == null ? Pairing.Style.MENTIONS : Pairing.Style.LISTS);
    return Optional.of(pairing).filter(fit -> fit.overlapsBy(LEAST_COVERAGE));
  }

  /** The places where manuals give a name an entry. */
  private List<Draft> listings(String name) {
    List<Draft> drafts = new ArrayList<>();
    drafts.addAll(survey.drafts("man", files -> Draft.extractor("man", files)));
    drafts.addAll(
        survey.drafts(
            "texinfo",
            files ->
                Draft.extractor("texinfo", files)
                    .with("commands", List.of("item", "defvr", "defvar", "vindex"))));
    drafts.addAll(
        survey.drafts(
            "rst",
            files ->
                Draft.extractor("rst", files)
                    .with("directives", List.of("envvar", "confval", "describe"))));
    for (String format : List.of("markdown", "asciidoc", "rst")) {
      drafts.addAll(
          survey.drafts(
              format,
              files ->
                  Draft.extractor(format, files)
                      .with("select", List.of("heading", "term", "table-cell"))));
    }
    drafts.addAll(
        survey.drafts(
            "html",
            files ->
                Draft.extractor("html", files)
                    .with("selector", "h2, h3, h4, dt, term, td:first-child")));
    return drafts.stream().map(draft -> draft.with("pick", name)).toList();
  }

  private List<Draft> mentions(String name) {
    List<Draft> drafts = new ArrayList<>();
    for (String format : List.of("markdown", "asciidoc", "rst")) {
      drafts.addAll(
          survey.drafts(
              format,
              files ->
                  Draft.extractor(format, files).with("select", "code-span").with("pick", name)));
    }
    return drafts;
  }
}
