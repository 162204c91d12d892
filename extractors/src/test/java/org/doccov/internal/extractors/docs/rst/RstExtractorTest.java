package org.doccov.internal.extractors.docs.rst;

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

class RstExtractorTest {
  @TempDir Path folder;

  private Extraction read(String text) {
    return new Extraction(new RstExtractor(), folder).file("doc/a.rst", text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          c:function:: const char *zk_open(int a) => zk_open
          c:function:: void (*zk_signal(int, void (*)(int)))(int) => zk_signal
          c:macro:: ZK_MAX(a, b) => ZK_MAX
          c:type:: void (*zk_cb)(zk_t\\* zk) => zk_cb
          c:member:: char[64] zk_t.host => zk_t.host
          c:var:: int zk_table[ZK_SIZE] = {0} => zk_table
          cpp:function:: std::vector<int> zk::keys(int a) const => zk::keys
          function:: zk.print(*objects) => zk.print
          option:: -J<count>, --jobs=<a, -b>, /J => -J --jobs /J
          option:: --[no-]color[=WHEN] => --color --no-color
          cmdoption:: file => file
          envvar:: ZK_HOME=DIR => ZK_HOME
          confval:: zk.max-size => zk.max-size
          """)
  void aDirectiveYieldsTheNamesThatItDeclares(String directive, String names) {
    List<String> all =
        List.of(
            "c:function",
            "c:macro",
            "c:type",
            "c:member",
            "c:var",
            "cpp:function",
            "py:function",
            "option",
            "envvar",
            "confval");
    assertThat(read(".. " + directive + "\n").with("directives", all).ids())
        .containsExactly(names.split(" "));
  }

  @Test
  void signaturesThatShareABodyAreOneEntry() {
    String text =
        """
        .. default-domain:: c
        .. function:: int zk_a(int a, \\
                         int b)
                      int zk_b(void)
           :noindex:
        .. c:function:: int zk_c(void)

           Text.

        .. c:function:: int zk_d(void)

           .. index:: nothing

        Text that is not its own.
        """;
    Extraction extraction = read(text).with("directives", "c:function");
    assertThat(extraction.placed()).containsExactly("zk_a@2", "zk_b@4", "zk_c@6", "zk_d@10");
    assertThat(EntryAssertions.of(extraction))
        .containsExactly("zk_a#2", "zk_b#2", "zk_c#2", "zk_d#10!");
    assertThat(extraction.items().get(0).signature().text()).contains("int a, int b");
  }

  @Test
  void directivesCountWithinAnyBlockButCodeAndComments() {
    String text =
        """
        Example::

           .. option:: --literal

        .. code-block:: rst

           .. option:: --code

        ..
           .. option:: --comment

        .. only:: html

           * .. option:: --nested
                Text with no blank line above.

        +--------------------+
        | .. option:: --cell |
        +--------------------+
        """;
    assertThat(EntryAssertions.of(read(text).with("directives", "option")))
        .containsExactly("--nested#14", "--cell#18");
  }

  @Test
  void titleStylesRankInTheOrderOfFirstUse() {
    String text = "===\n A\n===\n\nB\n=\n\n``b`` *1*\n~~~~\n\n----\n\nC\n=\n\nc\n~\n";
    assertThat(read(text).placed()).containsExactly("A@2", "B@5", "b 1@8", "C@13", "c@16");
    assertThat(read(text).with("section", "B").ids()).containsExactly("b 1");
  }

  @Test
  void listsOfEachSortCanBeSelected() {
    String text =
        """
        -a FILE, --all=FILE  Text.
        --long
            Text.

        ``zk.port`` : int
            Text.

        :timeout: Text.

        1. First::

             - code

        **--bold**

        A. Einstein is
        no list item.
        """;
    assertThat(read(text).with("select", "option").placed())
        .containsExactly("-a@1", "--all@1", "--long@2");
    assertThat(read(text).with("select", List.of("term", "field", "list-item", "label")).placed())
        .containsExactly("zk.port@5", "timeout@8", "First:@10", "--bold@14");
  }

  @Test
  void aGlossaryGivesOneDefinitionSeveralTerms() {
    assertThat(
            EntryAssertions.of(
                read(".. glossary::\n\n   a\n   b\n      Text.\n\n   c\n").with("select", "term")))
        .containsExactly("a#3", "b#3", "c#7!");
  }

  @Test
  void allFourSortsOfTableHaveCells() {
    String text =
        """
        +-----+-----+
        | Key | Use |
        +=====+=====+
        | a   | x|y |
        +-----+-----+

        ===  ===
        Key  Use
        ===  ===
        b    x
             y
        c
        ===  ===

        .. list-table::
           :header-rows: 1

           * - Key
             - Use
           * - ``d``
             - x

        .. csv-table::
           :header: Key, Use

           "e, f", x
        """;
    assertThat(EntryAssertions.of(read(text).with("select", "table-cell")))
        .containsExactly("a#4", "b#10", "c#12!", "d#20", "e, f#26");
    assertThat(read(text).with("select", "table-cell").with("header", "Use").ids())
        .containsExactly("x|y", "x y", "x", "x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          :option:`--all <zk --all>` and :py:func:`~a.b` => --all and b
          `a <https://example.org>`_ b_ c__ [1]_ => a b c
          a*b* "*" ** __init__ \\*c\\* => a*b* "*" ** __init__ *c*
          ``--a``\\ =\\ *n* |name| |unknown| => --a=n zk |unknown|
          """)
  void inlineMarkupIsTakenOut(String written, String plain) {
    assertThat(read(written + "\n=====\n\n.. |name| replace:: **zk**\n").ids())
        .containsExactly(plain);
  }

  @Test
  void codeSpansKeepTheirOwnLines() {
    assertThat(read("Use ``a`` or\n:code:`b`::\n\n  ``c``\n").with("select", "code-span").placed())
        .containsExactly("a@1", "b@2");
  }

  @Test
  void includesKeepTheirFilesAndLines() {
    Extraction extraction =
        read(".. include:: <isonum.txt>\n.. include:: /inc/b.txt\n   :start-after: START\n   :end-before: END\n.. include:: gone.c\n   :literal:\n")
            .unlistedFile(
                "doc/inc/b.txt", ".. envvar:: A\n.. START\n.. envvar:: B\n.. END\n.. envvar:: C\n")
            .with("directives", "envvar");
    assertThat(extraction.items()).singleElement().hasToString("B (doc/inc/b.txt:3)");
  }

  @Test
  void anIgnoreCommentExemptsTheNextItem() {
    String text =
        ".. doccov:ignore\n.. option:: -a, --all\n\n.. option:: -b\n\n.. doccov:ignore\n\n.. envvar:: A\n\n.. option:: -c\n";
    assertThat(read(text).with("directives", "option").exemptIds()).containsExactly("-a", "--all");
  }

  @Test
  void missingIncludesLoopsAndEndlessNestingAreRefused() {
    assertThatThrownBy(() -> read("\n.. include:: gone.rst\n").ids())
        .hasMessageContainingAll("a.rst:2", "gone.rst");
    assertThatThrownBy(() -> read(".. include:: a.rst\n").ids())
        .hasMessageContaining("includes itself");
    assertThatThrownBy(() -> read("|a|\n===\n\n.. |a| replace:: |a|\n").ids())
        .hasMessageContaining("refers to itself");
    assertThatThrownBy(() -> read("- ".repeat(5_000) + "a\n").ids())
        .hasMessageContaining("nested deeper");
  }

  @Test
  void marksThatNeverCloseAreText() {
    String title = "*a **b ``c `d |e [f ".repeat(20_000).strip();
    assertThat(read(title + "\n=====\n").ids()).containsExactly(title);
  }
}
