package org.doccov.internal.init;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The ways in which programs declare their options, tried on a project. */
final class OptionTables {
  private static final String LONG_OPTION = "^--\\w[\\w-]+$";

  private OptionTables() {}

  /** Those that yield anything; for one file, the surer ways come first. */
  static List<Probe.Found> find(Survey survey) {
    List<Probe.Found> tables = new ArrayList<>();
    for (String preset : List.of("getopt-long", "argp")) {
      tables.add(survey.probe().run(Draft.preset(preset, survey.cSources())));
    }
    for (String preset : List.of("picocli", "jcommander", "args4j")) {
      tables.add(survey.probe().run(Draft.preset(preset, survey.javaSources())));
    }
    Set<String> others = new TreeSet<>(survey.cSources());
    tables.forEach(table -> others.removeAll(table.idsByFile().keySet()));
    for (Draft guess : guesses(List.copyOf(others), survey.javaSources())) {
      tables.add(survey.probe().quietly(guess));
    }
    tables.add(survey.probe().run(Draft.preset("getopt", survey.cSources())));
    tables.removeIf(table -> table.items().isEmpty());
    return tables;
  }

  /** Tables of the project's own types, comparisons written by hand, and Commons CLI. */
  private static List<Draft> guesses(List<String> cFiles, List<String> javaFiles) {
    Draft table =
        Draft.extractor("c-table", cFiles).with("type", "(?i)\\w*opt(ion)?s?(_t|_?def|_?spec)?");
    Draft call = Draft.extractor("java-call", javaFiles);
    Map<String, String> dashes = new TreeMap<>(Map.of("from", "^", "to", "--"));
    return List.of(
        table.with("field", "1").with("prefix", "--").with("pick", LONG_OPTION),
        table.with("field", "2").with("prefix", "--").with("pick", LONG_OPTION),
        Draft.extractor("c-call", cFiles)
            .with("function", "\\w*str(n?cmp\\d?|n?eq)")
            .with("argument", "2")
            .with("pick", LONG_OPTION)
            .with("unresolved", "off"),
        call.with("method", "longOpt|withLongOpt").with("rewrite", dashes),
        call.with("method", "addOption|addRequiredOption|Option")
            .with("argument", "2")
            .with("pick", "^[a-z][\\w-]+$")
            .with("rewrite", dashes));
  }
}
