package org.doccov.internal.extractors.code.c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.doccov.spi.Item;
import org.doccov.spi.Spellings;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreprocessingTest {
  @TempDir Path folder;

  private Extraction header(String code) {
    return new Extraction(new CExtractor(), folder).file("a.h", code.replace("¶", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      ON && !defined OFF                => yes
      defined(OFF) && UNKNOWN           => no
      UNKNOWN || ON                     => yes
      UNKNOWN || OFF                    => yes no
      ON > 1 ? 0x10 == 16 : 0           => yes
      TWICE(ON) - 4                     => no
      OTHER(1, (2)) && 0                => no
      -1 < 0u                           => yes no
      1 / 0                             => yes no
      1 +                               => yes no
      __cplusplus >= 201103L            => no
      """)
  void readsEveryBranchThatIsNotCertainlyDead(String condition, String expected) {
    Extraction extraction =
        header("#if " + condition + "¶int yes(void);¶#else¶int no(void);¶#endif")
            .with("define", Map.of("ON", "2", "TWICE (x)", "((x) * 2)"))
            .with("undefine", "OFF");
    assertThat(String.join(" ", extraction.ids())).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      ¶#define N 0¶#if N¶int dead(void);¶#endif¶int f(void);                       => f
      ¶#ifndef N¶#define N 0¶#endif¶#if N¶int f(void);¶#endif                      => f
      ¶#undef N¶#include "n.h"¶#ifdef N¶int f(void);¶#endif                        => f
      ¶#if 0¶it's prose¶#if 1¶#else¶#endif¶#elifdef A¶int f(void);¶#endif          => f
      ¶#ifdef A¶int f(int a) {¶#else¶int g(int a) {¶#endif¶} int h(void);          => f g h
      ¶#ifdef A¶int f(int a)¶#else¶int g(a) int a;¶#endif¶{} int h(void);          => f g h
      int f(void) {¶#if A¶x(); }¶#else¶int local(void); }¶#endif¶int g(void);      => f g
      int f(void) {¶#if A¶if (a) {¶#endif¶x();¶#if A¶}¶#endif¶} int g(void);       => f g
      int¶#if A¶f¶#elif B¶g¶#else¶h¶#endif¶(int a¶#if C¶, int b¶#endif¶);          => f g h
      ¶#if A¶int f(int a,¶#else¶int g(long a,¶#endif¶int b);                       => f g
      ¶#if A¶static¶#endif¶int f(void);                                            => f
      int v =¶#if A¶1;¶#else¶#error no¶#endif¶int f(void);                         => f
      ¶#ifdef __cplusplus¶class c { int m(); }; int over(int &);¶#endif¶int f(void); => f
      ¶#define DECL(n) int zk_##n(void);¶DECL(a) DECL(b)                           => zk_a zk_b
      ¶#define ALL(X) X(f) X(g)¶#define D(n, ...) int n(__VA_ARGS__);¶ALL(D)       => f g
      ¶#define D(n, ...) int n(int __VA_OPT__(,) __VA_ARGS__);¶D(f) D(g, int, int) => f g
      ¶#define f f64¶#define g MANGLE(g)¶int f(void), g(void);                     => f g
      ¶#define NAME f¶int NAME(void);                                              => f
      ¶#if A¶#define D(n) int n##_a(void);¶#else¶#define D(n) int n(void);¶#endif¶D(f) => f_a f
      ¶#if A¶#define PART¶#else¶#define PART static¶#endif¶PART int f(void);       => f
      ¶#define D(n) int n(void);¶D(¶#if A¶f¶#else¶g¶#endif¶)                       => f g
      int f(void) { return *R"(}")"; } int g(void);                                => f g
      ¶#define f(x) ((x)->member)¶int f(handle *h);                                => f
      ¶#if A¶#define f(x)¶#else¶void f(handle);¶#endif                             => f
      ¶#define local static¶local int hidden(void);¶#undef local¶local int f(void); => f
      ¶#define OPEN(n) int n(void) {¶#define CLOSE }¶OPEN(f) x(); CLOSE int g(void); => f g
      ¶#define a a b¶#define b a¶int f(a);                                         => f
      ¶#ifdef DOXYGEN¶#define wide ...¶#endif¶wide f(void);                        => f
      ¶#define M /* one¶two */ int hidden(void); \\¶int more(void);¶int f(void);   => f
      """)
  void followsConditionalsAndMacros(String code, String expected) {
    Extraction extraction = header(code);
    assertThat(String.join(" ", extraction.ids())).isEqualTo(expected);
    assertThat(extraction.workspace().warnings()).isEmpty();
  }

  @Test
  void placesANameFromAMacroOnTheLineThatHoldsIt() {
    Extraction extraction =
        header("#define DEFUN(n, a) other¶DEFUN(¶f,¶(int a));")
            .with("define", Map.of("DEFUN(name, args)", "int name args"));
    assertThat(extraction.placed()).containsExactly("f@3");
  }

  @Test
  void includeGuardsAreNotMacrosButDefaultsAre() {
    String code =
        """
        /* Licence. */
        #if !defined(GUARD)
        #define GUARD 1
        #ifndef SIZE
        #define SIZE 1
        #endif
        #ifndef API
        #define API
        #endif
        #ifndef __handle_defined
        typedef int handle;
        #define __handle_defined
        #endif
        #endif
        """;
    assertThat(header(code).with("kinds", "macro").ids()).containsExactly("SIZE", "API");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      int f(void)¶{¶  if (a) {¶    x();¶}¶int g(void) {¶  y();¶int h(void);  => f g h => 2 6
      struct s {¶  int m;¶int f(void);                                     => f     => 1
      int f(void) {}¶}¶int g(void);                                        => f g   => 2
      int f(int a;¶int g(void);                                            => f g   => 1
      int f(void);¶/* open¶int g(void);                                    => f g   => 2
      int f(void);¶<<<<<<< HEAD¶int g(void);                               => f g   => 2
      ¶#ifdef A¶int f(void);                                               => f     => 2
      ¶#endif¶int f(void);                                                 => f     => 2
      namespace n {¶int hidden();¶}¶API T *CALL over(T &t);¶int f(void);   => f     => 1
      EXPORT(1, int, hidden, (int a));¶int f(void);                        => f     => 1
      DECLARE(thing);¶DECLARE_A(x)¶int f(void);¶ALL_OTHERS;                => f     => 1 2 4
      DEFUN(name, args) { int local; }¶int f(void);                        => f     => 1
      int f(void);¶%:define N 1¶int g(void);                               => f g   => 2
      """)
  void warnsOfWhatItCannotFollowAndResumes(String code, String expected, String lines) {
    Extraction extraction = header(code).with("kinds", List.of("function", "variable"));
    assertThat(String.join(" ", extraction.ids())).isEqualTo(expected);
    assertThat(extraction.workspace().warnings().stream().map(warning -> "" + warning.line()))
        .containsExactly(lines.split(" ", -1));
  }

  @Test
  void rejectsADefineThatIsNoMacroHead() {
    assertThatThrownBy(header("").with("define", Map.of("A=1", ""))::items)
        .hasMessageContaining("'A=1' is not the head of a macro");
  }

  @Test
  void anIgnoreCommentAboveDeadCodeExemptsNothing() {
    assertThat(header("// doccov:ignore¶#if 0¶int dead(void);¶#endif¶int f(void);").exemptIds())
        .isEmpty();
    assertThat(header("// doccov:ignore¶#if A¶int f(void);¶#endif").exemptIds())
        .containsExactly("f");
  }

  @Test
  void aMacroThatRenamesAnotherIsOneOfItsSpellings() {
    List<Item> items =
        header("#define NEW 1¶#define OLD NEW¶#define X_DEFAULT NEW")
            .with("kinds", "constant-macro")
            .wanting(Spellings.FACT)
            .items();
    Spellings both = new Spellings(List.of("NEW", "OLD"));
    assertThat(items)
        .extracting(item -> item.fact(Spellings.FACT))
        .containsExactly(both, both, null);
  }

  @Test
  void saysWhatTheFilesDeclareIfNothingIsOfTheKind() {
    Extraction extraction = header("static int f(void);¶extern int v;");
    assertThat(extraction.ids()).isEmpty();
    assertThat(extraction.explanations())
        .containsExactly("the files declare only these kinds: static function, variable");
  }
}
