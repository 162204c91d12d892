package org.doccov.internal.extractors.docs.man;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManTablesTest {
  @TempDir Path folder;

  private Extraction cells(String text) {
    return new Extraction(new ManExtractor(), folder)
        .file("a.1", text)
        .with("select", "table-cell");
  }

  @Test
  void cellsComeFromFieldsAndTextBlocks() {
    Extraction table =
        cells(
            ".TS\ntab(;);\nlb lb\nlb lx.\nOption;Default\n_\n\\-\\-depth=\\fIN\\fP;3\nT{\n.B \\-\\-retry\nT};T{\nNever\n.I again\nT}\n.TE\nafter;this\n");
    assertThat(table.placed()).containsExactly("--depth=N@7", "--retry@9");
    assertThat(table.items().get(1).entry().cells()).containsEntry("Default", "Never again");
    assertThat(table.with("header", "Default").ids()).containsExactly("3", "Never again");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".TS H\nl l.\na\tb\n.TH\n",
        ".TS\nc c\nl l.\na\tb\n",
        ".TS\nl l.\na\tb\n=\n",
        ".TS\nl l.\na\tb\n.T&\nl l.\n",
        ".TS\nl l\n--\nl l.\na\tb\n",
        ".TS\nl l.\n\\fBa\\fP\t\\fBb\\fP\n",
        ".TS\nl l.\nflag\tmeaning\n",
        ".TS\nl l.\nSetting\tRange\n",
        ".TS\nc s\nl l.\nTitle\nflag\tmeaning\n",
        ".TS\nlfB lw(2i)fB\nl l\n.\na\tb\n"
      })
  void aHeaderIsKnownByItsLooks(String start) {
    assertThat(cells(start + "one\tfirst\ntwo\tsecond\n.TE\n").ids()).containsExactly("one", "two");
  }

  @Test
  void aTableMayHaveNoHeader() {
    assertThat(cells(".TS\nlb l.\nall\tEverything\nnone\tNothing\n.TE\n").ids())
        .containsExactly("all", "none");
    assertThat(cells(".TS\nl l.\n\\-a\tAll\n_\n\\-b\tBoth\n.TE\n").ids())
        .containsExactly("-a", "-b");
  }

  @Test
  void spannedColumnsKeepTheOthersInPlace() {
    Extraction table = cells(".TS\nl s l\nl l l.\n-a\tx\n\\^\t-b\ty\n.5\t_\tz\n.TE\n");
    assertThat(table.with("column", 3).ids()).containsExactly("x", "y", "z");
    assertThat(table.with("column", 1).ids()).containsExactly("-a", ".5");
  }

  @Test
  void aHeadingEndsATableThatIsNeverClosed() {
    assertThat(
            cells(".TS\nl l.\n-a\tT{\nAll.\n.SH MORE\n.TP\n-b\nText.\n")
                .with("select", List.of("tag", "table-cell"))
                .ids())
        .containsExactly("-a", "-b");
  }

  @Test
  void mdocColumnListsAreTablesWhoseFirstCellsAreTags() {
    Extraction list =
        cells(
            ".Dd\n.Bl -column a b\n.It Sy Name Ta Sy Default\n.It Li one Ta 1\n.It Li two\n.Ta 2\nor so\nthree\t3\n.El\n");
    assertThat(list.placed()).containsExactly("one@4", "two@5", "three@8");
    assertThat(list.items().get(1).entry().cells()).containsEntry("Default", "2 or so");
    assertThat(list.with("select", "tag").ids()).containsExactly("one", "two", "three");
  }
}
