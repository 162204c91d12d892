package org.doccov.internal.extractors.docs.rst;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.internal.text.LeadingSpans;
import org.doccov.testing.Extraction;
import org.doccov.testing.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RstOutlineTest {
  static final String NESTED =
      """
      .. confval:: mode
         :default: ``fast``
         :noindex:

         How to run.

         ``fast``, **quick**
            No checks.

            - one

         :Since: 2.0

         More.

      Other prose.

      top
         Text.
      """;

  @TempDir Path folder;

  private Extraction read(String text) {
    return new Extraction(new RstExtractor(), folder).file("a.rst", text);
  }

  @Test
  void anEntryHoldsItsOptionsFieldsAndLists() {
    assertThat(read(NESTED).with("directives", "confval").items().get(0).entry().text())
        .isEqualTo("default: fast\nHow to run.\nSince: 2.0\nMore.\n");
  }

  @Test
  void listsWithinAnEntryLieDeeper() {
    assertThat(read(NESTED).with("select", "term").with("depth", 1).ids()).containsExactly("top");
    assertThat(read(NESTED).with("select", "list-item").with("depth", 3).ids())
        .containsExactly("one");
    assertThat(read(NESTED).with("select", "term").items().get(0).fact(LeadingSpans.FACT).texts())
        .containsExactly("fast", "quick");
  }

  @Test
  void aRowHoldsEveryParagraphOfItsCells() {
    String table = ".. list-table::\n\n   * - port\n     - Where.\n\n       Default: 80\n";
    assertThat(read(table).with("select", "table-cell").items().get(0).entry().text())
        .isEqualTo("port\nWhere.\nDefault: 80\n");
  }

  @Test
  void mentionsAreLiteralsReferencesAndExamples() {
    String text =
        """
        Use ``zk_a`` or :c:func:`zk_b`::

           zk -a
             -b

        .. code-block:: sh

           zk -c

        .. literalinclude:: run.sh
           :start-after: START
           :lines: 2-
        """;
    assertThat(read(text).unlistedFile("run.sh", "a\n# START\nb\nzk -d\n").mentions().placed())
        .containsExactly("zk_a@1", "zk_b@1", "zk -a\n@3", "  -b\n@4", "zk -c\n@8", "zk -d\n@4");
  }

  @Test
  void mutationsNeverCrashTheGroups() {
    assertThat(
            Fuzzer.run(
                List.of(
                    NESTED,
                    SphinxDirectivesTest.PYTHON,
                    ".. cpp:function:: template<class T> [[a]] T A<T>::operator()(int)\n.. literalinclude:: a.rst\n   :lines: 1-3,5\n.. toctree::\n\n   a\n"),
                text -> {
                  read(text).groups();
                  read(text)
                      .with("directives", List.of("confval", "py:method", "cpp:function"))
                      .with("select", List.of("term", "example", "table-cell"))
                      .items();
                }))
        .isPositive();
  }
}
