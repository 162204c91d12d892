package org.doccov.internal.extractors.code.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConstantsTest {
  @TempDir Path folder;

  private Extraction keys() {
    return new Extraction(new JavaExtractor(), folder)
        .with("annotation", "K")
        .with("attribute", "value");
  }

  /** The compiler of this test works out each expected value. */
  static Stream<Object[]> expressions() {
    return Stream.of(
        new Object[] {"\"a\" + 'b' + 1 + 2L + true", "a" + 'b' + 1 + 2L + true},
        new Object[] {"'a' + 1 + \"x\" + (char) ('a' + 1)", 'a' + 1 + "x" + (char) ('a' + 1)},
        new Object[] {"\"\" + 0x1F + 017 + 0b11 + 1_000", "" + 0x1F + 017 + 0b11 + 1_000},
        new Object[] {"\"\" + 0xFFFFFFFF + -2147483648", "" + 0xFFFFFFFF + -2147483648},
        new Object[] {
          "\"\" + (7 / 2 * 3 % 5 - ~1) + (-8 >>> 28)", "" + (7 / 2 * 3 % 5 - ~1) + (-8 >>> 28)
        },
        new Object[] {"\"\" + (1L << 40) + (byte) 200", "" + (1L << 40) + (byte) 200},
        new Object[] {"\"\" + 1.5f * 2 + 1e3 + (int) 2.9", "" + 1.5f * 2 + 1e3 + (int) 2.9},
        new Object[] {"1 < 2 && !(2 == 3) ? \"y\" : \"n\"", "y"},
        new Object[] {"\"\\u0041\\101\\s\\\\u0041\\\"\"", "AA \\u0041\""},
        new Object[] {
          "\"\"\"\n    a\\\n    b \"c\"\n     \\\"\"\"\\\\\"\"\"", "ab \"c\"\n \"\"\"\\"
        });
  }

  @ParameterizedTest
  @MethodSource("expressions")
  void foldsAsTheCompilerDoes(String expression, String value) {
    assertThat(keys().file("A.java", "@K(" + expression + ") class A {}").ids())
        .containsExactly(value);
  }

  @Test
  void followsImportsNestingAndInheritanceAcrossFiles() {
    Extraction source =
        keys()
            .file(
                "Use.java",
                """
                package app;
                import static lib.Names.ONE;
                import static lib.Names.Deep.*;
                import lib.*;
                class Use extends Base {
                  static final char LETTER = 65;
                  @K({ONE, TWO, Names.Deep.TWO, lib.Names.ONE, INHERITED, Use.FACE, Sibling.S}) int a;
                  class Inner { static final String ONE = "shadow"; @K({ONE, "" + LETTER, Mode.FAST}) int b; }
                }
                """)
            .file(
                "Sibling.java",
                "package app; class Sibling { static final String S = \"s\"; } enum Mode { FAST }")
            .file(
                "Names.java",
                """
                package lib;
                public class Names {
                  public static final String ONE = "one";
                  public interface Deep { String TWO = ONE + 2; }
                }
                """)
            .file(
                "Base.java",
                """
                package lib;
                public class Base implements Face {
                  protected static final String INHERITED = FACE + "!";
                  private static final String ONE = "private";
                }
                interface Face { String FACE = "face"; }
                """);

    assertThat(source.ids())
        .containsExactly("one", "one2", "one2", "one", "face!", "face", "s", "shadow", "A", "FAST");
  }

  @Test
  void takesTheNearestOfTwoClassesWithOneName() {
    Extraction source =
        keys()
            .file("a/N.java", "class N { static final String V = \"a\"; }")
            .file("b/N.java", "class N { static final String V = \"b\"; }")
            .file("b/Use.java", "@K(N.V) class Use {}");

    assertThat(source.ids()).containsExactly("b");
  }

  @Test
  void cyclesAndDoublingConstantsEndInWarnings() {
    StringBuilder text =
        new StringBuilder("interface A extends B { String S0 = \"x\", X = Y, Y = X;\n");
    for (int i = 1; i <= 60; i++) {
      text.append("String S%d = S%d + S%<d;".formatted(i, i - 1));
    }
    text.append(
        "\n@K(S60) int a();\n@K(X) int b();\n@K(NONE) int c(); } interface B extends A, B.C {}");
    Extraction source = keys().file("A.java", text.toString());

    assertThat(source.ids()).isEmpty();
    assertThat(source.workspace().warnings()).hasSize(3);
  }

  @Test
  void aLongConcatenationIsNotNesting() {
    assertThat(keys().file("A.java", "@K(\"\"" + " + 1".repeat(3000) + ") class A {}").ids())
        .containsExactly("1".repeat(3000));
  }

  @Test
  void findsUnlistedFilesByTheirPackagePathButTakesNoItemFromThem() {
    Extraction source =
        keys()
            .file(
                "app/src/main/java/k/app/Use.java",
                "package k.app; import k.Names; import k.lib.*; @K({Near.A, Names.B, Far.C, Broken.D}) class Use {}")
            .unlistedFile(
                "app/src/main/java/k/app/Near.java",
                "package k.app; @K(\"unlisted\") interface Near { String A = \"a\"; }")
            .unlistedFile(
                "app/src/main/java/k/Names.java",
                "package k; public class Names implements k.lib.Far { public static final String B = C + \"b\"; }")
            .unlistedFile(
                "other/src/main/java/k/Names.java",
                "package k; public interface Names { String B = \"wrong module\"; }")
            .unlistedFile(
                "libs/one/src/main/java/k/lib/Far.java",
                "package k.lib; public interface Far { String C = \"c\"; }")
            .unlistedFile(
                "libs/one/src/main/java/k/lib/Broken.java",
                "package k.lib; public interface Broken {");

    assertThat(source.ids()).containsExactly("a", "cb", "c");
    assertThat(source.workspace().warnings()).singleElement().asString().contains("Broken.D");
  }

  @Test
  void aCallThatOnlyBuildsAStringIsFolded() {
    Extraction source =
        new Extraction(new JavaCallExtractor(), folder)
            .with("method", "key")
            .file(
                "A.java",
                """
      class A {
        static String full(String name) { return "kv." + name; }
        static String loop(String name) { return loop(name); }
        String open(String name) { return "may be overridden"; }
        Object known = of(key(full("a")), key(B.port("b")), key(String.format("%s.%s", "c", "d")));
        Object unknown = of(key(loop("a")), key(open("a")), key(String.format("%d", 1)));
      }
      """)
            .unlistedFile(
                "B.java",
                "class B { static String port(String name) { return A.full(name) + \".port\"; } }");

    assertThat(source.ids()).containsExactly("kv.a", "kv.b.port", "c.d");
    assertThat(source.workspace().warnings()).hasSize(3);
  }
}
