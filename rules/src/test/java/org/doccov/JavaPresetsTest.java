package org.doccov;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.api.Finding;
import org.doccov.api.FindingKind;
import org.doccov.api.Report;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaPresetsTest {
  @TempDir Path folder;

  /** What a preset leaves undocumented when the docs are empty. */
  private List<String> missing(String preset, String code) {
    TestFiles.write(folder, "App.java", code);
    Path rules =
        TestFiles.write(
            folder,
            "doccov.yml",
            """
            version: 1
            classes:
              - name: items
                code: {preset: %s, files: App.java}
                docs: {extractor: list, items: none}
            """
                .formatted(preset));
    Report report = Doccov.load(rules).check();
    assertThat(report.warnings()).isEmpty();
    return report.classes().get(0).findings().stream()
        .filter(finding -> finding.kind() == FindingKind.MISSING)
        .map(Finding::id)
        .toList();
  }

  @Test
  void picocliKnowsNegatableHiddenAndStandardOptions() {
    String code =
        """
        import picocli.CommandLine;
        @CommandLine.Command(mixinStandardHelpOptions = true)
        class App {
          @CommandLine.Option(names = {"-c", "--color"}, negatable = true) boolean color;
          @Option(names = "--no-backup", negatable = true) boolean backup;
          @Option(names = "-XX:+Trace", negatable = true) boolean trace;
          @Option(names = "--secret", negatable = true, hidden = true) boolean secret;
          @Command void sub(@Option(names = "--depth") int depth, @Parameters String file) {}
        }
        """;

    assertThat(missing("picocli", code))
        .containsExactlyInAnyOrder(
            "-c --color --no-color --no-backup --backup -XX:+Trace -XX:-Trace --depth -h --help -V --version"
                .split(" "));
  }

  @Test
  void jcommanderSkipsTheMainParameterAndHiddenOptions() {
    String code =
        """
        class App {
          @Parameter(description = "files") List<String> files;
          @Parameter(names = {"-v", "-verbose"}) int level;
          @Parameter(names = "-debug", hidden = true) boolean debug;
          @DynamicParameter(names = "-D") Map<String, String> defines;
        }
        """;

    assertThat(missing("jcommander", code)).containsExactlyInAnyOrder("-v", "-verbose", "-D");
  }

  @Test
  void args4jYieldsAliases() {
    String code =
        """
        class App {
          @Option(name = "-o", aliases = {"--out"}, usage = "where") void out(File file) {}
          @Option(name = "-x", hidden = true) boolean x;
        }
        """;

    assertThat(missing("args4j", code)).containsExactlyInAnyOrder("-o", "--out");
  }

  @Test
  void jacksonFallsBackOnThePropertyUnlessAnotherAccessorNamesIt() {
    String code =
        """
        class App {
          @JsonProperty("max_size") int maxSize;
          @JsonProperty int getMaxSize() { return 1; }
          @JsonProperty(required = true) boolean isLive() { return true; }
          @JsonProperty("") void setURL(String url) {}
          App(@JsonProperty("port") int p) {}
          enum Mode { @JsonProperty("fast") FAST }
        }
        """;

    assertThat(missing("jackson-properties", code))
        .containsExactlyInAnyOrder("max_size", "live", "url", "port");
  }

  @Test
  void systemPropertiesLeaveOutOtherMapsAndTheRuntimesOwn() {
    String code =
        """
        class App {
          Object all = List.of(System.getProperty("kv.a"), Boolean.getBoolean("kv.b"),
              Integer.getInteger("kv.c", 1), Long.getLong("kv.d"), System.getProperty("user.home"),
              System.getProperties().getProperty("kv.e"), file.getProperty("no"), row.getLong("no"));
        }
        """;

    assertThat(missing("system-properties", code))
        .containsExactlyInAnyOrder("kv.a", "kv.b", "kv.c", "kv.d", "kv.e");
  }

  @Test
  void springValueYieldsEveryPlaceholder() {
    String code =
        """
        class App {
          @Value("${kv.host:${kv.fallback}}:${kv.port:80}") String address;
          App(@Value("#{'${kv.list}'.split(',')}") List<String> list, @Value("plain") String s) {}
        }
        """;

    assertThat(missing("spring-value", code))
        .containsExactlyInAnyOrder("kv.host", "kv.fallback", "kv.port", "kv.list");
  }

  @Test
  void springBindsBeansRecordsConstructorsAndLombokClasses() {
    String code =
        """
        import org.example.Client;
        @ConfigurationProperties(prefix = "kv")
        class App extends Base {
          private static int count;
          private int internal, maxSize;
          private final Pool pool = new Pool();
          private final List<String> hosts = new ArrayList<>();
          private Client client;
          App(Client client) {}
          public void setClient(Client client) {}
          public void setMaxSize(int size) {}
          public int getInternal() { return internal; }
          public Pool getPool() { return pool; }
          public List<String> getHosts() { return hosts; }
          public void setParent(App parent) {}
          @Data static class Pool { int minIdle; Mode mode; @Setter(AccessLevel.NONE) int used; }
          @Bean @ConfigurationProperties("kv.spare") Pool spare() { return null; }
        }
        class Base { public void setBaseURL(String url) {} }
        enum Mode { FAST }
        @ConfigurationProperties("tls") record Tls(@Name("import") String imported, Store keyStore) {
          record Store(String path) {}
        }
        @ConfigurationProperties("log") class Log { Log(int level) {} }
        """;

    assertThat(missing("spring-configuration-properties", code))
        .containsExactlyInAnyOrder(
            "kv.max-size",
            "kv.pool.min-idle",
            "kv.pool.mode",
            "kv.hosts",
            "kv.base-url",
            "kv.spare.min-idle",
            "kv.spare.mode",
            "tls.import",
            "tls.key-store.path",
            "log.level");
  }

  @Test
  void microProfileKnowsDefaultNamesPrefixesAndLookups() {
    String code =
        """
        package kv;
        class App {
          @Inject @ConfigProperty(name = "kv.port", defaultValue = "1") int port;
          @Inject @ConfigProperty String host;
          @Inject @ConfigProperties Server server;
          @Produces @ConfigProperty Object any(@ConfigProperty(name = "kv.any") int n) { return n; }
          void f(Config config) { config.getOptionalValue("kv.late", int.class); cell.getValue("no"); }
        }
        @ConfigProperties(prefix = "server") class Server {
          String address;
          @ConfigProperty(name = "old.location") String location;
        }
        """;

    assertThat(missing("microprofile-config", code))
        .containsExactlyInAnyOrder(
            "kv.port", "kv.App.host", "kv.any", "kv.late", "server.address", "server.old.location");
  }
}
