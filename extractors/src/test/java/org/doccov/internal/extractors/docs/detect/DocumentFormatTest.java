package org.doccov.internal.extractors.docs.detect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class DocumentFormatTest {
  private static final String MAN = ".TH ZK 1\n.SH NAME\nzk\n";
  private static final String RST = "Zk\n==\n\n.. option:: -a\n\n   Reads ``all``.\n";
  private static final String ASCIIDOC = "zk(1)\n=====\n\nOPTIONS\n-------\n-a::\n\tAll.\n";

  private static List<DocumentFormat> formats(String path, String text) {
    return Arrays.stream(DocumentFormat.values())
        .filter(format -> format.isFormatOf(path, () -> text))
        .toList();
  }

  @Test
  void theNameDecidesWhereItTells() {
    assertThat(formats("a.rst.in", ASCIIDOC)).containsExactly(DocumentFormat.RST);
    assertThat(formats("a.adoc", "")).containsExactly(DocumentFormat.ASCIIDOC);
    for (String name : List.of("zk.1.in", "zk.man.in", "zk.8in", "zk.3.gz")) {
      assertThat(formats(name, MAN)).as(name).containsExactly(DocumentFormat.MAN);
    }
    assertThat(formats("libzk.so.1", "binary")).isEmpty();
  }

  @Test
  void theContentDecidesForTextFilesAndPlainNames() {
    assertThat(formats("Documentation/zk.txt", ASCIIDOC)).containsExactly(DocumentFormat.ASCIIDOC);
    assertThat(formats("README", RST)).containsExactly(DocumentFormat.RST);
    assertThat(formats("doc/zk", MAN)).containsExactly(DocumentFormat.MAN);
  }

  @Test
  void plainTextAndCodeHaveNoFormat() {
    assertThat(formats("README", "Zk\n==\n\nSee ``this'' and std::\nvector.\n")).isEmpty();
    assertThat(formats("CMakeLists.txt", RST)).isEmpty();
    assertThat(formats("src/configure", RST)).isEmpty();
  }
}
