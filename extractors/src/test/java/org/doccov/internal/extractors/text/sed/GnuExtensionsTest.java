package org.doccov.internal.extractors.text.sed;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the generated scripts do not reach. {@code |} separates the lines of input and output. */
class GnuExtensionsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '"',
      textBlock =
          """
          the longer alternative wins :: s/no\\|none/x/p :: nonesuch :: xsuch
          the earlier alternative fills a group :: s/\\(a\\|ab\\)\\(.*\\)/\\1,\\2/p :: abc :: a,bc
          an empty alternative comes second :: s/\\(\\|a\\)\\(.*\\)/\\1,\\2/p :: ab :: a,b
          a loop over nothing ends :: s/\\(a*\\)*b/<\\1>/p :: aab|b :: <aa>|<>
          a count adds no empty round :: s/\\(a*\\)\\{1,2\\}/<\\1>/p :: aa|b :: <aa>|<>b
          such a loop ends before a back-reference too :: s/\\(a*\\)*b\\1/<\\1>/p :: aabaa|b :: <aa>|<>
          a plus with nothing before it is itself :: s/\\+/x/p :: a+ :: ax
          a count may lack its start :: s/a\\{,2\\}/x/p :: aaa :: xa
          a tab may be written in brackets :: s/[ \\t]*x/-/p :: at\tx :: at-
          bytes may be given by number :: s/\\x61\\xc3\\xa9/\\d065\\o102\\x26/p :: aé :: AB&
          a label may end at a blank or a brace :: {b x};p;: x {s/a/b/p} :: a :: b
          no empty match follows a match :: s/b*/-/gp :: abc :: -a-c-
          not-an-edge holds within words :: s/\\B/-/gp :: ab c :: a-b c
          a case change passes an empty group :: s/\\(x*\\)a/\\u\\1b\\Uc\\Ed/p :: a :: BCd
          I reaches back-references and accents :: /\\(é\\)\\1/Ip :: Éé|ée :: Éé
          a dot takes a whole character :: s/^\\(.*\\).$/\\1/p :: a😀|😀😀 :: a|😀
          classes and words know accents :: s/\\<[[:lower:]]\\w*/x/p :: - größe :: - x
          y takes whole characters :: y/é😀/😀e/;p :: é😀 :: 😀e
          F names the file :: 1F :: a :: in
          q may have a status :: p;q 5 :: a|b :: a
          """)
  void itDoesAsGnuSedDoes(String rule, String script, String input, String expected) {
    assertThat(Sed.printedOnOneLine(script, input)).as(rule).isEqualTo(expected);
  }
}
