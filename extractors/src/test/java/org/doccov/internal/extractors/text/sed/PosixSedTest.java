package org.doccov.internal.extractors.text.sed;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One case for each requirement in POSIX.1-2024's page on sed. {@code |} separates lines. */
class PosixSedTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '"',
      textBlock =
          """
          blanks and semicolons may lead :: " ;; 2 p" :: a|b :: b
          a dollar is the last line :: $p :: a|b :: b
          a range is inclusive and starts again :: /a/,/b/p :: x|a|b|y|a|z :: a|b|a|z
          the end is not looked for on the first line :: /a/,/a/p :: a|b|a|c :: a|b|a
          an end that is not ahead selects one line :: 3,2p :: a|b|c|d :: c
          any character may delimit an address :: \\xa\\xbxp :: axb|ab :: axb
          a delimiter within brackets is ordinary :: s-[0-9]--gp;\\%[%]%p :: a1b2|% :: ab|%
          an escaped n matches an embedded line break :: N;/a\\nb/p :: a|b :: a|b
          the empty regex is the last one applied :: /a/bx;/b/bx;:x;s//-/p :: ab|b :: -b|-
          an exclamation mark inverts :: 1,2 !p :: a|b|c :: c
          a block runs only when selected :: /a/ { p; /b/{p;} ; } :: a|ab|b :: a|ab|ab
          b without a label ends the cycle :: /a/b;p :: a|b :: b
          d starts the next cycle :: 1d;p :: a|b :: b
          D restarts without reading :: 1{N;N;};P;D :: a|b|c|d :: a|b|c|d
          g and h replace :: 1h;2{g;p;} :: a|b :: a
          G and H append a line break :: H;${G;s/\\n/,/gp;} :: a|b :: b,,a,b
          x exchanges with a hold space that starts empty :: x;s/^/>/p :: a|b :: >|>a
          l shows escapes and the end :: l :: a\\\tb :: a\\\\\\tb$
          l shows other bytes in octal :: l :: é :: \\303\\251$
          n quits if there is no next line :: n;p :: a|b|c :: b
          N changes the line number :: N;= :: a|b|c :: 2
          P prints the first line only :: N;P :: a|b :: a
          q starts no new cycle :: p;2q :: a|b|c :: a|b
          an ampersand is the match unless escaped :: s/b/[&\\&]/p :: abc :: a[b&]c
          a group that took no part is empty :: s/\\(x\\)*a/<\\1>/p :: a :: <>
          an escaped delimiter is itself :: s,a\\,,\\,b,p :: a, :: ,b
          an identical replacement still counts :: s/a/a/;t;p :: a|b :: b
          a number picks the occurrence :: s/a/x/3p :: aaaa :: aaxa
          g takes matches that do not overlap :: s/aba/x/gp :: ababa :: xba
          i ignores case :: s/b/x/ip :: aBc :: axc
          reading a line clears the flag of t :: s/a/x/;n;t;p :: a|b :: b
          t clears its own flag :: s/a/x/;tx;:x;t;p :: a :: x
          y knows three escapes :: N;y/\\n\\\\\\//123/;p :: \\|/ :: 213
          a comment runs to the end of its line :: p#;p :: a :: a
          a star is ordinary where nothing precedes it :: s/^*\\(*a\\)/\\1/p :: **a :: *a
          anchors are ordinary in the middle :: s/a^b$c/x/p :: a^b$c :: x
          a bracket may come first and a hyphen last :: s/[]a-]/x/gp :: ]-ab :: xxxb
          brackets hold classes and symbols :: s/[[:digit:][.-.][=a=]]/x/gp :: 1-ab :: xxxb
          an interval counts :: s/a\\{2,3\\}/x/gp :: aaaaaaa :: xxa
          a back-reference repeats its group :: s/\\(.*\\)\\1/<\\1>/p :: ababc :: <ab>c
          an unset group fails its back-reference :: /^\\(a\\)*\\1b/p :: b|aab :: aab
          the longest of the leftmost matches wins :: s/a*\\(ab\\)*/x/p :: aababc :: xc
          """)
  void itDoesAsPosixSays(String rule, String script, String input, String expected) {
    assertThat(Sed.printedOnOneLine(script, input)).as(rule).isEqualTo(expected);
  }

  @Test
  void appendedTextComesBeforeTheNextLineIsReadAndBeforeQuitting() {
    assertThat(Sed.printedOnOneLine("a\\\none\\\ntwo\np;n;a\\\n\\\\\ni\\\nin\nq", "a|b|c"))
        .isEqualTo("a|one|two|in|\\");
  }

  @Test
  void changedTextComesOnceAtTheEndOfARange() {
    assertThat(Sed.printedOnOneLine("2,3c\\\nnew\np", "a|b|c|d")).isEqualTo("a|new|d");
  }

  @Test
  void anEscapedLineBreakInAReplacementSplitsTheLine() {
    assertThat(Sed.printed("s/,/\\\n/p", "a,b\n")).containsExactly("a", "b");
  }

  @Test
  void spacesHoldMoreThanTheRequiredMinimum() {
    assertThat(Sed.printed("h;G;s/a/b/20000;s/[^b]//gp", "a".repeat(10_000))).containsExactly("b");
  }
}
