package org.doccov.internal.extractors.code.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.spi.DefaultValue;
import org.doccov.spi.Extractor;
import org.doccov.testing.Extraction;
import org.doccov.testing.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaBindingsFuzzTest {
  private static final List<String> FIXTURES =
      List.of(
          """
      @K("kv") @Data class A<T> extends B<A<T>> {
        final Map<String, List<C>> peers = new HashMap<>();
        Duration wait = Duration.ofSeconds(2 * N);
        M more; int[] sizes; Optional<C> c;
        void setX(int x) { this.x = x; }
        C getC() { return c; }
        record C(@DefaultValue("1") int a, @Name("b") A b) {}
        static class M extends HashMap<String, M> {}
      }
      class B<U> { static final int N = 1; List<U> all; B(U u) { setX(1); } }
      """,
          """
      @K("kv") @ConfigMapping(beanStyleGetters = true) interface A extends B {
        @WithParentName B b();
        @WithUnnamedKey Map<String, B> all();
      }
      interface B { @WithName("n") @WithDefault("1") int getN(); List<A> up(); }
      """,
          """
      @K("a") @JsonNaming(KebabCaseStrategy.class) @JsonIgnoreProperties("c") class A {
        @JsonProperty("x") @JsonAlias({"y"}) int maxSize = 1;
        @JsonUnwrapped(prefix = "p") B b;
        A(@JsonProperty int c) {}
        @K @JsonPOJOBuilder(withPrefix = "") static class B { @JsonUnwrapped A a; B size(int n) { return this; } }
      }
      """,
          """
      @K("top") @Command(name = "top", subcommands = {A.B.class, HelpCommand.class}) class A {
        @K({"${a:-${b:--c}}", "${d:${e}}"}) @Command(name = "b", subcommands = A.class) static class B extends A {}
        @K(value = "--no-x", negatable = true, arity = "0..1", shortName = 'x') @Command void run(boolean x) {}
      }
      """,
          """
      import org.apache.commons.cli.*;
      class A {
        static String full(String n) { return "a-" + n; }
        Option flag(String a, String... more) { return Option.builder(a).longOpt(full(a)).hasArg().build(); }
        void f() { o.addOption("a", "b", true, "c").addOption(flag("d", "e")); each(this::flag); p.addCommand("a", new A(), "b"); }
        Object o = OptionSpec.builder("-a").arity("1").type(int.class).negatable(true).build();
      }
      """);

  @TempDir Path folder;

  @Test
  void noBindingFailsOnMutatedCode() {
    long accepted =
        Fuzzer.run(
            FIXTURES,
            text -> {
              // The sources share one workspace, so the text is parsed once for each extractor.
              Extraction declarations =
                  source(new JavaExtractor(), text)
                      .with("annotation", "K")
                      .with("attribute", "value")
                      .with("fallback", "{property}")
                      .with("default-initializer", true);
              bindings(new JavaExtractor())
                  .forEach(binding -> declarations.with("binding", binding).items());
              Extraction calls =
                  source(new JavaCallExtractor(), text)
                      .with("method", "\\w+")
                      .with("default-argument", 2);
              calls.items();
              bindings(new JavaCallExtractor())
                  .forEach(binding -> calls.with("binding", binding).items());
            });

    assertThat(accepted).isPositive();
  }

  private Extraction source(Extractor extractor, String text) {
    return new Extraction(extractor, folder)
        .file("A.java", text)
        .wanting(DefaultValue.FACT)
        .with("exempt-if", List.of("hidden", "help", "alias"));
  }

  private static List<String> bindings(Extractor extractor) {
    return extractor.keys().stream()
        .filter(key -> key.name().equals("binding"))
        .findAny()
        .orElseThrow()
        .choices();
  }
}
