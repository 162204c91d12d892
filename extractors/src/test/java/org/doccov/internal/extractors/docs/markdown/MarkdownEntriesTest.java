package org.doccov.internal.extractors.docs.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.text.LeadingSpans;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Source;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkdownEntriesTest {
  @TempDir Path folder;

  private Extraction read(String text, String... select) {
    return new Extraction(new MarkdownExtractor(), folder)
        .file("a.md", text)
        .with("select", List.of(select));
  }

  private static List<String> texts(Extraction extraction) {
    return extraction.items().stream()
        .map(item -> item.entry().text().strip().replace('\n', '|'))
        .toList();
  }

  @Test
  void aListItemHasItsNestedListsButNotTheNextItemOrTheProseAfterIt() {
    String text =
        "- `a`: one\n  - **Default:** 5\n  - `--b`: an option\n\n  More.\n- `c`\n\nProse.\n";
    assertThat(texts(read(text, "list-item").with("depth", 1)))
        .containsExactly("a: one|Default: 5|More.", "c");
    assertThat(read(text, "list-item").with("depth", 2).ids())
        .containsExactly("Default: 5", "--b: an option");
  }

  @Test
  void fieldsBelongToTheHeadingTermOrLabelAbove() {
    assertThat(
            texts(
                read(
                    "## a\n\n`int`\n\n- **Default:** 5\n\n## b\n\n| Type | Default |\n|-|-|\n| int | 6 |\n",
                    "heading")))
        .containsExactly("int|Default: 5", "Type: int|Default: 6");
    assertThat(
            texts(
                read(
                    "a\n:   One.\n\n    - Default: 5\n\nb\n: Two.\nc\n: Three.\n\nProse.\n",
                    "term")))
        .containsExactly("One.|Default: 5", "Two.", "Three.");
    assertThat(
            texts(
                read(
                    "**Property:** `a`  \n**Description:** One.  \n**Default:** 5\n\n---\n\nProse.\n",
                    "label")))
        .containsExactly("Description: One.|Default: 5");
  }

  @Test
  void labelsMayFollowAnIconAndShareALineWithTheirText() {
    String text =
        "&#9203;``a``<br/>Waits.\n\n`b` (int): One\nand two.\n`c`: Three.\n\n<details><summary><code>d</code></summary>\n\nFour.\n</details>\n\nProse.\n";
    assertThat(read(text, "label").placed()).containsExactly("a@1", "b@3", "c@5", "d@7");
    assertThat(texts(read(text, "label")))
        .containsExactly("Waits.", "(int): One|and two.", "Three.", "Four.");
  }

  @Test
  void aNegativeNumberAmongTheValuesOfAnOptionIsNoOption() {
    String text =
        "- `--level`\n  - `-1`: no limit\n- Network\n  - `-4`: IPv4\n\n## --depth\n\n| Value | Use |\n|-|-|\n| -2 | All |\n";
    assertThat(
            new Extraction(new ReadAsOptions(), folder)
                .file("a.md", text)
                .with("select", List.of("list-item", "table-cell"))
                .with("read-as", "options")
                .ids())
        .containsExactly("--level", "Network", "-4: IPv4");
    assertThat(read(text, "list-item").ids()).contains("-1: no limit");
  }

  @Test
  void aPartKnowsTheSpansThatItStartsWith() {
    String text = "- **`a`, `b`**: text\n- _c_ : text\n- __d__\n- e `f`\n";
    assertThat(read(text, "list-item").items())
        .extracting(item -> item.fact(LeadingSpans.FACT))
        .containsExactly(
            new LeadingSpans(List.of("a", "b"), false),
            new LeadingSpans(List.of("c"), false),
            new LeadingSpans(List.of("d"), true),
            null);
  }

  @Test
  void frontMatterNamesThePagesItem() {
    String text = "---\nTitle: \"a\"\nLong: all\nSee:\n  - b\n---\n\nText.\n";
    assertThat(read(text, "front-matter").placed()).containsExactly("a@2");
    Item item = read(text, "front-matter").with("field", "Long").items().get(0);
    assertThat(item.id() + " " + item.entry().text() + item.entry().cells())
        .isEqualTo("all Text.\n{Title=a, Long=all}");
    assertThat(read(text, "heading").groups())
        .extracting(group -> group.keys().get("field"))
        .containsExactly("Title", "Long");
  }

  @Test
  void aCellMayHoldSeveralNamesEachAfterItsField() {
    String text = "| Name | Use |\n|-|-|\n| flag: `--a-b`<br/>toml: `a_b` | x |\n";
    assertThat(read(text, "table-cell").with("field", "toml").ids()).containsExactly("a_b");
    assertThat(read(text, "table-cell").ids()).containsExactly("flag: --a-b toml: a_b");
  }

  @Test
  void mentionsAreTheSpansAndExamplesOfTheWholeFile() {
    String text = "# A\nUse `a`.\n\n> ```sh\n> kite -b\n> ```\n\n<pre>kite <b>-c</b>\n</pre>\n";
    assertThat(read(text, "heading").with("section", "B").mentions().placed())
        .containsExactly("a@2", "kite -b\n@5", "kite -c\n@8");
  }

  @Test
  void aSourceThatYieldsNothingSaysWhatTheFilesHave() {
    Extraction extraction =
        read("# A\n| Name | Use |\n|-|-|\n| a | b |\n", "table-cell").with("header", "Key");
    assertThat(extraction.ids()).isEmpty();
    assertThat(extraction.explanations().toString())
        .contains("1 heading, 2 table-cell (under the headers 'Name', 'Use')");
  }

  /** The extractor with the key that a rules file gives every source. */
  private static final class ReadAsOptions implements Extractor {
    private final Extractor markdown = new MarkdownExtractor();

    @Override
    public String name() {
      return markdown.name();
    }

    @Override
    public List<Key<?>> keys() {
      List<Key<?>> keys = new ArrayList<>(markdown.keys());
      keys.add(Key.text("read-as", ""));
      return keys;
    }

    @Override
    public List<Item> extract(Source source) {
      return markdown.extract(source);
    }
  }
}
