package org.doccov.internal.extractors.text.sed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.doccov.spi.Item;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SedExtractorTest {
  @TempDir Path folder;

  private Extraction sed(String script) {
    return new Extraction(new SedExtractor(), folder).with("script", script);
  }

  @Test
  void eachPrintedLineIsAnItemLessItsLeadingBlanks() {
    assertThat(sed("s/^def//;y/,/\\n/;p").file("a", "def \ta, b\n\ndef c d").placed())
        .containsExactly("a@1", "b@1", "c d@3");
  }

  @Test
  void filesAreOneStream() {
    Extraction extraction =
        sed("/BEGIN/,/END/{//!p};$p;4=")
            .file("a", "BEGIN\nx")
            .file("b", "")
            .file("c", "y\nEND\nz\n");
    assertThat(extraction.items())
        .extracting(Item::toString)
        .containsExactly("x (a:2)", "y (c:1)", "4 (c:2)", "z (c:3)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          1{N;s/\\n.*//p} :: one@1
          1{N;s/.*\\n/--/p} :: --two@2
          1{N;N;s/.*\\n\\(.*\\)\\n.*/\\U\\1/p} :: TWO@2
          1{N;y/o/0/;P} :: 0ne@1
          1h;${g;p} :: one@1
          1h;3{G;s/\\(.*\\)\\n\\(.*\\)/\\2.\\1/p} :: one.three@3
          H;${x;s/.*\\(two\\).*/\\1/p} :: two@2
          2{x;s/^/new/p} :: new@2
          """)
  void anItemIsPlacedAtTheLastLineThatItsTextCameFrom(String script, String expected) {
    assertThat(sed(script).file("a", "one\ntwo\nthree\n").placed()).containsExactly(expected);
  }

  @Test
  void windowsLineEndingsDoNotReachTheScript() {
    assertThat(sed("s/;$//p").file("a", "\uFEFFa;\r\nb;\r\n").ids()).containsExactly("a", "b");
  }

  @Test
  void accentsMatchWhetherComposedOrNot() {
    assertThat(sed("/e\u0301/p").file("a", "\u00e9\nce\u0301\n").ids()).containsExactly("é", "cé");
  }

  @Test
  void aCommentExemptsItsItemInItsOwnFile() {
    Extraction extraction =
        sed("s/^def \\(\\w*\\).*/\\1/p")
            .file("a", "def a /* doccov:ignore */\ndef b\n# doccov:ignore\n")
            .file("b", "def c\n# doccov:ignore\ndef d\ndef e\n");
    assertThat(extraction.exemptIds()).containsExactly("a", "d");
  }

  @Test
  void anExpandedManualKeepsItsPlacesAndTakesTheFlagsOfItsSource() {
    Extraction extraction =
        sed("s/^@findex //p")
            .with("expand", true)
            .with("include", "parts")
            .file("m.texi", "@macro f{x}\n@findex \\x\\\n@end macro\n@f{a}\n@include p.texi\n")
            .unlistedFile("parts/p.texi", "@ifset MORE\n@findex @value{MORE}\n@end ifset\n");
    assertThat(extraction.placed()).containsExactly("a@4");
    assertThat(extraction.with("set", Map.of("MORE", "b")).items())
        .extracting(Item::toString)
        .containsExactly("a (m.texi:4)", "b (parts/p.texi:2)");
  }

  @Test
  void makeinfoFlagsNeedExpansion() {
    assertThatThrownBy(() -> sed("p").with("include", "parts").items())
        .hasMessageContaining("add 'expand: true'");
  }

  @Test
  void anInvalidScriptIsBlamedOnTheRulesFile() {
    assertThatThrownBy(() -> sed("w out").items()).hasMessageStartingWith("doccov.yml:1: ");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aScriptThatPrintsNothingSaysHowFarItGot() {
    Extraction silent = sed("s/a/b/").file("a", "a\nb\n");
    assertThat(silent.ids()).isEmpty();
    assertThat(silent.explanations().toString()).contains("read 2 lines", "needs 'p'");
  }
}
