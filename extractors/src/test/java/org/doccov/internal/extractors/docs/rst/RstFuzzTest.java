package org.doccov.internal.extractors.docs.rst;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.testing.Extraction;
import org.doccov.testing.Fuzzer;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RstFuzzTest {
  private static final List<String> FIXTURES =
      List.of(
          """
          =====
          |a| *b*
          =====

          .. |a| replace:: :c:func:`~x.y` `l <u>`__ [1]_ n_ ``c``\\ d
          .. doccov:ignore
          .. c:function:: int f(int a, \\
                int b)
             :noindex:

             Text::

                code
          .. c:member:: char[2] (*t.m)(int)
          .. cpp:function:: a<b> c::operator()(int)
          .. option:: -a<x>, --[no-]b=[y]
          .. envvar:: A=b
          .. include:: b.rst
             :start-line: -1
             :end-before: b
          .. glossary::

             a
                b
          .. [1] Note.

          -a X, --b=<y>  Text.
          :field: Text.

          term : class
          \t(a) item

          \t    * **--label**

          >>> code
          """,
          """
          +---+---+
          | a | b |
          +===+===+
          | c | d |
          |   +---+
          |   | e |
          +---+---+
          | span  |
          +-------+

          ==  ==
          a   b
          ------
          ==  ==
          c   d
              e
          ==  ==

          .. list-table::
             :header-rows: 1

             * - a
               -
             * - b

          .. csv-table::
             :header: "a", b
             :delim: ,

             "c ""d""
             e", f
          """);

  @TempDir Path folder;

  @Test
  void mutatedDocumentsAreReadOrRefusedWithAMessage() {
    TestFiles.write(folder, "b.rst", "b\n=\n");
    long read =
        Fuzzer.run(
            FIXTURES,
            text ->
                new Extraction(new RstExtractor(), folder)
                    .file("a.rst", text)
                    .with(
                        "directives",
                        List.of("c:function", "c:member", "option", "envvar", "cpp:function"))
                    .with(
                        "select",
                        List.of(
                            "heading",
                            "option",
                            "term",
                            "field",
                            "table-cell",
                            "list-item",
                            "label",
                            "code-span"))
                    .items());
    assertThat(read).isPositive();
  }
}
