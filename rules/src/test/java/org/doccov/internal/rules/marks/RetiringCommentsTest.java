package org.doccov.internal.rules.marks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.doccov.spi.InputFile;
import org.doccov.spi.SourceText;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetiringCommentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "if (is(NAME)) {#/* Silently ignored */~ true",
        "if (is(NAME) ||#is(b)) {#warn(\"it is no longer supported\");~ true",
        "case NAME:#warn(LEVEL,#\"deprecated\");~ true",
        "if (is(NAME)) {#if (x) warn(\"deprecated\");~ false",
        "NAME,#\"deprecated\",~ false"
      })
  void soDoesTheStartOfItsBranch(String code, boolean retired) {
    assertThat(
            RetiringComments.retire(
                new SourceText(new InputFile(Path.of("a.c"), "a.c"), code.replace('#', '\n')), 0))
        .isEqualTo(retired);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "NAME, /* deprecated */~ true", "NAME, // silently ignored~ true",
            "NAME, /* not deprecated */~ false", "a, /* deprecated */|NAME~ false",
        "a|/* Obsolete. */|NAME~ true", "a||/* Deprecated aliases */|b|NAME~ true",
            "a|/* Deprecated. */|b|NAME~ false", "/* Deprecated aliases */|b||NAME~ false",
        "/*| * Deprecated.| */|NAME~ true",
            "// Lists the files that are ignored by the scan.|NAME~ false",
            "/* Legacy */|a|/* New */|NAME~ false"
      })
  void onlyACommentAboutTheNameItselfRetiresIt(String code, boolean retired) {
    SourceText text = new SourceText(new InputFile(Path.of("a.c"), "a.c"), code.replace('|', '\n'));
    assertThat(RetiringComments.retire(text, text.lineCount() - 1)).isEqualTo(retired);
  }
}
