package org.doccov.internal.extractors.docs.asciidoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.testing.Extraction;
import org.doccov.testing.Fuzzer;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AsciiDocFuzzTest {
  private static final List<String> FIXTURES =
      List.of(
          """
          = Title
          :a: b \\
            c
          :u: https://x
          :!b:
          :leveloffset: +1

          ifdef::a,b[]
          == *a* __b__ `+c+` ``d`` [.r]#e# [[id]]{a} {u}/y[t^]
          endif::[]
          ifeval::["{a}" >= 1]
          ifndef::a+b[text]
          endif::[]
          include::b.adoc[tags=**;!t;*,leveloffset=1]
          include::b.adoc[lines="1..2,3"]

          // doccov:ignore
          -a::
          `b` <<x,y>> pass:[z] link:u[] (((i))) &#45; $$m$$ \\*;; Text +
          +
          [source]
          ----
          code
          ----
          * [x] item
          1. item

          [discrete]
          == D
          ====
          *--label*
          ====
          ////
          comment
          ////
          """,
          """
          zk(1)
          =====

          'a' +b+ ``c'' `d`::
          \tText.

          [%header,cols="2*,1",separator=|]
          |===
          |a |b |c

          2.2+^.>a|d \\| e
          ----
          code
          ----
          3*|f
          |===

          [format=csv]
          ,===
          a,"b
          c"

          d,e
          ,===
          """);

  @TempDir Path folder;

  @Test
  void mutatedDocumentsAreReadOrRefusedWithAMessage() {
    TestFiles.write(folder, "b.adoc", "// tag::t[]\n== b\n// end::t[]\n");
    long read =
        Fuzzer.run(
            FIXTURES,
            text ->
                new Extraction(new AsciiDocExtractor(), folder)
                    .file("a.adoc", text)
                    .with(
                        "select",
                        List.of("heading", "term", "table-cell", "list-item", "label", "code-span"))
                    .items());
    assertThat(read).isPositive();
  }
}
