package org.doccov.internal.extractors.text.sed;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.doccov.api.DoccovException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '"',
      textBlock =
          """
          w out :: the command 'w' is refused, as it writes a file
          1{W out :: the command 'W' is refused, as it writes a file
          e date :: the command 'e' is refused, as it runs a program
          r other :: the command 'r' is refused, as it reads a file
          R other :: the command 'R' is refused
          s/a/b/gw out :: the flag 'w' is refused, as it writes a file
          s/a/b/e :: the flag 'e' is refused, as it runs a program
          p;k :: at character 3: there is no command 'k'
          /a/ :: a command is missing
          s/a/b :: a closing / is missing
          s :: 's' needs a delimiter
          s/a/b/c/ :: 's' has no flag 'c'
          s/a/b/0 :: one number
          s/a/b/2g3 :: one number
          s/(a)/\\1/ :: sed marks groups with \\( and \\)
          s/\\(a// :: a \\( is never closed
          s/a\\)// :: a \\) closes no group
          s/[a// :: a [ is never closed
          s/\\x5b// :: a [ is never closed
          s/\\x5c// :: ends with a backslash
          /[:space:]/p :: write [[:space:]]
          /[[:word:]]/p :: there is no class [:word:]
          /[[.ab.]]/p :: name one character
          /[z-a]/p :: the range z-a is not valid
          /\\(a\\1\\)/p :: \\1 names no earlier group
          /a\\{2,1\\}/p :: no valid count
          /\\{1\\}/p :: nothing to repeat
          /a\\{99999999999\\}/p :: over the limit
          //Ip :: the empty regex takes no I
          y/ab/c/ :: differ in length
          b nowhere :: there is no label 'nowhere'
          p;: :: needs a label
          {p :: a { is never closed
          p} :: a } closes no block
          1} :: takes no address
          0p :: lines count from 1
          1,p :: missing after the comma
          1,2q :: one address at most
          p p :: put ; before it
          a :: needs a text
          """)
  void anInvalidScriptIsRefusedBeforeItRuns(String script, String message) {
    assertThatThrownBy(() -> Sed.parse(script))
        .isInstanceOf(DoccovException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theEmptyRegexNeedsAnEarlierOne() {
    assertThatThrownBy(() -> Sed.run("2{//p}", "a\nb\n"))
        .hasMessageStartingWith("in:2: the sed script uses the empty regex");
  }

  @Test
  void theEmptyRegexMustHaveTheGroupsOfTheReplacement() {
    assertThatThrownBy(() -> Sed.run("/a/s//\\1/", "a\n")).hasMessageContaining("no such group");
  }
}
