package org.doccov.internal.extractors.code.treesitter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.doccov.spi.Item;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TreeSitterSelectTest {
  @TempDir Path folder;

  private Extraction select(String kind, String file, String code) {
    return new Extraction(new TreeSitterExtractor(), folder).file(file, code).with("select", kind);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '¬',
      textBlock =
          """
      row     ¦ t ¦ n        ¦ a.js  ¦ const t = [{n: 'a'}, {n: 'b', o: 'x'}], u = [{n: 'x'}]
      row     ¦ t ¦ 2        ¦ a.py  ¦ t = [(1, 'a'), (2, 'b')]
      row     ¦ T ¦ N        ¦ a.go  ¦ var v = []I{&T{N: "a"}, &p.T{N: "b"}, &U{N: "x"}}
      row     ¦ t ¦ n        ¦ a.cpp ¦ R t[] = {{.n = "a"}, {.n = "b"}};
      key     ¦ t ¦ name     ¦ a.go  ¦ var t = map[string]int{"a": 1, "b": 2}
      key     ¦ t ¦ name     ¦ a.ts  ¦ const c = {t: {a: 1, 'b': {x: 2}}}
      element ¦ t ¦ name     ¦ a.py  ¦ t = frozenset(['a', 'b'])
      element ¦ T ¦ name     ¦ a.ts  ¦ type T = 'a' | 'b'
      case    ¦ g ¦ name     ¦ a.go  ¦ func g(s string) { switch s { case "a": }; if s == "b" {} }; func h() { if s == "x" {} }
      case    ¦ g ¦ name     ¦ a.rs  ¦ fn g() { match s { "a" | Some("b") => 1, _ => 2 } }
      member  ¦ T ¦ tag.json ¦ a.go  ¦ type T struct { A int `json:"a,omitempty"`; B int `x:"y" json:"b"`; C int `json:"-"` }
      member  ¦ T ¦ name     ¦ a.rs  ¦ struct T { a: u8, b: u8 } #[cfg(test)] mod t { struct T { x: u8 } }
      member  ¦ T ¦ name     ¦ a.ts  ¦ enum T { a, b = 2 }
      member  ¦ T ¦ name     ¦ a.js  ¦ class T { a = 1; constructor() { this.b = 2; let x = 3 } }
      """)
  void eachConstructIsFoundByItsOwner(
      String kind, String owner, String part, String file, String code) {
    assertThat(select(kind, file, code).with("of", owner).with("part", part).ids())
        .containsExactly("a", "b");
  }

  private List<String> publicNames(String file, String code) {
    return select("function", file, code)
        .with("select", List.of("function", "type"))
        .with("part", "qualified")
        .items()
        .stream()
        .filter(item -> !item.exempt())
        .map(Item::id)
        .toList();
  }

  @Test
  void aPythonModuleShowsItsPublicNames() {
    String code =
        """
        class Oven:
            def __init__(self): pass
            def bake(self):
                def local(): pass
        def _private(): pass
        @cache
        async def heat(): pass
        """;
    assertThat(publicNames("a.py", code)).containsExactly("Oven", "Oven.bake", "heat");
    assertThat(publicNames("a.py", "__all__ = ['heat']\n" + code)).containsExactly("heat");
  }

  @Test
  void aCppHeaderIsReadThroughItsMacros() {
    assertThat(
            publicNames(
                "a.hpp",
                """
        OVEN_BEGIN_NAMESPACE
        namespace oven {
        namespace detail { void helper(); }
        class Tray;
        class OVEN_EXPORT Oven : Base {
          void hidden();
         public:
          Oven(Options options = {});
          ~Oven();
          OVEN_PURE const Tray &tray() const OVEN_NOEXCEPT;
          template <class T> void bake(T dish) { local(); }
          void stop() override;
          void (*callback)(int);
          friend void swap(Oven &, Oven &);
         protected:
          void guard();
        };
        enum class Heat { LOW };
        OVEN_API int version();
        inline void Oven::stop() {}
        }
        """))
        .containsExactly("Oven", "Oven::tray", "Oven::bake", "Heat", "version");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      a.go ¦ type T int; func (t *T) M() {}; func f() {}               ¦ T T.M
      a.rs ¦ pub struct T; impl T { pub fn m() {} fn p() {} } pub(crate) fn f() {} ¦ T T::m
      a.ts ¦ export class T { m() {} private p() {} }; function f() {}; export const g = () => 1 ¦ T T.m g
      """)
  void eachLanguageHasItsOwnRuleForWhatIsPublic(String file, String code, String names) {
    assertThat(publicNames(file, code)).containsExactly(names.split(" "));
  }

  @Test
  void aScriptIsKnownByItsFirstLine() {
    assertThat(select("string", "tool", "#!/usr/bin/env python3\nx = r'a'\n").ids())
        .containsExactly("a");
    assertThatThrownBy(() -> select("string", "tool", "#!/bin/sh\n").ids())
        .hasMessageContaining("tool:1")
        .hasMessageContaining("'language'");
  }

  @Test
  void onlyASyntaxErrorThatCouldHideAnItemStopsTheCheck() {
    assertThat(select("call", "a.js", "f('a')\nlet x = 1 +* 2;\n").with("of", "f").ids())
        .containsExactly("a");
    assertThatThrownBy(
            () -> select("call", "a.js", "f('a')\nf('b' 'c' %);\n").with("of", "f").ids())
        .hasMessageContaining("a.js:2");
    assertThatThrownBy(
            () ->
                select("call", "a.py", "def g():\n    x = \"\"\"open\n\nf('a')\n")
                    .with("of", "f")
                    .ids())
        .hasMessageContaining("a.py:");
    Extraction lenient =
        select("call", "a.js", "f('a')\nf('b' 'c' %);\n")
            .with("of", "f")
            .with("syntax-errors", "warning");
    assertThat(lenient.ids()).contains("a");
    assertThat(lenient.workspace().warnings()).isNotEmpty();
  }

  @Test
  void deepNestingEndsInAMessage() {
    assertThatThrownBy(
            () ->
                select("string", "a.js", "x = " + "[".repeat(20_000) + "'a'" + "]".repeat(20_000))
                    .ids())
        .hasMessageContaining("nested deeper");
  }

  @Test
  void functionsWithoutTheCallBecomeStubs() {
    String code = "def idle(a):\n    return a\n# keep\ndef busy():\n    f('a')\n";
    BitSet marks = new BitSet();
    marks.set(code.indexOf("f('"));
    UnreadFunctions.Reduced reduced = UnreadFunctions.replace(code, marks, "def f():0#");
    assertThat(reduced.text()).hasSameSizeAs(code).startsWith("def f():0#");
    assertThat(reduced.gaps())
        .containsExactly(new SyntaxTree.Span("def f():0#".length(), code.indexOf("\n# keep")));
  }

  @Test
  void aFunctionInAStringHidesNoCall() {
    assertThat(
            select(
                    "call",
                    "a.py",
                    "s = \"\"\"\ndef not_code():\n    pass\"\"\"\nf('a')\ndef g():\n    t = \"\"\"\nf('no')\n\"\"\"\n    f('b')\n")
                .with("of", "f")
                .ids())
        .containsExactly("a", "b");
  }

  @ParameterizedTest
  @EnumSource(SourceLanguage.class)
  void aTableNamesOnlyNodesThatItsGrammarHas(SourceLanguage language) {
    Set<String> ofJavaScriptOnly = Set.of("field_definition");
    assertThat(Grammar.of(language).nodeTypes())
        .filteredOn(type -> NativeGrammar.of(language).parser.symbolForName(type, true) == 0)
        .isSubsetOf(ofJavaScriptOnly);
  }
}
