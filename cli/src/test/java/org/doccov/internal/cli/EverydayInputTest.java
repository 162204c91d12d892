package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Valid input that a careless reader would misjudge, through the whole tool. */
class EverydayInputTest {
  @TempDir Path folder;

  private TestFiles.Ran check(String code, String docs, String more) {
    return new Cli(folder)
        .file(
            "doccov.yml",
            "version: 1\nclasses: [{name: f, code: "
                + code
                + ", docs: "
                + docs
                + ", "
                + more
                + "}]")
        .run("check");
  }

  private void file(String name, String text) {
    TestFiles.write(folder, name, text.replace("~", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      value = {
        "man :: .TP~.BI \\-I dir~.TP~\\fB\\-D\\fIname\\fR~Text.",
        "man :: .TP~.B \\-I~.br~.B \\-D~Text.~.br~\\-x",
        "man :: .Dd~.Bl -tag~.It Fl I Ns Ar dir~.It Fl D Ar name~.El",
        "texinfo :: @table @code~@item -I@var{dir}~@end table~@multitable {a} {b}~@item @option{-D}@var{x} @tab y~@end multitable",
        "html :: <dl><dt>-I<var>dir</var><dt><b>-D</b><i>name</i></dl>",
        "html :: <?xml version='1.0'?><term><group><arg>-I</arg><arg>-D<replaceable>x</replaceable></arg></group></term>"
      })
  void markupPartsAnOptionFromItsArgumentAndItsNeighbour(String format, String page) {
    file("page", page);
    assertThat(
            check(
                    "{extractor: list, items: [-I, -D]}",
                    "{preset: " + format + "-options, files: page}",
                    "")
                .out())
        .isEqualTo("f: 2 of 2 documented (100%): passed\n");
  }

  @Test
  void aFunctionsOwnConstantsAreFoldedAndAnythingElseIsWarnedOf() {
    file(
        "a.c",
        "char OUTER[] = \"A\";~void f(void) { const char *name = \"B\"; getenv(name); getenv(OUTER); }~void g(char *name) { getenv(name); }");
    TestFiles.Ran ran =
        check("{preset: getenv, files: a.c}", "{extractor: list, items: [A, B]}", "");
    assertThat(ran.out()).contains("2 of 2");
    assertThat(ran.err().lines())
        .singleElement()
        .asString()
        .startsWith("a.c:3: warning: this argument of getenv");
  }

  @Test
  void aTableUnderATypedefIsReadAndRowsWithoutBracesAreWarnedOf() {
    file(
        "a.c",
        "typedef struct option opt;~opt a[] = {{\"all\"}};~struct option b[] = {\"flat\", 0, 0, 1};");
    TestFiles.Ran ran =
        check("{preset: getopt-long, files: a.c}", "{extractor: list, items: --all}", "");
    assertThat(ran.out()).contains("1 of 1");
    assertThat(ran.err()).startsWith("a.c:3: warning: this row has no braces");
  }

  @Test
  void aCommentThatOnlyTalksOfTheMarkerExemptsNothing() {
    file(
        "a.h",
        "int a(void); /* internal; doccov:ignore */~// Never put doccov:ignore here.~int b(void);");
    assertThat(check("{extractor: c, files: a.h}", "{extractor: list, items: b}", "").out())
        .contains("1 of 1");
  }

  @Test
  void everyPrototypeIsComparedOrWarnedOf() {
    file("a.h", "int a(int), b(int);");
    file(
        "m.texi",
        "@deftypefun int a (char *@var{file-name})~@deftypefunx int b (int @var{x},~int @var{y})~@end deftypefun~@deftypefun int c (any-type @var{x})~@end deftypefun~@deffn lonely~@end deffn");
    TestFiles.Ran ran =
        check(
            "{extractor: c, files: a.h}",
            "{extractor: texinfo, files: m.texi}",
            "signatures: true");
    assertThat(ran.out()).contains("Mismatched f:\nm.texi:1: a: ");
    assertThat(ran.err().lines())
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .startsWith("m.texi:2: warning: the prototype of b cannot be read"),
            second ->
                assertThat(second).startsWith("m.texi:7: warning: this definition has no name"));
  }

  @Test
  void aPageLinkedUnderTwoNamesIsOneEntry() throws IOException {
    file("a.3", ".SH NAME~a, b \\- two~.SH DESCRIPTION~Text.");
    Files.createSymbolicLink(folder.resolve("b.3"), Path.of("a.3"));
    assertThat(
            check(
                    "{extractor: list, items: [a, b]}",
                    "{extractor: man, select: name, files: '*.3'}",
                    "severity: {duplicate: error}")
                .status())
        .isZero();
  }

  @Test
  void aCrossReferenceOrASecondDefinitionDescribesAnEntryAndABlankDoesNot() {
    file(
        "a.html",
        "<dl><dt>a<dd><xref linkend='x'></xref></dd>~<dt>b<dd></dd><dd>Text.</dd>~<dt>c<dd>&nbsp;</dd></dl>");
    assertThat(
            check(
                    "{extractor: list, items: [a, b, c]}",
                    "{extractor: html, selector: dt, files: a.html}",
                    "severity: {undescribed: error}")
                .out())
        .startsWith("Undescribed f:\na.html:3: c\nf: ");
  }

  @Test
  void aMisspeltDirectiveIsRefused() {
    assertThat(
            check(
                    "{extractor: list, items: a}",
                    "{extractor: rst, files: a, directives: ['c:macor']}",
                    "")
                .err())
        .contains("did you mean 'c:macro'?");
  }

  @Test
  void aMadeMenuEntryQuotesTheColonsOfItsNode() throws IOException {
    file("m.texi", "@node Top~@top T~~@node std::map~@chapter Map~");
    assertThat(new Cli(folder).run("fix", "master-menu", "m.texi").status()).isZero();
    assertThat(Files.readString(folder.resolve("m.texi"))).contains("* std@asis{::}map::");
  }
}
