package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import org.doccov.internal.imprimatur.autotools.AutotoolsFiles;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** A project set up as Imprimatur's manual says, under real Automake, built outside its sources. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AutomakeProjectTest {
  private static final String CONFIGURE =
      """
      AC_INIT([zk], [1.2.90])
      AM_INIT_AUTOMAKE([foreign -Wall -Werror])
      IMPRIMATUR_INIT([doc/tools], [frenchspacing makedoc dist-info])
      AC_CONFIG_FILES([Makefile doc/Makefile])
      AC_OUTPUT
      """;
  private static final String DOC_MAKEFILE =
      """
      SUBDIRS = tools
      info_TEXINFOS = zk.texi
      zk_TEXINFOS = part.texi logo.png
      AM_MAKEINFOFLAGS = --no-split @IMPRIMATUR_MAKEINFOFLAGS@ --fill-column 70 -DEXTRA
      imprimatur_INPUT = $(info_TEXINFOS) $(zk_TEXINFOS) version.texi
      include tools/imprimatur.mk
      CHECK_DOCS = $(top_srcdir)/@IMPRIMATUR_MODULE_DIR@/check-docs.sh
      check-things:
      \t@$(CHECK_DOCS) things 's/^def //p' 's/^@findex //p' $(top_srcdir)/things -- \\
      \t  $(MAKEINFO) $(AM_MAKEINFOFLAGS) -I $(srcdir) -E - -o /dev/null $(srcdir)/zk.texi
      """;
  private static final String MANUAL =
      """
      \\input texinfo
      @setfilename zk.info
      @include rendition.texi
      @node Top
      @top T
      Text.
      @menu
      * Part::
      @end menu
      @include part.texi
      @bye
      """;
  private static final String PART =
      """
      @node Part
      @chapter Part
      @findex a
      One.  Two\tthree. @FIXME-xref{Later}.
      @ifset EXTRA
      @FIXME{Reword}
      @end ifset
      @UNREVISED
      @menu
      * Deep::
      @end menu
      @node Deep
      @section Deep
      @WRITEME
      """;
  private static final String IMAGE = "not\ttext";

  private Path top;
  private Cli project;

  @BeforeAll
  void configure(@TempDir Path folder) {
    TestFiles.assumeInstalled("aclocal", "automake", "autoconf", "make", "makeinfo");
    top = folder;
    project = new Cli(top);
    project
        .file("configure.ac", CONFIGURE)
        .file("Makefile.am", "ACLOCAL_AMFLAGS = -I doc/tools\nSUBDIRS = doc\nEXTRA_DIST = things\n")
        .file("things", "def a\ndef b\n")
        .file("doc/Makefile.am", DOC_MAKEFILE)
        .file("doc/logo.png", IMAGE)
        .run("autotools", "doc/tools");
    restoreManual();
    writeProgram("with/doccov", launcher());
    writeProgram("without/doccov", "touch '" + top.resolve("called") + "'; exit 1");
    writeProgram("without/java", "touch '" + top.resolve("called") + "'; exit 1");
    passes(
        shell(
            "without",
            "aclocal -I doc/tools && automake --add-missing --copy && autoconf"
                + " && mkdir build && cd build && ../configure"));
  }

  @BeforeEach
  void restoreManual() {
    project.file("doc/zk.texi", MANUAL).file("doc/part.texi", PART);
  }

  private static String launcher() {
    return "exec '%s/bin/java' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp '%s' %s \"$@\""
        .formatted(
            System.getProperty("java.home"),
            System.getProperty("java.class.path"),
            Main.class.getName());
  }

  private void writeProgram(String name, String line) {
    assertThat(TestFiles.write(top, name, "#!/bin/sh\n" + line + "\n").toFile().setExecutable(true))
        .isTrue();
  }

  private TestFiles.Ran shell(String programs, String line) {
    String path = top.resolve(programs) + File.pathSeparator + System.getenv("PATH");
    return TestFiles.run(
        top, Map.of("PATH", path, "DOCCOV", "", "MAKEFLAGS", ""), "sh", "-c", line);
  }

  private TestFiles.Ran make(String arguments) {
    return shell("with", "cd build/doc && make -s " + arguments + " 2>&1");
  }

  private static void passes(TestFiles.Ran ran) {
    assertThat(ran.status()).as(ran.out() + ran.err()).isZero();
  }

  @Test
  void aReleaseIsBuiltAndCheckedWithoutDoccovOrJava() {
    TestFiles.assumeInstalled("texi2dvi", "etex", "tar", "gzip");
    passes(shell("without", "cd build && make distcheck"));
    assertThat(top.resolve("called")).doesNotExist();
    assertThat(shell("without", "tar tzf build/zk-1.2.90.tar.gz").out())
        .contains(AutotoolsFiles.NAMES.stream().map(name -> "doc/tools/" + name).toList());
  }

  @Test
  void theVersionChoosesTheRenditionAndMakeCanOverrideIt() {
    assertThat(make("zk.html && cat zk.html && rm zk.html").out()).contains("Reword");
    assertThat(make("RENDITION=DISTRIB zk.html && cat zk.html && rm zk.html").out())
        .contains("awaits revision")
        .doesNotContain("Reword");
    assertThat(make("RENDITION=PUBLISH zk.html").out()).contains("cannot be published");
  }

  @Test
  void texIsToldOfTheRenditionToo() {
    assertThat(make("-n RENDITION=PUBLISH zk.pdf").out()).contains("doc/tools -t '@set PUBLISH'");
  }

  @Test
  void theBasicChecksRunInOrderAndFailInAnyRendition() {
    TestFiles.Ran ran = make("-k imprimatur-basic-checks imprimatur-writemes check-things");
    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.out())
        .containsSubsequence(
            "part.texi:4: tab", "imprimatur-format] Error 1",
            "double-space", "part.texi:4:",
            "part.texi:4: Later", "imprimatur-refs] Error 1",
            "part.texi:6: Reword", "imprimatur-fixmes] Error 1",
            "(@WRITEME) Deep", "imprimatur-empty-nodes] Error 1",
            "part.texi:8:", "imprimatur-unrevised] Error 1",
            "part.texi:14:", "imprimatur-writemes] Error 1",
            "Not documented things:\nb\n", "check-things] Error 1")
        .doesNotContain("sentence-spacing] Error", "logo.png");
  }

  @Test
  void theFixersEditTheSources() {
    passes(make("imprimatur-fix-sentence-spacing imprimatur-final"));
    assertThat(top.resolve("doc/part.texi")).content().contains("One. Two ").doesNotContain("\t");
    assertThat(top.resolve("doc/zk.texi")).content().contains("@detailmenu", "* Deep::");
    assertThat(top.resolve("doc/logo.png")).hasContent(IMAGE);
    restoreManual();
    passes(make("imprimatur-master-menu"));
    assertThat(top.resolve("doc/zk.texi")).content().contains("* Deep::");
    assertThat(top.resolve("doc/part.texi")).content().isEqualTo(PART);
  }

  @Test
  void withoutDoccovTheRulesFailAndSayWhy() {
    assertThat(make("-k DOCCOV=absent imprimatur-refs check-things").out())
        .containsSubsequence("cannot find 'absent'", "Error 2", "cannot find 'absent'", "Error 2");
  }
}
