package org.doccov.internal.extractors.code.treesitter;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeSitterValuesTest {
  @TempDir Path folder;

  private Extraction calls(String file, String code) {
    return new Extraction(new TreeSitterExtractor(), folder)
        .file(file, code)
        .with("select", "call")
        .with("of", "f");
  }

  private static List<String> warnings(Extraction extraction) {
    return extraction.workspace().warningsApart().stream().map(Object::toString).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '¬',
      textBlock =
          """
      a.py  ¦ f("a\\x2db\\u00e9\\d")                     ¦ a-bé\\d
      a.py  ¦ f(r'a\\n' "b" + 'c')                      ¦ a\\nbc
      a.py  ¦ P = "x"; f(f"{P}-{{y}}")                  ¦ x-{y}
      a.py  ¦ f(str("a"))                               ¦ a
      a.go  ¦ func g() { f("\\303\\xa9" + `\\n`) }      ¦ é\\n
      a.go  ¦ const n T = "a"; func g() { f(string(n)) } ¦ a
      a.go  ¦ func g() { f("a", new("b" + c)) }         ¦ a
      a.rs  ¦ unsafe extern "C" { fn h(); } fn g() { f("a"); } ¦ a
      a.rs  ¦ fn g() { f(r#"a"b"#); }                   ¦ a"b
      a.rs  ¦ fn g() { f("\\u{e9}".to_string()); }      ¦ é
      a.rs  ¦ const N: &str = concat!("a", "b"); fn g() { f(N); } ¦ ab
      a.js  ¦ const o = Object.freeze({k: 'x'}); f(`${o.k}\\-y`) ¦ x-y
      a.ts  ¦ enum E { A = "a" }; f(E.A as string)      ¦ a
      a.cpp ¦ void g() { f(u8"a" R"x(\\)x"); }          ¦ a\\
      a.cpp ¦ namespace n { const char *k = "a"; } void g() { f(n::k); } ¦ a
      """)
  void aStringYieldsItsValue(String file, String code, String value) {
    Extraction extraction = calls(file, code);
    assertThat(extraction.ids()).containsExactly(value);
    assertThat(warnings(extraction)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      a.py ¦ for n in ["a", "b"]: f("x" + n)
      a.py ¦ for _, n in [(1, "xa"), (2, "xb")]: f(n)
      a.go ¦ func g() { for _, n := range []string{"xa", "xb"} { f(n) } }
      a.rs ¦ fn g() { for n in vec!["xa", "xb"] { f(n); } }
      a.js ¦ const all = ["xa", "xb"]; for (const n of all) f(n)
      """)
  void theVariableOfALoopYieldsEachValue(String file, String code) {
    assertThat(calls(file, code).ids()).containsExactly("xa", "xb");
  }

  @Test
  void whatMayChangeIsNoConstant() {
    Extraction extraction =
        calls(
            "a.py",
            """
        name = "global"
        twice = "a"
        twice += "b"
        A = B
        B = A
        def helper(name):
            f(name)
        f(twice)
        f(A)
        f(make())
        f(make())  # doccov:ignore
        """);
    assertThat(extraction.ids()).isEmpty();
    assertThat(warnings(extraction))
        .map(warning -> warning.split(" is not checked", -1)[0])
        .containsExactly("a.py:7: 'name'", "a.py:8: 'twice'", "a.py:9: 'A'", "a.py:10: 'make()'");
  }

  @Test
  void constantsOfOtherFilesAreFollowed() {
    Extraction extraction =
        calls(
                "cmd/a.go",
                "package a\nfunc g() { f(beside); f(names.Far); f(lib.Listed); f(lib.Absent) }\n")
            .unlistedFile("cmd/b.go", "package a\nconst beside = \"one\"\n")
            .unlistedFile("internal/names/n.go", "package names\nconst (\n\tFar = \"two\"\n)\n")
            .file("x/y/z.go", "package lib\nconst Listed = \"three\"\n");
    assertThat(extraction.placed()).containsExactly("one@2", "two@2", "three@2");
    assertThat(warnings(extraction)).singleElement().asString().contains("'lib.Absent'");
  }

  @Test
  void aNameThatIsNotImportedIsNotTakenFromAnotherFile() {
    Extraction extraction =
        calls(
                "a.py",
                "from b import known\ndef g():\n    with h() as name: f(name)\n    f(known)\n")
            .file("b.py", "name = 'wrong'\nknown = 'right'\n");
    assertThat(extraction.ids()).containsExactly("right");
  }

  @Test
  void constantsThatDoubleEndInAWarning() {
    StringBuilder code = new StringBuilder("A0 = ['x', 'y']\n");
    for (int i = 1; i < 12; i++) {
      code.append("A")
          .append(i)
          .append(" = [")
          .append(("*A" + (i - 1) + ", ").repeat(20))
          .append("]\n");
    }
    Extraction extraction = calls("a.py", code + "f(A11)\n");
    extraction.items();
    assertThat(warnings(extraction)).isNotEmpty();
  }

  @Test
  void aCommentExemptsItsLineOrTheNextCode() {
    assertThat(
            calls(
                    "a.py",
                    """
        f("a")  # doccov:ignore
        # doccov:ignore
        # why
        f(
            "b")
        # doccov:ignore
        other()
        f("c", "# doccov:ignore")
        """)
                .exemptIds())
        .containsExactly("a", "b");
  }
}
