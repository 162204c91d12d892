package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.doccov.testing.TestFiles;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How each report format shows a mismatch. One option differs in two facts. */
class MismatchReportsTest {
  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void writeTheProject() {
    cli =
        new Cli(folder)
            .file(
                "doccov.yml",
                """
        version: 1
        classes:
          name: options
          compare: [default, spellings]
          severity: {missing: off}
          code: {preset: picocli, files: Kite.java}
          docs: {preset: markdown-options, files: README.md}
        """)
            .file(
                "Kite.java",
                """
        class Kite {
          @Option(names = {"-j", "--jobs"}) int jobs = 8192;
          @Option(names = "-q") int queue;
        }
        """)
            .file("README.md", "| Option | Default |\n|---|---|\n| `-q`, `--jobs=N` | 4 |\n");
  }

  private String report(String format) {
    TestFiles.Ran ran = cli.run("check", "--format", format);
    assertThat(ran.status()).as(ran.err()).isEqualTo(1);
    return ran.out();
  }

  @Test
  void textPutsTheFormsOneAboveTheOther() {
    assertThat(report("text"))
        .isEqualTo(
            """
        Mismatched options:
        README.md:3: --jobs: the default differs
          documented: 4     (README.md:3)
          declared:   8192  (Kite.java:2)
        README.md:3: --jobs: its letter is -j, not -q
          documented: -q, --jobs  (README.md:3)
          declared:   -j, --jobs  (Kite.java:2)
        options: 2 of 3 documented (66.6%); 2 mismatched; compared default for 1, spellings for 1: FAILED
        """);
  }

  @Test
  void jsonHasTheFactAndItsForms() throws IOException {
    JsonNode result = new ObjectMapper().readTree(report("json")).at("/classes/0");
    assertHasBothFacts(result.get("mismatched"));
    assertThat(result.at("/mismatched/0/locations").findValuesAsText("file"))
        .containsExactly("README.md", "Kite.java");
    assertThat(result.get("compared")).hasToString("{\"default\":1,\"spellings\":1}");
  }

  @Test
  void sarifKeepsTheFactsOfOneNameApart() throws IOException {
    JsonNode results = new ObjectMapper().readTree(report("sarif")).at("/runs/0/results");
    assertHasBothFacts(results);
    assertThat(results.findValuesAsText("primaryLocationLineHash"))
        .hasSize(2)
        .doesNotHaveDuplicates();
    assertThat(results.at("/0/message/text").asText()).contains("the default differs", "4", "8192");
    assertThat(results.at("/0/relatedLocations").findValuesAsText("uri"))
        .containsExactly("Kite.java");
  }

  private static void assertHasBothFacts(JsonNode findings) {
    assertThat(findings.findValuesAsText("fact")).containsExactly("default", "spellings");
    assertThat(findings.findValuesAsText("documented")).containsExactly("4", "-q, --jobs");
    assertThat(findings.findValuesAsText("declared")).containsExactly("8192", "-j, --jobs");
  }

  @Test
  void junitHasACaseForEachFact() {
    Document xml = Jsoup.parse(report("junit"), org.jsoup.parser.Parser.xmlParser());
    assertThat(xml.select("testcase:has(failure)").eachAttr("name"))
        .containsExactly("mismatched: --jobs (default)", "mismatched: --jobs (spellings)");
    assertThat(xml.selectFirst("failure").wholeText())
        .isEqualTo(
            """
        README.md:3: --jobs: the default differs
          documented: 4     (README.md:3)
          declared:   8192  (Kite.java:2)""");
  }

  @Test
  void aGithubAnnotationHasThreeLines() {
    assertThat(report("github").lines())
        .contains(
            "::error file=README.md,line=3,title=options%3A mismatched::README.md:3: --jobs: the default differs"
                + "%0A  documented: 4     (README.md:3)%0A  declared:   8192  (Kite.java:2)");
  }

  @Test
  void markdownBreaksTheCell() {
    assertThat(report("markdown"))
        .contains(
            "`--jobs`: the default differs<br>documented: `4`<br>declared: `8192` at `Kite.java:2`",
            "compared default for 1");
  }

  @Test
  void htmlMarksOnlyThePartThatDiffers() {
    Document page = Jsoup.parse(report("html"));
    assertThat(page.select(".forms code").eachText())
        .containsExactly("4", "8192", "-q, --jobs", "-j, --jobs");
    assertThat(page.select(".forms mark").eachText()).containsExactly("4", "8192", "-q", "-j");
    assertThat(page.select(".forms .place").eachText()).startsWith("README.md:3", "Kite.java:2");
  }

  @Test
  void theBadgeCountsMismatches() {
    assertThat(report("badge")).contains("failed", "2 errors");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "junit", "github", "html"})
  void aFormStaysText(String format) {
    cli.file(
        "Kite.java",
        "class Kite { @Option(names = {\"-q\", \"--jobs\"}) String jobs = \"a&b>%-c\"; }");
    cli.file("README.md", "| Option | Default |\n|---|---|\n| `-q`, `--jobs=N` | `plain` |\n");
    String shown =
        switch (format) {
          case "text" -> "a&b>%-c";
          case "github" -> "a&b>%25-c";
          default -> "a&amp;b&gt;%-c";
        };
    assertThat(report(format)).contains(shown);
  }
}
