package org.doccov.internal.texinfo.editorial;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.doccov.api.EditorialFinding;
import org.doccov.api.Severity;
import org.doccov.internal.texinfo.TestManuals;
import org.doccov.spi.InputFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditorialTest {
  private TestManuals manuals;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    manuals = new TestManuals(folder);
  }

  private List<EditorialFinding> check(EditorialSettings settings, String text, String... others) {
    List<InputFile> files = new ArrayList<>(manuals.files(others));
    files.addAll(manuals.file("m.texi", text).files("m.texi"));
    return EditorialChecks.check(manuals.reader(), files, settings);
  }

  private List<String> rows(String only, String text, String... others) {
    return check(new EditorialSettings(List.of(only), null, false), text, others).stream()
        .map(finding -> finding.location() + ": " + finding.message())
        .toList();
  }

  @Test
  void aNoteShowsTheFirstLineOfItsArgument() {
    assertThat(
            rows(
                "fixmes",
                "@FIXME{Use @code{a},\nthen b} @FIXME{\n Outer @FIXME{inner}}\n@FIXME no braces\n@FIXME{}\n"))
        .containsExactly(
            "m.texi:1: Use @code{a},",
            "m.texi:2: Outer @FIXME{inner}",
            "m.texi:3: inner",
            "m.texi:4: no braces",
            "m.texi:5: @FIXME");
  }

  @Test
  void nothingFiresOnTextThatIsNotPartOfTheManual() {
    String faults = "@FIXME{x}\t@FIXME-ref{y}. Z @UNREVISED @WRITEME\n";
    assertThat(
            check(
                new EditorialSettings(List.of(), null, false),
                "@c "
                    + faults
                    + "@ignore\n"
                    + faults
                    + "@end ignore\n@verbatim\n"
                    + faults
                    + "@end verbatim\n@macro m\n"
                    + faults
                    + "@end macro\n@@FIXME@{a@} @verb{|@FIXME{b}\t|} @FIXMES{c}\n@bye\n"
                    + faults))
        .isEmpty();
  }

  @Test
  void notesForOtherFormatsCountButNotThoseThatAFlagSwitchesOff() {
    manuals.file("print.texi", "@FIXME{print}\n").file("off.texi", "@FIXME{off}\n");
    assertThat(
            rows(
                "fixmes",
                "@iftex\n@include print.texi\n@end iftex\n@ifset X\n@FIXME{x}\n@include off.texi\n@end ifset\n@FIXME{y}\n"))
        .containsExactly("m.texi:8: y", "print.texi:1: print");
  }

  @Test
  void aNoteThatAMacroOrAnAliasMakesIsPlacedAtTheCall() {
    assertThat(
            rows(
                "fixmes",
                """
                @macro todo{a}
                @FIXME{Do \\a\\}
                @end macro
                @macro same{a}
                \\a\\
                @end macro
                @alias N=FIXME
                @todo{this}
                @N{that}
                @same{@FIXME{once}
                }
                """))
        .containsExactly("m.texi:8: Do this", "m.texi:9: that", "m.texi:10: once");
  }

  @Test
  void eachFileIsReportedOnceAndMarkedOrVerbatimOnesNever() {
    manuals
        .file("a.texi", "@FIXME-pxref{A}\n")
        .file("b.texi", "@c imprimatur-ignore\n@FIXME-ref{B}\n")
        .file("c.c", "@FIXME-ref{C}\n");
    assertThat(
            rows(
                "refs",
                "@include a.texi\n@include a.texi\n@include b.texi\n@verbatiminclude c.c\n",
                "a.texi",
                "b.texi",
                "c.c"))
        .containsExactly("a.texi:1: A");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "@cindex a\n@anchor{b}\n@c c",
        "@FIXME{a\nb}",
        "@UNREVISED",
        "@ignore\nx\n@end ignore",
        "@ifset X\nx\n@end ifset",
        "@menu\n@end menu",
        "@iftex\n@page\n@end iftex"
      })
  void aNodeWithoutTextIsEmpty(String body) {
    assertThat(
            rows(
                "empty-nodes",
                "@set PROOF\n@include rendition.texi\n@node A, B\n@chapter A\n"
                    + body
                    + "\n@bye\n"))
        .containsExactly("m.texi:3: A");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@code{x} y", "@printindex cp", "@menu\n* B::\n@end menu", "@include text.texi",
            "@include version.texi",
        "@iftex\nx\n@end iftex", "@verbatiminclude x", "@image{x}", "@defun f\n@end defun",
            "@node B\n@section B\nx"
      })
  void aNodeWithTextOfAnySortIsNotEmpty(String body) {
    manuals.file("text.texi", "x\n");
    assertThat(rows("empty-nodes", "@node A\n@chapter A\n" + body + "\n")).isEmpty();
  }

  @Test
  void writemeNamesItsNodeAcrossFiles() {
    manuals.file("a.texi", "Some text.\n@WRITEME\n");
    assertThat(
            rows(
                "empty-nodes",
                "@node A\n@include a.texi\n@node B\n@iftex\n@WRITEME\n@end iftex\nx\n"))
        .containsExactly("a.texi:2: (@WRITEME) A", "m.texi:5: (@WRITEME) B");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "It ends. Next",
        "Use @code{x}. Next",
        "Why? Next",
        "(It ends.) Next",
        "``It ends.'' Next",
        "By NASA@. Next",
        "It ends. @xref{A}.",
        "@emph{It ends. Next}",
        "In version 1.2. Next",
        "@itemize\n@item It ends. Next\n@end itemize"
      })
  void oneSpaceAfterASentenceIsReported(String text) {
    assertThat(rows("sentence-spacing", text + "\n")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "It ends.  Next",
        "J. R. Doe",
        "e.g. Foo, i.e. @code{x}, Dr. Who",
        "foo.@: Bar",
        "@code{a. B} @samp{.} Next",
        "@xref{One. Two}",
        "a ... B",
        "1. First",
        "``1.2. Title''",
        "It ends. @c note",
        "@cindex a. B",
        "@mine a. B",
        "@table @asis\n@item a. B\n@end table",
        "@lisp\n(a . B) c. D\n@end lisp",
        "@menu\n* a: b. C\n@end menu",
        "@example\n@include code.texi\n@end example",
        "@macro go\n@example\n@end macro\n@go\na. B\n@end example"
      })
  void whatIsNoSentenceEndIsLeftAlone(String text) {
    manuals.file("code.texi", "a. B\n");
    assertThat(rows("sentence-spacing", text + "\n")).isEmpty();
  }

  @Test
  void frenchSpacingWantsOneSpace() {
    assertThat(check(new EditorialSettings(List.of(), null, true), "Un. Deux.\nTrois.  Quatre.\n"))
        .extracting(finding -> finding.location().line())
        .containsExactly(2);
  }

  @ParameterizedTest
  @CsvSource({",ERROR", "PUBLISH,ERROR", "PROOF,WARNING", "DISTRIB,WARNING"})
  void draftsTolerateAnnotationsButNotTabs(String rendition, Severity ofNotes) {
    assertThat(
            check(
                new EditorialSettings(List.of(), rendition, false), "a\tb. C @FIXME{x}\n@node A\n"))
        .extracting(EditorialFinding::severity)
        .containsExactly(Severity.ERROR, Severity.WARNING, ofNotes, ofNotes);
  }
}
