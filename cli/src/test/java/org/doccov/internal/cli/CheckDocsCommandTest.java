package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckDocsCommandTest {
  private static final String DEFS = "s/^def //p";
  private static final String DOCS = "s/^doc //p";

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void needCat() {
    TestFiles.assumeInstalled("cat");
    cli = new Cli(folder);
  }

  private TestFiles.Ran compare(String code, String manual) {
    cli.file("code", code).file("manual", manual);
    return cli.run("check-docs", "things", DEFS, DOCS, "code", "--", "cat", "manual");
  }

  @Test
  void itIsSilentWhenBothSidesAgree() {
    assertThat(compare("def b\ndef \t a\ndef b\n", "doc a\r\ndoc b"))
        .isEqualTo(new TestFiles.Ran(0, "", ""));
  }

  @Test
  void itListsEachDifferenceOnceAndInOrder() {
    assertThat(compare("def z\ndef a\ndef y\ndef z\n", "doc a\ndoc c\n"))
        .isEqualTo(
            new TestFiles.Ran(1, "Not documented things:\ny\nz\nNon-existing things:\nc\n", ""));
  }

  @Test
  void onlyTheFirstWordOfALineIsCompared() {
    assertThat(compare("def a\ndef b \t int\ndef \n", "doc a (x, y)\n").out())
        .isEqualTo("Not documented things:\nb int\n");
  }

  @Test
  void macroDefinitionsDocumentNothing() {
    String manual = "@macro m\ndoc x\n@end macro\n@rmacro r\ndoc y\n@end rmacro\ndoc a\n";
    assertThat(compare("def a\n", manual).status()).isZero();
  }

  @Test
  void aCommentExemptsItsItem() {
    assertThat(compare("def a\n# doccov:ignore\ndef b\n", "doc a\n").status()).isZero();
  }

  @Test
  void controlCharactersAreSpelledOut() {
    assertThat(compare("def a\033[2J\n", "").out())
        .isEqualTo("Not documented things:\na\\x1B[2J\n");
  }

  @Test
  void argumentsAreLiteralWhateverTheyStartWith() {
    cli.file("@code", "def a\n").file("-h", "def b\n").file("$x *", "doc a\n").file("--", "");
    TestFiles.Ran ran =
        cli.run("check-docs", "--help", DEFS, DOCS, "@code", "-h", "--", "cat", "--", "$x *");
    assertThat(ran).isEqualTo(new TestFiles.Ran(1, "Not documented --help:\nb\n", ""));
  }

  @Test
  void helpAloneIsHelp() {
    assertThat(cli.run("check-docs", "--help").out()).contains("--emit-rule", "CODE-SED");
  }

  @Test
  void comparingNothingWithNothingIsNoPass() {
    TestFiles.Ran ran = compare("other\n", "other\n");
    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.err()).contains("nothing was compared");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          c p p absent -- cat code :: absent: error: cannot read
          c p p code -- cat absent :: ended with status 1
          c p p code -- ./absent :: could not start
          c p p code :: must follow the sources
          c p p code -- :: no command
          c p p -- cat code :: no source file
          p p -- cat code :: must come first
          c k p code -- cat code :: CODE-SED is not valid at character 1
          c p w/tmp/out code -- cat code :: DOC-SED is not valid at character 1: the command 'w'
          --emit-rule c p p code -- ./show code :: cannot tell which manual
          --emit-rule c p p absent -- cat code :: no such file
          --emit-rule c p k code -- cat code :: DOC-SED is not valid
          """)
  void whatKeepsItFromLookingIsStatusTwo(String arguments, String message) {
    TestFiles.Ran ran = cli.file("code", "a\n").run(("check-docs " + arguments).split(" "));
    assertThat(ran.err()).contains(message);
    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.out()).isEmpty();
  }
}
