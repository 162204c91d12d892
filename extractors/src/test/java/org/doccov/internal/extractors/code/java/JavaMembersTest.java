package org.doccov.internal.extractors.code.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.doccov.internal.diff.OptionalItems;
import org.doccov.spi.DefaultValue;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Setters, fields and results as names of settings and commands. */
class JavaMembersTest {
  private static final String TREE =
      """
      class AppConfig { int port = 80; Server server; Map<String, Peer> peers; Size limit; Engine engine; transient int hash; }
      class Server extends Base { @JsonProperty("idle_time") int idle = 5; @JsonIgnore int uses; Server backup; }
      class Engine { int load; Engine(Server server) {} }
      class Base { String host; static int count; }
      record Peer(String url, Mode mode) {}
      enum Mode { FAST; int cost; }
      class Size { long bytes; static Size parse(String text) { return null; } }
      """;

  @TempDir Path folder;

  private Extraction source(String code) {
    return new Extraction(new JavaExtractor(), folder).file("A.java", code);
  }

  private Extraction declarations(String kinds, String code) {
    return source(code).with("kinds", kinds).with("visibility", "private");
  }

  private List<List<String>> groups(String code) {
    return source(code).groups().stream()
        .filter(group -> group.items() != null)
        .map(group -> group.items().stream().map(Item::id).toList())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      void setX(ClassLoader x) {} | true
      @Override void setX(PrintWriter x) {} | true
      @Override void setX(Sink x) {} | true
      @Autowired void setX(Client x) {} | true
      void setX(Sink x) {} | false
      @Override void setX(int x) {} | false
      @Inject void setX(String x) {} | false
      @Inject @Named("x") void setX(Duration x) {} | false
      class Writer {} void setX(Writer x) {} | false
      """)
  void aSetterThatOnlyAProgramCanCallIsUnsettable(String members, boolean exempt) {
    Extraction setters = declarations("setter", "interface Sink {} class A { " + members + " }");

    assertThat(setters.items()).singleElement().matches(item -> !item.exempt());
    assertThat(setters.with("exempt-if", "unsettable").items())
        .singleElement()
        .matches(item -> item.exempt() == exempt);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      @Parameter(defaultValue = "true") boolean x; |
      @DefaultValue("5") int x = 1; |
      @Setting int x; void setX(int x) { this.x = x; } |
      int x; |
      @Setting boolean x; | false
      @Setting(description = "default") int x = 0; | 0
      @Builder.Default int x = 3; | 3
      """)
  void aFieldHasNoDefaultWhereALibraryMayGiveAnother(String members, String value) {
    Item item =
        declarations("instance-field", "class A { " + members + " }")
            .with("default-initializer", true)
            .wanting(DefaultValue.FACT)
            .items()
            .get(0);

    assertThat(item.fact(DefaultValue.FACT))
        .isEqualTo(value == null ? null : new DefaultValue(value));
  }

  @Test
  void nestedFieldsArePathsAndTheirSectionsAreOptional() {
    Extraction paths =
        declarations("instance-field", TREE).with("within", "AppConfig").with("nested", true);

    assertThat(paths.items())
        .filteredOn(item -> !OptionalItems.isMarked(item))
        .extracting(Item::id)
        .containsExactly(
            "port",
            "server.idle_time",
            "server.backup",
            "server.host",
            "peers.*.url",
            "peers.*.mode",
            "limit",
            "engine");
    assertThat(paths.items())
        .filteredOn(OptionalItems::isMarked)
        .extracting(Item::id)
        .containsExactly("server", "peers");
    assertThatThrownBy(paths.with("id", "{property}")::ids).hasMessageContaining("remove 'id'");
  }

  @Test
  void onlyAConfigurationClassOffersItsPaths() {
    assertThat(groups(TREE)).anyMatch(names -> names.contains("server.host"));
    assertThat(groups(TREE.replace("AppConfig", "Order")))
        .noneMatch(names -> names.contains("server.host"));
  }

  @Test
  void theValueOfAMethodIsWhatItReturns() {
    String code =
        """
        class A { static final String N = "send"; String getName() { return N; } String label(int n) { return "x"; } }
        class B { String getName() { return "join"; } String getHelp() { return "Joins a group."; } }
        """;

    assertThat(
            declarations("method", code).with("name", "getName|label").with("id", "{value}").ids())
        .containsExactly("send", "join");
    assertThat(source(code).with("visibility", "private").with("id", "{value}").ids())
        .containsExactly("send");
    assertThat(groups(code)).contains(List.of("send", "join"));
  }

  @Test
  void aComputedResultGivesAWarning() {
    Extraction names =
        declarations("method", "class A { String getName() { return lookUp(); } }")
            .with("id", "{value}");

    assertThat(names.ids()).isEmpty();
    assertThat(names.workspace().warnings())
        .singleElement()
        .asString()
        .contains("the result of getName()");
  }

  @Test
  void annotationTypesAndFullNamesAreGroups() {
    assertThat(groups("package k; public @interface Cached {} public interface Cache {}"))
        .contains(List.of("Cached"), List.of("k.Cached", "k.Cache"));
  }

  @Test
  void typedGettersAreOneGroupApartFromAMapBesideThem() {
    List<List<String>> groups =
        groups(
            """
        class A {
          Config config; Map<String, String> flags;
          String getString(String key) { return config.getString(key).trim(); }
          void read() { getString("host"); config.getInt("port"); flags.getOrDefault("quiet", ""); }
        }
        """);

    assertThat(groups)
        .contains(List.of("host", "port"), List.of("quiet"))
        .doesNotContain(List.of("host"), List.of("port"));
    assertThat(groups).noneMatch(names -> names.contains("host") && names.contains("quiet"));
  }

  @Test
  void aWrapperAloneStillGivesAGroup() {
    assertThat(
            groups(
                """
        class A {
          Config config;
          int getInt(String key) { return config.getInt(key); }
          void read() { getInt("port"); getInt("size"); }
        }
        """))
        .contains(List.of("port", "size"));
  }

  @Test
  void onlyJacksonsGroupIsOfAnyData() {
    assertThat(source("class A { @JsonProperty int a; @Value(\"${b}\") int b; }").groups())
        .filteredOn(NameGroup::isOfAnyData)
        .extracting(NameGroup::label)
        .containsExactly("jackson-properties");
  }

  @Test
  void springsConditionsJoinTheirPrefixAndNames() {
    assertThat(
            groups(
                """
    @ConditionalOnProperty(prefix = "kite.cache", name = {"enabled", "warm"}, havingValue = "on")
    class A { @ConditionalOnProperty("kite.trace") Object tracer() { return null; } }
    """))
        .contains(List.of("kite.cache.enabled", "kite.cache.warm", "kite.trace"))
        .doesNotContain(List.of("enabled", "warm"));
  }

  @Test
  void theLazyPropertiesOfAGradleExtensionAreSettings() {
    String extension =
        "public interface A { Property<String> getTag(); ListProperty<String> getHosts(); String getLabel(); }";

    assertThat(groups("import org.gradle.api.provider.*; " + extension))
        .contains(List.of("tag", "hosts"));
    assertThat(groups(extension)).doesNotContain(List.of("tag", "hosts"));
  }
}
