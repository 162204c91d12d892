package org.doccov.internal.rules.marks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningSignsTest {
  private final Snippet snippet = new Snippet("old-pace");

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "--sync option has been deprecated.~ true",
        "Warning: the 'sync' setting is obsolete and is ignored~ true",
        "--flush is deprecated; use --sync~ false",
        "--sync: deprecated. Use --flush.~ true",
        "--sync-all is deprecated~ false",
        "--sync without a value is deprecated~ false",
        "--sync is deprecated with --fast~ false"
      })
  void aMessageRetiresOnlyItsSubject(String message, boolean retires) {
    assertThat(MarkWords.retires(message, "sync")).isEqualTo(retires);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "warn(\"Warning: seat old-pace is deprecated\");~ deprecated",
        "warn(\"pace without old-pace is deprecated\");~ ^^",
        "warn(\"old-pace-limit is deprecated\");~ ^^",
        "char *obsolete[][2] = {{\"old-pace\", \"pace\"}};~ deprecated",
        "char *obsolete[][2] = {{\"pace\", \"old-pace\"}};~ ^^",
        "Set<String> DEPRECATED_KEYS = Set.of(\"pace\", \"old-pace\");~ deprecated",
        "Set<String> DEPRECATED_CIPHERS = Set.of(\"old-pace\");~ ^^"
      })
  void aWarningMayLieInAnotherFile(String other, String marks) {
    snippet.add("b.c", other);
    assertThat(snippet.marksIn("a.c", "t[] = {{\"old-pace\", &o.slow}};")).isEqualTo(marks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "case ID_OLD_PACE: warn(\"%s: deprecated\", s);~ deprecated",
        "case ID_VERY_OLD_PACE: warn(\"%s: deprecated\", s);~ ^^",
        "case ID_OLD_PACE: if (n < 0) warn(\"%s: deprecated\", s);~ ^^"
      })
  void aCaseMaySpellTheNameAsAConstant(String branch, String marks) {
    String cases = "ABCDEFGH".replaceAll("\\w", "case ID_$0: run(); break;¶");
    snippet.add("b.c", "void f() { switch (id) { " + cases + branch + " }}");
    assertThat(snippet.marksIn("a.c", "t[] = {{\"old-pace\", 1}};")).isEqualTo(marks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "if (o.slow) warn(\"this is deprecated\");~ deprecated",
        "if (o.slow != NULL) { /* For compatibility. */ x(); }~ deprecated",
        "if (!o.slow) warn(\"this is deprecated\");~ ^^",
        "if (o.slow && o.fast) warn(\"this is deprecated\");~ ^^"
      })
  void aWarningMayDependOnTheNamesVariable(String statement, String marks) {
    String code = "t[] = {{\"old-pace\", &o.slow}};¶void f() { " + statement + " }";
    assertThat(snippet.marksIn("a.c", code)).isEqualTo(marks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "warn(\"{} is deprecated, use {}\", OLD_KEY, A)~ deprecated",
        "warn(\"Property \" + A.OLD_KEY + \" is deprecated\")~ deprecated",
        "warn(\"{} is deprecated, use {}\", A, OLD_KEY)~ ^^",
        "warn(\"x is deprecated, use \" + OLD_KEY + \" now\")~ ^^"
      })
  void aMessageMayGetTheNameFromAConstant(String call, String marks) {
    String code =
        "class A {¶String A = \"a\";¶String B = \"b\";¶String OLD_KEY = \"old-pace\";¶void f() { "
            + call
            + "; }¶}";
    assertThat(new Snippet("a", "b", "old-pace").marksIn("A.java", code)).isEqualTo(marks);
  }
}
