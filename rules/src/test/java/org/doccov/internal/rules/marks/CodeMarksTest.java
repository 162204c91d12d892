package org.doccov.internal.rules.marks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.doccov.spi.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeMarksTest {
  private final Snippet snippet = new Snippet();

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "\"it\", /* deprecated */~ deprecated",
        "\"it\", // silently ignored~ ignored",
        "\"it\", /* not deprecated */~ ^^",
        "\"it\", /* now a no-op */~ ignored",
        "\"it\", /* Disables the goal; it becomes a no-op. */~ ^^",
        "\"it\", /* show hidden files */~ ^^",
        "\"it\", /* blank lines are ignored */~ ^^",
        "\"it\", /* accepts deprecated ciphers */~ ^^",
        "\"it\", /* skip deprecated APIs */~ ^^",
        "\"it\", /* the old format is deprecated, so use the new one */~ ^^",
        "\"it\", /* Deprecated packages are skipped */~ ^^",
        "\"it\", /* keeps its files, useful for debugging */~ ^^",
        "\"it\", /* do nothing, only show the plan */~ ^^",
        "\"it\", /* for compatibility with POSIX tar */~ ^^",
        "\"it\", /* kept for compatibility with POSIX tar */~ deprecated",
        "\"a\",¶¶/* internal */ \"b\",¶\"it\"~ ^^",
        "#ifdef HAVE_DEBUGINFOD¶\"it\"¶#endif~ ^^",
        "\"a\", /* deprecated */¶\"it\"~ ^^",
        "\"a\",¶/* Obsolete. */¶\"it\"~ deprecated",
        "\"a\",¶¶/* Deprecated aliases */¶\"b\",¶\"it\"~ deprecated",
        "\"a\",¶/* Deprecated. */¶\"b\",¶\"it\"~ ^^",
        "/* Deprecated aliases */¶\"b\",¶¶\"it\"~ ^^",
        "/*¶ * Sets the pace. For internal use.¶ */¶\"it\"~ internal",
        "// Lists the files that are ignored by the scan.¶\"it\"~ ^^",
        "/* Legacy */¶\"a\",¶/* New */¶\"it\"~ ^^",
        "/********************************/¶/* These are not documented. */¶/********************************/¶¶\"a\",¶¶\"it\"~ internal"
      })
  void onlyACommentAboutTheNameItselfMarksIt(String code, String marks) {
    assertThat(snippet.marksIn("a.c", code)).isEqualTo(marks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "t[] = {ROWS{\"it\", I_KEY, \"Does it.\"}};~ ^^",
        "t[] = {ROWS{\"it\", I_KEY, NULL}};~ internal",
        "t[] = {{\"a\", A_KEY, \"Does a.\"},¶{\"it\", I_KEY, NULL}};~ ^^",
        "t[] = {ROWS{.name = \"it\",¶.help = \"Sets it. This option is \"¶\"deprecated, use a.\"}};~ deprecated",
        "t[] = {ROWS{\"it\", I_KEY, \"Shows each frame. For debugging.\"}};~ debug",
        "t[] = {ROWS{\"it\", &list_hidden, \"Does it.\"}};~ ^^",
        "t[] = {ROWS{\"it\", &useless, \"Does it.\"}};~ ignored",
        "t[] = {ROWS{\"it\", .hidden = false, \"Does it.\"}};~ ^^",
        "t[] = {ROWS¶/* Deprecated names: kept since 1.0, and to go in 3.0. */¶¶{\"x\", X_KEY, \"Does x.\"},¶{\"it\", I_KEY, \"Does it.\"}};~ deprecated",
        "t[] = {ROWS¶/* Deprecated names: kept since 1.0, and to go in 3.0. */¶¶{\"x\", X_KEY, \"Does x.\"},¶¶{\"it\", I_KEY, \"Does it.\"}};~ ^^",
        "struct key { char *name; bool hidden; };¶struct key t[] = {{\"a\", false},¶{\"it\", true}};~ internal",
        "struct { char *name; int hidden : 1; } t[] = {[A] = {\"it\", true},¶{\"a\", false}};~ internal",
        "#if KVTEST¶\"it\"¶#endif~ debug",
        "#if KV_LATEST¶\"it\"¶#endif~ ^^",
        "t[] = {ROWS{\"it\", I_KEY, \"Logs all. It should only be enabled to debug problems.\"}};~ debug",
        "struct key { char *name; bool hidden; };¶struct key t[] = {{\"a\", true},¶{\"it\", false}};~ ^^",
        "#ifdef KV_DEBUG¶\"it\"¶#endif~ debug",
        "#ifndef KV_DEBUG¶\"it\"¶#endif~ ^^",
        "#ifndef NDEBUG¶\"it\"¶#endif~ debug",
        "// Only used for our tests:¶\"it\"~ debug",
        "#define IT(name) int (name)(void *db)~ internal",
        "#define IT(name) (name)(1)~ ^^",
        "#if EXPERIMENTAL¶\"it\"¶#endif~ debug",
        "#if !defined(NDEBUG) || HAVE_X¶\"it\"¶#endif~ ^^",
        "#ifdef DEBUG¶\"a\",¶#else¶\"it\"¶#endif~ ^^",
        "#ifdef DEBUG¶\"a\",¶#endif¶\"it\"~ ^^",
        "#define A_ONE 1¶#define A_TWO 2¶#define IT (A_ONE | A_TWO)~ value",
        "#define A_ONE 1¶#define A_TWO 2¶#define IT (1 << 2)~ ^^"
      })
  void aRowIsMarkedByItsHelpItsFlagsAndItsPlace(String code, String marks) {
    assertThat(snippet.marksIn("a.c", code)).isEqualTo(marks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "LETTERScase 'i': i(); break; }}~ ^^",
        "LETTERScase 'i': break; }}~ ignored",
        "LETTERScase 'i': /* compatibility with < 1.8 */ i(); break; }}~ deprecated",
        "LETTERScase 'i': /* compatibility with GNU tar */ i(); break; }}~ ^^",
        "LETTERScase 'i': die(\"-i is reserved\"); }}~ ignored",
        "LETTERScase 'i': default: usage(); }}~ ignored",
        "LETTERS}}~ ignored",
        "void f() { c = getopt(n, v, \"abci\"); set(c); }~ ^^",
        "void f() { c = getopt(n, v, \"abci\");¶switch (c) { case 'a': break; case 'b': break; case 'i': break; }}~ ^^",
        "LETTERScase 'i': /* Undocumented option, for AIX. */ i(); break; }}~ internal",
        "LETTERScase 'i': warn(\"-i is no longer supported\"); break; }}~ deprecated",
        "LETTERScase 'i': if (old) warn(\"-i is deprecated\"); i(); break; }}~ ^^",
        "LETTERScase 'i':¶#ifndef HAVE_I¶die(\"-i is not supported\");¶#endif¶i(); break; }}~ ^^",
        "t[] = {ROWS{\"it\", I_KEY, \"Does it.\"}};¶void f() { switch (k) { case I_KEY: die(\"it is obsolete\"); }}~ deprecated",
        "void f() { if (is(s, \"it\") ||¶is(s, \"b\")) {¶warn(\"it is no longer supported\"); }}~ deprecated",
        "void f() { if (is(s, \"a\")) {¶if (is(v, \"it\")) { x(); } }}~ value",
        "void f() { if (is(s, \"a\")) { y(); }¶else if (is(s, \"it\")) { x(); }}~ ^^"
      })
  void aBranchIsMarkedByWhatItDoes(String code, String marks) {
    assertThat(snippet.marksIn("a.c", code)).isEqualTo(marks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "int I_KEY(int n) { log(\"it is deprecated\"); return 0; }~ deprecated",
        "int I_KEY(int n) { log(\"it is done\"); return 0; }~ ^^",
        "void f() { Option* op(new Option(I_KEY, 1)); op->tag(); op->hide(); }~ internal",
        "void f() { Option* op(new Option(I_KEY, 1)); add(op); op = other(); op->hide(); }~ ^^",
        "void f() { add(new DeprecatedOption(new Option(I_KEY, 1), other)); }~ deprecated",
        "void f() { add(new DeprecatedOption(old, new Option(I_KEY, 1))); }~ ^^"
      })
  void aHandlerMayLieInAnotherFile(String other, String marks) {
    snippet.add("b.c", other);
    assertThat(snippet.marksIn("a.c", "t[] = {ROWS{\"it\", I_KEY, \"Does it.\"}};"))
        .isEqualTo(marks);
  }

  @Test
  void goNeedsNoSemicolons() {
    assertThat(
            snippet.marksIn(
                "a.go", "func f() {¶switch s {¶case \"a\":¶a()¶case \"it\":¶// Deprecated¶x()¶}¶}"))
        .isEqualTo("deprecated");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "a.c~ LETTERScase 'i':¶case 'x': x(); break; }}~ ^^",
        "a.c~ void f() { c = getopt(n, v, \"abci\");¶switch (c) { case 'a': case 'i': a(); break; }}~ -a",
        "a.c~ void f() { c = getopt(n, v, \"abci\");¶switch (c) { case 'a': case 'i': set(c); break; }}~ ^^",
        "a.c~ void f() { if (is(s, \"a\") ||¶is(s, \"it\")) { x(); }}~ a",
        "a.c~ void f() { if (is(s, \"a\") &&¶is(v, \"it\")) { x(); }}~ ^^",
        "a.c~ void f() { if (is(s, \"a\") ||¶is(s, \"it\")) { x(is(s, \"a\") ? 1 : 2); if (is(s, \"a\")) y(); }}~ ^^",
        "a.c~ void f() { if (is(s, \"a\") ||¶is(s, \"it\")) { add(s, next()); }}~ ^^",
        "a.c~ void f() { if (is(p[0], \"a\") ||¶is(p[0], \"it\")) { add(p[1]); }}~ a",
        "a.c~ t[] = {ROWS{\"it\", B_KEY, \"Does b too.\"}};~ b",
        "a.c~ t[] = {{\"a\", &o.a},¶{\"b\", &o.b},¶{\"c\", &o.c},¶{\"d\", &o.d},¶{\"e\", &o.e},¶{\"f\", &o.f},¶{\"g\", &o.g},¶{\"h\", &o.h},¶{\"it\", &o.h}};~ h",
        "a.c~ KEY(\"a\", a_v)¶KEY(\"b\", b_v)¶KEY(\"c\", c_v)¶KEY(\"d\", d_v)¶KEY(\"e\", e_v)¶KEY(\"f\", f_v)¶KEY(\"g\", g_v)¶KEY(\"h\", h_v)¶KEY(\"it\", h_v)~ h",
        "a.c~ KEY(\"a\", a_v)¶KEY(\"b\", b_v)¶KEY(\"c\", c_v)¶KEY(\"d\", d_v)¶KEY(\"e\", e_v)¶KEY(\"f\", f_v)¶KEY(\"g\", g_v)¶KEY(\"h\", h_v)¶KEY(\"it\", i_v)~ ^^",
        "a.c~ t[] = {{\"a\", INT},¶{\"b\", TEXT},¶{\"it\", INT}};~ ^^",
        "a.c~ #define A_ONE 1¶#define A_TWO 2¶#define IT A_TWO~ A_TWO",
        "a.c~ #define A_ONE 1¶#define A_TWO 2¶#define IT 2~ ^^",
        "a.yml~ size: ${A_ONE:${IT:5}}~ A_ONE",
        "a.go~ func f() {¶switch s {¶case \"a\", \"it\":¶a()¶}¶}~ a",
        "a.go~ func f() {¶switch s {¶case \"a\":¶case \"it\":¶a()¶}¶}~ ^^"
      })
  void namesForWhichTheCodeDoesTheSameAreAliases(String file, String code, String aliases) {
    assertThat(snippet.aliasesIn(file, code)).isEqualTo(aliases);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "max_size~ maximum_size~ void f() { if (is(s, \"max_size\") ||¶is(s, \"maximum_size\")) { n = parse(s); }}~ max_size",
        "max_size~ min_size~ void f() { if (is(s, \"max_size\") ||¶is(s, \"min_size\")) { n = parse(s); }}~ ^^",
        "pace~ speed~ class A { void setPace(int n) { p = n; }¶void setSpeed(int n) { setPace(n); }¶}~ pace",
        "pace~ speed~ class A { void setPace(int n) { p = n; }¶void setSpeed(int n) { this.p = n; }¶}~ pace",
        "pace~ speed~ class A { void setPace(int n) { p = n; }¶void setSpeed(int n) { setPace(1 / n); }¶}~ ^^"
      })
  void abbreviationsAndForwardingSettersAreAliases(
      String documented, String asked, String code, String aliases) {
    assertThat(new Snippet(documented, asked).aliasesIn("A.java", code)).isEqualTo(aliases);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "case 'a': switch (*v) {¶case 'i': x(); } break;~ value",
        "case 'a': switch (*v) { case 'x': x(); } break;¶case 'i': y();~ ^^"
      })
  void aLetterWithinAnotherOptionsCaseIsAValue(String cases, String marks) {
    assertThat(new Snippet("-a", "-i").marksIn("a.c", "void f() { switch (c) { " + cases + " }}"))
        .isEqualTo(marks);
  }

  @Test
  void theNewFormOfAStaleNameIsNeverExcused() {
    UnmatchedNames names =
        new UnmatchedNames(List.of("--color-mode", "--pace"), List.of("--color"));
    assertThat(names.mayBeExcused("--color-mode")).isFalse();
    assertThat(names.mayBeExcused("--pace")).isTrue();
  }

  /** The reader sees whatever an extractor took for an item, in any text. */
  @Test
  void noTextMakesItFailOrLoop() {
    List<String> pieces =
        List.of(
            "\"it\"", "\"a\"", "case", "default", "if", "switch", ":", ",", ";", "(", ")", "{", "}",
            "[", "]", "¶", "'i'", "getopt", "#if X¶", "#else¶", "#endif¶", "#define", "IT", "||",
            "/*", "*/", "//", "->", "\\", "\"", "=", "$", "&", "class", "return", ".");
    Random random = new Random(7);
    for (int round = 0; round < 4000; round++) {
      String code =
          random
              .ints(random.nextInt(25), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining(" ", "", random.nextBoolean() ? " \"it\"" : "¶\"it\" :"));
      Snippet garbled = new Snippet();
      CodeMarks marks = garbled.read(round % 2 == 0 ? "a.c" : "a.go", code);
      for (Item item : garbled.items) {
        UnmatchedNames names = new UnmatchedNames(List.of(item.id()), List.of());
        assertThat(marks.of(item, names, garbled).otherFiles()).as(code).isEmpty();
        assertThat(marks.hintOf(item, names, garbled::filesWith)).as(code).isNotEqualTo(Mark.DEBUG);
        assertThat(marks.aliasesOf(item)).as(code).doesNotContain(item.id());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {"set_h()~ h", "set_i()~ ^^"})
  void branchesWithOneBodyAreAliasesAlsoAmongBranchesWithTwoNames(String body, String aliases) {
    String pairs =
        "abcdefg".replaceAll("\\w", "if (is(s, \"$0\") || is(s, \"long_$0\")) set_$0();¶");
    String names = "abcdefg".replaceAll("\\w", "$0 long_$0 ") + "h it";
    String code =
        "void f() {¶" + pairs + "if (is(s, \"h\")) set_h();¶if (is(s, \"it\")) " + body + ";¶}";
    assertThat(new Snippet(names.split(" ")).aliasesIn("a.c", code)).isEqualTo(aliases);
  }
}
