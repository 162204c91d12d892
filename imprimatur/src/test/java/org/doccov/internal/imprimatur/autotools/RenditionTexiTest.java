package org.doccov.internal.imprimatur.autotools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.doccov.spi.InputFile;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** rendition.texi under the real Texinfo programs. */
class RenditionTexiTest {
  private static final String MARKS = "@UNREVISED\n@WRITEME{}\n";
  private static final String MANUAL =
      """
      \\input texinfo
      @setfilename m.info
      @settitle T
      @include rendition.texi
      @include rendition.texi
      @node Top
      @top T
      @menu
      * Logs::
      @end menu
      @node Logs
      @chapter Logs
      %sBefore @FIXME{Outer, with @code{code}
      and @FIXME{Inner} too.} after.@footnote{Foot @FIXME{Low} note.}

      @FIXME-xref{Logs}, and @FIXME-ref{Logs} (@FIXME-pxref{Logs}).
      @bye
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() {
    AutotoolsFiles.writeTo(new InputFile(folder.resolve("aux"), "aux"));
    TestFiles.write(folder, "marked.texi", MANUAL.formatted(MARKS));
    TestFiles.write(folder, "m.texi", MANUAL.formatted(""));
  }

  private TestFiles.Ran makeinfo(String format, String flag, String manual) {
    TestFiles.assumeInstalled("makeinfo");
    return TestFiles.run(
        folder, "makeinfo", format, "--no-split", "-o", "-", "-I", "aux", "-D", flag, manual);
  }

  /** The text of a run that must pass without a warning, on one line and without tags. */
  private static String textOf(TestFiles.Ran ran) {
    assertThat(ran.err()).isEmpty();
    assertThat(ran.status()).isZero();
    return ran.out().replaceAll("<[^>]*>", "").replaceAll("(&nbsp;|[\\s\u00A0])+", " ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--info", "--html"})
  void proofShowsEveryAnnotation(String format) {
    assertThat(textOf(makeinfo(format, "PROOF", "marked.texi")))
        .contains("awaits revision", "is to be written", "Outer, with", "Inner", "Low")
        .containsSubsequence("See Logs (", "dangling", "and Logs (", "dangling", "(see Logs (");
  }

  @ParameterizedTest
  @CsvSource({"--info, DISTRIB", "--html, DISTRIB", "--info, NO_RENDITION"})
  void distribShowsOnlyWhatReadersMustKnow(String format, String flag) {
    assertThat(textOf(makeinfo(format, flag, "marked.texi")))
        .contains("awaits revision", "is to be written", "Before after.")
        .contains("See Logs, and Logs (see Logs).")
        .doesNotContain("Outer", "Inner");
  }

  @Test
  void publishMakesRealReferences() {
    assertThat(textOf(makeinfo("--info", "PUBLISH", "m.texi")))
        .contains("*Note Logs::, and *note Logs:: (*note Logs::).")
        .doesNotContain("Outer");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--info", "--html"})
  void publishRefusesMarkedNodesAndNamesTheirLines(String format) {
    TestFiles.Ran ran = makeinfo(format, "PUBLISH", "marked.texi");
    assertThat(ran.status()).isNotZero();
    assertThat(ran.err()).contains("marked.texi:13: An unrevised", "marked.texi:14: An empty");
  }

  @ParameterizedTest
  @CsvSource({
    "PROOF, marked.texi, true, dangling, -xref",
    "DISTRIB, marked.texi, true, written, dangling",
    "PUBLISH, m.texi, true, Chapter, -xref",
    "PUBLISH, marked.texi, false, unrevised, dangling"
  })
  void texTakesEachRendition(
      String flag, String manual, boolean builds, String shown, String hidden) throws IOException {
    TestFiles.assumeInstalled("texi2dvi", "etex", "kpsewhich");
    assumeTrue(
        TestFiles.run(folder, "kpsewhich", "lcircle10.tfm").status() == 0,
        "the font of @cartouche is not installed");
    TestFiles.Ran ran =
        TestFiles.run(
            folder, "texi2dvi", "-b", "-I", "aux", "-t", "@set " + flag, "-o", "o.dvi", manual);
    assertThat(ran.status() == 0).as(ran.out()).isEqualTo(builds);
    // Kerns come between the letters of a word in a DVI file, so only letters and hyphens count.
    String result = builds ? Files.readString(folder.resolve("o.dvi"), ISO_8859_1) : ran.out();
    assertThat(result).containsPattern(kerned(shown)).doesNotContainPattern(kerned(hidden));
  }

  private static String kerned(String word) {
    return "(?s)" + String.join(".{0,4}", word.split(""));
  }
}
