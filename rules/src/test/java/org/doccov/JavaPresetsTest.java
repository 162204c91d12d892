package org.doccov;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.spi.OptionArgument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaPresetsTest {
  @TempDir Path folder;

  private List<String> missing(String preset, String code) {
    return PresetRun.java(folder, preset, code).required();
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
  void argparse4jLeavesOutOperands() {
    String code =
        "class App { void f() { parser.addArgument(\"-o\", \"--out\").help(\"Where.\"); parser.addArgument(\"file\"); } }";
    assertThat(missing("argparse4j", code)).containsExactlyInAnyOrder("-o", "--out");
  }

  @Test
  void joptSimpleGetsItsDashes() {
    String code =
        "class App { void f() { parser.accepts(\"topic\", \"The topic.\"); parser.acceptsAll(List.of(\"o\", \"out\"), \"Where.\"); } }";
    assertThat(missing("jopt-simple", code)).containsExactlyInAnyOrder("--topic", "-o", "--out");
  }

  @Test
  void kafkaYieldsWhatIsDefinedAndNoOtherConstant() {
    String code =
        "class App { static final String URL = \"http.url\", GROUP = \"Format\"; Object def = new ConfigDef().define(URL, STRING, \"\", HIGH, \"Text\", GROUP, 1, LONG, URL).define(\"http.method\", STRING, HIGH, \"Text\"); }";
    assertThat(missing("kafka-config", code)).containsExactlyInAnyOrder("http.url", "http.method");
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

  @Test
  void getenvKnowsTheMapAndTheSystemsOwnVariables() {
    PresetRun run =
        PresetRun.java(
            folder,
            "java-getenv",
            """
      class App {
        static String env(String name) { return System.getenv("KV_" + name); }
        Object all = List.of(System.getenv("KV_A"), System.getenv().getOrDefault("KV_B", "1"), env("C"),
            System.getenv("PATH"), map.get("NO"));
      }
      """);

    assertThat(run.required()).containsExactlyInAnyOrder("KV_A", "KV_B", "KV_C");
    assertThat(run.ids()).contains("PATH");
    assertThat(run.defaults()).containsExactly("KV_B=1");
  }

  @Test
  void mavenParametersHaveNamesAliasesAndDefaultsButReadOnlyOnesAreNoItems() {
    PresetRun run =
        PresetRun.java(
            folder,
            "maven-parameters",
            """
      import org.apache.maven.plugins.annotations.Parameter;
      class App {
        @Parameter(property = "kv.skip", defaultValue = "true") boolean skip = false;
        @Parameter(name = "out", defaultValue = "${project.build.directory}") File folder;
        @Parameter(alias = "threadCount") int threads = 4;
        @Parameter(required = true) int port;
        @Parameter(readonly = true) MavenProject project;
        @Parameter void setMode(String mode) { this.chosen = mode; }
        String chosen = "fast";
      }
      """);

    assertThat(run.required()).containsExactlyInAnyOrder("skip", "out", "threads", "port", "mode");
    assertThat(run.ids()).contains("threadCount").doesNotContain("project");
    assertThat(run.defaults())
        .containsExactly("mode=fast", "skip=true", "threadCount=4", "threads=4");
  }

  @Test
  void aeshAddsTheDashes() {
    PresetRun run =
        PresetRun.java(
            folder,
            "aesh",
            """
      class App {
        @Option(shortName = 'o', name = "offline", hasValue = false, negatable = true) Boolean a;
        @Option(aliases = "j") int jobs;
        @OptionList(name = "old", visibility = OptionVisibility.HIDDEN) List<String> b;
      }
      """);

    assertThat(run.required())
        .containsExactlyInAnyOrder("-o", "--offline", "--no-offline", "--jobs", "--j");
    assertThat(run.facts(OptionArgument.FACT))
        .containsEntry("-o", OptionArgument.NONE)
        .containsEntry("--jobs", OptionArgument.REQUIRED);
  }

  @Test
  void placeholdersAndLookUpsGiveOnlyLiteralDefaults() {
    String code =
        """
      class App {
        @Value("${a:1} ${b:${c:http://x}} ${d:} ${e:#{null}} ${f}") String s;
        Object all = List.of(System.getProperty("p", "x"), Integer.getInteger("q", 4 * 1024), System.getProperty("r", home()));
      }
      """;

    assertThat(PresetRun.java(folder, "spring-value", code).defaults())
        .containsExactly("a=1", "c=http://x");
    assertThat(PresetRun.java(folder, "system-properties", code).defaults())
        .containsExactly("p=x", "q=4096");
    assertThat(PresetRun.java(folder, "spring-value, pattern: 'null'", code).ids())
        .containsExactly("null");
  }
}
