package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** imprimatur.m4 under real Autoconf. */
class ImprimaturInitTest {
  @TempDir Path folder;

  private String writeConfigure(String call) {
    TestFiles.assumeInstalled("autoconf");
    new Cli(folder)
        .file("configure.ac", "AC_INIT([p], [0])\nm4_include([imprimatur/imprimatur.m4])\n" + call)
        .run("autotools", "imprimatur");
    TestFiles.Ran ran = TestFiles.run(folder, "autoconf", "-Wall");
    assertThat(ran.status()).as(ran.err()).isZero();
    return ran.err();
  }

  @Test
  void configureAndTheRenditionCommandAgree() {
    List<String> releases = List.of("7", "7.0", "7.99", "7.0-rc1", "7.0.0", "7.0.49", "7.0.049");
    List<String> tests =
        List.of("7.0.50", "7.0.100", "7.0.99999999999", "7.0.1a", "7.0.", "7.0.1.2");
    writeConfigure(
        "for VERSION in $VERSIONS; do\nIMPRIMATUR_INIT\necho $VERSION=$RENDITION\ndone\n");
    List<String> expected = new ArrayList<>();
    for (String version : Stream.concat(releases.stream(), tests.stream()).toList()) {
      String rendition = releases.contains(version) ? "DISTRIB" : "PROOF";
      assertThat(new Cli(folder).run("rendition", version).out()).isEqualTo(rendition + "\n");
      expected.add(version + "=" + rendition);
    }
    String versions = String.join(" ", releases) + " " + String.join(" ", tests);
    assertThat(TestFiles.run(folder, "sh", "configure", "VERSIONS=" + versions).out().lines())
        .isEqualTo(expected);
  }

  @Test
  void anOptionOutranksTheVersionAndAnUnknownOneGetsAWarning() {
    String warnings =
        writeConfigure(
            """
            IMPRIMATUR_INIT(, [makedoc dist-info
                               PUBLISH french])
            echo $RENDITION $IMPRIMATUR_MODULE_DIR
            """);
    assertThat(warnings).contains("option 'french'").doesNotContain("'makedoc'", "'dist-info'");
    assertThat(TestFiles.run(folder, "sh", "configure").out()).isEqualTo("PUBLISH imprimatur\n");
  }
}
