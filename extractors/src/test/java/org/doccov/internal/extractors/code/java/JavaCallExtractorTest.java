package org.doccov.internal.extractors.code.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.doccov.api.Problem;
import org.doccov.spi.Item;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaCallExtractorTest {
  @TempDir Path folder;

  private Extraction calls(String method, String text) {
    return new Extraction(new JavaCallExtractor(), folder)
        .file("A.java", text)
        .with("method", method);
  }

  @Test
  void yieldsTheConstantAtTheLineOfTheArgument() {
    String text =
        """
        package kv;
        class A {
          static final String P = "kv.";
          Object a = o.key(P + "a", "x").key(
              "b", "y"), c = monkey("no"), d = key(), e = key(1), f = key(A.class);
          void f(boolean flag, int index) {
            String local = P + "local";
            run(() -> { key(local); });
            key(flag ? "yes" : "no"); // key("comment")
            key(B.class.getName() + ".debug");
            key(index);
          }
          class B {}
        }
        """;
    Extraction source = calls("key", text);

    assertThat(source.placed())
        .containsExactly("kv.a@4", "b@5", "kv.local@8", "yes@9", "no@9", "kv.A$B.debug@10");
    assertThat(source.workspace().warnings()).isEmpty();
    assertThat(calls("key", text).with("argument", 2).ids()).containsExactly("x", "y");
  }

  @Test
  void whatIsNotConstantGivesAWarningAndNeverTheValueOfANamesake() {
    Extraction source =
        calls(
            "key",
            """
            class A {
              static final String name = "field"; static String mutable = "m";
              void a(String name) { key(name); }
              void b() { String s = "first"; key(s); if (x) { s = "second"; } }
              void c() { each(name -> key(name)); }
              void d(Object o) { if (o instanceof String name) key(name); }
              void e() { key(mutable); }
              void f() { each(A::key); }
              void g() { for (String name : all) {} key(name); }
            }
            """);

    assertThat(source.placed()).containsExactly("field@9");
    assertThat(source.workspace().warnings().toString())
        .contains("A.java:4", "4 more like this", "::key");
  }

  @Test
  void constructorsAndEnumConstantsAreCalls() {
    String text =
        """
        enum Setting { PORT("port"), HOST("host") {}; }
        class A { A() { super("up"); new Setting<>("new"); new x.Setting("qualified") {}; } }
        """;

    assertThat(calls("Setting|super", text).ids())
        .containsExactly("port", "host", "up", "new", "qualified");
  }

  @Test
  void theReceiverIsAClassAVariableOrItsTypeOrAStaticImport() {
    Extraction source =
        calls(
            "get",
            """
            import static java.lang.System.get;
            class A {
              Config config; Map<String, String> map;
              void f(Config c) {
                System.get("class"); java.lang.System.get("qualified"); get("imported");
                this.config.get("field"); c.get("parameter"); map.get("no"); other().get("no");
              }
              class B { String get(String s) { return get("own"); } }
            }
            """);

    assertThat(source.with("receiver", "System|Config").ids())
        .containsExactly("class", "qualified", "imported", "field", "parameter");
  }

  @Test
  void aCommentExemptsTheNextCallOfItsMember() {
    Extraction source =
        calls(
            "key",
            """
            class A {
              // doccov:ignore
              void unrelated() {}
              void f() {
                key("kept");
                // doccov:ignore
                builder
                    .key("next")
                    .key("after");
                key("trailing"); // doccov:ignore
                key(computed()); // doccov:ignore
                key("os.name");
              }
            }
            """);

    assertThat(source.with("exempt", "os\\..*").exemptIds())
        .containsExactly("next", "trailing", "os.name");
    assertThat(source.workspace().warnings()).isEmpty();
  }

  @Test
  void overloadsAreToldApartAndListsAreOpened() {
    String text =
        """
      class A {
        static final String[] MORE = {"m", "n"};
        void f() {
          flag("heat", "Hot"); flag("f", "fan", "Fast");
          names(List.of("a", "b"), new String[] {"c"}, MORE, null);
          for (String side : Arrays.asList("in", "out")) { key("net." + side); }
        }
      }
      """;

    assertThat(calls("flag", text).with("arguments", 3).ids()).containsExactly("f");
    assertThat(calls("flag", text).with("argument", 2).with("from-end", true).ids())
        .containsExactly("heat", "fan");
    assertThat(calls("names", text).with("varargs", true).ids())
        .containsExactly("a", "b", "c", "m", "n");
    assertThat(calls("names", text).with("exempt-if", "alias").exemptIds()).containsExactly("b");
    assertThat(calls("key", text).ids()).containsExactly("net.in", "net.out");
  }

  @Test
  void aNameIsFollowedThroughHelpersInAnyListedFile() {
    Extraction source =
        calls(
                "key",
                """
      class A {
        static String get(String name) { String full = "kv." + name; return key(full); }
        static String get(String name, int depth) { return depth == 0 ? get(name) : get(name, depth - 1); }
        static String get(int number) { return ""; }
        A(String... names) { for (String name : names) { key(name); } }
      }
      """)
            .file(
                "B.java",
                """
      class B extends A {
        B() { super("x", "y"); }
        Object all = List.of(A.get("a"), get("b", 2), get(3), map.get("no"),
            get("c")); // doccov:ignore
      }
      """);

    assertThat(source.items())
        .extracting(Item::toString)
        .containsExactlyInAnyOrder(
            "kv.a (B.java:3)",
            "kv.b (B.java:3)",
            "kv.c (B.java:4)",
            "x (B.java:2)",
            "y (B.java:2)");
    assertThat(source.exemptIds()).containsExactly("kv.c");
    assertThat(source.workspace().warnings()).isEmpty();
  }

  @Test
  void whatAHelperIsPassedGivesAWarningAtItsCaller() {
    Extraction source =
        calls(
            "key",
            "class A { void get(String s) { key(s); }\nvoid f() { get(\"a\"); get(g());\neach(this::get); } }");

    assertThat(source.ids()).containsExactly("a");
    assertThat(source.workspace().warnings()).extracting(Problem::line).containsExactly(2, 3);
  }

  @Test
  void aCallThatMayBeOfAHelperGivesAWarning() {
    Extraction source =
        calls(
            "key",
            """
      class A { void flag(String s) { key(s); } }
      class B { void f(List<A> all, Other other) { var one = new A(); one.flag("a"); other.flag("no");
        all.forEach(each -> each.flag("b"));
        all.get(0).flag("c"); } }
      """);

    assertThat(source.ids()).containsExactly("a");
    assertThat(source.workspace().warnings()).extracting(Problem::line).containsExactly(3, 4);
  }

  @Test
  void helpersAndListsThatMultiplyEndInAnError() {
    StringBuilder text = new StringBuilder("class A { static final String[] L0 = {\"a\"};");
    for (int i = 1; i < 40; i++) {
      text.append("static final List<String> L%d = List.of(L%d, L%<d);".formatted(i, i - 1));
    }

    assertThatThrownBy(calls("key", text + "Object o = key(L39); }")::ids)
        .hasMessageContainingAll("A.java:1", "takes too long");
  }

  @Test
  void comparedStringsAreThoseOfOneVariableInOneMethod() {
    Extraction source =
        new Extraction(new JavaCallExtractor(), folder)
            .with("compared", "key|args")
            .with("within", "parse")
            .file(
                "A.java",
                """
      class A {
        void parse(String key, String value, String[] args, Mode mode) {
          if (key.equals("a") || "b".equalsIgnoreCase(key.trim()) || Objects.equals(key, B.C) || key.equals(value)) {}
          if (args[0].startsWith("--size=") || value.equals("no") || key.equals(Library.KEY)) {}
          switch (key.toLowerCase()) { case "d", "e" -> {} default -> {} }
          switch (mode) { case FAST: }
        }
        boolean other(String key) { return key.equals("elsewhere"); }
      }
      interface B { String C = "c"; }
      """);

    assertThat(source.ids()).containsExactly("a", "b", "c", "--size", "d", "e");
    assertThat(source.workspace().warnings())
        .singleElement()
        .asString()
        .contains("A.java:4", "Library.KEY");
    assertThatThrownBy(source.with("method", "f")::ids)
        .hasMessageContaining("no effect with 'compared'");
  }

  @Test
  void aNameIsOptionalOnlyIfEachOfItsPlacesIs() {
    Extraction source =
        calls(
                "key",
                """
      class A {
        @Deprecated static final String OLD = "old";
        @Deprecated void before() { key("both"); }
        void f() { key("both"); key(OLD); key("secret").hidden(true); key("open").hidden(false); key("--help"); }
      }
      """)
            .with("exempt-if", List.of("hidden", "help", "deprecated"));

    assertThat(source.exemptIds()).containsExactly("old", "secret", "--help");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    method | put | no call of 'put'
    receiver | System | 'receiver' does not match 'Config', 'config'
    within | g | it is within 'f'
    pattern | z | no constant string that fits
    """)
  void aSourceThatYieldsNothingSaysHowFarItGot(String key, String value, String explanation) {
    Extraction source =
        calls("get", "class A { void f(Config config) { config.get(\"a\"); } }").with(key, value);

    assertThat(source.ids()).isEmpty();
    assertThat(source.explanations()).singleElement().asString().contains(explanation);
  }
}
