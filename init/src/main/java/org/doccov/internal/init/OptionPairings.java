package org.doccov.internal.init;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Pairs each file that declares command-line options with the page that lists them. */
final class OptionPairings {
  private static final double LEAST_COVERAGE = 0.4;

  /** Single letters agree by chance, so they must agree closely. */
  private static final double LEAST_COVERAGE_OF_LETTERS = 0.75;

  /** Every program has these, so they say nothing about which page is whose. */
  private static final Set<String> COMMONPLACE =
      Set.of("--help", "--version", "--usage", "--verbose", "-h", "-V", "-v");

  private record Page(Draft draft, Set<String> options) {
    String file() {
      return draft.files().get(0);
    }
  }

  private final Survey survey;
  private final List<Page> pages;
  private final Map<String, Page> pageByFile = new HashMap<>();
  private final Map<Page, List<Probe.Found>> codeByPage = new LinkedHashMap<>();

  private OptionPairings(Survey survey) {
    this.survey = survey;
    this.pages = pages(survey);
  }

  static List<Pairing> find(Survey survey) {
    List<Probe.Found> tables = OptionTables.find(survey);
    if (tables.isEmpty()) {
      return List.of();
    }
    OptionPairings finder = new OptionPairings(survey);
    tables.forEach(finder::place);
    return finder.codeByPage.entrySet().stream()
        .map(page -> finder.pairing(page.getKey(), page.getValue()))
        .toList();
  }

  private void place(Probe.Found table) {
    Map<Page, List<String>> filesByPage = new LinkedHashMap<>();
    for (Map.Entry<String, Set<String>> file : table.idsByFile().entrySet()) {
      pageOf(file.getKey(), file.getValue())
          .ifPresent(
              page -> {
                pageByFile.put(file.getKey(), page);
                filesByPage.computeIfAbsent(page, first -> new ArrayList<>()).add(file.getKey());
              });
    }
    filesByPage.forEach(
        (page, files) ->
            codeByPage
                .computeIfAbsent(page, first -> new ArrayList<>())
                .add(withConstants(table, files)));
  }

  /** Options may be named by constants of other files, which the source must then read too. */
  private Probe.Found withConstants(Probe.Found table, List<String> files) {
    Map<String, Set<String>> byFile = table.idsByFile();
    Set<String> expected = new TreeSet<>();
    files.forEach(file -> expected.addAll(byFile.getOrDefault(file, Set.of())));
    Probe.Found alone = survey.probe().quietly(table.draft().withFiles(files));
    if (alone.ids().equals(expected)) {
      return alone;
    }
    List<String> withOthers =
        table.draft().files().stream()
            .filter(file -> files.contains(file) || !byFile.containsKey(file))
            .toList();
    return survey.probe().run(table.draft().withFiles(withOthers));
  }

  private static List<Page> pages(Survey survey) {
    List<Draft> drafts = new ArrayList<>();
    for (String format : List.of("man", "texinfo", "asciidoc", "rst", "markdown", "html")) {
      drafts.addAll(survey.drafts(format, files -> Draft.preset(format + "-options", files)));
    }
    // Many a README just shows what --help prints. A line that continues a command is not that.
    for (String format : List.of("asciidoc", "rst", "markdown")) {
      drafts.addAll(
          survey.drafts(
              format,
              files ->
                  Draft.extractor("regex", files)
                      .with("pattern", "(?<!\\\\\\n)^[ *]*(--?\\w.*)")
                      .with("multiline", true)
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
  private Optional<Page> pageOf(String file, Set<String> options) {
    Set<String> telling = Ids.without(options, COMMONPLACE);
    boolean lettersOnly = telling.stream().allMatch(option -> option.length() <= 2);
    if (!lettersOnly) {
      telling.removeIf(option -> option.length() <= 2);
    }
    Page known = pageByFile.get(file);
    Predicate<Page> belongs = page -> page.equals(known) || stem(page.file()).equals(stem(file));
    Predicate<Page> isClose =
        page ->
            Ids.common(telling, page.options()).size() >= Pairing.MIN_COVERED
                && (!lettersOnly || sharesItsLetters(page, options));
    return (known != null ? List.of(known) : pages)
        .stream()
            .filter(page -> Ids.share(telling, page.options()) >= LEAST_COVERAGE)
            .filter(belongs.or(isClose))
            .max(
                Comparator.comparingDouble(
                    page ->
                        Ids.share(telling, page.options())
                            + 0.1 * Ids.share(page.options(), options)
                            + (belongs.test(page) ? 0.5 : 0)));
  }

  private static boolean sharesItsLetters(Page page, Set<String> letters) {
    return Math.min(Ids.share(letters, page.options()), Ids.share(page.options(), letters))
        >= LEAST_COVERAGE_OF_LETTERS;
  }

  private static String stem(String file) {
    return ProjectFiles.nameOf(file).replaceFirst("\\..*", "");
  }

  /** Where one side has only long options, only those are compared. */
  private Pairing pairing(Page page, List<Probe.Found> tables) {
    Probe.Found docs = survey.probe().run(page.draft());
    List<Probe.Found> code = tables;
    if (areAllLong(Pairing.idsOf(tables))) {
      docs = survey.picking(docs, "^--.+");
    } else if (areAllLong(docs.ids())) {
      code =
          tables.stream()
              .map(table -> areAllLong(table.ids()) ? table : survey.picking(table, "^--.+"))
              .toList();
    }
    String name =
        codeByPage.size() == 1
            ? "options"
            : "options in "
                + page.file()
                + (page.draft().reader().equals("regex") ? ", as printed" : "");
    return new Pairing(name, code, List.of(docs), Pairing.Style.LISTS, Set.of(), LEAST_COVERAGE);
  }

  private static boolean areAllLong(Set<String> options) {
    return options.stream().allMatch(option -> option.startsWith("--"));
  }
}
