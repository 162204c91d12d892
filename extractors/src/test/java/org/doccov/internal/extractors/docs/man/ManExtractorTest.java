package org.doccov.internal.extractors.docs.man;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.doccov.internal.extractors.docs.outline.EntryAssertions;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManExtractorTest {
  @TempDir Path folder;

  private Extraction read(String text) {
    return new Extraction(new ManExtractor(), folder).file("man1/a.1", text);
  }

  @Test
  void tagsComeFromTpTqAndIpOnTheLineOfTheirText() {
    String page =
        """
        .SH OPTIONS
        .TP 8
        .\\" a comment
        .BR \\-o ", " \\-\\-output =\\fIFILE\\fR
        .TQ
        .B
        \\-\\-also
        Text.
        .IP "\\fB\\-z\\fR" 4
        .IP \\(bu 2
        An item.
        .IP 1.
        .TP
        .B \\-\\-size=\\c
        .I n
        Text.
        """;
    assertThat(read(page).placed())
        .containsExactly("-o, --output=FILE@4", "--also@7", "-z@9", "--size=n@14");
    assertThat(read(page).with("select", "list-item").placed()).containsExactly("An item.@11");
  }

  @Test
  void tagsShareAnEntryIfTheyAreStackedOrFormsOfOneOption() {
    String page =
        ".TP\n-a\n.TQ\n--every\nText.\n.TP\n-b\n.TP\n-c\n.TP\n--color\nText.\n.PD 0\n.IP -d\n.IP -e\n.PD\nText.\n";
    assertThat(EntryAssertions.of(read(page)))
        .containsExactly("-a#2", "--every#2", "-b#7!", "-c#9", "--color#9", "-d#14", "-e#14");
  }

  @Test
  void aNestedListDescribesItsTag() {
    assertThat(EntryAssertions.of(read(".TP\n--mode\n.RS\n.TP\nfast\nText.\n.RE\n")))
        .containsExactly("--mode#2", "fast#5");
  }

  @Test
  void generatorsThatIndentWithRsHaveTagsTooButProseIsNone() {
    String page =
        """
        .SH DESCRIPTION
        .PP
        \\fB\\-a\\fR,
        \\fB\\-\\-all\\fR
        .RS 4
        Text, as in this example:
        .RS 4
        .nf
        \\fB\\-\\-sample\\fR
        .fi
        .RE
        .RE
        .sp
        ZK_HOME
        .RS 4
        Text.
        .RE
        The command
        .RS
        zk \\-a
        .RE
        """;
    assertThat(EntryAssertions.of(read(page))).containsExactly("-a, --all#3", "ZK_HOME#14");
  }

  @Test
  void hangingAndRunInOptionsAreTags() {
    String page =
        ".SH OPTIONS\n.B \\-h\nshows the help and then ends.\n.HP\n\\fB\\-\\-tabs\\fR set the width of tabs\n";
    assertThat(EntryAssertions.of(read(page)))
        .containsExactly("-h#2", "--tabs set the width of tabs#5");
  }

  @Test
  void namesKeepTheirLinesAndStopAtTheSummary() {
    String page = ".SH NAME\nzk_a,\nzk_b and zk_c \\- a, b\n.PP\nMore prose.\n";
    assertThat(read(page).with("select", "name").placed())
        .containsExactly("zk_a@2", "zk_b@3", "zk_c@3");
  }

  @Test
  void theSynopsisYieldsPrototypesWithTheirSignatures() {
    String page =
        """
        .SH SYNOPSIS
        .nf
        .B #include <zk.h>
        .PP
        .B int
        .BI "zk_open(const char *" path ,
        .BI "        int " flags );
        .fi
        .PP
        Feature Test Macro Requirements for glibc (see
        .BR feature_test_macros (7)):
        .PP
        .BR zk_open ():
        .SH EXAMPLES
        int main(void);
        """;
    Extraction extraction = read(page).with("select", "synopsis");
    assertThat(extraction.placed()).containsExactly("zk_open@6");
    assertThat(extraction.items().get(0).signature().text())
        .contains("const char *path, int flags");
    assertThat(extraction.with("section", "EXAMPLES").ids()).containsExactly("main");
  }

  @Test
  void aPrototypeThatNestsDeeplyIsStillRead() {
    String page = ".SH SYNOPSIS\nint " + "f(int ".repeat(50) + ")".repeat(50) + ";";
    assertThat(read(page).with("select", "synopsis").ids()).containsExactly("f");
  }

  @Test
  void subsectionsLieWithinTheirSection() {
    String page = ".SH\nOPTIONS\n.SS Input\n.IP -i\n.SH \"SEE ALSO\"\n.IP -x\n";
    assertThat(read(page).with("section", "OPTIONS").ids()).containsExactly("-i");
    assertThatThrownBy(() -> read(page).with("section", "Options").ids())
        .hasMessageContaining("the nearest is 'OPTIONS'");
  }

  @Test
  void ignoreCommentsExemptTheirLineOrTheNextTag() {
    String page =
        ".\\\" doccov:ignore\n.TP\n-a\n.TP\n-b\n.TP\n.B -c \\\" doccov:ignore\n.TP \\\" doccov:ignore\n-d\n.IP -e\n";
    assertThat(read(page).exemptIds()).containsExactly("-a", "-c", "-d");
  }

  @Test
  void mdocTagsAreSetAsTheyPrint() {
    String page =
        """
        .Dd
        .Sh DESCRIPTION
        .Bl -tag -width Ds
        .It Fl a , Fl -all Ns Op = Ns Ar n
        .It Fl Fl long Ar
        .It Xo
        .Fl L
        .Sm off
        .Oo Ar host : Oc Ar port
        .Sm on
        .Xc
        .El
        .Bl -column a b
        .It Ev ZK_HOME Ta Text
        .El
        .Bl -bullet
        .It
        Text.
        .El
        """;
    assertThat(read(page).placed())
        .containsExactly("-a, --all[=n]@4", "--long file ...@5", "-L [host:]port@7", "ZK_HOME@14");
  }

  @Test
  void mdocHasNamesAndPrototypes() {
    String page =
        """
        .Dd
        .Sh NAME
        .Nm zk_open ,
        .Nm zk_close
        .Nd open, close
        .Sh SYNOPSIS
        .In zk.h
        .Ft int
        .Fo zk_open
        .Fa "const char *path"
        .Fa "int flags"
        .Fc
        .Ft void
        .Fn zk_close "int fd"
        """;
    assertThat(read(page).with("select", "name").placed())
        .containsExactly("zk_open@3", "zk_close@4");
    Extraction synopsis = read(page).with("select", "synopsis");
    assertThat(synopsis.placed()).containsExactly("zk_open@9", "zk_close@14");
    assertThat(synopsis.items().get(0).signature().text()).contains("path, int flags");
  }
}
