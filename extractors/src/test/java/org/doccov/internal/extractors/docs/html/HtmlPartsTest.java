package org.doccov.internal.extractors.docs.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.doccov.api.Problem;
import org.doccov.internal.text.LeadingSpans;
import org.doccov.spi.Discovery;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;
import org.doccov.testing.Extraction;
import org.doccov.testing.Fuzzer;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlPartsTest {
  private static final String PAGE =
      """
      <h1>Keys</h1>
      <dl><dt><code>mode</code>, <b>how</b>
      <dd><p>How to <i>run</i>.<ul><li>fast<p>Quick.<li>slow</ul>The default is fast.
      <dt>top<dd>Text.</dl>
      <p><b>size</b></p><p>How large.
      <table><tr><th>Group<th>Name<th>Default
      <tr><td rowspan=2>net<td>port<td>80
      <tr><td>host<td>none</table>
      <pre class="language-sh">
      zk <b>-a</b>
        -b</pre>
      """;

  private static final String DOCBOOK =
      """
      <refentry xmlns:xi="http://www.w3.org/2001/XInclude">
      <refnamediv><refname>zk_open</refname></refnamediv>
      <refsynopsisdiv><funcsynopsis><funcprototype>
      <funcdef>int <function>zk_open</function></funcdef>
      <paramdef>int (*<parameter>cb</parameter>)<funcparams>void *</funcparams></paramdef><varargs/>
      </funcprototype></funcsynopsis></refsynopsisdiv>
      <refsect1><title>Options</title><variablelist>
      <varlistentry><term><option>-a</option></term><listitem><para>All.</para></listitem></varlistentry>
      <xi:include href="common.xml" xpointer="help"/>
      </variablelist>
      <informaltable><tgroup><thead><row><entry>Key</entry><entry>Use</entry></row></thead>
      <tbody><row><entry>port</entry><entry>Where.</entry></row></tbody></tgroup></informaltable>
      </refsect1></refentry>
      """;

  private static final String COMMON =
      "<a>\n<varlistentry id='help'><term>-h</term></varlistentry>\n<varlistentry><term>-z</term></varlistentry></a>";

  @TempDir Path folder;

  private Extraction html(String part) {
    return new Extraction(new HtmlExtractor(), folder).file("a.html", PAGE).with("select", part);
  }

  private Extraction docBook(String text, String part) {
    return new Extraction(new HtmlExtractor(), folder.resolve("project"))
        .file("a.xml", text)
        .unlistedFile("common.xml", COMMON)
        .with("select", part);
  }

  @Test
  void htmlHasTheUsualParts() {
    assertThat(html("heading").ids()).containsExactly("Keys");
    assertThat(html("list-item").with("depth", 2).ids()).containsExactly("fast", "slow");
    assertThat(html("label").placed()).containsExactly("size@5");
    assertThat(html("table-cell").with("header", "Name").placed())
        .containsExactly("port@7", "host@8");
  }

  @Test
  void entriesKeepTheirTextSpansAndCells() {
    Item mode = html("term").items().get(0);
    assertThat(mode.entry().text())
        .isEqualTo("How to run.\nfast\nQuick.\nslow\nThe default is fast.\n");
    assertThat(mode.fact(LeadingSpans.FACT).texts()).containsExactly("mode", "how");
    assertThat(html("label").items().get(0).entry().text()).startsWith("How large.\n");
    assertThat(
            html("term")
                .with("selector", "tr:last-child > td:first-child")
                .items()
                .get(0)
                .entry()
                .cells())
        .containsEntry("Default", "none");
  }

  @Test
  void mentionsAreCodeElementsAndTheLinesOfCodeBlocks() {
    assertThat(html("term").with("selector", "dt").mentions().placed())
        .containsExactly("mode@2", "zk -a\n@10", "  -b\n@11");
  }

  @Test
  void docBookHasNamesPrototypesTermsAndTables() {
    assertThat(docBook(DOCBOOK, "name").placed()).containsExactly("zk_open@2");
    assertThat(docBook(DOCBOOK, "synopsis").items().get(0).signature().text())
        .contains("(*cb)(void *), ...");
    assertThat(docBook(DOCBOOK, "table-cell").with("header", "Key").ids()).containsExactly("port");
  }

  @Test
  void anXIncludeOfTheProjectIsReadInItsPlace() {
    Extraction terms = docBook(DOCBOOK, "term").with("section", "Options");
    assertThat(terms.items()).hasToString("[-a (a.xml:8), -h (common.xml:2)]");
    assertThat(terms.workspace().warnings()).isEmpty();
    assertThatThrownBy(() -> docBook("<a><xi:include href='a.xml'/></a>", "term").ids())
        .hasMessageContaining("includes itself");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<xi:include href='../outside.xml'/>",
        "<xi:include href='gone.xml'/>",
        "<xi:include href='common.xml' xpointer='gone'/>",
        "<term>&name;</term>"
      })
  void whatIsNotReadGivesAWarning(String markup) {
    TestFiles.write(folder, "outside.xml", "<term>-x</term>");
    Extraction terms = docBook("<a>\n" + markup + "</a>", "term");
    assertThat(terms.ids()).doesNotContain("-x");
    assertThat(terms.workspace().warnings()).extracting(Problem::line).containsExactly(2);
  }

  @Test
  void initTakesPagesOfDocsAndDocBookAnywhere() {
    Discovery discovery = new HtmlExtractor().discovery();
    assertThat(discovery.accepts("src/site/xdoc/a.xml.vm", () -> PAGE)).isTrue();
    assertThat(discovery.accepts("src/zk.xml", () -> DOCBOOK)).isTrue();
    assertThat(discovery.accepts("src/ui/a.html", () -> PAGE)).isFalse();
    assertThat(discovery.accepts("docs/a.html", () -> "<!-- Generated by javadoc -->" + PAGE))
        .isFalse();
    assertThat(html("term").file("a.html.template", PAGE).file("b.html.vm", PAGE).groups())
        .extracting(NameGroup::file)
        .containsOnly("a.html", "b.html.vm");
  }

  @Test
  void mutationsNeverCrashTheGroups() {
    assertThat(
            Fuzzer.run(
                List.of(PAGE, DOCBOOK),
                text -> {
                  docBook(text, "term").groups();
                  docBook(text, "table-cell").with("syntax", "html").items();
                  docBook(text, "term").with("selector", "li, td, term").items();
                }))
        .isPositive();
  }
}
