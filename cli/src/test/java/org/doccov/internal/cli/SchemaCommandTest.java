package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.doccov.Doccov;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.rules.RulesFile;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

class SchemaCommandTest {
  private static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();
  private static final SchemaRegistry VALIDATOR =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
  private static final Map<String, Schema> LOADED = new HashMap<>();

  private static final String SIDES =
      "code: {extractor: list, items: a}, docs: {extractor: list, items: [a]}";

  @TempDir Path folder;

  private static String schema(String name) {
    return new Cli(PROJECT).run("schema", name).out();
  }

  private static List<?> faults(String name, String text) {
    try {
      ObjectMapper json = new ObjectMapper();
      JsonNode document = name.equals("rules") ? json.valueToTree(yaml(text)) : json.readTree(text);
      return LOADED.computeIfAbsent(name, SchemaCommandTest::load).validate(document);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Follows anchors and merge keys, and reads "off" as text, as editors do. */
  private static Object yaml(String text) {
    Resolver resolver =
        new Resolver() {
          @Override
          public Tag resolve(NodeId kind, String value, boolean implicit) {
            Tag tag = super.resolve(kind, value, implicit);
            return tag.equals(Tag.BOOL) && !value.matches("true|false") ? Tag.STR : tag;
          }
        };
    DumperOptions dumping = new DumperOptions();
    return new Yaml(
            new SafeConstructor(new LoaderOptions()), new Representer(dumping), dumping, resolver)
        .load(text);
  }

  /** Closes the open objects, so that a field that the schema does not describe is a fault. */
  private static Schema load(String name) {
    try {
      JsonNode schema = new ObjectMapper().readTree(schema(name));
      if (!name.equals("rules")) {
        close(schema);
      }
      return VALIDATOR.getSchema(schema);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void close(JsonNode schema) {
    schema.forEach(SchemaCommandTest::close);
    if (schema.has("properties")) {
      ((ObjectNode) schema).put("additionalProperties", false);
    }
  }

  @ParameterizedTest
  @FieldSource("org.doccov.internal.schema.Schemas#NAMES")
  void thePublishedCopyIsCurrent(String name) throws IOException {
    String published = Files.readString(PROJECT.resolve("docs/schemas/" + name + ".schema.json"));
    assertThat(published.equals(schema(name)))
        .as("./doccov schema %s > docs/schemas/%<s.schema.json brings it up to date", name)
        .isTrue();
  }

  @ParameterizedTest
  @FieldSource("org.doccov.internal.schema.Schemas#NAMES")
  void isAValidSchema(String name) {
    // The validator has its own copy of this schema.
    var meta = VALIDATOR.getSchema(SchemaLocation.of("http://json-schema.org/draft-07/schema#"));
    assertThat(meta.validate(schema(name), InputFormat.JSON)).isEmpty();
  }

  @Test
  void anUnknownNameGetsTheNearest() {
    TestFiles.Ran ran = new Cli(folder).run("schema", "rule");
    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.err()).contains("did you mean 'rules'");
  }

  @Test
  void describesTheKeysThatValidationHandlesApart() throws IOException {
    JsonNode schema = new ObjectMapper().readTree(schema("rules"));
    assertThat(schema.get("properties").fieldNames()).toIterable().containsAll(RuleKeys.TOP_OTHERS);
    assertThat(schema.at("/definitions/class/properties").fieldNames())
        .toIterable()
        .containsAll(RuleKeys.CLASS_OTHERS);
  }

  static List<Path> rulesFiles() throws IOException {
    List<Path> folders = new ArrayList<>(List.of(PROJECT));
    try (Stream<Path> examples = Files.walk(PROJECT.resolve("examples"))) {
      folders.addAll(examples.sorted().toList());
    }
    return folders.stream().map(RulesFile::in).filter(Objects::nonNull).toList();
  }

  @ParameterizedTest
  @MethodSource("rulesFiles")
  void everyExampleAndItsReportAreValid(Path rules) throws IOException {
    assertThat(faults("rules", Files.readString(rules))).isEmpty();
    String report = new Cli(rules.getParent()).run("check", "--format", "json").out();
    assertThat(faults("report", report)).isEmpty();
  }

  @Test
  void realOutputIsValid() {
    Cli cli =
        new Cli(folder)
            .file("code.txt", "db_sync\ndb_open # doccov:ignore\n")
            .file("m.texi", "@node Top\nText.@FIXME{a}\n@FIXME{a}\n")
            .file(
                "doccov.yml",
                """
                version: 1
                classes:
                  - name: f
                    code: {extractor: regex, files: code.txt, pattern: '(db_\\w+)'}
                    docs: {extractor: list, items: db_snyc}
                    min-coverage: 90
                    ignore: nothing
                editorial: {manuals: m.texi}
                """);
    String report = cli.run("check", "--format", "json").out();
    assertThat(report).contains("suggestion", "minCoverage", "fixmes", "nothing");
    assertThat(faults("report", report)).isEmpty();
    String failed = cli.run("check", "--format", "json", "--rules", "absent.yml").out();
    assertThat(faults("report", failed)).isEmpty();
    String items = cli.run("list", "--format", "json").out();
    assertThat(items).contains("exempt");
    assertThat(faults("list", items)).isEmpty();
    assertThat(cli.run("baseline").status()).isZero();
    assertThat(folder.resolve("doccov-baseline.json"))
        .content()
        .contains("count")
        .satisfies(baseline -> assertThat(faults("baseline", baseline)).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          true  | classes: {name: 1.10, SIDES}
          true  | classes: [{name: a, SIDES, min-coverage: 92.5, min-items: 0, signatures: yes}]
          true  | classes: [{name: a, SIDES, min-coverage: 90%, severity: {missing: off}}]
          true  | texinfo: {set: {VERSION: 1.2, X: }, include: doc}, classes: {name: a, SIDES}
          true  | texinfo: {set: [A, B=1]}, editorial: {manuals: m.texi, only: refs}
          false | classes: [{name: a, SIDES, min-coverage: 101}]
          false | classes: [{name: a, SIDES, severity: {missing: fatal}}]
          false | classes: [{name: a, SIDES, ignores: x}]
          false | classes: [{SIDES}]
          false | editorial: {manuals: m.texi, only: [refs, spelling]}
          false | baseline: b.json
          """)
  void agreesWithDoccovOnTheFile(boolean valid, String keys) {
    assertBothSay(valid, "{version: 1, " + keys.replace("SIDES", SIDES) + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          true  | {extractor: regex, files: a, pattern: x, rewrite: {from: a, to: b}}
          true  | [{extractor: filenames, files: [a, b], exclude: c, pick: x}]
          true  | {preset: picocli, files: A.java, rewrite: [{from: a, to: b}]}
          false | []
          false | {files: a}
          false | {extractor: regexp, files: a}
          false | {extractor: regex, files: a}
          false | {extractor: regex, pattern: x}
          false | {extractor: filenames, files: a, pattern: x}
          false | {extractor: command, run: a, files: a}
          false | {extractor: filenames, files: a, rewrite: {from: a}}
          false | {preset: picocli}
          false | {preset: picocli, files: A.java, category: x}
          false | {preset: picocli, extractor: c, files: A.java}
          """)
  void agreesWithDoccovOnASource(boolean valid, String source) {
    assertBothSay(
        valid,
        "{version: 1, classes: {name: a, docs: {extractor: list, items: a}, code: "
            + source
            + "}}");
  }

  private void assertBothSay(boolean valid, String rules) {
    List<?> faults = faults("rules", rules);
    assertThat(faults.isEmpty()).as("%s", faults).isEqualTo(valid);
    Path file = TestFiles.write(folder, "doccov.yml", "---\n" + rules);
    assertThat(catchThrowable(() -> Doccov.load(file)) == null).isEqualTo(valid);
  }
}
