package org.doccov.internal.extractors.code.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.doccov.spi.DefaultValue;
import org.doccov.spi.NameGroup;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JavaDefaultsTest {
  @TempDir Path folder;

  private static List<String> defaults(Extraction source) {
    return source.wanting(DefaultValue.FACT).items().stream()
        .filter(item -> item.fact(DefaultValue.FACT) != null)
        .map(item -> item.id() + "=" + item.fact(DefaultValue.FACT).text())
        .toList();
  }

  private Extraction members(String kinds, String members) {
    return new Extraction(new JavaExtractor(), folder)
        .file(
            "A.java",
            "import static java.util.concurrent.TimeUnit.SECONDS;\nclass A { " + members + " }")
        .with("kinds", kinds)
        .with("visibility", "private")
        .with("id", "{property}")
        .with("default-initializer", true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      static final int K = 1024; int x = 8 * K; | 8192
      double x = 1e7; | 10000000
      float x = .75f; | 0.75
      Boolean x = Boolean.TRUE; | true
      Duration x = Duration.ofMinutes(2); | 120s
      static final Duration D = Duration.ofDays(1); Duration x = D; | 24h
      Duration x = Duration.ofMillis(1500); | 1500ms
      long x = 2 * TimeUnit.MINUTES.toMillis(5); | 600000
      int x = (int) SECONDS.toMillis(30); | 30000
      long x = Duration.ofSeconds(3).toMillis(); | 3000
      DataSize x = DataSize.ofKilobytes(64); | 64KiB
      String x = String.valueOf(1 << 4); | 16
      enum M { FAST } M x = M.FAST; | FAST
      enum M { VERY_FAST("very-fast") } M x = M.VERY_FAST; | VERY_FAST
      boolean x; | false
      int x; void setX(int x) { this.x = x; } | 0
      int x = 1; void parse(String s) { x = Integer.parseInt(s); } | 1
      """)
  void aDefaultThatIsCertain(String members, String value) {
    assertThat(defaults(members("instance-field", members))).containsExactly("x=" + value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int x = Runtime.getRuntime().availableProcessors();",
        "String x = null;",
        "String x = \"\";",
        "String x;",
        "Integer x;",
        "String x = \"${home}/a\";",
        "Level x = Level.INFO;",
        "enum M { FAST(\"quick\") } M x = M.FAST;",
        "static int y = 1; int x = y;",
        "int x = 1; A() { x = 2; }",
        "int x = 1; { this.x++; }",
        "int x = 1; A() { init(); } void init() { setX(2); }",
        "int x; void reset() { x = 5; }",
        "int x; void setX(int n) { x = n; } void load() { setX(5); }",
        "int x = -1; int getX() { return x < 0 ? 10 : x; }",
        "long x = TimeUnit.DAYS.toMillis(days());"
      })
  void noDefaultWhereItIsNotCertain(String members) {
    assertThat(defaults(members("instance-field", members))).isEmpty();
  }

  @Test
  void aSetterHasTheDefaultOfTheFieldThatItStoresItsParameterIn() {
    assertThat(
            defaults(
                members(
                    "setter",
                    """
        long millis = 1000; int max = 7;
        void setSeconds(int s) { millis = s * 1000; }
        void setLimit(int limit) { check(limit); this.max = limit; }
        """)))
        .containsExactly("limit=7");
  }

  @Test
  void aConstantKeyHasTheDefaultOfItsNamesake() {
    Extraction keys =
        members(
                "constant",
                "static final String PORT_KEY = \"a.port\", HOST = \"a.host\"; static final int DEFAULT_PORT = 80;")
            .with("type", "String")
            .with("id", "{value}");

    assertThat(defaults(keys.with("default-constant", "DEFAULT_{name}")))
        .containsExactly("a.port=80");
    assertThatThrownBy(keys.with("default-constant", "DEFAULT")::ids)
        .hasMessageContaining("write {name}");
  }

  @Test
  void aCallHasTheDefaultOfAnotherArgumentOrOfItsOwnPartOfAChain() {
    Extraction calls =
        new Extraction(new JavaCallExtractor(), folder)
            .with("method", "key|Key")
            .with("default-argument", 2)
            .with("default-method", "orElse")
            .file(
                "A.java",
                """
            enum Key { A("a", "1"), B("b", null) }
            class A {
              Object number(String name, int fallback) { return key(name).type(INT).orElse(fallback); }
              Object all = of(key("c").orElse(3).key("d").key("e").orElse(true), number("f", 6), key("g", cores()));
            }
            """);

    assertThat(defaults(calls)).containsExactlyInAnyOrder("a=1", "c=3", "e=true", "f=6");
  }

  @Test
  void groupsOfferTheKeysThatMayGiveDefaults() {
    List<NameGroup> groups =
        new Extraction(new JavaExtractor(), folder)
            .file(
                "A.java",
                """
        class A {
          @Setting(key = "a", defaultValue = "1") int a;
          Object b = Options.key("b").intType().defaultValue(2), c = define("c", INT, 3);
        }
        """)
            .groups();

    assertThat(groups.stream().flatMap(group -> group.factKeys().stream()))
        .contains(
            Map.of("default-attribute", "defaultValue", "default-initializer", true),
            Map.of("default-method", "defaultValue"),
            Map.of("default-argument", 3));
  }
}
