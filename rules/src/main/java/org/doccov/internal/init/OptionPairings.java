package org.doccov.internal.init;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Pairs each file that declares command-line options with the page that lists them. */
final class OptionPairings {
  private static final double LEAST_COVERAGE = 0.4;

  /** Every program has these, so they say nothing about which page is whose. */
  private static final Set<String> COMMONPLACE =
      Set.of("--help", "--version", "--usage", "--verbose", "-h", "-V", "-v");

  private record Page(Draft draft, Set<String> options) {}

  private OptionPairings() {}

  static List<Pairing> find(Survey survey) {
    List<Probe.Found> tables = new ArrayList<>();
    for (String preset : List.of("getopt-long", "argp")) {
      tables.add(survey.probe().run(Draft.preset(preset, survey.cSources())));
    }
    tables.addAll(ownTables(survey, tables));
    for (String preset : List.of("picocli", "jcommander", "args4j")) {
      tables.add(survey.probe().run(Draft.preset(preset, survey.javaSources())));
    }
    tables.removeIf(table -> table.items().isEmpty());
    List<Page> pages = tables.isEmpty() ? List.of() : pages(survey);
    Map<Page, List<Probe.Found>> codeByPage = new LinkedHashMap<>();
    for (Probe.Found table : tables) {
      Map<Page, List<String>> filesByPage = new LinkedHashMap<>();
      table
          .idsByFile()
          .forEach(
              (file, options) ->
                  pageOf(file, options, pages)
                      .ifPresent(
                          page ->
                              filesByPage.computeIfAbsent(page, p -> new ArrayList<>()).add(file)));
      filesByPage.forEach(
          (page, files) ->
              codeByPage
                  .computeIfAbsent(page, p -> new ArrayList<>())
                  .add(withConstants(table, files, survey)));
    }
    List<Pairing> pairings = new ArrayList<>();
    codeByPage.forEach(
        (page, code) ->
            pairings.add(
                pairing(
                    codeByPage.size() == 1
                        ? "options"
                        : "options in " + page.draft().files().get(0),
                    code,
                    page,
                    survey)));
    return pairings.stream().filter(pairing -> pairing.overlapsBy(LEAST_COVERAGE)).toList();
  }

  /** Option tables of the project's own types, in the files that have none of a known type. */
  private static List<Probe.Found> ownTables(Survey survey, List<Probe.Found> known) {
    Set<String> files = new TreeSet<>(survey.cSources());
    known.forEach(table -> files.removeAll(table.idsByFile().keySet()));
    Draft table =
        Draft.extractor("c-table", List.copyOf(files))
            .with("type", "(?i)\\w*opt(ion)?s?(_t|_?def|_?spec)?");
    return Stream.of("1", "2")
        .map(
            field ->
                survey
                    .probe()
                    .quietly(
                        table
                            .with("field", field)
                            .with("prefix", "--")
                            .with("pick", "^--\\w[\\w-]+$")))
        .toList();
  }

  /** Java options may be named by constants of other files, which the source must then read too. */
  private static Probe.Found withConstants(Probe.Found table, List<String> files, Survey survey) {
    Set<String> expected = new TreeSet<>();
    Map<String, Set<String>> byFile = table.idsByFile();
    files.forEach(file -> expected.addAll(byFile.getOrDefault(file, Set.of())));
    Probe.Found alone = survey.probe().quietly(table.draft().withFiles(files));
    if (alone.ids().equals(expected)) {
      return alone;
    }
    return survey
        .probe()
        .run(
            table
                .draft()
                .withFiles(
                    table.draft().files().stream()
                        .filter(file -> files.contains(file) || !byFile.containsKey(file))
                        .toList()));
  }

  private static List<Page> pages(Survey survey) {
    List<Draft> drafts = new ArrayList<>();
    for (String format : List.of("man", "texinfo", "asciidoc", "rst", "markdown", "html")) {
      drafts.addAll(survey.drafts(format, files -> Draft.preset(format + "-options", files)));
    }
    // Many a README just shows what --help prints.
    for (String format : List.of("asciidoc", "rst", "markdown")) {
      drafts.addAll(
          survey.drafts(
              format,
              files ->
                  Draft.extractor("regex", files)
                      .with("pattern", "^[ *]*(--?\\w.*)")
                      .with("read-as", "options")));
    }
    List<Page> pages = new ArrayList<>();
    for (Draft draft : drafts) {
      for (String file : draft.files()) {
        Probe.Found page = survey.probe().run(draft.withFiles(List.of(file)));
        if (!page.items().isEmpty()) {
          pages.add(new Page(page.draft(), page.ids()));
        }
      }
    }
    return pages;
  }

  /** The page that has most of the options, and of near equals the one with least else. */
  private static Optional<Page> pageOf(String file, Set<String> options, List<Page> pages) {
    Set<String> telling = Ids.without(options, COMMONPLACE);
    if (telling.stream().anyMatch(option -> option.length() > 2)) {
      telling.removeIf(option -> option.length() <= 2);
    }
    Predicate<Page> namedAlike = page -> stem(page.draft().files().get(0)).equals(stem(file));
    return pages.stream()
        .filter(
            page ->
                Ids.common(telling, page.options()).size()
                    >= (namedAlike.test(page) ? 1 : Pairing.MIN_COVERED))
        .filter(page -> Ids.share(telling, page.options()) >= LEAST_COVERAGE)
        .max(
            Comparator.comparingDouble(
                page ->
                    Ids.share(telling, page.options())
                        + 0.1 * Ids.share(page.options(), options)
                        + (namedAlike.test(page) ? 0.5 : 0)));
  }

  private static String stem(String file) {
    return Project.nameOf(file).replaceFirst("\\..*", "");
  }

  private static Pairing pairing(String name, List<Probe.Found> code, Page page, Survey survey) {
    Probe.Found docs = survey.probe().run(page.draft());
    if (code.stream()
        .flatMap(table -> table.ids().stream())
        .allMatch(option -> option.startsWith("--"))) {
      docs = survey.picking(docs, "^--.+");
    } else if (docs.ids().stream().allMatch(option -> option.startsWith("--"))) {
      code = code.stream().map(table -> survey.picking(table, "^--.+")).toList();
    }
    return new Pairing(name, code, List.of(docs), Pairing.Style.LISTS);
  }
}
