package org.doccov.internal.texinfo.expand;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.doccov.internal.texinfo.TestManuals;
import org.doccov.spi.Lines;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacroTest {
  private static final String PAIR = "@macro pair{a, b}\n<\\a\\|\\b\\>\n@end macro\n";
  private static final String ONE = "@macro one{a}\n<\\a\\>\n@end macro\n";
  private static final String LINE = "@linemacro two{a, b}\n<\\a\\|\\b\\>\n@end linemacro\n";

  private TestManuals manuals;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    manuals = new TestManuals(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "@pair{x , y } => <x |y >",
        "@pair {x,y}. => <x|y>.",
        "@pair{x} => <x|>",
        "@pair{x\\, y, z} => <x, y|z>",
        "@pair{\\{, \\\\n\\t} => <{|\\n\\t>",
        "@pair{@code{x, y}, z} => <@code{x, y}|z>",
        "@pair{@one{x, y}, @pair{1, 2}} => <<x, y>|<1|2>>",
        "@one{x, y} => <x, y>",
        "@one  the rest\\, as typed => <the rest\\, as typed>",
        "@@one{x} @verb{|@one{x}|} @c @one{x} => @@one{x} @verb{|@one{x}|} @c @one{x}",
        "@two x y z => <x|y z>",
        "@two {x y} {z} => <x y|z>",
        "@two @code{x y} {a}{b} @c note => <@code{x y}|{a}{b}>@c note",
        "@two x\\,y => <x\\,y|>",
      })
  void argumentsAreQuotedAsInTexinfo(String call, String expected) {
    assertThat(manuals.expand(PAIR + ONE + LINE + call + "\n")).isEqualTo(expected + "\n");
  }

  @Test
  void aLineMacroTakesContinuedLines() {
    assertThat(
            manuals.expand(
                """
                @linemacro f{name, args}
                @defline Fn \\name\\ \\args\\
                @end linemacro
                @f go (a, @
                b)
                Text.
                """))
        .isEqualTo("@defline Fn go (a, b)\nText.\n");
  }

  @Test
  void twoBackslashesInABodyGiveOne() {
    assertThat(manuals.expand("@macro m\na\\\\b\n@end macro\n@m{} @m x\n"))
        .isEqualTo("a\\b a\\b x\n");
  }

  @Test
  void aMacroMayDefineAnother() {
    assertThat(
            manuals.expand(
                "@macro make{name}\n@macro \\name\\\nmade\n@end macro\n@end macro\n@make{new}\n@new{}\n"))
        .isEqualTo("made\n");
  }

  @Test
  void aCommentThatEndsABodyHidesTheRestOfTheCallingLine() {
    assertThat(manuals.expand(ONE + "@macro m\nx@c\n@end macro\n@m{} @one{y}\n"))
        .isEqualTo("x@c @one{y}\n");
  }

  @Test
  void aMacroCanBeRemovedAndCanReplaceABuiltInCommand() {
    assertThat(
            manuals.expand(
                "@macro code{a}\n<\\a\\>\n@end macro\n@code{x}\n@unmacro code\n@code{x}\n"))
        .isEqualTo("<x>\n@unmacro code\n@code{x}\n");
  }

  @Test
  void anAliasStandsForAMacroABlockOrMarkup() {
    assertThat(
            manuals.expand(
                ONE
                    + "@alias a = one\n@alias b=a\n@alias k=code\n@alias d=defun\n@b{x} @k{y}\n@d f\n@end d\n"))
        .endsWith("<x> @code{y}\n@defun f\n@end defun\n");
  }

  @Test
  void theLatestDefinitionOfANameWinsAndAnIndexMayBeNamedByAValue() {
    assertThat(
            manuals.expand(
                "@macro opindex\nx\n@end macro\n@set i op\n@defindex @value{i}\n@opindex a\n"))
        .endsWith("@defindex op\n@opindex a\n");
  }

  @Test
  void aValueIsExpandedWhereItIsUsed() {
    assertThat(
            manuals.expand(
                "@set a @value{b}! @c note\n@set b-2 x\n@set b @value{b-2}\n@value{a} @value{c}\n"))
        .endsWith("\nx! @value{c}\n");
  }

  @Test
  void whatAMacroMakesIsPlacedAtTheEndOfItsCall() {
    Lines lines =
        manuals.read("@macro m{a}\none\n\\a\\\n@end macro\nfirst\n@m{x\ny}\nlast").lines();
    assertThat(
            IntStream.range(0, lines.lineCount())
                .mapToObj(i -> lines.line(i) + "@" + lines.location(i).line()))
        .containsExactly("first@5", "one@7", "x@7", "y@7", "last@8");
  }

  @Test
  void onlyADefinitionLineIsContinued() {
    assertThat(manuals.expand("@defun f @\n a @\n b\ntext@\nmore @@\n@end defun\n"))
        .isEqualTo("@defun f  a  b\ntext@\nmore @@\n@end defun\n");
  }

  @Test
  void aCommandStaysApartFromTheTextThatAnExpansionPutsAfterIt() {
    String head = "@set V --all\n";
    assertThat(manuals.expand(head + "@item@value{V}\n")).endsWith("@item --all\n");
    assertThat(manuals.expand("@macro m\nx\n@end macro\n@tab@m{}\n")).isEqualTo("@tab x\n");
    assertThat(manuals.expand("@macro m\n@item\n@end macro\n@m{}x\n")).isEqualTo("@item x\n");
    assertThat(manuals.expand("@noindent@inlinefmt{info,x}\n")).isEqualTo("@noindent x\n");
    assertThat(manuals.expand(head + "me@@host@value{V} a@value{V}\n"))
        .endsWith("me@@host--all a--all\n");
  }
}
