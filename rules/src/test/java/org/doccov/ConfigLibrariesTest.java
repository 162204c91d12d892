package org.doccov;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.ConfigMappings;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

/**
 * Compares the presets for configuration classes with what Spring Boot and SmallRye bind to the
 * same code.
 */
class ConfigLibrariesTest {
  private static final String SPRING = "spring-configuration-properties";
  private static final String IMPORTS =
      """
      import java.time.Duration;
      import java.util.*;
      import org.springframework.boot.context.properties.*;
      import org.springframework.boot.context.properties.bind.*;
      """;

  @TempDir Path folder;

  /** Whether Spring takes a value for a key. An index serves as a map's key too, in brackets. */
  private static boolean binds(Class<?> type, String key) {
    Set<Object> taken = new HashSet<>();
    BindHandler handler =
        new BindHandler() {
          @Override
          public Object onSuccess(
              ConfigurationPropertyName name,
              Bindable<?> target,
              BindContext context,
              Object result) {
            taken.add(
                context.getConfigurationProperty() == null
                    ? ""
                    : context.getConfigurationProperty().getValue());
            return result;
          }
        };
    try {
      new Binder(new MapConfigurationPropertySource(Map.of(key.replace(".*", "[0]"), "7")))
          .bind("a", Bindable.of(type), handler);
    } catch (RuntimeException refused) {
      return false;
    }
    return taken.contains("7");
  }

  /** Each case has the code, then the keys that Spring binds, then some that it does not. */
  static Stream<Object[]> springClasses() {
    return Stream.of(
        new Object[] {
          """
            public class App extends Base<App.Peer> {
              private final List<String> tagList = new ArrayList<>();
              private final LinkedList<Integer> queue = new LinkedList<>();
              private final SortedMap<String, Peer> byName = new TreeMap<>();
              private final Labels labels = new Labels();
              private final Peer main = new Peer();
              private final int[] fixed = {1};
              public List<String> getTags() { return tagList; }
              public List<String> getView() { return List.copyOf(tagList); }
              public LinkedList<Integer> getQueue() { return queue; }
              public SortedMap<String, Peer> getPeers() { return byName; }
              public Labels getLabels() { return labels; }
              public Peer getFirst() { return main; }
              public int[] getFixed() { return fixed; }
              public int getCount() { return 1; }
              public void setDisks(Peer[] disks) {}
              public void setExtra(Properties extra) {}
              public void setZones(Map<String, List<Peer>> zones) {}
              public void setURLPrefix(String prefix) {}
              App setFluent(int n) { return this; }
              protected void setGuarded(int n) {}
              public static void setShared(int n) {}
              public static class Peer { public void setUrl(String url) {} }
              public static class Labels extends HashMap<String, String> {}
            }
            class Base<T> { public void setSpares(List<T> spares) {} }
            """,
          "tags queue peers.*.url labels.* first.url disks.*.url extra.* zones.*.*.url url-prefix fluent spares.*.url",
          "tag-list fixed count guarded shared main.url"
        },
        new Object[] {
          "public class App { public App(String host) {} public void setPort(int port) {} }",
          "host",
          "port"
        },
        new Object[] {
          "public class App { public App() {} public App(String host) {} public void setPort(int port) {} }",
          "port",
          "host"
        },
        new Object[] {
          "public class App { App(int a) {} @ConstructorBinding App(@Name(\"import\") int b, int c) {} }",
          "import c",
          "a b"
        },
        new Object[] {
          "public class App { private App() {} App(int maxSize) {} }", "max-size", "size"
        },
        new Object[] {
          "public record App(Tls tls, List<Tls> all, Set<String> names) { record Tls(String keyFile) {} }",
          "tls.key-file all.*.key-file names",
          "key-file"
        },
        new Object[] {
          """
            public class App {
              private final Pool ready = new Pool(1);
              public Pool getReady() { return ready; }
              public void setLate(Pool late) {}
              public static class Pool { public Pool(int size) {} public void setIdle(int idle) {} }
            }
            """,
          "ready.idle late.size",
          "ready.size late.idle"
        },
        new Object[] {
          """
  public class App {
    private final NavigableSet<String> jobs = new TreeSet<>();
    private final java.util.concurrent.ConcurrentMap<String, Integer> caps = new java.util.concurrent.ConcurrentHashMap<>();
    private final Hosts hosts = new Hosts();
    private Peer lazy;
    public NavigableSet<String> getJobs() { return this.jobs; }
    public java.util.concurrent.ConcurrentMap<String, Integer> getCaps() { return caps; }
    public Hosts getHosts() { return hosts; }
    public Peer getLazy() { if (lazy == null) { lazy = new Peer(); } return lazy; }
    public void setIp4Address(String a) {}
    public void setMax_idle(int n) {}
    public void setWait(Duration wait) {}
    public void setAny(Map<String, ? extends Peer> any) {}
    public void setRanks(Collection<? extends Number> ranks) {}
    public void setPair(int a, int b) {}
    public int open;
    public static class Hosts extends ArrayList<Peer> {}
    public static class Peer { public void setUrl(String url) {} }
  }
  """,
          "jobs caps.* hosts.*.url lazy.url ip4-address max-idle wait any.*.url ranks",
          "pair open"
        },
        new Object[] {
          """
  public class App {
    public App(Map<String, Peer> peers, @DefaultValue Peer self, Optional<String> note) {}
    public record Peer(@Name("for") String owner, Duration timeOut) { public Peer { } }
  }
  """,
          "peers.*.for peers.*.time-out self.for self.time-out note",
          "self.owner"
        },
        new Object[] {
          "public record App(String host, int port) { @ConstructorBinding public App(String url) { this(url, 1); } }",
          "url",
          "host port"
        },
        new Object[] {
          "public class App { @org.springframework.beans.factory.annotation.Autowired App(String name) {} public App() {} public void setPort(int port) {} }",
          "port",
          "name"
        });
  }

  @ParameterizedTest
  @MethodSource("springClasses")
  void theItemsAreTheKeysThatSpringBinds(String code, String bound, String unbound)
      throws Exception {
    PresetRun run =
        PresetRun.java(folder, SPRING, IMPORTS + "@ConfigurationProperties(\"a\") " + code);
    Class<?> type = run.compile();

    assertThat(run.ids())
        .containsExactlyInAnyOrder(("a." + bound.replace(" ", " a.")).split(" "))
        .allMatch(key -> binds(type, key));
    assertThat(unbound.split(" ")).noneMatch(key -> binds(type, "a." + key));
  }

  @Test
  void springCallsTheSettersOfAComponentAndReadsLomboksConstructors() {
    assertThat(
            PresetRun.java(
                    folder,
                    SPRING,
                    """
        @Component @ConfigurationProperties("a") class App { App(String name) {} void setPort(int port) {} }
        @lombok.Value @ConfigurationProperties("b") class B { int size; int fixed = 1; }
        @Data @AllArgsConstructor @NoArgsConstructor @ConfigurationProperties("c") class C { boolean isOpen; }
        @ConfigurationProperties("d") @Data class Node { List<Node> children; Node parent; }
        """)
                .ids())
        .containsExactly("a.port", "b.size", "c.open", "d.children");
  }

  @Test
  void springDefaultsAreThoseThatNothingElseChanges() {
    TestFiles.write(
        folder,
        "Tuned.java",
        "@Data class Tuned { final Lane lane = new Lane(); Tuned() { lane.setWidth(9); } }");
    TestFiles.write(folder, "Lane.java", "@Data class Lane { int width = 1, length = 2; }");
    assertThat(
            PresetRun.java(
                    folder,
                    SPRING,
                    """
        @Data @ConfigurationProperties("a") class App {
          int size = 4;
          final Pool plain = new Pool(), made = Pool.large();
          Map<String, Pool> pools;
        }
        @Data class Pool { int idle = 1; }
        @ConfigurationProperties("b") @Data class Other extends Tuned {}
        @ConfigurationProperties("c") record Link(@DefaultValue("80") int port, int other) {}
        """)
                .defaults())
        .containsExactly(
            "a.plain.idle=1", "a.pools.*.idle=1", "a.size=4", "b.lane.length=2", "c.port=80");
  }

  @ParameterizedTest
  @ValueSource(strings = {"KEBAB_CASE", "SNAKE_CASE", "VERBATIM"})
  void theItemsAreTheKeysThatSmallRyeMaps(String strategy) throws Exception {
    PresetRun run =
        PresetRun.java(
            folder,
            "microprofile-config",
            """
        import io.smallrye.config.*;
        import java.util.*;
        @ConfigMapping(prefix = "kv", namingStrategy = ConfigMapping.NamingStrategy.%s)
        public interface App extends Base {
          @WithDefault("true") boolean useHTTPProxy();
          @WithName("dir") String dataFolder();
          Optional<Tls> tls();
          @WithParentName Log log();
          Map<String, String> labels();
          @WithUnnamedKey Map<String, Tls> peers();
          List<Tls> spareKeys();
          default int computed() { return 1; }
          interface Tls { String keyFile(); }
          interface Log { int logLevel(); }
        }
        interface Base { int baseURL(); }
        """
                .formatted(strategy));

    Set<String> keys =
        ConfigMappings.getProperties(ConfigMappings.ConfigClass.configClass(run.compile()))
            .keySet();

    assertThat(run.ids())
        .containsExactlyInAnyOrderElementsOf(
            keys.stream().map(key -> key.replace("[*]", ".*")).toList());
    assertThat(run.defaults()).singleElement().asString().endsWith("=true");
  }
}
