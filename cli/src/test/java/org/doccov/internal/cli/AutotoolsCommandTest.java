package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AutotoolsCommandTest {
  @TempDir Path folder;

  @Test
  void itWritesItsFilesAndMayBeRunAgain() {
    Cli cli = new Cli(folder);
    assertThat(cli.run("autotools", "doc/aux").status()).isZero();
    assertThat(cli.run("autotools", "doc/aux").status()).isZero();
    assertThat(folder.resolve("doc/aux").toFile().list())
        .containsExactlyInAnyOrder(
            "rendition.texi", "imprimatur.m4", "imprimatur.mk", "check-docs.sh", "Makefile.am");
    assertThat(folder.resolve("doc/aux/check-docs.sh")).isExecutable();
  }

  @Test
  void itLeavesAProjectsOwnMakefileAlone() {
    TestFiles.Ran ran = new Cli(folder).file("doc/Makefile.am", "mine\n").run("autotools", "doc");
    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.err()).contains("doc/Makefile.am", "would be lost");
    assertThat(folder.resolve("doc").toFile().list()).containsExactly("Makefile.am");
    assertThat(folder.resolve("doc/Makefile.am")).hasContent("mine");
  }

  @Test
  void itRefusesAFileForAFolder() {
    assertThat(new Cli(folder).file("aux", "").run("autotools", "aux").err())
        .contains("a file is in the way");
  }

  @Test
  void itWarnsOfASubmoduleThatIsStillThere() {
    TestFiles.Ran ran = new Cli(folder).file("aux/.git", "gitdir: x\n").run("autotools", "aux");
    assertThat(ran.status()).isZero();
    assertThat(ran.err()).contains("still a Git submodule");
  }

  @Test
  void renditionNeedsAVersion() {
    assertThat(new Cli(folder).run("rendition").status()).isEqualTo(2);
    assertThat(new Cli(folder).run("rendition", "").status()).isEqualTo(2);
  }
}
