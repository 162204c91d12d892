package org.doccov.internal.extractors.docs.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.docs.outline.EntryAssertions;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkdownExtractorTest {
  @TempDir Path folder;

  private Extraction read(String text, String... select) {
    Extraction extraction = new Extraction(new MarkdownExtractor(), folder).file("a.md", text);
    return select.length == 0 ? extraction : extraction.with("select", List.of(select));
  }

  @Test
  void headingsComeAsPlainTextAndNeverFromCodeCommentsOrFrontMatter() {
    String text =
        """
        ---
        # not: a heading
        ---
        # `zk_open`() {#open}
        ```
        # fenced
        ```
            # indented
        <!--
        # hidden
        -->
        ZK\\_HOME ![badge](b.svg)
        ---
        """;
    assertThat(read(text).placed()).containsExactly("zk_open()@4", "ZK_HOME@12");
  }

  @Test
  void tomlFrontMatterIsSkippedAndALoneRuleHidesNothing() {
    assertThat(read("+++\n# toml\n+++\n# a").placed()).containsExactly("a@4");
    assertThat(read("---\n\n# a\n").placed()).containsExactly("a@3");
  }

  @Test
  void aSectionRunsToTheNextHeadingOfItsLevel() {
    assertThat(read("# A\n## B\n### b1\n#### b2\n## C\n### c1\n").with("section", "B").ids())
        .containsExactly("b1", "b2");
  }

  @Test
  void aSectionNeedsToExistInOnlyOneFile() {
    assertThat(read("# A\n## a\n").file("b.md", "# B\n## b\n").with("section", "B").ids())
        .containsExactly("b");
  }

  @Test
  void anUnknownSectionIsRefusedWithTheNearestName() {
    assertThatThrownBy(() -> read("# Usage\n# Environment\n").with("section", "Enviroment").ids())
        .isInstanceOf(DoccovException.class)
        .hasMessageContaining("the nearest is 'Environment'");
  }

  @Test
  void tableCellsAreChosenByPositionOrByHeader() {
    String table = "| Short | Long | Use |\n|-|-|-|\n| `-a` | `--all` | x \\| y |\n";
    assertThat(read(table, "table-cell").placed()).containsExactly("-a@3");
    assertThat(read(table, "table-cell").with("column", 3).ids()).containsExactly("x | y");
    assertThat(read(table, "table-cell").with("header", "Long").ids()).containsExactly("--all");
    assertThat(read(table, "table-cell").with("header", "Long").with("column", 1).ids())
        .containsExactly("-a", "--all");
  }

  @Test
  void aColumnWithoutTableCellsIsRefused() {
    assertThatThrownBy(() -> read("# a\n").with("column", 2).ids())
        .hasMessageContaining("select: table-cell");
  }

  @Test
  void tablesListsAndHeadingsMayBeWrittenInHtml() {
    String text =
        """
        <h2>Keys</h2>
        <table>
        <tr><th>Key</th><th>Use</th></tr>
        <tr><td><code>a&amp;b</code></td><td>x</td></tr>
        <tr><td>

        `zk.port`

        </td><td></td></tr>
        </table>
        <dl><dt>term</dt><dd><pre><li>code</li></pre></dd></dl>
        """;
    assertThat(
            EntryAssertions.of(
                read(text, "table-cell", "term", "list-item").with("section", "Keys")))
        .containsExactly("a&b#4", "zk.port#7!", "term#11");
  }

  @Test
  void aListItemIsItsFirstParagraph() {
    String text = "- `a`\n\n  More.\n  - b: text\n- [x] c\n- [d](#d)\n";
    assertThat(EntryAssertions.of(read(text, "list-item")))
        .containsExactly("a#1", "b: text#4", "c#5!", "d");
  }

  @Test
  void termsOfOneDefinitionAreOneEntry() {
    assertThat(
            EntryAssertions.of(
                read("`-a`\n`--every`\n: All.\n\nb\n\n:   Text.\n\nProse.\n", "term")))
        .containsExactly("-a#1", "--every#1", "b#5");
  }

  @Test
  void aLabelIsALineOfNamesAndNotProse() {
    String text =
        "**--all**, **-a** _n_\n\nText.\n\n`--all` is slow on most disks.\n\n**-b**\nText.\n";
    assertThat(read(text, "label").placed()).containsExactly("--all, -a n@1", "-b@7");
  }

  @Test
  void codeSpansKeepTheirOwnLines() {
    assertThat(read("Use `a`\nor <code>b</code>.\n\n    `c`\n", "code-span").placed())
        .containsExactly("a@1", "b@2");
  }

  @Test
  void aHeadingIsDescribedByAnythingBeneathItAndOverloadsShareTheirText() {
    String text = "## a\n### Use\nText.\n## b\n<!-- todo -->\n## f()\n## f(int)\nText.\n## a\n";
    assertThat(EntryAssertions.of(read(text)))
        .containsExactly("a#1", "Use#2", "b#4!", "f()#6", "f(int)#6", "a#9!");
  }

  @Test
  void ignoreCommentsExemptTheirLineOrTheNextItem() {
    String text =
        """
        # a <!-- doccov:ignore -->
        # b
        <!-- doccov:ignore -->

        # c

        [//]: # (doccov:ignore)
        # d
        <!-- doccov:ignore -->
        - takes the comment
        # e
        | k | v |
        |-|-|
        | f | x | <!-- doccov:ignore -->
        | g | x |
        """;
    assertThat(read(text, "heading", "table-cell").exemptIds()).containsExactly("a", "c", "d", "f");
  }

  @Test
  void aFenceThatIsNeverClosedGivesAWarning() {
    Extraction extraction = read("# a\n```\n# b\n");
    assertThat(extraction.ids()).containsExactly("a");
    assertThat(extraction.workspace().warnings().toString()).contains("a.md:2", "never closed");
  }

  @Test
  void endlessNestingIsRefused() {
    assertThatThrownBy(() -> read(">".repeat(50_000) + " # a\n").ids())
        .hasMessageContaining("nested deeper");
  }
}
