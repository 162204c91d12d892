package org.doccov.internal.extractors.docs.pod;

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

class PodExtractorTest {
  private static final String PAGE =
      """
      =head1 NAME

      zk, zk_open - keep keys

      =head1 SYNOPSIS

       int zk_open(const char *path,
                   int flags);

      =head1 OPTIONS

      =over 4

      =item B<-m> I<mode>

      =item B<--mode>=I<mode>

      How, as C<zk.conf> says.

      =over

      =item * fast, which skips checks

      =item *

      safe

      =back

      The default is safe.

      =item B<--bare>

      =back

      Other prose.

      =head2 Variables

      B<ZK_HOME>: where the keys are.

        Usage: zk [options]
          -q, --quiet   say less

          --loud        say more
      """;

  @TempDir Path folder;

  private Extraction read(String text) {
    return new Extraction(new PodExtractor(), folder).file("a.pod", text);
  }

  @Test
  void consecutiveItemsShareAnEntryThatEndsWithItsList() {
    assertThat(EntryAssertions.of(read(PAGE)))
        .containsExactly("-m mode#14", "--mode=mode#14", "--bare#32!");
    assertThat(read(PAGE).items().get(0).entry().text()).endsWith("The default is safe.\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      heading     | NAME@1;SYNOPSIS@5;OPTIONS@10;Variables@38
      name        | zk@3;zk_open@3
      synopsis    | zk_open@7
      list-item   | fast, which skips checks@22;safe@26
      label       | ZK_HOME@40
      code-span   | zk.conf@18
      help-option | -q, --quiet@43;--loud@45
      """)
  void eachPartHasItsLine(String part, String expected) {
    assertThat(read(PAGE).with("select", List.of(part)).placed())
        .containsExactly(expected.split(";", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      B<I<a>b>X<index>Z<>          # ab
      C<< $a->b >> c               # $a->b c
      C<<a>>                       # <a>
      aE<lt>E<0x41>E<66>E<eacute>  # a<ABé
      L<text|page/section>         # text
      L<page/"a b">                # a b
      B<-I>I<dir>                  # -I dir
      B<open                       # open
      """)
  void formattingCodesYieldTheirText(String written, String plain) {
    assertThat(read("=item " + written + "\n").ids()).containsExactly(plain);
  }

  @Test
  void codeAndDataForOneFormatterAreNotRead() {
    String page =
        """
        code
        =item a

        =cut

        x
        =item b

        =begin comment

        =item no

        =end comment

        =begin :man

        =item c
        =item
        d

        =end :man

        Text
        =item no
        """;
    assertThat(read(page).ids()).containsExactly("a", "b", "c", "d");
  }

  @Test
  void aCommentExemptsTheNextItem() {
    assertThat(read("=for comment doccov:ignore\n\n=item a\n\nText.\n\n=item b\n").exemptIds())
        .containsExactly("a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=begin html\n\n=item b", "=for html <dt>b", "=itme b", "@MORE_OPTIONS@"})
  void textThatMayHideItemsGivesAWarning(String unread) {
    Extraction extraction = read("=item a\n\n" + unread + "\n");
    assertThat(extraction.ids()).containsExactly("a");
    assertThat(extraction.workspace().warnings().toString()).contains("a.pod:3");
  }

  @Test
  void mutatedPagesAreReadOrRefusedWithAMessage() {
    List<String> parts =
        List.of("term", "heading", "list-item", "label", "name", "synopsis", "help-option");
    String codes =
        "=for :a C<< E<gt> >> L<a|b>\n\n=begin x\n\ny\n\n=end x\n\n=item 1. E<0x41>\n\n=cut\n";
    assertThat(Fuzzer.run(List.of(PAGE, codes), text -> read(text).with("select", parts).items()))
        .isPositive();
  }
}
