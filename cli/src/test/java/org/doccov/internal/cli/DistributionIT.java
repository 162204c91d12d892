package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.doccov.internal.Version;
import org.doccov.testing.DocSnippets;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unpacks the release archive and runs its launcher as users do. */
class DistributionIT {
  private static final String RELEASE = "doccov-" + Version.NUMBER;
  private static final String PASSED = "Größen: 1 of 1 documented (100%): passed\n";

  @TempDir static Path folder;
  private static Path install;

  @BeforeAll
  static void unpack() {
    TestFiles.assumeInstalled("sh", "tar");
    TestFiles.write(
        folder,
        "doccov.yml",
        "version: 1\nclasses: [{name: Größen, code: {extractor: list, files: größe.txt}, docs: {extractor: list, items: a}}]\n");
    TestFiles.write(
        folder,
        "failing.yml",
        "version: 1\nclasses: [{name: f, code: {extractor: list, items: b}, docs: {extractor: list, items: a}}]\n");
    install = folder.resolve("with spaces/" + RELEASE);
    Path archive = Path.of("target", RELEASE + ".tar.gz").toAbsolutePath();
    assertThat(
            sh("mkdir 'with spaces' && tar -xzf '"
                    + archive
                    + "' -C 'with spaces' && ln -s with*/*/bin/doccov link && echo a > \"$(printf 'gr\\303\\266\\303\\237e.txt')\"")
                .status())
        .isZero();
  }

  private static TestFiles.Ran sh(String script) {
    return TestFiles.run(
        folder,
        Map.of(
            "XDG_CACHE_HOME",
            folder.resolve("the cache").toString(),
            "JAVA_HOME",
            System.getProperty("java.home"),
            "LC_ALL",
            "C"),
        "sh",
        "-c",
        script);
  }

  @Test
  void theArchiveHasOneTopFolderWithEverything() {
    assertThat(install.getParent().toFile().list()).containsExactly(RELEASE);
    assertThat(
            List.of(
                "bin/doccov",
                "bin/doccov.cmd",
                "lib/doccov.jar",
                "share/man/man1/doccov.1",
                "share/bash-completion/completions/doccov",
                "docs/reference/rules.md"))
        .allMatch(name -> Files.isRegularFile(install.resolve(name)));
    assertThat(Path.of("target", RELEASE + ".zip")).isNotEmptyFile();
  }

  @Test
  void copiesThatStartAtOnceThroughALinkAllWorkAndWriteOnlyToTheCache() {
    TestFiles.Ran ran =
        sh(
            "rm -rf 'the cache'; touch before; for i in 1 2 3; do ./link check & done; wait; find with* -newer before");
    assertThat(ran).isEqualTo(new TestFiles.Ran(0, PASSED.repeat(3), ""));
    assertThat(sh("find 'the cache' -name '*.jsa'").out().lines()).hasSize(1);
  }

  @Test
  void aDamagedClassArchiveNeverShows() {
    String damage =
        "find 'the cache' -name '*.jsa' -exec sh -c 'chmod u+w \"$1\"; yes | head -c 3000000 | dd of=\"$1\" bs=4096 seek=100 conv=notrunc 2> /dev/null' sh {} \\;";
    assertThat(sh("./link --version > /dev/null; sleep 1; " + damage + "; ./link check"))
        .isEqualTo(new TestFiles.Ran(0, PASSED, ""));
  }

  @Test
  void itRunsWhereThereCanBeNoCache() {
    assertThat(sh("XDG_CACHE_HOME=$PWD/doccov.yml ./link check"))
        .isEqualTo(new TestFiles.Ran(0, PASSED, ""));
  }

  @Test
  void findingsEndInOneAndAJavaThatCannotStartInTwo() {
    assertThat(sh("./link check --rules failing.yml").status()).isEqualTo(1);
    assertThat(sh("DOCCOV_OPTS=-Xnonsense ./link check").status()).isEqualTo(2);
    assertThat(sh("JAVA_HOME=/absent ./link check").status()).isEqualTo(2);
  }

  @Test
  void theUsersOwnCollectorAndHeapAreRespected() {
    assertThat(sh("DOCCOV_OPTS='-XX:+UseG1GC -Xmx48m' ./link check"))
        .isEqualTo(new TestFiles.Ran(0, PASSED, ""));
  }

  @Test
  void aFullDiskEndsInTwo() {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    assertThat(sh("./link check > /dev/full").status()).isEqualTo(2);
  }

  @Test
  void theJarRunsByItself() {
    assertThat(
            sh("\"$JAVA_HOME/bin/java\" -jar with*/*/lib/doccov.jar check --rules failing.yml")
                .status())
        .isEqualTo(1);
  }

  @Test
  void theManPageHasTheOptionsOfTheHelp() {
    TestFiles.write(
        folder,
        "man.yml",
        "version: 1\nclasses: [{name: f, severity: {nonexistent: off}, min-items: 9, code: {extractor: regex, files: help.txt, pattern: '--[a-z-]+'}, docs: {preset: man-options, files: 'with*/*/share/man/man1/doccov.1'}}]\n");
    assertThat(sh("./link check --help > help.txt && ./link check --rules man.yml").out())
        .endsWith("(100%): passed\n");
  }

  @Test
  void bashCompletesCommands() {
    TestFiles.assumeInstalled("bash");
    String script =
        ". with*/*/share/bash-completion/completions/doccov; COMP_LINE=\"doccov bas\" COMP_WORDS=(doccov bas) COMP_CWORD=1; _complete_doccov; echo $COMPREPLY";
    assertThat(sh("bash -c '" + script + "'").out()).isEqualTo("baseline\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.doccov.cli.DoccovMain", "org.doccov.internal.cli.Main"})
  void thePublicMainClassRunsAndSoDoesTheOneOfTheFirstRelease(String main) {
    assertThat(
            sh("\"$JAVA_HOME/bin/java\" -cp with*/*/lib/doccov.jar "
                    + main
                    + " check --rules failing.yml")
                .out())
        .contains("0 of 1 documented");
  }

  @Test
  void everyCommandFindsTheExtractorsOfTheClassPath() throws IOException {
    DocSnippets.buildExtractor(folder.resolve("ini"));
    TestFiles.write(folder, "own/doccov.yml", DocSnippets.block("java-api.md", "extractor: ini"));
    TestFiles.write(folder, "own/defaults.ini", "[server]\nport = 80\nhost = a\n");
    TestFiles.write(folder, "own/README.md", "Set `port`.\n");
    TestFiles.Ran ran =
        sh(
            """
      mkdir 'my jars' && "$JAVA_HOME/bin/jar" cf 'my jars/ini.jar' -C ini . && cd own &&
      export DOCCOV_CLASSPATH='../my jars/ini.jar' && ../link list && ../link schema rules &&
      export DOCCOV_CLASSPATH=':../my jars/*' && ../link baseline && ../link check
      """);
    assertThat(ran.out())
        .as(ran.err())
        .contains("defaults.ini:3", "extractor-ini", "1 added", "1 in the baseline");
    assertThat(ran.status()).isZero();
  }

  @Test
  void aJarOfTheClassPathThatIsNotThereEndsInTwo() {
    assertThat(sh("DOCCOV_CLASSPATH=absent.jar ./link check"))
        .isEqualTo(
            new TestFiles.Ran(
                2,
                "",
                "doccov: error: cannot read absent.jar; build it first, or correct DOCCOV_CLASSPATH\n"));
  }
}
