package org.doccov.internal.extractors.code.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.BitSet;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.code.java.scan.JavaLexer;
import org.doccov.internal.extractors.code.java.scan.ParseScope;
import org.doccov.internal.extractors.code.java.scan.SourceReducer;
import org.doccov.spi.InputFile;
import org.doccov.spi.SourceText;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxTest {
  @TempDir Path folder;

  private Extraction declarations(String text) {
    return new Extraction(new JavaExtractor(), folder).file("A.java", text);
  }

  private Extraction callBefore(String statements) {
    return new Extraction(new JavaCallExtractor(), folder)
        .file("A.java", "class A { void f() { key(\"k\");\n" + statements + " } }")
        .with("method", "key");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@X strictfp enum E implements I { A { enum G {} }; } enum F {} interface J {}",
        "switch (o) { case String s when a ? b : c -> {} case (int) X -> {} case (Y) -> {} }",
        "switch (o) { case A _, B _ -> {} case R(_, int _) when b -> {} case null, default -> {} }",
        "switch (o) { case 1: f = a ? b : c -> d; }",
        "if (o instanceof int i || o instanceof final long l || o instanceof byte[] b) {}",
        "int z = switch (1) { default: yield (1) + 2; }; Thread.yield();",
        "int when = 1, record = 2, non = 3, sealed = 4; when = non - sealed;",
        "var x = 1; super(x);",
        "int aՠ = 1, 𝒳 = 2; // \\u000a int y;",
        "double d = 0x1.8p-3 + 1e+5f + .5 + 1.; d >>>= - -1;"
      })
  void validStatementsAreNeverRefused(String statements) {
    assertThat(callBefore(statements).ids()).containsExactly("k");
  }

  @Test
  void validDeclarationsAreNeverRefused() {
    assertThat(
            declarations("public @interface A { int a()[]; B b() default @B({1}); int größeՠ(); }")
                .ids())
        .containsExactly("A", "a", "b", "größeՠ");
    assertThat(
            declarations("import module a.b; int n; void main() {}")
                .with("visibility", "package")
                .ids())
        .containsExactly("A", "n", "main");
    assertThat(declarations("@Deprecated open module a.b { requires transitive c; }").ids())
        .isEmpty();
    assertThat(declarations("@Deprecated package a;").ids()).isEmpty();
    assertThat(declarations("").ids()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void f( { }",
        "void f() { g(]; }",
        "void f() { String s = \"open; }",
        "/* open",
        "String s = \"\"\"",
        "# directive",
        "public Type\u00a0lost() {}",
        "private int x = ;",
        "private int x = 1 public void lost() {}",
        "private int x public void lost() {}",
        "private void f() public void lost() {}",
        "public void f(int) {}",
        "public char c = 'ab' 1;",
        "this is not Java;",
        "<<<<<<< HEAD int x;"
      })
  void brokenCodeIsRefusedWithItsLine(String member) {
    assertThatThrownBy(declarations("public class A {\n// text\n" + member + "\n}")::ids)
        .isInstanceOf(DoccovException.class)
        .hasMessageContainingAll("A.java:3", "'exclude'");
  }

  @Test
  void aFaultInASparedBodyIsLeftToTheCompilerUnlessItHidesTheBodysEnd() {
    assertThat(declarations("public class A { public void f() { int = ; } }").ids())
        .containsExactly("A", "f");
    assertThatThrownBy(
            declarations("class A { void f() { { }\n}").with("annotation", "Absent")::ids)
        .hasMessageContainingAll("A.java:1", "never closed");
    assertThatThrownBy(callBefore("int = ;")::ids).hasMessageContaining("A.java:2");
  }

  @Test
  void nestingIsReadUpToTheLimitAndRefusedBeyondIt() {
    assertThat(callBefore("x = " + "(".repeat(300) + 1 + ")".repeat(300) + ";").ids())
        .containsExactly("k");
    assertThatThrownBy(callBefore("x = " + "(".repeat(50_000) + 1 + ")".repeat(50_000) + ";")::ids)
        .hasMessageContainingAll("A.java:2", "nested more than 1000 deep");
  }

  @Test
  void deepLambdasThatHoldNoItemCostNothing() {
    assertThat(callBefore("g(() -> {".repeat(100) + "});".repeat(100)).ids()).containsExactly("k");
  }

  @Test
  void annotationsAreTimedLikeCodeSinceNestedOnesCanRunAway() {
    var text =
        new SourceText(new InputFile(folder, "A.java"), "class A { void f(@s(a@s(a)) int x) {} }");
    assertThat(
            SourceReducer.reduce(JavaLexer.read(text), new ParseScope.Outline(), new BitSet())
                .hasCode())
        .isTrue();
  }

  @Test
  void aDollarSignInANameStaysBesideLettersOutsideAscii() {
    assertThat(
            declarations(
                    "public class A { public int größe, mail$LetterBox, $Letter00e9; public class $EnumHolder {} }")
                .ids())
        .containsExactly("A", "größe", "mail$LetterBox", "$Letter00e9", "$EnumHolder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'ab'", "''", "\"\\q\""})
  void aMalformedLiteralIsRefusedAtItsOwnLine(String literal) {
    assertThatThrownBy(callBefore("x =\n" + literal + "\n;")::ids)
        .hasMessageContainingAll("A.java:3", "malformed");
  }
}
