package org.doccov.internal.texinfo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.internal.texinfo.editorial.EditorialChecks;
import org.doccov.internal.texinfo.editorial.EditorialSettings;
import org.doccov.internal.texinfo.fix.FixPlan;
import org.doccov.internal.texinfo.outline.ManualEntry;
import org.doccov.spi.InputFile;
import org.doccov.testing.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TexinfoFuzzTest {
  private static final List<String> FIXTURES =
      List.of(
          """
          @set P zk @c prefix
          @macro fn{n, a}
          @deffn {Built-in Function} @value{P}_\\n\\ \\a\\
          @end macro
          @linemacro line{n, rest}
          @deftypeline Fn {char *} \\n\\ \\rest\\
          @end linemacro
          @alias d = deffn
          @defcodeindex op
          @fn{open, @var{path}\\, mode}
          @deffnx Command @'e@,{c}@sc{x}@U{41} @
            more @c doccov:ignore
          @end deffn
          @defblock
          @line {a b} (int @verb{|}|})
          @end defblock
          @c doccov:ignore
          @opindex @uref{a, b} @subentry c
          @ftable @code
          @item a@dots{}
          @itemx @inlinefmtifelse{tex, b, c}
          @end ftable
          @unmacro fn
          """,
          """
          @node Top
          @top T
          One. Two\t@FIXME{a {b}
          c} @FIXME-xref{x}. 1. Three.
          @menu
          * A::  The first.
                 More.
          * Label: B\tText
          @detailmenu
           --- Old ---
          * C::  Kept.
          @end detailmenu
          @end menu
          @node A, B, Top
          @chapter A
          @WRITEME
          @menu
          @ifclear X
          * C::
          @end ifclear
          @end menu
          @lowersections
          @node C
          @chapter C
          @example
          a. B
          @end example
          @bye
          """,
          """
          @documentencoding ISO-8859-1
          @include rendition.texi
          @include part.texi
          @verbatiminclude part.texi
          @ifset PROOF
          @iftex
          @tex
          \\x
          @end tex
          @end iftex
          @end ifset
          @ignore
          @verbatim
          \ta
          @end verbatim
          @end ignore
          @rmacro r{a}
          (\\a\\)
          @end rmacro
          @r{@r x}
          @multitable {a} {b}
          @item a @tab b
          @end multitable
          """);

  @Test
  void theReaderTheChecksAndTheFixersTakeOrRefuseAnything(@TempDir Path folder) {
    TestManuals manuals =
        new TestManuals(folder).file("part.texi", "@node P\n@section P\n@UNREVISED\n");
    long accepted =
        Fuzzer.run(
            FIXTURES,
            text -> {
              Manuals reader = manuals.file("m.texi", text).reader();
              List<InputFile> files = manuals.files("m.texi");
              for (ManualEntry entry : reader.read(files.get(0), null).entries()) {
                assertThat(entry.heading().location().line()).isPositive();
                if (entry.description() != null && entry.description().hasText()) {
                  assertThat(entry.description().start().line()).isPositive();
                }
              }
              EditorialChecks.check(reader, files, new EditorialSettings(List.of(), null, false));
              FixPlan.plan("sentence-spacing", reader, files, false).diff();
              FixPlan.plan("final", reader, files, false).diff();
            });
    assertThat(accepted).isPositive();
  }
}
