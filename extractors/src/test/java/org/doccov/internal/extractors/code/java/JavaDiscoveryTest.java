package org.doccov.internal.extractors.code.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.doccov.api.Location;
import org.doccov.internal.extractors.code.java.discovery.JavaDiscovery;
import org.doccov.internal.run.FileSource;
import org.doccov.internal.run.ParsedOptions;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.Discovery;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;
import org.doccov.testing.Extraction;
import org.doccov.testing.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaDiscoveryTest {
  private static final String CODE =
      """
      package k;
      import picocli.CommandLine.Option;
      public class Oven extends Appliance {
        static final String P = "oven.";
        public static final String HEAT_KEY = P + "heat", FAN_KEY = P + "fan", TIMER_KEY = Keys.TIMER;
        public static final String HEAT_DOC = "How hot.", FAN_DEFAULT = "slow", HOME = "OVEN_HOME";
        static final Set<String> MODES = Set.of("bake", "grill");
        @Option(names = {"-t", "--heat"}) int heatLevel;
        @Option(names = "--probe", hidden = true) boolean probe;
        @Option(names = {"-h", "--help"}, usageHelp = true) boolean help;
        @Deprecated @Option(names = "--old") int old;
        @Env("${env:OVEN_RACK:-1}") int rack;
        enum Setting { PORT("port", "80"), HOST("host", "localhost") }
        Oven() { super(List.of("oven", "stove"), "An oven."); }
        public void setHeatLevel(int level) {}
        @Deprecated public void setOld(int old) {}
        void flag(String name, String text) {}
        void flag(String letter, String name, String text) {}
        void parse(String key, String value, Config config) {
          flag("light", "The lamp"); flag("f", "fan", "The fan");
          config.getInt("oven.width", 1); config.getString("oven.name"); config.getString(computed());
          if (key.equals("door") || "tray".equalsIgnoreCase(key.trim()) || value.equals("on")) {}
          switch (key) { case "rack": case HOME: }
          if (key.startsWith("size=")) { System.getenv(HOME); }
        }
      }
      """;

  @TempDir Path folder;

  private Extraction source(Extractor extractor) {
    return new Extraction(extractor, folder)
        .file("k/Oven.java", CODE)
        .unlistedFile(
            "k/Keys.java", "package k; interface Keys { String TIMER = \"oven.timer\"; }");
  }

  /** Each group as its kind and names; a question mark follows an exempt name. */
  private List<String> groups() {
    return source(new JavaExtractor()).groups().stream()
        .map(
            group ->
                group.kind()
                    + " "
                    + (group.items() == null
                        ? group.keys().get("preset")
                        : group.items().stream()
                            .map(item -> item.id() + (item.exempt() ? "?" : ""))
                            .collect(Collectors.joining(" "))))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "OPTIONS -t --heat --probe? -h? --help? --old?",
        "NAMES heatLevel probe? help? old?",
        "ENVIRONMENT_VARIABLES OVEN_RACK",
        "SETTINGS oven.heat oven.fan oven.timer",
        "NAMES bake grill",
        "SETTINGS port host",
        "CONSTANTS PORT HOST",
        "NAMES oven stove?",
        "SETTINGS heatLevel old?",
        "VARIABLES heatLevel probe help old? rack",
        "NAMES light fan",
        "SETTINGS oven.width oven.name",
        "NAMES door tray rack OVEN_HOME size",
        "TYPES Oven",
        "OPTIONS picocli",
        "ENVIRONMENT_VARIABLES java-getenv"
      })
  void eachListIsAGroupOfItsOwn(String group) {
    assertThat(groups()).contains(group);
  }

  @Test
  void proseIsNoGroup() {
    assertThat(groups()).noneMatch(group -> group.contains("The ") || group.contains("How hot"));
  }

  @Test
  void theKeysOfAGroupYieldItsItemsAndTurnOffOnlyRealWarnings() {
    List<NameGroup> groups = source(new JavaExtractor()).groups();

    assertThat(groups).anyMatch(group -> group.keys().containsKey("unresolved"));
    for (NameGroup group : groups.stream().filter(group -> group.items() != null).toList()) {
      Extraction again =
          source(
              group.keys().get("extractor").equals("java")
                  ? new JavaExtractor()
                  : new JavaCallExtractor());
      group
          .keys()
          .forEach(
              (key, value) -> {
                if (!key.equals("extractor") && !key.equals("unresolved")) {
                  again.with(key, value);
                }
              });
      assertThat(again.items())
          .as("%s", group.keys())
          .usingRecursiveComparison()
          .isEqualTo(group.items());
      assertThat(again.workspace().warnings().isEmpty())
          .as("%s", group.keys())
          .isEqualTo(!group.keys().containsKey("unresolved"));
    }
  }

  @Test
  void aBrokenFileCostsOnlyItsOwnGroups() {
    Extraction source =
        source(new JavaExtractor())
            .file("k/Open.java", "class Open {")
            .file(
                "k/Body.java",
                "public class Body { public void setSize(int n) { add(\"x\") = = ; } }");

    assertThat(source.groups()).extracting(NameGroup::file).contains("k/Oven.java", "k/Body.java");
    assertThat(source.workspace().warnings()).isEmpty();
  }

  @Test
  void mutatedCodeNeverFailsTheDiscovery() {
    assertThat(
            Fuzzer.run(
                List.of(CODE),
                text ->
                    new Extraction(new JavaExtractor(), folder).file("k/Oven.java", text).groups()))
        .isPositive();
  }

  @Test
  void aNameThatAHelperCompletesIsInAGroupThoughNoLiteralShowsIt() {
    Extraction source =
        new Extraction(new JavaExtractor(), folder)
            .file(
                "A.java",
                """
      class A {
        static final String PREFIX = "oven.";
        static String full(String name) { return PREFIX + name; }
        static Builder option(String name) { return Options.key(full(name)); }
        Object a = option("heat").defaultValue(1), b = option("fan");
      }
      """)
            .file("B.java", "class B { Object a = Options.key(\"other\"); }");
    List<NameGroup> groups = Collections.synchronizedList(new ArrayList<>());
    Workspace workspace = source.workspace();

    new JavaDiscovery()
        .findGroups(
            new FileSource(
                workspace,
                new ParsedOptions(Map.of(), Map.of(), new Location("doccov.yml", 1)),
                List.of(workspace.file("A.java"), workspace.file("B.java")),
                null,
                Set.of(),
                Set.of(),
                file -> true,
                text -> {}),
            new Discovery.Sink() {
              @Override
              public void add(NameGroup group) {
                groups.add(group);
              }

              @Override
              public boolean mayBeDocumented(String name) {
                return name.equals("oven.heat");
              }
            });

    assertThat(groups)
        .isNotEmpty()
        .allSatisfy(
            group -> {
              assertThat(group.items())
                  .extracting(Item::id)
                  .containsExactly("oven.heat", "oven.fan");
              assertThat(group.factKeys()).contains(Map.of("default-method", "defaultValue"));
            });
  }
}
