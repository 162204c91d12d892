package org.doccov;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.internal.extractors.Extractors;
import org.doccov.spi.NameGroup;
import org.doccov.spi.Source;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the Java presets do beside their items: warnings, hidden items, and their part in init. */
class JavaPresetGapsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    spring-value | class App { @Value("${db.${env}.url}") String s; } | built from another placeholder
    picocli | class App { @Option(names = "${sys:name}") int n; } | has no default
    picocli-commands | @Command(name = "a", subcommands = lib.Sub.class) class App {} | subcommand 'Sub'
    jackson-properties | @JsonNaming(Own.class) class App { @JsonProperty int n; } | strategy 'Own'
    jackson-properties | class App { @JsonUnwrapped lib.Part part; } | 'lib.Part'
    spring-configuration-properties | @ConfigurationProperties("a") class App extends lib.Base {} | 'lib.Base'
    spring-configuration-properties | @ConfigurationProperties("a") @Data class App { final lib.Pool pool = new lib.Pool(); } | 'lib.Pool'
    microprofile-config | @ConfigMapping(prefix = "a") interface App extends lib.Base {} | 'lib.Base'
    """)
  void whatMayHideAnItemGivesAWarningWithItsPlace(String preset, String code, String warning) {
    assertThat(PresetRun.java(folder, preset, code).warnings())
        .singleElement()
        .asString()
        .contains("App.java:1", warning);
  }

  @Test
  void hiddenOptionsAreKnownWhenMentionsAreCheckedOrTheyAreOptional() {
    String code =
        "class App { @Option(names = \"--a\") int a; @Option(names = \"--b\", hidden = true) int b; }";

    assertThat(PresetRun.java(folder, "picocli", code).ids()).containsExactly("--a");
    for (PresetRun run :
        List.of(
            new PresetRun(folder, "picocli", "App.java", code, Source.Detail.MENTIONS),
            PresetRun.java(folder, "picocli, exempt-if: hidden", code))) {
      assertThat(run.ids()).containsExactly("--a", "--b");
      assertThat(run.required()).containsExactly("--a");
    }
  }

  /** Discovery has its own short list of what each preset looks for. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    picocli | import picocli.CommandLine.*; class App { @Option(names = "-a") int a; }
    picocli | import picocli.CommandLine.Model.*; class App { Object a = OptionSpec.builder("-a"); }
    picocli-commands | import picocli.CommandLine.*; class App { @Command void sub() {} }
    picocli-command-paths | import picocli.*; class App { Object a = line.addSubcommand("a", b); }
    jcommander | import com.beust.jcommander.*; class App { @DynamicParameter(names = "-D") Map m; }
    jcommander-commands | import com.beust.jcommander.*; @Parameters(commandNames = "a") class App {}
    args4j | import org.kohsuke.args4j.*; class App { @Option(name = "-a") int a; }
    aesh | import org.aesh.command.option.*; class App { @Option int a; }
    commons-cli | import org.apache.commons.cli.*; class App { Option a = new Option("a", "Text"); }
    argparse4j | import net.sourceforge.argparse4j.inf.*; class App { Object a = parser.addArgument("-a"); }
    jopt-simple | import joptsimple.*; class App { Object a = parser.accepts("a"); }
    kafka-config | import org.apache.kafka.common.config.*; class App { Object a = new ConfigDef().define("a", STRING, HIGH, "Text"); }
    maven-parameters | import org.apache.maven.plugins.annotations.*; class App { @Parameter int a; }
    jackson-properties | class App { @JsonProperty int a; }
    spring-value | class App { @Value("${a}") int a; }
    spring-configuration-properties | @ConfigurationProperties("a") record App(int b) {}
    microprofile-config | @ConfigMapping(prefix = "a") interface App { int b(); }
    microprofile-config | class App { @ConfigProperty int a; }
    system-properties | class App { Object a = Long.getLong("a"); }
    java-getenv | class App { Object a = System.getenv().get("A"); }
    """)
  void discoveryOffersEachPresetThatYieldsSomething(String preset, String code) {
    List<NameGroup> groups =
        new Extraction(Extractors.named("java"), folder).file("App.java", code).groups();

    NameGroup offered =
        groups.stream()
            .filter(group -> preset.equals(group.keys().get("preset")))
            .findAny()
            .orElseThrow();
    assertThat(
            PresetRun.java(folder, preset + ", exempt-if: " + offered.keys().get("exempt-if"), code)
                .required())
        .isNotEmpty();
  }
}
