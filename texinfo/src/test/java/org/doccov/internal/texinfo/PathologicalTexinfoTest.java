package org.doccov.internal.texinfo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.texinfo.editorial.EditorialChecks;
import org.doccov.internal.texinfo.editorial.EditorialSettings;
import org.doccov.internal.texinfo.outline.ManualEntry;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathologicalTexinfoTest {
  private static final int MANY = 20_000;

  private TestManuals manuals;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    manuals = new TestManuals(folder);
  }

  @Test
  void aFileThatIncludesItselfIsRefused() {
    assertThatThrownBy(() -> manuals.read("\n@include m.texi\n"))
        .hasMessageStartingWith("m.texi:2: includes are nested more than");
  }

  @Test
  void includesThatDoubleAtEachLevelAreRefused() {
    for (int i = 1; i <= 40; i++) {
      manuals.file("f" + i, ("@include f" + (i - 1) + "\n").repeat(2));
    }
    assertThatThrownBy(() -> manuals.file("f0", "x".repeat(20_000)).read("@include f40\n"))
        .hasMessageContaining("the manual expands to more than");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@rmacro m\n@m\n@end rmacro\n@m\n",
        "@macro m{a}\n@m \\a\\\n@end macro\n@m x\n",
        "@rmacro m{a}\n@m{\\a\\\\a\\}\n@end rmacro\n@m{x}\n",
        "@linemacro m{a}\n@m x\n@end linemacro\n@m x\n",
        "\n\n@set v @value{v}\n@value{v}\n",
        "@macro m\n@include @m{}\n@end macro\n@m{}\n"
      })
  void endlessExpansionIsRefusedAtItsCall(String text) {
    assertThatThrownBy(() -> manuals.read(text)).hasMessageStartingWith("m.texi:4: ");
  }

  @Test
  void emptyValuesThatMultiplyAreRefused() {
    StringBuilder text = new StringBuilder("@set v0\n");
    for (int i = 1; i <= 30; i++) {
      text.append("@set v" + i + " " + ("@value{v" + (i - 1) + "}").repeat(3) + "\n");
    }
    assertThatThrownBy(() -> manuals.read(text + "@value{v30}\n"))
        .hasMessageStartingWith("m.texi:32: macros and values expand to more than");
  }

  @Test
  void tooManyConditionalsAreRefused() {
    assertThatThrownBy(() -> manuals.read("@iftex\n@end iftex\n".repeat(250_001)))
        .hasMessageContaining("conditionals; split it");
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> manuals.read("@ifinfo\n".repeat(MANY)))
        .hasMessageContaining("nested more than");
    Manual manual = manuals.read("@defun " + "@code{".repeat(MANY) + "\n");
    assertThatThrownBy(() -> Parallel.onLargeStack(() -> manual.entries().get(0).heading()))
        .hasMessageStartingWith("m.texi:1: braces are nested more than");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@findex a ",
        "@defun a\n",
        "@defun a ",
        "@item a ",
        "@end table\n",
        "@table @code\n",
        "@node a ",
        "@node a\n",
        "@FIXME{",
        "@value{",
        "x @\n",
        "@c doccov:ignore\n",
        "a. B\t",
        "@menu\n",
        "@defline a b\n",
        "@table\n@itemx a\n",
        "@WRITEME ",
        "@itemx a\n",
        "@defunx a "
      })
  void manyOfOneThingAreReadAndChecked(String piece) {
    Manual manual =
        manuals.read("@node Top\n@table @code\n@item first\n@defun f " + piece.repeat(MANY) + "\n");
    for (ManualEntry entry : manual.entries()) {
      assertThat(entry.heading().location().line()).isPositive();
      if (entry.description() != null && entry.description().hasText()) {
        assertThat(entry.description().start().line()).isPositive();
      }
    }
    assertThat(manual.entries().get(0).description().hasText()).isTrue();
    assertThat(
            EditorialChecks.check(
                manuals.reader(),
                manuals.files("m.texi"),
                new EditorialSettings(List.of(), null, false)))
        .hasSizeLessThanOrEqualTo(MANY);
  }
}
