package org.doccov.internal.extractors.docs.plain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.internal.extractors.docs.outline.EntryAssertions;
import org.doccov.testing.Extraction;
import org.doccov.testing.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlainTextExtractorTest {
  private static final String MANUAL =
      """
      1. Settings
      -----------

      These go into `zk.conf`.

      mode <name>
      mode custom <file> [ strict |
                         [ lax ]
        Chooses how keys are kept. The modes are:

          fast   Skips the checks.
          safe   Checks every key, and
                 then again.

        Example:
          mode fast

      retries (3)
      \tHow often to try.

      1.1. Counters
      -------------

      |-------+----------|
      | Name  | Meaning  |
      |-------+----------|
      | hits  | Keys     |
      |       | found    |
      |-------+----------|

       - misses: keys not found
       - The rest is internal.

      2. Running
      ----------

      Usage: zk [options] COMMAND

      Options:
        -q, --quiet   say less

      Commands:
        get   print a key

      The status is 0.
      """;

  @TempDir Path folder;

  private Extraction read(String text) {
    return new Extraction(new PlainTextExtractor(), folder).file("a.txt", text);
  }

  @Test
  void aTermHasTheDeeperLinesBeneathOrBesideIt() {
    assertThat(EntryAssertions.of(read(MANUAL).with("depth", 1)))
        .containsExactly("mode <name>#6", "mode custom <file> [ strict |#6", "retries (3)#18");
    assertThat(read(MANUAL).with("depth", 2).items())
        .extracting(item -> item.id() + ": " + item.entry().text())
        .containsExactly("fast: Skips the checks.\n", "safe: Checks every key, and then again.\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      heading      | Settings@1;Counters@21;Running@34
      table-cell   | hits@27
      list-item    | misses: keys not found@31
      code-span    | zk.conf@4
      help-option  | -q, --quiet@40
      help-command | get@43
      """)
  void eachPartHasItsLine(String part, String expected) {
    assertThat(read(MANUAL).with("select", List.of(part)).placed())
        .containsExactly(expected.split(";", -1));
  }

  @Test
  void numbersNestTheSections() {
    assertThat(
            read(MANUAL)
                .with("select", List.of("table-cell"))
                .with("section", List.of("Settings > Counters"))
                .ids())
        .containsExactly("hits");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "OPTIONS\n",
        "OPTIONS\n\n",
        "OPTIONS\n=======\n",
        "== OPTIONS ==\n\n",
        "h2. OPTIONS\n\n",
        "2.1 OPTIONS\n\n"
      })
  void aTitleIsSetApartInManyWays(String title) {
    assertThat(read(title + "    -a  Reads all.\n").with("section", List.of("OPTIONS")).ids())
        .containsExactly("-a");
  }

  @Test
  void aWordInCapitalsAboveItsTextIsATerm() {
    assertThat(
            read("ENVIRONMENT\n\nHOME\n  The folder of the keys.\n\nZK_LOG\n\n  The log file.\n")
                .ids())
        .containsExactly("HOME", "ZK_LOG");
  }

  @Test
  void optionsHaveTheirTextAfterAGapAColonOrADash() {
    String list =
        """
        The options are:
          -a, --all  reads all; unlike
                     -z it is slow
              --bare  no text
          -f <file> : the file
          -g - go on
          -h
          --help    the help
        """;
    assertThat(read(list).with("depth", 1).ids())
        .containsExactly("-a, --all", "--bare", "-f <file>", "-g", "-h", "--help");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "To build the program, run\n    make all\n",
        "See also\n  The other manual.\n",
        "Note:\n  This is slow.\n",
        "It stops when you pass\n-x  to it, and then it is done.\n",
        "server web\n    bind :80\n    mode http\n",
        "struct key {\n  int size; // of the key\n}\n",
        "make install\n\n    This takes a while.\n",
        "  1. Definitions\n     The terms of this licence.\n",
        "done.  Then it stops.\nfine.  That is all.\n",
        "0041  LATIN CAPITAL LETTER A\n0042  LATIN CAPITAL LETTER B\n",
        "#\n  The end of a comment.\n"
      })
  void proseSamplesAndDataHaveNoTerms(String text) {
    assertThat(read(text).ids()).isEmpty();
  }

  @Test
  void initGetsNoListOfChaptersOrFilesAndNoSecondCopyOfAPage() {
    assertThat(
            read("INTRODUCTION\n\nThe files are:\n\n  a.c\n  b.c\n\nGENERAL USAGE\n\nText.\n")
                .groups())
        .isEmpty();
    assertThat(read(MANUAL).groups()).isNotEmpty();
    assertThat(read(MANUAL).unlistedFile("a.md", "# Settings\n").groups()).isEmpty();
  }

  @Test
  void mutatedManualsAreReadOrRefusedWithAMessage() {
    List<String> parts =
        List.of("term", "heading", "list-item", "table-cell", "code-span", "help-option");
    assertThat(
            Fuzzer.run(
                List.of(MANUAL, "NAME\n  a\n\n```ini\na=b\n```\n-a  b\n    --c : d\n"),
                text -> read(text).with("select", parts).items()))
        .isPositive();
  }
}
