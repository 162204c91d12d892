package org.doccov.internal.extractors.docs.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.doccov.internal.extractors.docs.outline.EntryAssertions;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownDialectsTest {
  static final String MKDOCS =
      """
      ## a ## {: #a }

      === "One"

          | k | v |
          |-|-|
          | `#!py b`{ .x } | 1 |
          --8<-- "rows.md"

          ???+ note "More"

              - c[^1]

      /// tab | Two
          select: true

      - d
      ///

      <div markdown>
      - e
      </div>
      - f

      --8<--
      parts.md:second
      ; absent.md
      --8<--

      Code:

          - fake
      """;

  static final String MDX =
      """
      import Part from './_part.mdx';
      export const x = {

        a: '## fake'};

      ## a {/* #a */}

      - b

      <Tabs values={[{label: 'x > y'},
        {label: "z"}]}>
          <TabItem value="one">
              Text
              - c <Badge>new</Badge>

              ```sh
              - {/* fake */} <Fake />
              ```
          </TabItem>
      </Tabs>

      :::tip[Title]
      - `{d}`
      :::
      {/*
      - fake
      */}
      <table><tr><td style={{a: 1}}>`e`</td><td>x</td></tr></table>

      <Part name="f" />

      ````mdx-code-block
      - g
      ````
      """;

  static final String MYST =
      """
      (target)=
      # a
      % - fake

      ::::{tab-set}
      :::{tab-item} One
      :sync: one
      - {option}`b`, {ref}`text <target>`
      :::
      ::::

      ```{code-block} yaml
      - fake
      ```

      ```{list-table}
      ---
      header-rows: 1
      ---
      * - k
        - v
      * - `c`
        - x
      ```

      ```{csv-table}
      :header: k, v

      `d`, x
      ```

      ```{include} parts.md
      :start-after: "[start:second]"
      :end-before: <!-- --8<-- [end
      ```

      ```{glossary}
      e
        Text.
      ```
      """;

  static final String HUGO =
      """
      ---
      title: a
      ---
      # {{< param title >}}

      {{< tabs >}}
        {{% tab name="One" %}}
          - [b]({{< ref "x y" >}})
        {{% /tab %}}
      {{< /tabs >}}
      {{< highlight sh >}}
      - fake
      {{< /highlight >}}
      {{% comment %}}
      - fake
      {{% /comment %}}
      - `{{</* c */>}}`

      {{< option name="d" >}}
      Text.
      {{< /option >}}

      {{% include "rows.md" %}}
      """;

  static final String JEKYLL =
      """
      ---
      title: a
      ---
      * dummy
      {:toc}

      # {{ page.title }} {{ site.name }}
      {: .no_toc }

      {% highlight sh linenos %}
      - fake
      {% endhighlight %}
      {% comment %}
      - fake
      {% endcomment %}
      {% if x %}
      - [b]({{ "/b" | relative_url }})
      {% else %}
      - {% raw %}`{{ c }}`{% endraw %}
      {% endif %}

      {% include item.md name="d" %}

      | e | no header |
      """;

  static final String PANDOC =
      """
      +-------+-------+
      | k     | v     |
      +=======+=======+
      | `a`,  | x | y |
      | `b`   |       |
      +-------+-------+

        k     v
        ----  -----
        c     x
        d     y

      -----------
      k     v
      ----- -----
      e     x
            y

      f     z
      -----------
      """;

  static final String SCDOC =
      """
      kite(1)

      # OPTIONS

      ; a comment
      *-l*, *--line*=_n_++
      *--long_line*
      \tThe length.

      \t- one
      \t  way

      [[ k
      :- v
      |  *a*
      :  x
      """;

  @TempDir Path folder;

  static Extraction site(Path folder) {
    return new Extraction(new MarkdownExtractor(), folder)
        .with("select", List.of("heading", "table-cell", "list-item", "term"))
        .unlistedFile("rows.md", "| row | 2 |\n")
        .unlistedFile(
            "parts.md",
            "- fake\n<!-- --8<-- [start:second] -->\n- part\n<!-- --8<-- [end:second] -->\n- fake\n")
        .unlistedFile("_part.mdx", "---\ntitle: x\n---\n### {props.name}\n")
        .unlistedFile("_includes/item.md", "- {{ include.name }}\n")
        .unlistedFile(
            "layouts/shortcodes/option.html",
            "<dl>\n    <dt>{{ .Get \"name\" }}{{ with .Get \"short\" }}, {{ . }}{{ end }}</dt>\n<dd>{{ .Inner }}</dd></dl>\n");
  }

  private Extraction read(String name, String text) {
    return site(folder).file(name, text);
  }

  private static List<String> quietly(Extraction extraction) {
    List<String> ids = extraction.ids();
    assertThat(extraction.workspace().warnings()).isEmpty();
    return ids;
  }

  @Test
  void mkDocs() {
    Extraction page = read("docs/a.md", MKDOCS).unlistedFile("mkdocs.yml", "site_name: x\n");
    assertThat(quietly(page)).containsExactly("a", "b", "row", "c", "d", "e", "f", "part");
    assertThat(page.items())
        .extracting(item -> item.location().toString())
        .contains("docs/a.md:7", "rows.md:1", "parts.md:3");
  }

  @Test
  void mdx() {
    assertThat(quietly(read("a.mdx", MDX)))
        .containsExactly("a", "b", "c new", "{d}", "e", "f", "g");
    assertThat(read("a.mdx", MDX).with("select", "list-item").with("depth", 1).placed())
        .contains("c new@14");
  }

  @Test
  void myst() {
    assertThat(quietly(read("a.md", MYST))).containsExactly("a", "b, text", "c", "d", "part", "e");
  }

  @Test
  void hugo() {
    assertThat(quietly(read("a.md", HUGO))).containsExactly("a", "b", "{{< c >}}", "d", "row");
  }

  @Test
  void jekyll() {
    assertThat(quietly(read("a.md", JEKYLL).unlistedFile("_config.yml", "name: kite\n")))
        .containsExactly("a kite", "b", "{{ c }}", "d", "e");
  }

  @Test
  void pandocTables() {
    assertThat(read("a.md", PANDOC).with("header", "k").placed())
        .containsExactly("a, b@4", "c@10", "d@11", "e@16", "f@19");
    assertThat(read("a.md", PANDOC).with("header", "v").ids())
        .containsExactly("x | y", "x", "y", "x y", "z");
  }

  @Test
  void scdocAndRonn() {
    assertThat(EntryAssertions.of(read("a.scd", SCDOC)))
        .containsExactly("OPTIONS#3", "-l, --line=n#6", "--long_line#6", "one way#10", "a#15");
    assertThat(read("a.md", "kite(1) -- flies\n====\n\n  * `-l` <n>:\n    Long.\n").ids())
        .contains("-l <n>: Long.");
  }

  @Test
  void rowsAfterAGapInATableKeepItsHeader() {
    assertThat(read("a.md", "| k | v |\n|-|-|\n| a | 1 |\n\n| b | 2 |\n").with("header", "k").ids())
        .containsExactly("a", "b");
  }

  @Test
  void aDefinitionIsReadEvenIfTheBuildWritesItsTerm() {
    assertThat(read("a.md", "<!-- term -->\n\n:   Text.\n\n    - a\n").ids()).containsExactly("a");
  }

  @Test
  void directivesDeclareNames() {
    String page =
        "```{c:function} int fly(int n)\nText.\n```\n:::{envvar} HOME\n:::\n```{eval-rst}\n.. c:function:: void land(void)\n```\n";
    Extraction functions =
        new Extraction(new MarkdownExtractor(), folder)
            .file("a.md", page)
            .with("directives", "c:function");
    assertThat(EntryAssertions.of(functions)).containsExactly("fly#1", "land#7!");
    assertThat(functions.items().get(0).signature().text()).contains("int n");
    assertThat(
            EntryAssertions.of(
                read("b.mdx", "<Option name=\"--all\">\n  Text.\n</Option>\n")
                    .with("directives", "Option")))
        .containsExactly("--all#1");
  }

  @Test
  void theSiteOrAKeyDecidesWhereThePageDoesNotTell() {
    String page = "<Note>\n\n    - a\n\n</Note>\n";
    assertThat(read("docs/a.md", page).ids()).isEmpty();
    assertThat(read("docs/a.md", page).with("dialect", "mdx").ids()).containsExactly("a");
    assertThat(read("docs/a.md", page).unlistedFile("docusaurus.config.js", "").ids())
        .containsExactly("a");
    assertThat(read("README.md", page).ids()).isEmpty();
    assertThat(read("b.md", "!!! note\n\n    - a\n").with("dialect", "commonmark").ids()).isEmpty();
  }

  @Test
  void aPageAboutTemplatesIsNoTemplate() {
    assertThat(
            quietly(
                read(
                    "a.md",
                    "```\n{% include x.md %}\n{{#include y.md}}\n```\n\n    {{< z >}}\n\n- `{{ a }}`\n")))
        .containsExactly("{{ a }}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{{#include rows.md}}",
        "{!rows.md!}",
        "<!--@include: ./rows.md-->",
        "[!INCLUDE [x](rows.md)]",
        "{% include_relative rows.md %}"
      })
  void otherIncludes(String line) {
    assertThat(quietly(read("a.md", line + "\n"))).containsExactly("row");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "mkdocs; --8<-- \"absent.md\"; absent.md",
        "mkdocs; ::: kite.cli; kite.cli",
        "mdx; <OptionsTable />; OptionsTable",
        "mdx; {flags.map(f => <li>{f}</li>)}; flags",
        "myst; '```{kite-options}\n```'; kite-options",
        "hugo; {{< config-table >}}; config-table",
        "jekyll; '{% for o in site.data.flags %}\n- {{ o.name }}\n{% endfor %}'; site.data.flags"
      })
  void whatTheBuildMakesGivesAWarningWhereItCouldHideAnItem(
      String dialect, String text, String name) {
    String page = "# A\n\n" + text + "\n\n# B\n";
    Extraction whole = read("a.md", page).with("dialect", dialect);
    assertThat(whole.ids()).containsExactly("A", "B");
    assertThat(whole.workspace().warnings().toString()).contains("a.md:3", name);
    quietly(read("a.md", page).with("dialect", dialect).with("section", "B"));
    quietly(read("a.md", page).with("dialect", dialect).with("optional-includes", name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "mdx; <Logo />",
        "hugo; {{< figure src=\"a.png\" >}}",
        "jekyll; {% include toc.html %}",
        "jekyll; {% for p in site.posts %}<li>{{ p.title }}</li>{% endfor %}"
      })
  void whatHoldsNoItemsGivesNone(String dialect, String text) {
    assertThat(quietly(read("a.md", text + "\n").with("dialect", dialect))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "mdx; {/* doccov:ignore */}",
        "myst; % doccov:ignore",
        "jekyll; {% comment %}doccov:ignore{% endcomment %}",
        "hugo; {{< comment >}}doccov:ignore{{< /comment >}}"
      })
  void eachDialectsCommentExempts(String dialect, String comment) {
    assertThat(read("a.md", comment + "\n# a\n# b\n").with("dialect", dialect).exemptIds())
        .containsExactly("a");
  }

  @Test
  void aFileThatIncludesItselfEndsAndOnesThatMultiplyAreRefused() {
    assertThat(read("a.md", "# a\n{!a.md!}\n").ids()).containsExactly("a");
    Extraction bomb = read("f0.md", "{!f1.md!}\n");
    for (int i = 1; i < 30; i++) {
      bomb.unlistedFile("f" + i + ".md", ("{!f" + (i + 1) + ".md!}\n").repeat(10));
    }
    assertThatThrownBy(bomb::ids).hasMessageContaining("more than the limit");
  }
}
