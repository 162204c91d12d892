package org.doccov.internal.extractors.docs.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class DocumentFormatTest {
  private static final String MAN = ".TH ZK 1\n.SH NAME\nzk\n";
  private static final String RST = "Zk\n==\n\n.. option:: -a\n\n   Reads ``all``.\n";
  private static final String ASCIIDOC = "zk(1)\n=====\n\nOPTIONS\n-------\n-a::\n\tAll.\n";

  private static final String POD = "=head1 NAME\n\n=over\n";
  private static final String PROSE = "This is the manual of the program.\n";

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
    assertThat(formats("man/zk.man", ASCIIDOC)).containsExactly(DocumentFormat.ASCIIDOC);
    assertThat(formats("doc/zk", MAN)).containsExactly(DocumentFormat.MAN);
  }

  @Test
  void aPageAmongTheDocsOrAtTheTopMayHaveAnyName() {
    for (String name : List.of("man/zk.pre", "zk.m4", "docs/man5/zk.conf.txt.in")) {
      assertThat(formats(name, MAN)).as(name).containsExactly(DocumentFormat.MAN);
      assertThat(formats(name, POD)).as(name).containsExactly(DocumentFormat.POD);
    }
    assertThat(formats("src/zk.1.pod.in", "")).containsExactly(DocumentFormat.POD);
  }

  @Test
  void codeDataAndOtherMarkupAreNotOpened() {
    for (String name :
        List.of("doc/a.c", "Main.java", "docs/a.md", "man/a.png", "src/a.pre", "man/zk.1.orig")) {
      for (DocumentFormat format : DocumentFormat.values()) {
        assertThat(format.isFormatOf(name, () -> fail("opened " + name))).isFalse();
      }
    }
  }

  @Test
  void proseWithoutMarkupIsPlainText() {
    for (String name :
        List.of("README", "tools/README.txt", "Doc/zk.txt", "docs/guide", "zk.txt")) {
      assertThat(formats(name, PROSE)).as(name).containsExactly(DocumentFormat.PLAIN_TEXT);
    }
    assertThat(formats("USAGE", "usage: zk [-a]\n")).containsExactly(DocumentFormat.PLAIN_TEXT);
  }

  @Test
  void licencesLogsDataAndCodeHaveNoFormat() {
    for (String name :
        List.of(
            "doc/lgpl.txt",
            "THIRD_PARTY_LICENSES.txt",
            "doc/rfc2229.txt",
            "doc/build.log.txt",
            "doc/long-help.txt",
            "doc/Makefile",
            "data/words.txt")) {
      assertThat(formats(name, PROSE)).as(name).isEmpty();
    }
    assertThat(formats("doc/ZK-MIB.txt", "ZK-MIB DEFINITIONS ::= BEGIN\n" + PROSE)).isEmpty();
    assertThat(formats("doc/table.txt", "0041 A\n0042 B\n")).isEmpty();
    assertThat(formats("doc/make-pages", "#!/bin/sh\n# " + PROSE)).isEmpty();
    assertThat(formats("README", "Zk\n==\n\nSee ``this'' and std::\nvector.\n"))
        .containsExactly(DocumentFormat.PLAIN_TEXT);
    assertThat(formats("CMakeLists.txt", RST)).isEmpty();
    assertThat(formats("src/configure", RST)).isEmpty();
  }
}
