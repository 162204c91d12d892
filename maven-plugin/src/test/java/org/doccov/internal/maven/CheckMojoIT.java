package org.doccov.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.doccov.internal.Version;
import org.doccov.testing.DocSnippets;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Maven is slow to start, so most cases are the modules of one parallel build. */
class CheckMojoIT {
  private static final String RULES =
      """
      version: 1
      classes:
        - {name: whole, code: {extractor: list, items: a}, docs: {extractor: list, items: a}}
        - {name: half, code: {extractor: list, files: code.txt}, docs: {extractor: list, items: a}}
      """;

  @TempDir static Path folder;
  private static TestBuild build;
  private static String log;

  @BeforeAll
  static void buildEveryModule(@TempDir Path extractor) throws IOException {
    build = new TestBuild(folder);
    String documented = DocSnippets.block("java-api.md", "<goal>check</goal>");
    module("passing", documented, "a");
    module("failing", documented, "a\nforgotten");
    module("unreadable", documented, "a");
    Files.delete(folder.resolve("unreadable/code.txt"));
    build.module("invalid", documented);
    build.file("invalid/doccov.yml", RULES.replace("files:", "fils:"));
    build.module("ruleless", documented);
    module("skipped", plugin("<skip>true</skip>"), "a\nb");
    module("selected", plugin("<classes><class>whole</class></classes>"), "a\nb");
    module("lenient", plugin("<minCoverage>50</minCoverage>"), "a\nb");
    module("misformatted", plugin("<reports><sarf>out</sarf></reports>"), "a");
    build.module("elsewhere", plugin("<rules>../passing/doccov.yml</rules><root>data</root>"));
    build.file("elsewhere/data/code.txt", "a\nonly-here");
    module("overwriting", plugin("<reports><text>code.txt</text></reports>"), "a");
    module("mistyped", plugin("<reports><text>code.txt</text></reports>"), "a");
    build.file("mistyped/doccov.yml", RULES.replace("files:", "fils:"));
    commandModule("allowed", "<allowCommands>true</allowCommands>");
    commandModule("refused", "");

    DocSnippets.buildExtractor(extractor);
    TestBuild.install("doccov-ini", extractor);
    String dependencies = DocSnippets.block("java-api.md", "<dependencies>");
    build.module("extended", plugin("").replace("</plugin>", dependencies + "</plugin>"));
    build.file("extended/doccov.yml", DocSnippets.block("java-api.md", "extractor: ini"));
    build.file("extended/defaults.ini", "[server]\nport = 80\n");
    build.file("extended/README.md", "Set `port`.\n");

    log = build.maven("--threads", "4", "--fail-at-end", "verify").out();
  }

  private static void module(String name, String plugin, String code) {
    build.module(name, plugin);
    build.file(name + "/doccov.yml", RULES);
    build.file(name + "/code.txt", code);
  }

  private static void commandModule(String name, String configuration) {
    String javac = Path.of(System.getProperty("java.home"), "bin", "javac").toString();
    build.module(name, plugin(configuration));
    build.file(
        name + "/doccov.yml",
        """
        version: 1
        classes:
          name: tools
          code: {extractor: command, run: ['%s', --version], pattern: '^(javac)'}
          docs: {extractor: list, items: javac}
        """
            .formatted(javac));
  }

  private static String plugin(String configuration) {
    return """
        <plugin>
          <groupId>org.doccov</groupId>
          <artifactId>doccov-maven-plugin</artifactId>
          <version>%s</version>
          <executions><execution><goals><goal>check</goal></goals></execution></executions>
          <configuration>%s</configuration>
        </plugin>
        """
        .formatted(Version.NUMBER, configuration);
  }

  @ParameterizedTest
  @ValueSource(strings = {"passing", "skipped", "selected", "lenient", "allowed", "extended"})
  void passes(String module) {
    assertThat(log).containsPattern(" " + module + " \\.+ SUCCESS");
  }

  @ParameterizedTest
  @CsvSource({
    "failing, code.txt:2: forgotten",
    "elsewhere, code.txt:2: only-here",
    "unreadable, on project unreadable: doccov could not check",
    "invalid, unknown key 'fils'",
    "ruleless, <inherited>false</inherited>",
    "misformatted, unknown format 'sarf'",
    "refused, --allow-commands"
  })
  void failsAndSaysWhy(String module, String reason) {
    assertThat(log).containsPattern(" " + module + " \\.+ FAILURE").contains(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "passing, passed",
    "failing, failed",
    "unreadable, could not check",
    "invalid, could not check"
  })
  void writesTheReportsWhateverTheResult(String module, String verdict) {
    assertThat(folder.resolve(module + "/target/doccov.html"))
        .content()
        .contains("<title>doccov " + verdict);
  }

  @ParameterizedTest
  @ValueSource(strings = {"overwriting", "mistyped"})
  void noReportReplacesAnInput(String module) {
    assertThat(log).containsPattern(" " + module + " \\.+ FAILURE");
    assertThat(folder.resolve(module + "/code.txt")).hasContent("a");
  }

  @Test
  void isThreadSafe() {
    assertThat(log).contains("MultiThreadedBuilder").doesNotContain("@threadSafe", "thread-safe");
  }

  @Test
  void aPropertySkipsIt() {
    TestFiles.Ran ran = build.maven("--projects", "failing", "verify", "-Ddoccov.skip");
    assertThat(ran.out()).contains("doccov is skipped", "BUILD SUCCESS");
  }
}
