package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualCommandsTest {
  private Cli cli;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    cli = new Cli(folder);
  }

  @Test
  void expandTakesTheOptionsOfMakeinfoInTheirOrder() {
    cli.file("inc/a.texi", "@value{A} @value{B} @value{C} @value{D}\n")
        .file("m.texi", "@include a.texi\n@include gen.texi\n");
    assertThat(
            cli.run(
                    "expand",
                    "-Iinc",
                    "-D",
                    "A one two",
                    "-DB",
                    "-U",
                    "B",
                    "-UC",
                    "-DC",
                    "-D",
                    "D=4",
                    "--optional-include",
                    "gen*",
                    "m.texi")
                .out())
        .isEqualTo("one two @value{B} 1 4\n");
  }

  @Test
  void expandKeepsFormFeedsAndSpellsOutOtherControls() {
    assertThat(cli.file("m.texi", "\f\na\033[2J\n").run("expand", "m.texi").out())
        .isEqualTo("\f\na\\x1B[2J\n");
  }

  @Test
  void lintPrintsTheHeadingsAndRowsOfImprimatur() {
    cli.file("m.texi", "@node A\nOne. Two\t@FIXME{Why} @FIXME-ref{B}\n@UNREVISED\n@WRITEME\n");
    TestFiles.Ran ran = cli.run("lint", "m.texi");
    assertThat(ran.status()).isEqualTo(1);
    assertThat(ran.out())
        .isEqualTo(
            """
            Sources contain tabs; run make imprimatur-untabify
            m.texi:2: tab character ('doccov fix untabify' replaces it)
            Sources contain single-space sentence separators.
            Run make imprimatur-fix-sentence-spacing to fix.
            m.texi:2: only one space after "One."
            Unresolved cross-references:
            m.texi:2: B
            Unresolved FIXMEs:
            m.texi:2: Why
            Empty nodes:
            m.texi:4: (@WRITEME) A
            Unrevised nodes:
            m.texi:3:@UNREVISED
            """);
    assertThat(cli.run("lint", "--only", "refs,fixmes", "--rendition", "PROOF", "m.texi").status())
        .isZero();
  }

  @Test
  void aMisspeltCheckOrFixerOrAMissingFileIsStatusTwo() {
    cli.file("m.texi", "text\n");
    assertThat(cli.run("lint", "--only", "fixme", "m.texi").err())
        .contains("did you mean 'fixmes'");
    assertThat(cli.run("fix", "untabfy", "m.texi").err()).contains("did you mean 'untabify'");
    assertThat(cli.run("lint", "gone.texi").status()).isEqualTo(2);
    assertThat(cli.run("lint").status()).isEqualTo(2);
    assertThat(cli.run("fix", "final").status()).isEqualTo(2);
  }

  @Test
  void fixWritesOnlyWithoutDryRun() {
    cli.file("m.texi", "Un.  Deux.\n");
    assertThat(cli.run("fix", "sentence-spacing", "--french-spacing", "--dry-run", "m.texi").out())
        .contains("\n+Un. Deux.\n");
    assertThat(cli.run("fix", "sentence-spacing", "--french-spacing", "m.texi").out())
        .isEqualTo("Fixed m.texi\n");
    assertThat(cli.run("lint", "--french-spacing", "m.texi").out()).isEmpty();
  }
}
