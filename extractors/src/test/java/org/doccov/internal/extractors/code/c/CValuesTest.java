package org.doccov.internal.extractors.code.c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import org.doccov.api.Problem;
import org.doccov.spi.DefaultValue;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables and calls beyond plain arrays and plain arguments. */
class CValuesTest {
  @TempDir Path folder;

  private Extraction extraction(Extractor extractor, String file, String code, String keys) {
    Extraction extraction = new Extraction(extractor, folder).file(file, code.replace("¶", "\n"));
    for (String key : keys.split(" ", -1)) {
      String[] parts = key.split("=", 2);
      extraction.with(
          parts[0],
          parts[1].equals("true")
              ? (Object) true
              : parts[0].equals("argument") ? (Object) Integer.valueOf(parts[1]) : parts[1]);
    }
    return extraction;
  }

  private static void yields(Extraction extraction, String expected) {
    assertThat(String.join(" ", extraction.ids())).isEqualTo(expected);
    assertThat(extraction.workspace().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      struct v { char *n; }; struct v a = { .n = "a" }, b = { "b" }; struct v *all[] = { &a, &b }; => type=v field=n => a b
      void f(char *s) { struct v local = { s }; g(&(struct v) { "a" }); } => type=v => a
      struct l t = { 0, { { 1, "a" }, { 2, "b" }, { 0 } } }; => type=l rows=2 field=2 => a b
      struct c t[] = { { { 1, "a" }, f }, { .name.data = "b" } }; struct s { int n; char *data; }; struct c { struct s name; }; => type=c field=name.data => a b
      struct g t = { .opts = (struct o[]) { { "a" }, { "b" } } }; => type=o => a b
      void f() { struct o t[] = { { "a" } }; } void g() { struct o t[] = { { "b" } }; } => variable=t within=g => b
      struct o t[] = { { "a",¶#if A¶1 },¶#else¶"no" },¶#endif¶{ "b" } }; => type=o => a b
      ¶#if A¶#define P "x"¶#else¶#define P "y"¶#endif¶char *t[] = { P "1", "z" }; => variable=t => x1 y1 z
      ¶#if A¶#define ROW(n) { #n },¶#else¶#define ROW(n) { "no-" #n },¶#endif¶struct o t[] = { ROW(a) }; => type=o => a no-a
      enum { A = 97, B, C = 300 }; struct o t[] = { { "", A }, { "", B }, { "", C }, { "", 0x63 }, { "", 1 }, { "", X } }; => type=o field=2 character=true => a b c
      ¶#define KEY_A "a"¶#define KEY_N 1¶#define OTHER "x"¶const char KEY_B[] = KEY_A "b"; => constants=KEY_.* => a ab
      char *t[] = { "\\x01\\x02", 0, "a", 1, 2, /* } */ "b" }; => variable=t => a b
      struct poptOption t[] = { { "a" }, POPT_TABLEEND }; => type=poptOption => a
      """)
  void readsTablesOfC(String code, String keys, String expected) {
    yields(extraction(new CTableExtractor(), "a.c", code, keys), expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      namespace n { const std::map<std::string, Entry> t = { {"a", {1, 2}}, {"b", f()} }; } => variable=t field=first => a b
      static const std::vector<std::string> t{"a", "b"s, std::string("c"), R"x(d)")x"}; => variable=t => a b c d)"
      const std::set<std::string> Config::t({"a", "b"}); => variable=t => a b
      auto t = std::array<const char *, 2>{"a", "b"}; => variable=t => a b
      using Names = std::vector<std::string>; const Names t = {"a", "b"}; => variable=t => a b
      C::C() : other(1), t{{"a", 1}, {"b", 2}} { run(); } => variable=t => a b
      void f() { this->t = {{"a", 1}, {"b", 2}}; } => variable=t => a b
      class Opt { public: int id = 0; std::string name; void f(); }; std::vector<Opt> t = { Opt(1, "a"), Opt{2, "b"}, {3, "c"} }; => type=Opt field=name => a b c
      class C { static constexpr const char *t[] = {"a"}; }; => variable=t => a
      ¶#ifdef __cplusplus¶std::array<std::pair<const char *, int>, 1> t = {{ {"a", 1}, {"b", 2} }};¶#endif => variable=t => a b
      """)
  void readsContainersOfCpp(String code, String keys, String expected) {
    yields(extraction(new CTableExtractor(), "a.cc", code, keys), expected);
  }

  @Test
  void readsTheKeywordsOfGperf() {
    Extraction extraction =
        extraction(
            new CTableExtractor(),
            "a.gperf",
            "struct k;¶%%¶# no¶if, T_IF¶\"a b\", 2¶%%¶int rest;",
            "variable=wordlist");
    assertThat(extraction.placed()).containsExactly("if@4", "a b@5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      a.c => void f() { flag('a'); flag(LONG_ONLY); flag(0); } => function=flag prefix=- => -a
      a.c => void f() { char *s = "ab"; if (x) s = "c:"; getopt(c, v, s); } => function=getopt argument=3 optstring=true => -a -b -c
      a.c => char s[] = "a"¶#if A¶"b"¶#else¶"c"¶#endif¶; void f() { get(s); } => function=get => ab ac
      a.c => char *t[] = { "A", "B", NULL }; void f(int i) { get(t[i]); } => function=get => A B
      a.c => char *t[] = { "A", "B" }; void f() { get(t[1]); } => function=get => B
      a.c => void f() { char *t[] = { "A", "B", 0 }; for (char **p = t; *p; p++) get(*p); } => function=get => A B
      a.c => struct e { int i; char *n; } t[] = { { 1, "A" } }; void f(int i) { struct e *p = &t[i]; get(p->n); } => function=get => A
      a.cc => void f() { for (const auto &n : {1}) {} const char *t[] = {"A"}; for (auto n : t) get(n); } => function=get => A
      a.cc => const std::string k("a"); void f() { o.get(k.c_str()); ns::get<int>(ns::k2); get("b")("c"); } => function=get unresolved=off => a b c
      a.cc => Opt a("a"); void f() { add(new Opt("b")); Opt c("c"); } => function=Opt => a b c
      a.cc => void f() { settings["a"] = 1; } => function=settings => a
      a.h => ¶#define ALL(X) X(EAI_FAIL, "x") X(BUSY, "y") => function=X select=identifier => EAI_FAIL BUSY
      a.c => void f() { strcmp("a", k); STREQ(k, "b"); is(k, "c"); strcmp(v, "d"); } void g() { strcmp(k, "e"); } => select=compared within=f against=k function=is => a b c
      a.cc => bool C::f(S k) const { return k == "a" || "b" != k || k.size() == N; } => select=compared within=f => a b
      a.c => f(c) int c; { switch (c) { case 'a': case 1: case X: case 'b': break; } } => select=case within=f => a b
      a.c => char *f(int c) { if (c) return "a"; return c ? "b" : g("no"); } => select=return => a b
      """)
  void readsCalls(String file, String code, String keys, String expected) {
    yields(extraction(new CCallExtractor(), file, code, keys), expected);
  }

  @Test
  void readsEachOfManyOptionalPartsOfAnOptionString() {
    StringBuilder code = new StringBuilder();
    StringBuilder parts = new StringBuilder();
    for (char letter = 'a'; letter <= 'z'; letter++) {
      code.append("#if X\n#define P_@ \"@\"\n#else\n#define P_@\n#endif\n".replace('@', letter));
      parts.append(" P_").append(letter);
    }
    Extraction extraction =
        extraction(
            new CCallExtractor(),
            "a.c",
            code + "void f() { getopt(\"0\"" + parts + "); }",
            "function=getopt optstring=true");
    assertThat(new HashSet<>(extraction.ids())).hasSize(27);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void f(char *n) { char b[9] = \"\"; sprintf(b, n);\nget(b); }",
        "char *n = \"global\"; void f(char *n) {\nget(n); }",
        "void f() { char *n = g(); if (!n) n = \"A\";\nget(n); }",
        "void f() {\nget(\"A\" + g()); }"
      })
  void warnsOfAnArgumentThatMayBeComputed(String code) {
    Extraction extraction = extraction(new CCallExtractor(), "a.c", code, "function=get");
    assertThat(extraction.ids()).doesNotContain("global");
    assertThat(extraction.workspace().warnings()).extracting(Problem::line).containsExactly(2);
  }

  @Test
  void keepsTheKnownLettersOfAnOptionString() {
    Extraction extraction =
        extraction(
            new CCallExtractor(),
            "a.c",
            "void f() { getopt(\"ab\" MORE \"c\"); }",
            "function=getopt optstring=true");
    assertThat(extraction.ids()).containsExactly("-a", "-b", "-c");
    assertThat(extraction.workspace().warnings().toString()).contains("the value of MORE");
  }

  @Test
  void foldsTheWarningsOfOneCause() {
    Extraction extraction =
        extraction(
            new CTableExtractor(),
            "a.c",
            "struct o t[] = { {\"a\"},¶" + "{ other },¶".repeat(20) + "};",
            "type=o");
    assertThat(extraction.ids()).containsExactly("a");
    assertThat(extraction.workspace().warnings())
        .singleElement()
        .asString()
        .contains("19 more like this");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      char *keys = load(); => variable=keys => the variable 'keys' was found at a.c:1, but is no array
      int other; => variable=keys => no name in the files matches 'variable: keys'
      struct k *p; => type=k => the type 'k' was found at a.c:1, but no array
      struct k t[] = { { "a", 1 } }; => type=k field=2 => the table 't' was found at a.c:1, but no row
      """)
  void saysHowFarItGot(String code, String keys, String explanation) {
    Extraction extraction = extraction(new CTableExtractor(), "a.c", code, keys);
    assertThat(extraction.ids()).isEmpty();
    assertThat(extraction.explanations()).singleElement().asString().startsWith(explanation);
  }

  @Test
  void foldsDefaultsAndGivesNoneThatIsNotCertain() {
    String code =
        """
        #define KB 1024
        #if A
        #define EITHER 1
        #else
        #define EITHER 2
        #endif
        static const int minute = 60;
        enum { AUTO };
        struct s t[] = { { "size", 8 * KB }, { "time", (long) 5 * minute }, { "mode", "fan" }, { "on", true }, { "mask", 0644 },
          { "less", -1 }, { "rate", 1.5f }, { "either", EITHER }, { "enum", AUTO }, { "call", f() }, { "unknown", N + 1 },
          { "null", NULL }, { "wraps", ~0U }, { "none" } };
        """;
    List<Item> items =
        extraction(new CTableExtractor(), "a.c", code, "type=s default=2")
            .wanting(DefaultValue.FACT)
            .items();
    assertThat(items).hasSize(14);
    assertThat(
            items.stream()
                .filter(item -> item.fact(DefaultValue.FACT) != null)
                .map(item -> item.id() + "=" + item.fact(DefaultValue.FACT).text()))
        .containsExactly(
            "size=8192", "time=300", "mode=fan", "on=true", "mask=0644", "less=-1", "rate=1.5");
  }

  @Test
  void yieldsHiddenRowsOnlyForMentions() {
    Extraction extraction =
        extraction(
            new CTableExtractor(),
            "a.c",
            "struct o t[] = { {\"a\"}, {\"b\", HIDDEN}, {\"c\", OLD} };",
            "type=o hidden=HIDDEN exempt=OLD");
    assertThat(extraction.ids()).containsExactly("a", "c");
    assertThat(extraction.exemptIds()).containsExactly("c");
    assertThat(extraction.mentions().ids()).containsExactly("a", "b", "c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "argument=2 => add 'function'",
        "select=case function=f => write 'within'",
        "function=f default=name => not a position",
        "function=f against=x => only for comparisons"
      })
  void rejectsKeysThatMakeNoSense(String keys, String message) {
    assertThatThrownBy(extraction(new CCallExtractor(), "a.c", "", keys)::items)
        .hasMessageContaining(message);
  }
}
