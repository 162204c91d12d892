package org.doccov.internal.extractors.docs.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.docs.outline.EntryAssertions;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlExtractorTest {
  @TempDir Path folder;

  private Extraction read(String name, String text, String selector) {
    return new Extraction(new HtmlExtractor(), folder).file(name, text).with("selector", selector);
  }

  @Test
  void anItemStandsOnTheLineOfItsFirstCharacter() {
    String page = "<dl>\n<dt>\n  <code>-a</code>,<br>&#45;&#45;all<a href=#a>¶</a>\n<dd>All.</dl>";
    assertThat(read("a.html", page, "dt").placed()).containsExactly("-a, --all@3");
  }

  @Test
  void codeBlocksCountOnlyIfTheSelectorNamesThem() {
    String page = "<code>a</code><!-- <code>b</code> --><pre><code>c</code></pre>";
    assertThat(read("a.html", page, "code").ids()).containsExactly("a");
    assertThat(read("a.html", page, "pre > code").ids()).containsExactly("c");
  }

  @Test
  void htmlGetsItsImpliedElementsAndXmlDoesNot() {
    String table = "<table><tr><td>a</td></tr></table>";
    assertThat(read("a.html", table, "tbody td").ids()).containsExactly("a");
    assertThat(read("a.xml", table, "table > tr > td").ids()).containsExactly("a");
    assertThat(read("a.xml", table, "tbody td").with("syntax", "html").ids()).containsExactly("a");
  }

  @Test
  void aSelfClosedScriptInXhtmlHidesNothing() {
    String page =
        "<?xml version='1.0'?><html><head><script src='a'/></head><body><h1>a</h1></body></html>";
    assertThat(read("a.html", page, "h1").ids()).containsExactly("a");
  }

  @Test
  void docBookHasSectionsAndTermsThatShareAnEntry() {
    String page =
        """
        <refentry><refsect1><title>Options</title><variablelist>
        <varlistentry><term><option>-a</option></term>
        <term><option>--every</option></term><listitem><para>All.</para></listitem></varlistentry>
        <varlistentry><term><option>-b</option></term><listitem><para/></listitem></varlistentry>
        <varlistentry><term><option>-c</option></term><listitem>Text.</listitem></varlistentry>
        </variablelist></refsect1>
        <refsect1><title>Bugs</title><term><option>-z</option></term></refsect1></refentry>
        """;
    assertThat(
            EntryAssertions.of(read("zk.1.in", page, "term > option").with("section", "Options")))
        .containsExactly("-a#2", "--every#2", "-b#4!", "-c#5");
  }

  @Test
  void headingsAndRowsAreEntries() {
    String page =
        "<h1>Keys</h1>\n<h2>a</h2>\n<h2>b</h2><table>\n<tr><td>c<td>Text\n<tr><td>d<td></table><h1>End</h1><h2>e</h2>";
    assertThat(
            EntryAssertions.of(read("a.html", page, "h2, td:first-child").with("section", "Keys")))
        .containsExactly("a#2!", "b#3", "c#4", "d#5!");
  }

  @Test
  void ignoreCommentsExemptTheirLineOrTheNextItem() {
    String page =
        "<dt>a</dt> <!-- doccov:ignore -->\n<dt>b</dt>\n<!-- doccov:ignore -->\n<dt>\nc</dt>\n<dt>d</dt>";
    assertThat(read("a.html", page, "dt").exemptIds()).containsExactly("a", "c");
  }

  @Test
  void internalEntitiesAreExpandedInPlace() {
    String page =
        "<!DOCTYPE a [\n<!ENTITY p 'zk'>\n<!ENTITY o '<b>--&p;\n</b>'>\n]>\n<a>&o;\n<b>c</b></a>";
    assertThat(read("a.xml", page, "b").placed()).containsExactly("--zk@6", "c@7");
  }

  @Test
  void anExternalEntityThatIsNoMarkupIsNeverLoaded() {
    Extraction extraction =
        read("a.xml", "<!DOCTYPE a [<!ENTITY e SYSTEM 'other.txt'>]>\n<a>x&e;</a>", "a")
            .unlistedFile("other.txt", "loaded");
    assertThat(extraction.ids()).containsExactly("x");
    assertThat(extraction.workspace().warnings().toString()).contains("a.xml:2", "other.txt");
  }

  @Test
  void entitiesThatMultiplyOrLoopAreRefused() {
    StringBuilder subset = new StringBuilder("<!ENTITY e0 'x'>");
    for (int i = 1; i < 12; i++) {
      subset.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
    }
    assertThatThrownBy(() -> read("a.xml", "<!DOCTYPE a [" + subset + "]><a>&e11;</a>", "a").ids())
        .hasMessageContaining("expands to more than");
    assertThatThrownBy(() -> read("a.xml", "<!DOCTYPE a [<!ENTITY e '&e;'>]><a>&e;</a>", "a").ids())
        .hasMessageContaining("refers to itself");
  }

  @Test
  void endlessNestingIsRefused() {
    assertThatThrownBy(() -> read("a.html", "<div>".repeat(5_000), "div").ids())
        .hasMessageContaining("nested deeper");
  }

  @Test
  void aBadSelectorIsRefusedBeforeAnyFileIsRead() {
    assertThatThrownBy(() -> read("a.html", "", "dt[").ids())
        .isInstanceOf(DoccovException.class)
        .hasMessageContaining("not a CSS selector");
  }
}
