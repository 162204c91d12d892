package org.doccov.internal.extractors.docs.texinfo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TexinfoExtractorTest {
  @TempDir Path folder;

  private Extraction manual(String text) {
    Extraction extraction = new Extraction(new TexinfoExtractor(), folder).file("m.texi", text);

    return extraction;
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '#',
      value = {
        "@deffn {A b} name arg => name",
        "@defunx name => name",
        "@defspec name(x) => name(x)",
        "@deftypefn A {char *}name (void) => name",
        "@deftypevr A int { two  words } => two words",
        "@deftp A name{rest} => name",
        "@defivar Class name => name",
        "@deftypeop A Class int name (void) => name",
        "@deftypemethod Class int name => name",
        "@defline A name arg => name",
        "@deftypeline A int name => name",
        "@defvar name@c note => name",
        "@defopt @code {a b}@var{c}--d e => a bc--d",
        "@defmac a@@b@{@}@-c@ d => a@b{}c d",
        "@defun gr@\"o@ss{}e@'{@dotless{i}}@,{c}@v{s}@U{3B1} => größeíçšα",
        "@defun @sc{a}@verb{|{ b|}@tie{}@dots{}@anchor{x} => A{ b …",
        "@defun {@acronym{A, b} @email{c, d} @nosuch{e}} => A (b) d e",
      })
  void eachCommandKeepsItsNameInItsOwnPlace(String line, String name) {
    assertThat(manual(line + "\n").ids()).containsExactly(name);
  }

  @Test
  void aCommandCoversItsXFormAndACategoryMustMatchWhole() {
    String text =
        "@defun a\n@defunx b\n@end defun\n@deffn {Lib @code{Function}} c\n@end deffn\n@defvar d\n@end defvar\n";
    assertThat(manual(text).with("commands", "@defun").placed()).containsExactly("a@1", "b@2");
    assertThat(manual(text).with("category", "Function|Variable").ids())
        .containsExactly("a", "b", "d");
    assertThat(manual(text).with("category", "Lib Function").ids()).containsExactly("c");
  }

  @Test
  void onlyTheItemsOfTablesHaveNames() {
    String text =
        """
        @table @code
        @item a
        @itemx b
        @itemize
        @item no
        @end itemize
        @vtable @asis
        @item c
        @end vtable
        @multitable {x} {y}
        @headitem no @tab no
        @item @code{d} @tab no
        @end multitable
        @item e
        @end table
        """;
    assertThat(manual(text).with("commands", "item").ids()).containsExactly("a", "b", "c", "e");
    assertThat(manual(text).with("commands", List.of("vtable", "multitable")).ids())
        .containsExactly("c", "d");
  }

  @Test
  void anIndexEntryIsItsMainText() {
    assertThat(
            manual("@defcodeindex op\n@opindex @sortas{k}--keep @subentry more\n@findex no\n")
                .with("commands", "opindex")
                .ids())
        .containsExactly("--keep");
  }

  @Test
  void aCommandThatCanYieldNothingIsRefused() {
    String text = "@defindex op\n@opindex a\n@macro xindex\n@end macro\n";
    assertThatThrownBy(() -> manual(text).with("commands", "defn").ids())
        .hasMessageContaining("did you mean");
    assertThatThrownBy(() -> manual(text).with("commands", "optindex").ids())
        .hasMessageContaining("'opindex'");
    assertThatThrownBy(() -> manual(text).with("commands", "xindex").ids())
        .hasMessageContaining("is a macro");
    assertThatThrownBy(() -> manual(text).with("commands", "item").with("category", "x").ids())
        .hasMessageContaining("only @def commands");
  }

  @Test
  void aNodeHoldsTheSectionsBeneathIt() {
    String text =
        """
        @node Top
        @top T
        @node The @code{API}, Other
        @chapter A
        @findex a
        @lowersections
        @node Inner
        @chapter Lowered
        @findex b
        @raisesections
        @node Other
        @findex c
        @chapter B
        """;
    assertThat(manual(text).with("commands", "findex").with("node", "The API").ids())
        .containsExactly("a", "b");
    assertThat(manual(text).with("commands", "findex").with("node", "Inner").ids())
        .containsExactly("b");
    assertThat(manual(text).with("commands", "findex").with("node", "Top").ids()).hasSize(3);
    assertThatThrownBy(() -> manual(text).with("node", "Iner").ids())
        .hasMessageContaining("did you mean 'Inner'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "@deftypefun enum color f (int @var{x}) => true",
        "@deftypefun char *f (void) => true",
        "@deftypefun char * f (void) => true",
        "@deftypefun int f(void) => true",
        "@deftypevar unsigned long f => true",
        "@deftypefun {enum color} f (void) => false",
        "@deftypevar int f [2] => false",
        "@deffn Function int f (void) => true",
        "@deffn Command f argument => false",
        "@defmac f(x) => true",
        "@deffn Action f [:a] b (c) => false",
        "@deftp Type {struct f} => false"
      })
  void prototypesFindTheNameAndAreHintedAtForUnbracedTypes(String line, boolean hinted) {
    assertThat(manual(line + "\n").items().get(0).hint() != null).isEqualTo(hinted);
    assertThat(manual(line + "\n").with("prototypes", true).ids()).containsExactly("f");
  }

  @Test
  void onlyALineWithRealTypesHasASignature() {
    assertThat(
            manual(
                    "@deftypefun int a (char *@var{s}, @dots{})\n@deftypefunx int b (@var{x})\n@deftypefunx @var{type} c (void)\n@defun d (x)\n")
                .items())
        .extracting(item -> item.signature() != null)
        .containsExactly(true, false, false, false);
  }

  @Test
  void theLinesOfOneEntryShareItsText() {
    String text =
        """
        @set PROOF
        @include rendition.texi
        @defun a
        @findex a
        @defunx b
        Text.
        @end defun
        @defun c
        @defunx d
        @WRITEME
        @FIXME{Say
        more.}
        @end defun
        @defblock
        @defline F e
        @defline F f
        Text.
        @defline F g
        @end defblock
        @table @code
        @item h
        @itemx i
        Text.
        @item j
        @c Nothing.
        @end table
        """;
    assertThat(manual(text).with("commands", List.of("defun", "defline", "item")).items())
        .extracting(
            item ->
                item.id() + item.entry().start().line() + (item.entry().described() ? "+" : "-"))
        .containsExactly(
            "a3+", "b3+", "c8-", "d8-", "e15+", "f15+", "g18-", "h21+", "i21+", "j24-");
  }

  @Test
  void anIgnoreCommentExemptsItsOwnOrTheNextEntry() {
    String text =
        """
        @defun a @
          x @c doccov:ignore
        @end defun
        @c doccov:ignore
        @findex b
        @defun c
        @defunx no
        @end defun
        @comment doccov:ignore it is only an index entry
        @findex d
        Text.
        @defun no
        @end defun
        @macro m{n}
        @defun \\n\\
        @end defun
        @end macro
        @m{e} @c doccov:ignore
        @m{no}
        """;
    assertThat(manual(text).with("commands", List.of("defun", "findex")).exemptIds())
        .containsExactly("a", "b", "c", "d", "e");
  }

  @Test
  void anUndefinedValueInANameIsAWarning() {
    Extraction extraction = manual("@defun @value{P}_open\n");
    assertThat(extraction.ids()).containsExactly("_open");
    assertThat(extraction.workspace().warnings())
        .singleElement()
        .asString()
        .contains("m.texi:1: ", "@value{P}");
  }
}
