package org.doccov.internal.extractors.code.java;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.extractors.code.java.scan.JavaReader;
import org.doccov.internal.run.FileSource;
import org.doccov.internal.run.ParsedOptions;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.Extractor;
import org.doccov.spi.InputFile;
import org.doccov.spi.Item;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.doccov.spi.Source;

/** Runs many kinds of sources over some files, with one reader or the other. */
final class ReaderComparison {
  private static final List<Map<String, Object>> SOURCES =
      List.of(
          Map.of("id", List.of("{package}.{class}.{name}")),
          Map.of("kinds", List.of("method")),
          Map.of("kinds", List.of("field", "constructor"), "visibility", "protected"),
          Map.of("visibility", "package"),
          Map.of("visibility", "private", "id", List.of("{class}.{name}")),
          Map.of("unless", Map.of("@Deprecated", "true")),
          Map.of("annotation", List.of("Override", "Option"), "id", List.of("{class}.{name}")),
          Map.of(
              "annotation", List.of("Option", "SuppressWarnings", "Deprecated", "JsonProperty"),
              "attribute", List.of("names", "value", "since")),
          Map.of("id", List.of("{value}"), "visibility", "private"),
          Map.of("kinds", List.of("setter", "concrete-class"), "exempt-if", List.of("deprecated")),
          Map.of("compared", regex(".*")),
          Map.of("method", regex("getProperty|Key|super|append|IllegalArgumentException")),
          Map.of("method", regex("get.*|put"), "receiver", regex("System|Map"), "argument", 1));

  private ReaderComparison() {}

  private static Regex regex(String pattern) {
    return new Regex(Pattern.compile(pattern));
  }

  /** Every item and warning, as text. */
  static List<String> results(JavaReader reader, Path root, List<Path> paths) {
    List<String> results = new ArrayList<>();
    for (Map<String, Object> keys : SOURCES) {
      Workspace workspace = new Workspace(root);
      Options options = new ParsedOptions(keys, Map.of(), new Location("doccov.yml", 1));
      List<InputFile> files = paths.stream().map(workspace::file).toList();
      Source source =
          new FileSource(
              workspace, options, files, null, Set.of(), Set.of(), file -> true, explanation -> {});
      Extractor extractor =
          keys.containsKey("method") || keys.containsKey("compared")
              ? new JavaCallExtractor(reader)
              : new JavaExtractor(reader);
      for (Item item : extractor.extract(source)) {
        results.add(SOURCES.indexOf(keys) + " " + item + (item.exempt() ? " exempt" : ""));
      }
      workspace.warnings().forEach(warning -> results.add(warning.toString()));
    }
    return results;
  }
}
