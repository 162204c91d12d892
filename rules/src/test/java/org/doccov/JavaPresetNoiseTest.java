package org.doccov;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.doccov.internal.diff.OptionalItems;
import org.doccov.spi.Item;
import org.doccov.spi.OptionArgument;
import org.doccov.spi.Spellings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the Java presets ask no docs for, each beside the near case that needs them. */
class JavaPresetNoiseTest {
  private static final String JACKSON = "jackson-properties, exempt-if: unsettable";
  private static final String MAVEN = "import org.apache.maven.plugins.annotations.Parameter;\n";

  @TempDir Path folder;

  @Test
  void argparse4jKnowsSpellingsArgumentsAndItsOwnHelp() {
    PresetRun run =
        PresetRun.java(
            folder,
            "argparse4j",
            """
        import net.sourceforge.argparse4j.inf.ArgumentParser;
        class App { void f() {
          ArgumentParser parser = ArgumentParsers.newFor("kite").build();
          parser.addArgument("-o", "--out", "--to").help("Where.").setDefault("a.txt");
          parser.addArgument("--dry").action(Arguments.storeTrue());
          parser.addArgument("--color").nargs("?").help("When.");
          parser.addArgument("--trace").action(new Tracing()).help(Arguments.SUPPRESS);
        } }
        """);

    assertThat(run.required()).containsExactly("-o", "--out", "--to", "--dry", "--color");
    assertThat(run.ids()).contains("-h", "--help", "--trace");
    assertThat(run.facts(Spellings.FACT))
        .containsEntry("--to", new Spellings(List.of("-o", "--out", "--to")));
    assertThat(run.facts(OptionArgument.FACT))
        .containsEntry("--out", OptionArgument.REQUIRED)
        .containsEntry("--dry", OptionArgument.NONE)
        .containsEntry("--color", OptionArgument.OPTIONAL)
        .doesNotContainKey("--trace");
    assertThat(run.defaults()).contains("--out=a.txt");
  }

  @Test
  void argparse4jSkipsHelpThatIsOffAndTheArgumentsOfOtherPrograms() {
    PresetRun run =
        PresetRun.java(
            folder,
            "argparse4j",
            """
        import net.sourceforge.argparse4j.ArgumentParsers;
        import org.apache.commons.exec.CommandLine;
        class App { void f(CommandLine tar) {
          var parser = ArgumentParsers.newFor("kite").addHelp(false).build();
          ArgumentParsers.newArgumentParser("kite", false).addArgument("--own");
          parser.addArgument("--out");
          tar.addArgument("-x").addArgument("-z");
          var ls = new CommandLine("ls");
          ls.addArgument("-l");
          new CommandLine("cp").addArgument("-r");
        } }
        """);

    assertThat(run.ids()).containsExactly("--out", "--own");
  }

  @Test
  void joptSimpleKnowsSpellingsArgumentsAndHelp() {
    PresetRun run =
        PresetRun.java(
            folder,
            "jopt-simple, exempt-if: help",
            """
        class App { void f() {
          parser.acceptsAll(List.of("o", "out")).withRequiredArg().defaultsTo("a.txt");
          parser.accepts("dry");
          parser.accepts("manual").forHelp();
        } }
        """);

    assertThat(run.required()).containsExactly("-o", "--out", "--dry");
    assertThat(run.facts(Spellings.FACT))
        .containsEntry("-o", new Spellings(List.of("-o", "--out")));
    assertThat(run.facts(OptionArgument.FACT))
        .isEqualTo(Map.of("-o", OptionArgument.REQUIRED, "--out", OptionArgument.REQUIRED));
    assertThat(run.defaults()).contains("--out=a.txt");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    defaultValue = "${project.packaging}" | packaging | false
    property = "project.build.directory" | projectBuildDir | false
    property = "project.build.outputDirectory" | outputDirectory | false
    defaultValue = "${reactorProjects}" | reactorProjects | false
    defaultValue = "${project.packaging}", property = "kite.packaging" | packaging | true
    defaultValue = "${project.build.sourceEncoding}" | encoding | true
    defaultValue = "${project.build.outputDirectory}" | outputDirectory | true
    defaultValue = "${basedir}" | workingDirectory | true
    defaultValue = "${project.name}.zip" | name | true
    """)
  void aMavenParameterThatOnlyRepeatsTheBuildIsHidden(
      String attributes, String field, boolean needsDocs) {
    String code = MAVEN + "class App { @Parameter(" + attributes + ") String " + field + "; }";

    assertThat(PresetRun.java(folder, "maven-parameters, exempt-if: hidden", code).required())
        .isEqualTo(needsDocs ? List.of(field) : List.of());
  }

  @Test
  void mavenSetsTheFieldsOfANestedClassWithoutAnAnnotation() {
    List<Item> items =
        PresetRun.java(
                folder,
                "maven-parameters",
                MAVEN
                    + """
        class App { @Parameter List<Image> images; private int ofTheMojo; }
        class Image {
          @Parameter String name;
          @Parameter String tag;
          private long memory;
          private File resolved;
          void resolve() { resolved = new File(name); }
        }
        """)
            .items();

    assertThat(items)
        .filteredOn(item -> !OptionalItems.isMarked(item))
        .extracting(Item::id)
        .containsExactly("images", "name", "tag", "memory");
    assertThat(items)
        .filteredOn(OptionalItems::isMarked)
        .extracting(Item::id)
        .containsExactly("resolved");
  }

  @Test
  void aGetterWithNothingBehindItIsNoSetting() {
    PresetRun run =
        PresetRun.java(
            folder,
            JACKSON,
            """
        class App {
          @JsonProperty int port;
          private String host;
          public String getHost() { return host; }
          public boolean isLocal() { return host == null; }
          @JsonProperty public String getUrl() { return host + port; }
        }
        """);

    assertThat(run.required()).containsExactlyInAnyOrder("port", "host", "url");
    assertThat(run.ids()).contains("local");
  }

  @Test
  void aReplyBesideAConfigurationIsNoSetting() {
    String reply = "record Reply(@JsonProperty String token, @JsonProperty int age) {}";
    String settings =
        """
        class AppConfig { @JsonProperty int port; @JsonProperty Map<String, Store> stores; }
        interface Store {}
        record Disk(@JsonProperty String path) implements Store {}
        class Pool { @JsonProperty void setSize(int size) {} }
        """;

    assertThat(PresetRun.java(folder, JACKSON, reply + settings).required())
        .containsExactlyInAnyOrder("port", "stores", "path", "size");
    assertThat(
            PresetRun.java(folder, JACKSON, reply + "class AppConfig { @JsonProperty int port; }")
                .required())
        .containsExactlyInAnyOrder("token", "age", "port");
  }

  @Test
  void aDeprecatedNamesakeKeepsItsDefault() {
    PresetRun run =
        PresetRun.java(
            folder,
            "jackson-properties, exempt-if: deprecated",
            """
        @Deprecated class Push { @JsonProperty boolean enabled = false; }
        class App { @JsonProperty boolean enabled = true; }
        """);

    assertThat(run.items()).hasSize(2).noneMatch(Item::exempt);
  }

  @Test
  void micronautHasPlaceholdersLikeSpring() {
    String code = "import %s.Value; class App { @Value(\"${kite.port:80}\") int port; }";

    assertThat(
            PresetRun.java(
                    folder, "spring-value", code.formatted("io.micronaut.context.annotation"))
                .defaults())
        .containsExactly("kite.port=80");
    assertThat(PresetRun.java(folder, "spring-value", code.formatted("org.other")).ids()).isEmpty();
  }
}
