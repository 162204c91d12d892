package org.doccov.internal.extractors.docs.asciidoc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.docs.outline.EntryAssertions;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AsciiDocExtractorTest {
  @TempDir Path folder;

  private Extraction read(String text, String... select) {
    Extraction extraction =
        new Extraction(new AsciiDocExtractor(), folder).file("doc/a.adoc", text);
    return select.length == 0 ? extraction : extraction.with("select", List.of(select));
  }

  @Test
  void headingsNeverComeFromCodeCommentsOrParagraphs() {
    String text =
        """
        = Title

        -----
        ----
        == listing
        -----
        ////
        == comment
        ////
        [source]
        styled code
        ----

        Text
        == continued

        [[id]]
        == One ==

        Two
        ~~~
        """;
    assertThat(read(text).placed()).containsExactly("Title@1", "One@18", "Two@20");
    assertThat(read(text).with("section", "One").ids()).containsExactly("Two");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          *-q*, **--quiet**[=__n__] => -q, --quiet[=n]
          zk_max_size a*b*c => zk_max_size a*b*c
          `+--a_{p}_+` `{p}.port` {unset} => --a_{p}_ zk.port {unset}
          [[id]][.role]#a# --[no-]b => a --[no-]b
          <<id,a>> xref:x.adoc[b] https://example.org[c^] d image:x.png[] => a b c d
          pass:[*a*] \\*b* &#45;{plus} => *a* *b* -+
          """)
  void inlineMarkupIsTakenOut(String written, String plain) {
    assertThat(read(":p: zk\n\n== " + written + "\n").ids()).containsExactly(plain);
  }

  @Test
  void anUnderlinedDocumentTitleTurnsOnTheOldInlineSyntax() {
    assertThat(read("zk(1)\n=====\n\n'--a' `*b*`::\n\tText.\n", "term").ids())
        .containsExactly("--a *b*");
  }

  @Test
  void termsWithoutTextBetweenThemAreOneEntry() {
    String text =
        """
        -a::
        --every::

        \tText.
        -b:: Text.
        +
        ----
        -x:: code
        ----
        --mode::
        fast;; Text.
        -c::

        == End

        Prose with std::string in it
        no:: term
        """;
    assertThat(EntryAssertions.of(read(text, "term")))
        .containsExactly("-a#1", "--every#1", "-b#5", "--mode#10", "fast#11", "-c#12!");
  }

  @Test
  void listItemsLabelsAndCodeSpansCanBeSelected() {
    String text = "* `a`\n+\nText.\n** b is\n`long`\n. c\n\n*--bold*\n\nText.\n\n  `literal`\n";
    assertThat(EntryAssertions.of(read(text, "list-item", "label")))
        .containsExactly("a#1", "b is long#4", "c#6!", "--bold#8");
    assertThat(read(text, "code-span").placed()).containsExactly("a@1", "long@5");
  }

  @Test
  void tablesKnowTheirHeadersColumnsAndSpans() {
    String text =
        """
        |===
        |Key |Use

        |`a`
        |x \\| y
        .2+|b |z
        |w
        2+|c
        |===

        [cols="2*",options="header"]
        |===
        |Key
        |Use
        a|
        d
        |
        |===

        ,===
        e,"x, y"
        ,===
        """;
    assertThat(EntryAssertions.of(read(text, "table-cell")))
        .containsExactly("a#4", "b#6", "c#8!", "d#16!", "e#21");
    assertThat(read(text, "table-cell").with("column", 2).ids())
        .containsExactly("x | y", "z", "w", "x, y");
  }

  @Test
  void conditionalsFollowTheAttributesAsTheyChange() {
    String text =
        """
        :a:
        :level: 1
        ifdef::a+b[]
        ifndef::b[]
        == nested
        endif::[]
        == both
        endif::[]
        ifdef::a,b[== any]
        :!a:
        ifdef::a[== unset]
        ifeval::[{level} > 9]
        == given
        endif::[]
        """;
    assertThat(read(text).ids()).containsExactly("any");
    assertThat(read(text).with("attributes", Map.of("level", "10")).ids())
        .containsExactly("any", "given");
  }

  @Test
  void aConditionalLineOfBlanksIsABlankLine() {
    assertThat(read("ifndef::a[ ]\n== a\n").ids()).containsExactly("a");
  }

  @Test
  void includesKeepTheirLinesAndHonourTagsRangesAndOffsets() {
    String text =
        """
        :dir: inc
        == A
        include::{dir}/b.adoc[tag=t,leveloffset=+1]
        include::partial$c.adoc[lines=2..-1]
        include::gone.adoc[opts=optional]
        ----
        include::gone.c[]
        ----
        == Z
        """;
    Extraction extraction =
        read(text)
            .unlistedFile("doc/inc/b.adoc", "== no\n// tag::t[]\n== b\n// end::t[]\n== no\n")
            .unlistedFile("partials/c.adoc", "== no\n=== c\n");
    assertThat(extraction.with("section", "A").items().toString())
        .isEqualTo("[b (doc/inc/b.adoc:3), c (partials/c.adoc:2)]");
  }

  @Test
  void ignoreCommentsExemptTheirLineOrTheNextItem() {
    String text =
        "// doccov:ignore\na:: x\nb:: x\n// doccov:ignore\nc:: x\nd:: x // doccov:ignore\ne:: x\n";
    assertThat(read(text, "term").exemptIds()).containsExactly("a", "c", "d");
  }

  @Test
  void aBlockThatIsNeverClosedGivesAWarning() {
    Extraction extraction = read("== a\n\n----\n== b\n");
    assertThat(extraction.ids()).containsExactly("a");
    assertThat(extraction.workspace().warnings().toString()).contains("a.adoc:3", "never closed");
  }

  @Test
  void missingIncludesLoopsAndBombsAreRefused() {
    assertThatThrownBy(() -> read("\ninclude::{gen}/b.adoc[]\n").ids())
        .hasMessageContainingAll("a.adoc:2", "'attributes'");
    assertThatThrownBy(() -> read("include::a.adoc[]\n").ids())
        .hasMessageContaining("includes itself");
    assertThatThrownBy(() -> read(":a: x\n" + ":a: {a}{a}\n".repeat(60)).ids())
        .hasMessageContaining("expands to more than");
    assertThatThrownBy(() -> read("[cols=2000000000]\n|===\n|a\n|===\n").ids())
        .hasMessageContaining("expands to more than");
  }

  @Test
  void marksThatNeverCloseAreText() {
    String title = "*a _b `c +d <<e [f link:g {h ".repeat(20_000).strip();
    assertThat(read("== " + title + "\n").ids()).containsExactly(title);
  }
}
