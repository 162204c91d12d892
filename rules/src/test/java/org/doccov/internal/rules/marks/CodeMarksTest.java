package org.doccov.internal.rules.marks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doccov.api.Location;
import org.doccov.spi.InputFile;
import org.doccov.spi.Item;
import org.doccov.spi.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each snippet lists its names, and the test asks about the one called {@code it}, or {@code -i}.
 */
class CodeMarksTest {
  private static final String ROWS =
      "{\"a\", A_KEY, \"Does a.\"},¶{\"b\", B_KEY, \"Does b.\"},¶{\"c\", C_KEY, \"Does c.\"},¶{\"d\", D_KEY, \"Does d.\"},¶{\"e\", E_KEY, \"Does e.\"},¶{\"f\", F_KEY, \"Does f.\"},¶{\"g\", G_KEY, \"Does g.\"},¶{\"h\", H_KEY, \"Does h.\"},¶";
  private static final String LETTERS =
      "void f() { c = getopt(n, v, \"abci\");¶switch (c) {¶case 'a': a(); break;¶case 'b': b(); break;¶case 'c': c(); break;¶";

  private final Map<String, String> files = new HashMap<>();
  private final List<Item> items = new ArrayList<>();

  /**
   * Each name is an item on the first line that has it as a string or a word, or in the option
   * string.
   */
  private CodeMarks read(String file, String code) {
    String text = code.replace("ROWS", ROWS).replace("LETTERS", LETTERS).replace('¶', '\n');
    files.put(file, text);
    List<String> lines = text.lines().toList();
    for (String name :
        text.contains("getopt")
            ? List.of("-a", "-b", "-c", "-i")
            : List.of("a", "b", "c", "d", "e", "f", "g", "h", "it", "A_ONE", "A_TWO", "IT")) {
      Pattern spelled =
          Pattern.compile(
              name.startsWith("-")
                  ? "getopt"
                  : name.matches("[a-z]+") ? "\"" + name + "\"" : "\\b" + name + "\\b");
      IntStream.range(0, lines.size())
          .filter(line -> spelled.matcher(lines.get(line)).find())
          .limit(1)
          .forEach(line -> items.add(Item.of(name, new Location(file, line + 1))));
    }
    return new CodeMarks(
        items, name -> new SourceText(new InputFile(Path.of(name), name), files.get(name)));
  }

  private Item asked() {
    return items.get(items.size() - 1);
  }

  private String marksIn(String file, String code) {
    return read(file, code)
        .of(
            asked(),
            new UnmatchedNames(List.of(asked().id()), List.of()),
            words -> List.copyOf(files.keySet()))
        .marks()
        .stream()
        .map(Mark::key)
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "\"it\", /* deprecated */~ deprecated",
        "\"it\", // silently ignored~ ignored",
        "\"it\", /* not deprecated */~ ^^",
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
    assertThat(marksIn("a.c", code)).isEqualTo(marks);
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
    assertThat(marksIn("a.c", code)).isEqualTo(marks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "LETTERScase 'i': i(); break; }}~ ^^",
        "LETTERScase 'i': break; }}~ ignored",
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
    assertThat(marksIn("a.c", code)).isEqualTo(marks);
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
    files.put("b.c", other);
    assertThat(marksIn("a.c", "t[] = {ROWS{\"it\", I_KEY, \"Does it.\"}};")).isEqualTo(marks);
  }

  @Test
  void goNeedsNoSemicolons() {
    assertThat(
            marksIn(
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
        "a.c~ t[] = {{\"a\", INT},¶{\"b\", TEXT},¶{\"it\", INT}};~ ^^",
        "a.c~ #define A_ONE 1¶#define A_TWO 2¶#define IT A_TWO~ A_TWO",
        "a.c~ #define A_ONE 1¶#define A_TWO 2¶#define IT 2~ ^^",
        "a.yml~ size: ${A_ONE:${IT:5}}~ A_ONE",
        "a.go~ func f() {¶switch s {¶case \"a\", \"it\":¶a()¶}¶}~ a",
        "a.go~ func f() {¶switch s {¶case \"a\":¶case \"it\":¶a()¶}¶}~ ^^"
      })
  void namesForWhichTheCodeDoesTheSameAreAliases(String file, String code, String aliases) {
    assertThat(String.join(" ", read(file, code).aliasesOf(asked()))).isEqualTo(aliases);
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
            "/*", "*/", "//", "->", "\\", "\"", "=", "$");
    Random random = new Random(7);
    for (int round = 0; round < 4000; round++) {
      items.clear();
      files.clear();
      String code =
          random
              .ints(random.nextInt(25), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining(" ", "", random.nextBoolean() ? " \"it\"" : "¶\"it\" :"));
      CodeMarks marks = read(round % 2 == 0 ? "a.c" : "a.go", code);
      for (Item item : items) {
        assertThat(
                marks
                    .of(item, new UnmatchedNames(List.of(item.id()), List.of()), words -> List.of())
                    .otherFiles())
            .as(code)
            .isEmpty();
        assertThat(marks.aliasesOf(item)).as(code).doesNotContain(item.id());
      }
    }
  }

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
}
