package org.doccov.internal.extractors.docs.man;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoffReaderTest {
  @TempDir Path folder;

  private Extraction read(String text) {
    return new Extraction(new ManExtractor(), folder).file("man1/a.1", text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          \\f(CB\\-a\\f[]\\s-1b\\s0\\s12c\\m[blue]d => -abcd
          \\X'tty: link'\\%\\-\\^\\-x\\&\\:y => --xy
          \\(mi\\[hy]\\C'aq'\\N'65'\\[u00E9]\\('e\\e => --'Aéé\\
          a\\ b\\~c\\h'1n'd\\h'-\\w'x'u'e => a b c de
          .B "say ""a""\" => say "a"
          .B \\-\\-a\\\\-b => --a-b
          """)
  void escapesComeOutAsTheyPrint(String written, String printed) {
    assertThat(read(".TP\n" + written + "\n").ids()).containsExactly(printed);
  }

  @Test
  void macrosAndStringsExpandAtTheLineOfTheirUse() {
    String page =
        """
        .ds P zk
        .as P _
        .de OPT
        .TP
        .ie \\\\n(.$>1 .B \\\\$1 \\\\*P\\\\$2
        .el .B \\\\$1
        ..
        .als O OPT
        .OPT \\-a
        .O \\-b "x y"
        """;
    assertThat(read(page).placed()).containsExactly("-a@9", "-b zk_x y@10");
  }

  @Test
  void onlyTheBranchesForATerminalCount() {
    String page =
        """
        .nr N 2 1
        .ie t \\{\\
        .  if n \\{ .IP nested \\}
        .  IP print
        .\\}
        .el \\{\\
        .  IP terminal
        .\\}
        .if !'\\*(.T'utf8' .IP device
        .if (\\n+N=3)&(1<2) .IP number\\nN
        .if d NONE .IP undefined
        .ig
        .IP ignored
        ..
        """;
    assertThat(read(page).placed()).containsExactly("terminal@7", "number3@10");
  }

  @Test
  void quotesFromStringsAndTranslatedCharactersWorkAsPod2manUsesThem() {
    String page = ".tr \\(*W-\n.ds -- \\(*W-\n.ds L\" \"\"\n.IP \"\\*(--a \\*(L\"b c\\*(L\"\" 4\n";
    assertThat(read(page).ids()).containsExactly("--a \"b c\"");
  }

  @Test
  void soStartsAtTheManualsRootAndAPageCountsOnce() {
    Extraction extraction = read(".so man7/b.7\n").file("man7/b.7", "\n.IP -b\n");
    assertThat(extraction.items()).singleElement().hasToString("-b (man7/b.7:2)");
  }

  @Test
  void aMissingIncludeIsRefusedUnlessItIsOptional() {
    assertThatThrownBy(() -> read("\n.so gone.1\n").ids())
        .hasMessageContainingAll("a.1:2", "gone.1", "optional-includes");
    assertThat(read(".so gone.1\n.IP -a\n").with("optional-includes", "g*.1").ids())
        .containsExactly("-a");
  }

  @Test
  void aBlockThatIsNeverClosedGivesAWarning() {
    Extraction extraction = read(".IP -a\n.ig\n.IP -b\n");
    assertThat(extraction.ids()).containsExactly("-a");
    assertThat(extraction.workspace().warnings().toString()).contains("a.1:2", "never closed");
  }

  @ParameterizedTest
  @ValueSource(strings = {".so a.1\n", ".de a\n.a\n..\n.a\n", ".ds a \\\\*a\n\\*a\n"})
  void loopsAreRefused(String page) {
    assertThatThrownBy(() -> read(page).ids()).hasMessageContaining(" nested ");
  }

  @Test
  void argumentsThatMultiplyAreRefused() {
    assertThatThrownBy(() -> read(".de a\n.a \\\\$@ \\\\$@\n..\n.a x\n").ids())
        .hasMessageContaining("expands to more than");
  }

  @Test
  void definitionsThatMultiplyAreRefused() {
    assertThatThrownBy(() -> read(".ds a x\n" + ".ds a \\*a\\*a\n".repeat(60)).ids())
        .hasMessageContaining("expands to more than");
    StringBuilder macros = new StringBuilder(".de m0\n.IP x\n..\n");
    for (int i = 1; i < 40; i++) {
      macros.append(".de m" + i + "\n" + (".m" + (i - 1) + "\n").repeat(2) + "..\n");
    }
    assertThatThrownBy(() -> read(macros + ".m39\n").ids())
        .hasMessageContaining("expands to more than");
  }
}
