package org.doccov.internal.texinfo.expand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.doccov.internal.texinfo.TestManuals;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionalsTest {
  private TestManuals manuals;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    manuals = new TestManuals(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "ifinfo,true",
    "ifnotinfo,false",
    "iftex,false",
    "ifnottex,true",
    "ifhtml,false",
    "ifnothtml,true",
    "ifplaintext,false",
    "ifnotplaintext,true",
    "iflatex,false",
    "ifnotdocbook,true",
    "ifxml,false",
    "ifset on,true",
    "ifset on @c why,true",
    "ifset off,false",
    "ifclear off,true",
    "ifset txicommandconditionals,true",
    "ifcommanddefined node,true",
    "ifcommanddefined dots,true",
    "ifcommanddefined opindex,true",
    "ifcommanddefined xxindex,false",
    "ifcommandnotdefined mine,false",
    "ifcommandnotdefined FIXME,true"
  })
  void aConditionalIsSettledAsForInfo(String line, boolean holds) {
    String prelude = "@set on\n@set off\n@clear off\n@defindex op\n@macro mine\n@end macro\n";
    assertThat(
            manuals.expand(
                prelude + "  @" + line + "\nyes\n  @end " + line.split(" ", 2)[0] + "\nend\n"))
        .endsWith("@defindex op\n" + (holds ? "yes\n" : "") + "end\n");
  }

  @Test
  void deadTextNestsOnlyItsOwnKindOfConditional() {
    assertThat(
            manuals.expand(
                "@ifset a\n@ifset b\n@ifclear c\n@end ifset\n@include no\n@end ifset\nx\n"))
        .isEqualTo("x\n");
  }

  @Test
  void macrosMayOpenAndCloseConditionals() {
    assertThat(manuals.expand("@macro hide\n@iftex\n@end macro\n@hide\na\n@end iftex\nb\n"))
        .isEqualTo("b\n");
  }

  @Test
  void inlineConditionalsLeaveTheChosenText() {
    assertThat(
            manuals.expand(
                "@set f F\n@inlinefmt{info, a, @value{f}}@inlinefmt{tex, @}b}@inlineraw{html, <p>}"
                    + "@inlinefmtifelse{tex, c, d}@inlineifset{f, e}@inlineifclear{f,\n g}\n"))
        .endsWith("\na, Fde\n");
  }

  @Test
  void nothingIsExpandedInIgnoredVerbatimOrRawText() {
    String kept = "@ignore\n@ifset x\n@end ignore\n@verbatim\n@include no\n@bye\n@end verbatim\n";
    assertThat(manuals.expand(kept + "@tex\n@ifset x\n@end tex\n@bye\n@ifset y\n"))
        .isEqualTo(kept + "@tex\n@end tex\n@bye\n");
  }

  @Test
  void aConditionalMayCloseAfterBye() {
    assertThat(manuals.expand("@ifinfo\n@bye\n@end ifinfo\n")).isEqualTo("@bye\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@ifset x",
        "@ifclear x",
        "@ifinfo\n@bye",
        "@ignore",
        "@verbatim",
        "@tex",
        "@macro m",
        "@verb{|x}",
        "@inlinefmt{info, x"
      })
  void whatIsNeverClosedStopsTheCheck(String opening) {
    assertThatThrownBy(() -> manuals.expand("text\n" + opening + "\nmore\n"))
        .hasMessageStartingWith("m.texi:2: ")
        .hasMessageContaining("never closed");
  }
}
