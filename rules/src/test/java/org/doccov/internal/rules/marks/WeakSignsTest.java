package org.doccov.internal.rules.marks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The signs that set only today's names aside. */
class WeakSignsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "t[] = {\"a\",¶/* Deprecated options */¶\"x\",¶\"it\"};~ deprecated",
        "t[] = {\"a\",¶/* Deprecated. */¶\"x\",¶\"it\"};~ ^^",
        "t[] = {\"a\",¶/* Deprecated options */¶\"b\",¶\"it\"};~ ^^",
        "t[] = {\"a\",¶/* Deprecated options */¶\"x\",¶¶\"it\"};~ ^^",
        "t[] = {\"a\",¶/* These two keys are deprecated. */¶\"x\",¶¶\"it\"};~ deprecated",
        "LETTERS/* Undocumented flags */¶case 'x': x(); break;¶¶case 'i': i(); break; }}~ internal",
        "t[] = {\"a\"};¶hidden_options[] = {\"x\",¶\"it\"};~ internal",
        "t[] = {\"a\"};¶hidden_files[] = {\"x\",¶\"it\"};~ ^^",
        "hidden_options[] = {\"a\",¶\"it\"};~ ^^",
        "void addDeprecatedOptions() { add(\"it\"); }~ deprecated",
        "/* Reserved for future use. */¶¶t[] = {\"x\",¶\"it\"};~ ignored"
      })
  void aGroupIsMarkedByItsHeadingOrItsName(String code, String hint) {
    assertThat(new Snippet().hintIn("a.c", code)).isEqualTo(hint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "pace~ net.debug~ debug",
        "disk.debug~ net.debug~ ^^",
        "pace~ debugger~ ^^",
        "pace~ debugPort~ ^^"
      })
  void aNameMaySayThatItIsForDebugging(String documented, String asked, String hint) {
    String code = "t[] = {\"" + documented + "\",¶\"" + asked + "\"};";
    assertThat(new Snippet(documented, asked).hintIn("a.c", code)).isEqualTo(hint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "is(when, \"it\")~ value",
        "\"it\".equals(when)~ value",
        "is(key + 1, \"it\")~ ^^",
        "key.equals(\"it\")~ ^^",
        "key == \"it\"~ ^^"
      })
  void aStringComparedWithSomethingElseIsAValue(String comparison, String hint) {
    String usual = "abcd".replaceAll("\\w", "if (is(key, \"$0\")) run();¶");
    assertThat(
            new Snippet().hintIn("a.c", "void f() { " + usual + "if (" + comparison + ") run(); }"))
        .isEqualTo(hint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "run(o.va, o.vb, o.vc); o.slow = 0;~ ignored",
        "run(o.va, o.vb, o.vc); return o->slow;~ ^^",
        "run(o.va, o.vb, o.vc); n = 2 * slow;~ ^^",
        "run(o.va, o.vb, o.vc); get(\"slow\");~ ^^",
        "run(&o);~ ^^"
      })
  void aVariableThatNothingReadsHasNoEffect(String other, String hint) {
    Snippet snippet = new Snippet();
    snippet.add("b.c", "struct o { int va, vb, vc; char *slow; };¶void f() { " + other + " }");
    String table = "t[] = {{\"a\", &o.va},¶{\"b\", &o.vb},¶{\"c\", &o.vc},¶{\"it\", &o.slow}};";
    assertThat(snippet.hintIn("a.c", table)).isEqualTo(hint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {"a.setSlow(null)~ ignored", "run(a.getSlow())~ ^^", "run(A::getSlow)~ ^^"})
  void aFieldIsReadOnlyIfItsGetterIsCalled(String call, String hint) {
    Snippet snippet = new Snippet("one", "two", "three", "slow");
    snippet.add(
        "B.java", "class B { void f() { run(a.getOne(), a.isTwo(), a.three); " + call + "; } }");
    String code =
        "class A {¶int one;¶boolean two;¶int three;¶List<String> slow = none();¶List<String> getSlow() { return slow; }¶void setSlow(List<String> slow) { this.slow = slow; }¶}";
    assertThat(snippet.hintIn("A.java", code)).isEqualTo(hint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "default: usage();~ ignored",
        "case 'i': i();~ ^^",
        "default: if (c == 'i') i();~ ^^"
      })
  void aLongOptionWithoutACaseHasNoEffect(String branch, String hint) {
    String rows = "abci".replaceAll("\\w", "{\"$0$0$0\", no_argument, 0, '$0'},¶");
    String code = "t[] = {" + rows + "};¶LETTERS" + branch + "}}";
    assertThat(new Snippet("--aaa", "--bbb", "--ccc", "--iii").hintIn("a.c", code)).isEqualTo(hint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "mode.equals(K_it)~ value",
        "get(K_it)~ ^^",
        "key.equals(K_it); key.equals(K_a)~ ^^"
      })
  void aConstantThatAloneIsComparedIsAValue(String use, String hint) {
    String constants = "a b c d it ".replaceAll("(\\w+) ", "String K_$1 = \"$1\";¶");
    String code = "class A {¶" + constants + "void f() { get(K_a, K_b, K_c, K_d); " + use + "; }¶}";
    assertThat(new Snippet().hintIn("A.java", code)).isEqualTo(hint);
  }
}
