package org.doccov.internal.extractors.text.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.doccov.spi.DefaultValue;
import org.doccov.spi.InputFile;
import org.doccov.spi.Item;
import org.doccov.spi.SourceText;
import org.doccov.testing.Extraction;
import org.doccov.testing.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigExtractorTest {
  private static final String YAML =
      """
      %YAML 1.2
      ---
      base: &base
        heat: 1 # How hot.
      oven:
        <<: *base
        "fan speed": 'it''s'
        version: @project.version@
        note: |
          fake: ${IN_BLOCK}
        long: "one
          fake: two"
        racks:
        - size: 1
          tags: [a, b]
        -   door: {open: true, lock: {code: 7}}
        url:
          http://host:80
        # timer: 5
        # Note: it is slow
        # light:
        #   colour: red
      ---
      oven.heat: 2
      """;

  private static final String TOML =
      """
      title = "a # b" # Comment.
      text = \"""
      fake = 1
      \"""
      list = [
        1, # fake = 2
        { x = 1 },
      ]
      [oven."big one"]
      fan.speed = 2
      # timer = 5
      # heat = 0 turns the oven off
      [[rack]]
      size = 1
      [rack.door]
      open = true
      #[extra]
      #light = "on"
      """;

  private static final String JSON =
      """
      { // Settings.
        "oven": {"heat": 1, "a\\"b": "}", /* "fake": 1 */
          racks: [{"size": 1}, {"size": 2},], "none": {}},
      }
      """;

  private static final String INI =
      """
      top: 1
      [oven] ; Comment.
      max heat = 1 ; How hot.
      paths =
        /a
        /b
      skip-checks
      ;timer=5
      [remote "origin"]
      \turl = x
      \tfetch = y
      """;

  private static final String PROPERTIES =
      """
      ! Comment.
      oven.heat = 1 # not a comment
      oven.fan:2
      oven.name Big \\
        fake=one
      a\\ b\\u0063=3
      #oven.timer=5
      bare
      """;

  @TempDir Path folder;

  private Extraction read(String name, String text) {
    return new Extraction(new ConfigExtractor(), folder)
        .file(name, text)
        .wanting(DefaultValue.FACT);
  }

  private static List<String> defaults(Extraction extraction) {
    List<String> shown =
        extraction.items().stream()
            .map(
                item ->
                    item.id()
                        + (item.fact(DefaultValue.FACT) == null
                            ? ""
                            : "=" + item.fact(DefaultValue.FACT).text()))
            .toList();
    assertThat(extraction.workspace().warnings()).isEmpty();
    return shown;
  }

  @Test
  void yaml() {
    assertThat(defaults(read("a.yml", YAML).with("commented", true)))
        .containsExactly(
            "base.heat=1",
            "oven.heat=1",
            "oven.fan speed=it's",
            "oven.version",
            "oven.note",
            "oven.long",
            "oven.racks[*].size",
            "oven.racks[*].tags",
            "oven.racks[*].door.open",
            "oven.racks[*].door.lock.code",
            "oven.url=http://host:80",
            "oven.timer",
            "oven.light.colour",
            "oven.heat");
    assertThat(read("a.yml", YAML).with("depth", 1).placed())
        .containsExactly("base@3", "oven@5", "oven.heat@24");
    assertThat(read("a.yml", YAML).ids()).doesNotContain("oven.timer");
  }

  @Test
  void toml() {
    assertThat(defaults(read("a.toml", TOML).with("commented", true)))
        .containsExactly(
            "title=a # b",
            "text",
            "list[*].x",
            "oven.big one.fan.speed=2",
            "oven.big one.timer",
            "rack[*].size",
            "rack[*].door.open",
            "extra.light");
  }

  @Test
  void json() {
    assertThat(defaults(read("a.json", JSON)))
        .containsExactly(
            "oven.heat=1", "oven.a\"b=}", "oven.racks[*].size", "oven.racks[*].size", "oven.none");
  }

  @Test
  void ini() {
    assertThat(defaults(read("a.ini", INI).with("commented", true)))
        .containsExactly(
            "top=1",
            "oven.max heat=1",
            "oven.paths",
            "oven.skip-checks",
            "oven.timer",
            "remote.origin.url=x",
            "remote.origin.fetch=y");
  }

  @Test
  void propertiesAreWhatJavaLoads() throws IOException {
    Properties loaded = new Properties();
    loaded.load(new StringReader(PROPERTIES));
    assertThat(defaults(read("a.properties", PROPERTIES)))
        .containsExactlyInAnyOrderElementsOf(
            loaded.stringPropertyNames().stream()
                .map(name -> (name + "=" + loaded.getProperty(name)).replaceFirst("=$", ""))
                .toList());
  }

  @Test
  void env() {
    assertThat(
            defaults(
                read(".env.example", "export A=\"x y\" # c\nB='1\nFAKE=2'\n# C=3\nD=${E:-on}\n")
                    .with("commented", true)))
        .containsExactly("A=x y", "B", "C", "D=on");
  }

  @Test
  void placeholdersNestAndCarryLiteralDefaults() {
    String text =
        "a: ${A:1}\nb: ${B:${C:on}}\n# ${NO}\nc: [\"${env:D}\", \"x${E:-y}\"]\nd: $${NO} ${F:} ${G:-1}\n";
    assertThat(defaults(read("a.yml", text).with("select", "placeholder")))
        .containsExactly("A=1", "B", "C=on", "D", "E=y", "F", "G");
  }

  @Test
  void aCommentExemptsAKeyOrAWholeMap() {
    String text = "# doccov:ignore\na:\n  b: 1\n  c: 2\nd: ${D}\ne: ${E} # doccov:ignore\n";
    assertThat(read("a.yml", text).exemptIds()).containsExactly("a.b", "a.c", "e");
    assertThat(read("a.yml", text).with("select", "placeholder").exemptIds()).containsExactly("E");
  }

  @ParameterizedTest
  @CsvSource({
    "a.yml, 'a: 1\n{{- include \"x\" }}'",
    "a.json, '\n{\"a\": 1'",
    "a.toml, 'a = 1\nb = \"x'",
    "a.env, 'A=1\nsource b'"
  })
  void whatCannotBeReadGivesAWarning(String name, String text) {
    Extraction extraction = read(name, text + "\n");
    assertThat(extraction.ids()).isNotEmpty();
    assertThat(extraction.workspace().warnings().toString())
        .contains(name + ":2", "may hide a key");
  }

  @Test
  void theTextTellsTheFormatWhereTheNameDoesNot() {
    assertThat(read("a.conf", "[a]\nb = c d\n").ids()).containsExactly("a.b");
    assertThatThrownBy(() -> read("b.conf", "server {\n  listen 80;\n}\n").ids())
        .hasMessageContaining("set 'format'");
  }

  @Test
  void aliasesThatMultiplyAreRefused() {
    StringBuilder text = new StringBuilder("k0: &k0\n  x: 1\n");
    for (int i = 1; i < 40; i++) {
      text.append("k%d: &k%d\n  a: *k%d\n  b: *k%d\n".formatted(i, i, i - 1, i - 1));
    }
    assertThatThrownBy(() -> read("a.yml", text.toString()).ids())
        .hasMessageContaining("more than the limit");
    assertThatThrownBy(() -> read("a.json", "[".repeat(5000)).ids())
        .hasMessageContaining("nested deeper");
  }

  @ParameterizedTest
  @CsvSource({
    "app/src/main/resources/server.yml, true",
    "conf/zoo_sample.cfg, true",
    ".env.example, true",
    "config.toml, true",
    "etc/a.ini, true",
    ".github/config.yml, false",
    "config/package.json, false",
    "src/main/resources/messages.properties, false",
    "src/main/resources/ui_de.properties, false",
    "docs/_config.yml, false",
    "conf/log4j.properties, false",
    "data/cities.json, false"
  })
  void initSeesOnlyAProjectsOwnConfiguration(String path, boolean expected) {
    assertThat(new ConfigExtractor().discovery().accepts(path, () -> "")).isEqualTo(expected);
  }

  @Test
  void eachGroupSaysHowToReadIt() {
    assertThat(read("a.yml", "a:\n  b: ${B:1}\n  c: ${a.b}\n  #d: 1\n").groups())
        .extracting(
            group -> group.keys().values() + " " + group.items().stream().map(Item::id).toList())
        .containsExactly(
            "[config, key] [a.b, a.c]",
            "[config, key, true] [a.b, a.c, a.d]",
            "[config, key, 1] [a]",
            "[config, placeholder] [B, a.b]",
            "[config, placeholder, ^[A-Z][A-Z0-9_]*$] [B]");
  }

  @Test
  void noInputCrashesAParser() {
    InputFile file = new InputFile(folder.resolve("a"), "a");
    long accepted =
        Fuzzer.run(
            List.of(YAML, TOML, JSON, INI, PROPERTIES),
            input -> {
              SourceText text = new SourceText(file, input);
              for (ConfigFormat format : ConfigFormat.values()) {
                for (ConfigDocument.Reading reading : ConfigDocument.Reading.values()) {
                  ConfigItems items = new ConfigItems(text, format.parse(text, reading), true);
                  items.keys(null);
                  items.placeholders();
                }
              }
            });
    assertThat(accepted).isPositive();
  }
}
