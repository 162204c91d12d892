package org.doccov.internal.extractors.docs.man;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.doccov.api.Problem;
import org.doccov.testing.Extraction;
import org.doccov.testing.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoffRequestsTest {
  static final String LOOP =
      ".de Opts\n.while \\\\n(.$ \\{\\\n.if '\\\\$1'skip' \\{\\\n.shift\n.continue\n.\\}\n.if '\\\\$1'stop' .break\n.TP\n\\\\$1\n.shift\n.\\}\n..\n.Opts -a skip -b stop -c\n.TP\n-d\n";
  static final String CHARACTERS =
      ".cc |\n.TP\nhidden\n|TP\n.a\n|cc\n.ec @\n.TP\n@-b\\c\n.ec\n.eo\n.de Op\n.TP\n\\$1\n..\n.ec\n.Op \\-c\n";

  @TempDir Path folder;

  private Extraction read(String text) {
    return new Extraction(new ManExtractor(), folder).file("a.1", text);
  }

  @Test
  void loopsAreRun() {
    assertThat(read(LOOP).placed()).containsExactly("-a@13", "-b@13", "-d@15");
    assertThat(read(".nr i 0 1\n.while \\n+i<3 .IP -\\ni\n").ids()).containsExactly("-1", "-2");
  }

  @Test
  void anEntryThatSomeBuildHasCounts() {
    assertThat(read(".nr TL @HAVE_TLS@\n.nr NO 0\n.if \\n(TL .IP -t\n.if \\n(NO .IP -n\n").ids())
        .containsExactly("-t");
  }

  @Test
  void controlAndEscapeCharactersMayChange() {
    assertThat(read(CHARACTERS).ids()).containsExactly(".a", "-b\\c", "-c");
  }

  @Test
  void aDiversionMayBeATag() {
    assertThat(read(".di X\n\\-a\n.br\n.di\n.TP\n\\*X\nText.\n").ids()).containsExactly("-a");
  }

  @Test
  void macroFilesOfTheProjectAreRead() {
    assertThat(
            read(".mso www.tmac\n.mso own.tmac\n.Op -a\n")
                .unlistedFile("own.tmac", ".de Op\n.IP \\\\$1\n..\n")
                .ids())
        .containsExactly("-a");
  }

  @Test
  void anEndlessLoopAndACommandGiveWarnings() {
    Extraction page = read(".while 1 .nr i 1\n.pso zk --help\n.IP -a\n");
    assertThat(page.ids()).containsExactly("-a");
    assertThat(page.workspace().warnings()).extracting(Problem::line).containsExactly(1, 2);
  }

  @Test
  void loopsWithinLoopsAreBounded() {
    assertThatThrownBy(() -> read(".while 1 .while 1 .while 1 .nr i 1\n").ids())
        .hasMessageContaining("expands to more than");
  }

  @Test
  void mutationsNeverCrashTheGroups() {
    List<String> pages =
        List.of(
            LOOP,
            CHARACTERS,
            ".SH A\n.TS H\ntab(;);\nc s\nlb lw(2i).\nT\n.TH\n_\n-a;T{\n.B x\n.TP\ny\nT}\n.T&\nl l.\n\\^;b\n.TE\n.nf\n\\fBa\n.fi\n",
            ".Dd\n.Sh OPTIONS\nThe\n.Fl a\n.Bl -column a b\n.It Sy A Ta Sy B\n.It Li a Ta Xo\n.Ar b\n.Xc\nc\td\n.Bl -tag\n.It e\n.El\n.El\n.Bd -filled\n.Dl x\n.Ed\n");
    assertThat(
            Fuzzer.run(
                pages,
                text -> {
                  read(text).groups();
                  read(text)
                      .with("select", List.of("tag", "table-cell", "label", "list-item"))
                      .items();
                }))
        .isPositive();
  }
}
