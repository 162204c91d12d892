package org.doccov.internal.texinfo.expand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.doccov.internal.texinfo.Manuals;
import org.doccov.internal.texinfo.TestManuals;
import org.doccov.internal.texinfo.TexinfoSettings;
import org.doccov.spi.InputFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncludesTest {
  @TempDir Path folder;
  private TestManuals manuals;

  @BeforeEach
  void setUp() {
    manuals = new TestManuals(folder);
  }

  private static TexinfoSettings searching(String first, String last, String optional) {
    return new TexinfoSettings(
        List.of(first), List.of(last), Map.of(), List.of(), List.of(optional));
  }

  @Test
  void foldersAreSearchedInOrder() {
    manuals.with(searching("p", "i", "none"));
    manuals.file("p/a", "first a").file("a", "own a").file("b", "own b").file("i/b", "last b");
    manuals.file("i/sub/c", "@include d").file("i/sub/d", "beside c");
    assertThat(manuals.expand("@include a\n@include b @c note\n@include sub/c\n"))
        .isEqualTo("first a\nown b\nbeside c\n");
  }

  @Test
  void aFileNameMayHoldValuesMacrosAndSpaces() {
    manuals.file("x y/a@b.texi", "found\n");
    assertThat(
            manuals.expand(
                "@set d x y\n@macro e\ntexi\n@end macro\n@include @value{d}/a@@b.@e{}\n"))
        .endsWith("\nfound\n");
  }

  @Test
  void aFileNameMayBeStoredWithDecomposedAccents() {
    assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")));
    assertThat(manuals.file("cafe\u0301.texi", "found\n").expand("@include cafe\u0301.texi\n"))
        .isEqualTo("found\n");
  }

  @Test
  void aMissingFileStopsTheCheckUnlessItIsOptional() {
    manuals.with(searching("p", "i", "*.c.texi"));
    assertThat(manuals.expand("@include version-x.texi\n@include gen/a.c.texi\nx\n"))
        .isEqualTo("x\n");
    assertThatThrownBy(() -> manuals.expand("\n@include gone.texi\n"))
        .hasMessageStartingWith("m.texi:2: cannot find the included file 'gone.texi' in p, ., i;");
    assertThatThrownBy(() -> manuals.expand("@include @value{dir}/a.texi\n"))
        .hasMessageContaining("its flag is not set");
  }

  @Test
  void ourRenditionStandsInForAMissingOne() {
    assertThat(manuals.expand("@set PROOF\n@include rendition.texi\n@FIXME{Mend it}\n"))
        .contains("Editor's note", "\nMend it\n");
  }

  @Test
  void anIncludedFileInheritsTheDeclaredEncoding() throws IOException {
    Files.write(folder.resolve("part.texi"), "žluť\n".getBytes(Charset.forName("ISO-8859-2")));
    assertThat(manuals.expand("@documentencoding ISO-8859-2\n@include part.texi\n"))
        .endsWith("žluť\n");
  }

  @Test
  void aFragmentListedBesideItsManualIsReadOnlyAsPartOfIt() {
    manuals.file("a.texi", "@include @value{last}\n").file("b.texi", "").file("other.texi", "");
    manuals.file("m.texi", "@set last b.texi\n@include a.texi\n");
    assertThat(
            manuals
                .reader()
                .readAll(manuals.files("a.texi", "b.texi", "m.texi", "other.texi", "m.texi"), null))
        .extracting(manual -> manual.file().name())
        .containsExactly("m.texi", "other.texi");
  }

  @Test
  void aListedFileThatCannotBeReadStopsTheCheckEvenBesideAGoodOne() {
    manuals.file("m.texi", "text\n");
    assertThatThrownBy(() -> manuals.reader().readAll(manuals.files("m.texi", "gone.texi"), null))
        .hasMessageStartingWith("gone.texi: ");
  }

  @Test
  void aManualIsExpandedOnceARun() {
    Manuals reader = manuals.file("m.texi", "text\n").reader();
    InputFile file = manuals.files("m.texi").get(0);
    assertThat(reader.read(file, null)).isSameAs(reader.read(file, null));
  }

  @Test
  void theFurtherLinesOfAMacroFollowTheIncludedFile() {
    manuals.file("a", "one").file("b", "two");
    assertThat(
            manuals.expand(
                "@macro parts\na\n@include b\nthree\n@end macro\n@include @parts{} four\n"))
        .isEqualTo("one\ntwo\nthree four\n");
    assertThat(manuals.expand("@macro ix\nop\nText\n@end macro\n@defcodeindex @ix\n"))
        .isEqualTo("@defcodeindex op\nText\n");
  }

  @Test
  void delStartsAComment() {
    assertThat(manuals.read("a\177 @include gone\n@findex b\177 c\n").entries())
        .extracting(entry -> entry.heading().name())
        .containsExactly("b");
  }
}
