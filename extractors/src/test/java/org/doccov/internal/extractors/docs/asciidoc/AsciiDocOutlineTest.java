package org.doccov.internal.extractors.docs.asciidoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.api.Problem;
import org.doccov.internal.text.LeadingSpans;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;
import org.doccov.testing.Extraction;
import org.doccov.testing.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AsciiDocOutlineTest {
  private static final String NESTED =
      """
      *mode*, `how`::
        How to run.
      +
      --
      fast:: No checks.
      * one
      --
      +
      The default is fast.

      [#top]
      top:: Text.

      Other prose.
      """;

  private static final String CELLS =
      """
      [cols="1,3a"]
      |===
      |mode |How.

      * fast
      * slow

      !===
      !inner !Text
      !===
      |size |How large.
      |===
      """;

  private static final String PAGE =
      """
      = zk_open(3)

      == NAME
      zk_open, zk_close - open a store

      == SYNOPSIS
      *void *zk_open (const char '*path',
                      char '**error');*

      *int zk_close(int* _fd_**);**

      [source,c]
      ----
      int zk_sync(void);
      ----

      == EXAMPLE
      *int main(void);*
      """;

  @TempDir Path folder;

  private Extraction read(String text, String part) {
    return new Extraction(new AsciiDocExtractor(), folder)
        .file("a.adoc", text)
        .with("select", part);
  }

  @Test
  void aNewMarkerOrAnAttachedBlockStartsADeeperList() {
    assertThat(read(NESTED, "term").with("depth", 1).ids()).containsExactly("mode, how", "top");
    assertThat(read(NESTED, "list-item").with("depth", 3).ids()).containsExactly("one");
    assertThat(read("* a\n** b\n* c\n\n//\n\n. d\n", "list-item").with("depth", 1).ids())
        .containsExactly("a", "c", "d");
  }

  @Test
  void anEntryHoldsItsNestedListsAndItsSpans() {
    List<Item> terms = read(NESTED, "term").with("depth", 1).items();
    assertThat(terms)
        .extracting(term -> term.entry().text())
        .containsExactly("How to run.\nThe default is fast.\n", "Text.\n");
    assertThat(terms.get(0).fact(LeadingSpans.FACT).texts()).containsExactly("mode", "how");
  }

  @Test
  void cellsInTheAsciiDocStyleHoldListsAndTables() {
    assertThat(read(CELLS, "list-item").placed()).containsExactly("fast@5", "slow@6");
    assertThat(read(CELLS, "table-cell").placed()).containsExactly("mode@3", "inner@9", "size@11");
  }

  @Test
  void aManPageHasNamesAndPrototypes() {
    assertThat(read(PAGE, "name").ids()).containsExactly("zk_open", "zk_close");
    Extraction synopsis = read(PAGE, "synopsis");
    assertThat(synopsis.placed()).containsExactly("zk_open@7", "zk_close@10", "zk_sync@14");
    assertThat(synopsis.items().get(0).signature().text())
        .contains("void *zk_open", "const char *path, char **error");
  }

  @Test
  void mentionsAreCodeSpansAndTheLinesOfListings() {
    String text =
        ":v: 2\n\nUse `zk_a`.\n\n zk -a\n\n[source,sh,subs=attributes]\n----\nzk -{v} # <1>\ninclude::run.sh[]\ninclude::gone.sh[]\n----\n\n[comment]\nhidden\n";
    assertThat(read(text, "term").unlistedFile("run.sh", "----\nzk -c\n").mentions().ids())
        .containsExactly("zk_a", " zk -a\n", "zk -2\n", "----\n", "zk -c\n");
  }

  @Test
  void whatExtensionsAndRawHtmlMayHideGivesAWarning() {
    Extraction terms =
        read("image::a.png[]\n\noptions::zk[]\n\n++++\n<dl><dt>-a</dl>\n++++\n", "term");
    terms.items();
    assertThat(terms.workspace().warnings()).extracting(Problem::line).containsExactly(3, 5);
  }

  @Test
  void mutationsNeverCrashTheGroups() {
    assertThat(
            Fuzzer.run(
                List.of(NESTED, CELLS, PAGE),
                text -> {
                  read(text, "term").groups();
                  read(text, "table-cell").items();
                }))
        .isPositive();
  }

  @Test
  void groupsNameTheIncludedFilesThatACheckoutLacks() {
    NameGroup group = read("include::{build}/made.adoc[]\n\n-a:: All.\n", "term").groups().get(0);
    assertThat(group.keys()).containsEntry("optional-includes", List.of("made.adoc"));
    assertThat(
            read("include::{build}/made.adoc[]\n\n-a:: All.\n", "term")
                .with("optional-includes", "made.adoc")
                .ids())
        .containsExactly("-a");
  }

  @Test
  void variablesBesideTheTermsAreAGroupOfTheirOwn() {
    assertThat(
            read("a (ZK_A):: x\nb (ZK_B or ZK_NO_B):: x\nc (ZK_C):: x\nd:: x\n", "term")
                .groups()
                .get(1)
                .items())
        .extracting(Item::id)
        .containsExactly("ZK_A", "ZK_B", "ZK_C");
  }

  @Test
  void aFieldUnderAHeadingIsALineOfItsText() {
    assertThat(
            read("== size\nHow large.\n\nDefault value:: 8\n", "heading")
                .items()
                .get(0)
                .entry()
                .text())
        .isEqualTo("How large.\nDefault value: 8\n");
  }

  @Test
  void aLabelMayFollowAnIcon() {
    assertThat(read("icon:lock[] *Property:* `zk.port`\n\nWhere.\n", "label").ids())
        .containsExactly("zk.port");
  }
}
