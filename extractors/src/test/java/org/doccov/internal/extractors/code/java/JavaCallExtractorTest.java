package org.doccov.internal.extractors.code.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
}
