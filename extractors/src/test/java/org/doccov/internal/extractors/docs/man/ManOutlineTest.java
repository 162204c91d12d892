package org.doccov.internal.extractors.docs.man;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.doccov.internal.text.LeadingSpans;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManOutlineTest {
  private static final String NESTED =
      ".SH OPTIONS\n.TP\n.B \\-\\-mode\nHow.\n.RS\n.TP\nfast\nQuick.\n.RE\n.IP\nThe default is fast.\n.PP\nOther prose.\n";

  @TempDir Path folder;

  private Extraction read(String text) {
    return new Extraction(new ManExtractor(), folder).file("a.1", text);
  }

  @Test
  void nestedListsLieDeeper() {
    assertThat(read(NESTED).with("depth", 1).ids()).containsExactly("--mode");
    assertThat(read(NESTED).with("depth", 2).ids()).containsExactly("fast");
    String mdoc = ".Dd\n.Bl -tag\n.It Ic a\n.Bl -tag\n.It Ic b\n.El\n.It Ic c\n.El\n";
    assertThat(read(mdoc).with("depth", 1).ids()).containsExactly("a", "c");
  }

  @Test
  void anEntryHoldsItsNestedListAndEndsAtAPlainParagraph() {
    assertThat(read(NESTED).items())
        .extracting(item -> item.entry().text())
        .containsExactly("How.\nQuick.\nThe default is fast.\n", "Quick.\n");
  }

  @Test
  void theTextOfAParagraphTagIsTheBlockBeneathIt() {
    String page = ".PP\n\\fB\\-a\\fR\n.RS 4\nAll.\n.PP\nMore.\n.RE\n.sp\nOther prose.\n";
    assertThat(read(page).items().get(0).entry().text()).isEqualTo("All.\nMore.\n");
  }

  @Test
  void boldRunsAreTheSpansOfATag() {
    assertThat(
            read(".TP\n.BR one \", \" two\nText.\n").items().get(0).fact(LeadingSpans.FACT).texts())
        .containsExactly("one", "two");
    assertThat(
            read(".Dd\n.Bl -tag\n.It Fl Fl all , Ic two Ar n\n.El\n")
                .items()
                .get(0)
                .fact(LeadingSpans.FACT)
                .texts())
        .containsExactly("--all", "two");
  }

  @Test
  void mentionsAreCodeRunsAndTheLinesOfExamples() {
    String page =
        "Call\n.BR zk_a (3),\n\\fIplain\\fP or \\f(CWzk_b\nzk_c\\fR.\n.EX\nzk \\-a \\e\n  \\fB\\-b\\fP\n.EE\n";
    assertThat(read(page).mentions().placed())
        .containsExactly("zk_a@2", "zk_b@3", "zk_c@4", "zk -a \\\n@6", "  -b\n@7");
    String mdoc =
        ".Dd\n.Fn zk_a\nor\n.Ar file Ev ZK_B\n.Dl zk -a\n.Bd -literal\nzk -b\n.Ed\n.Bd -filled\nprose\n.Ed\n";
    assertThat(read(mdoc).mentions().ids()).containsExactly("zk_a()", "ZK_B", "zk -a\n", "zk -b\n");
  }

  @Test
  void linesThatStartInBoldAreLabels() {
    String page =
        ".BR ZK_A \"  one\"\n.br\n.BR ZK_B \"  two\"\n.br\n.BR ZK_C \"  three\"\n.PP\n.B zk\nis a program.\n.PP\n\\fBsize\\fR: how large\n";
    assertThat(read(page).with("select", "label").ids())
        .containsExactly("ZK_A one", "ZK_B two", "ZK_C three", "size");
  }

  @Test
  void mdocOptionsMayStandInPlainParagraphs() {
    String page =
        """
        .Dd
        .Sh DESCRIPTION
        .Fl o
        .Ar file
        names the output, unlike
        .Fl x .
        .Pp
        The
        .Fl r
        option recurses.
        .Pp
        .Fl v , Fl -verbose
        .Bd -filled -offset indent
        Talks.
        .Ed
        .Pp
        .Fl o
        may be given twice.
        .Sh HISTORY
        The
        .Fl g
        option is gone.
        """;
    assertThat(read(page).placed()).containsExactly("-o file@3", "-r@9", "-v, --verbose@12");
  }

  @ParameterizedTest
  @CsvSource({
    "-u id,--local-user id,true",
    "tos TOS,dsfield TOS,true",
    "--connect-timeout,--quick-timeout,true",
    "-b,-c,false",
    "--no-a,--no-b,false"
  })
  void bareTagsShareATextIfSomethingLinksThem(String first, String second, boolean shared) {
    String page = ".TP\n" + first + "\n.TP\n" + second + "\nText.\n";
    assertThat(read(page).items().get(0).entry().described()).isEqualTo(shared);
  }

  @Test
  void aFurtherListIsASectionUnderTheSentenceThatLeadsIntoIt() {
    String page =
        ".Dd\n.Sh USE\nCommands:\n.Bl -tag\n.It Ic a\n.El\nThere is more. The keys are:\n.Bl -tag\n.It Ic b\n.El\n.Bl -tag\n.It Ic c\n.El\n";
    assertThat(read(page).groups())
        .filteredOn(group -> "tag".equals(group.keys().get("select")))
        .extracting(group -> group.scopes() + " " + group.items().size())
        .containsExactly("[USE] 2", "[USE, The keys are:] 1");
    assertThat(read(page).with("section", "USE > The keys are:").ids()).containsExactly("b");
    assertThat(read(page).with("exclude-section", "The keys are:").ids()).containsExactly("a", "c");
    assertThat(read(page).with("select", "heading").ids()).containsExactly("USE");
  }

  @Test
  void optionsInAnExampleOfAnOptionAreNoPastedHelp() {
    String help = ".nf\n  -a, --all    Everything\n  -b, --both   Two things\n.fi\n";
    assertThat(read(".SH USE\n" + help).with("select", "help-option").ids()).hasSize(2);
    assertThat(read(".SH USE\n.TP\n-x\nAs in:\n" + help).with("select", "help-option").ids())
        .isEmpty();
  }
}
