package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class CheckCommandTest {
  private static final String RULES =
      """
      version: 1
      classes:
        - name: words
          code: {extractor: list, files: code.txt}
          docs: {extractor: list, files: docs.txt}
        - name: more
          code: {extractor: list, items: 'A_b, c', pick: '\\w+', rewrite: {from: _, to: '-', case: lower}}
          docs: {extractor: list, items: [a-b, c]}
      """;

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void layOut() {
    cli =
        new Cli(folder)
            .file("doccov.yml", RULES)
            .file("code.txt", "db_open\ndb_sync\ndb_sync\n")
            .file("docs.txt", "db_open\ndb_snyc\n");
  }

  @Test
  void theTextReportNamesEachPlace() {
    assertThat(cli.run("check"))
        .isEqualTo(
            new TestFiles.Ran(
                1,
                """
        Not documented words:
        code.txt:2: db_sync (also at code.txt:3)
        Non-existing words:
        docs.txt:2: db_snyc (did you mean db_sync?)
        words: 1 of 2 documented (50%); 1 missing, 1 nonexistent: FAILED

        more: 2 of 2 documented (100%): passed
        """,
                ""));
  }

  @Test
  void theRulesAreFoundFromAFolderBeneath() {
    cli.file("src/deep/x", "");
    assertThat(new Cli(folder.resolve("src/deep")).run("check", "--class", "words").out())
        .contains("\ncode.txt:2: ")
        .doesNotContain("more");
  }

  @Test
  void aClassThatCannotBeReadIsAnErrorAndTheOthersAreStillChecked() throws IOException {
    Files.delete(folder.resolve("docs.txt"));
    TestFiles.Ran ran = cli.run("check", "--format", "json");
    JsonNode report = new ObjectMapper().readTree(ran.out());
    assertThat(ran.status()).isEqualTo(2);
    assertThat(report.get("passed").asBoolean()).isFalse();
    assertThat(report.at("/errors/0/line").asInt()).isEqualTo(5);
    assertThat(report.get("classes").findValuesAsText("name")).containsExactly("more");
    assertThat(ran.err()).startsWith("doccov.yml:5: error: no file matches 'docs.txt'");
    assertThat(cli.run("list", "--side", "code").status()).isZero();
  }

  @Test
  void brokenRulesReplaceAnEarlierReportThatPassed() throws IOException {
    assertThat(cli.run("check", "--class", "more", "--report", "json:out/r.json").status())
        .isZero();
    cli.file("doccov.yml", "version: 1\nclases: []\n");
    assertThat(cli.run("check", "--report", "json:out/r.json").err())
        .endsWith("did you mean 'classes'?\n  2 | clases: []\n");
    assertThat(Files.readString(folder.resolve("out/r.json"))).contains("\"passed\": false");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "chek|did you mean 'check'?",
        "check --clas x|did you mean '--class'?",
        "check --class word|did you mean 'words'?",
        "check --format jsno|did you mean 'json'?",
        "check --report r.json|FORMAT:FILE",
        "check --min-coverage many|not a percentage",
        "check --rules gone.yml|no rules file",
        "check --root gone|not a folder",
        "check --output code.txt/r|cannot write",
        "list --side both|not one of",
        "baseline --prune|no baseline"
      })
  void aWrongCommandLineEndsWithTwoAndTheWayOut(String line, String advice) {
    TestFiles.Ran ran = cli.run(line.split(" ", -1));
    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.err()).contains(advice).doesNotContain("\tat ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check --output docs.txt",
        "check --report json:doccov.yml",
        "check --no-baseline --output doccov-baseline.json",
        "check --class none --output doccov.yml",
        "list --output code.txt",
        "lint --output docs.txt docs.txt"
      })
  void noReportReplacesAnInput(String line) throws IOException {
    cli.run("baseline");
    Path input = folder.resolve(line.replaceFirst(".*[ :]", ""));
    String before = Files.readString(input);
    TestFiles.Ran ran = cli.run(line.split(" ", -1));
    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.err()).containsOnlyOnce("is an input of the run");
    assertThat(input).hasContent(before);
  }

  @Test
  void aWrongValueForLintStillGivesJson() {
    TestFiles.Ran ran = cli.run("lint", "--format", "json", "--rendition", "DRAFT", "docs.txt");
    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.out()).contains("\"passed\": false", "DRAFT");
  }

  @Test
  void anUnknownOptionStillGivesJson() {
    assertThat(cli.run("check", "--format", "json", "--bogus").out())
        .contains("\"passed\": false", "--bogus");
  }

  @Test
  void controlCharactersFromInputsNeverReachTheTerminal() {
    cli.file("code.txt", "a\033[2J\u009Bb\n");
    for (String line : List.of("check", "check --format json", "list", "list --format json")) {
      assertThat(cli.run(line.split(" ", -1)).out())
          .contains("[2J")
          .doesNotContain("\033", "\u009B");
    }
  }

  @ParameterizedTest
  @MethodSource("failuresOfOutput")
  void noFailureEndsInZeroOrOne(Throwable failure, String message) {
    Writer broken =
        new Writer() {
          @Override
          public void write(char[] text, int start, int length) throws IOException {
            if (failure instanceof IOException io) {
              throw io;
            } else if (failure instanceof Error error) {
              throw error;
            }
            throw (RuntimeException) failure;
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    StringWriter err = new StringWriter();
    assertThat(
            Main.run(
                List.of("check"), new Console(folder, broken, new PrintWriter(err), false, false)))
        .isEqualTo(2);
    assertThat(err.toString()).contains(message).doesNotContain("\tat ");
  }

  static List<Object[]> failuresOfOutput() {
    return List.of(
        new Object[] {new IOException("Broken pipe"), "cannot write the output: Broken pipe"},
        new Object[] {new OutOfMemoryError(), "out of memory"},
        new Object[] {new StackOverflowError(), "nested too deeply"},
        new Object[] {new IllegalStateException(), "--debug"});
  }

  @Test
  void oldDebtPassesNewDebtFailsAndCheckNeverWritesTheBaseline() throws IOException {
    assertThat(cli.run("baseline").out())
        .isEqualTo("doccov-baseline.json holds 2 findings: 2 added, 0 removed\n");
    String stored = Files.readString(folder.resolve("doccov-baseline.json"));
    assertThat(cli.run("check").status()).isZero();
    assertThat(cli.run("check", "--no-baseline").status()).isEqualTo(1);

    cli.file("code.txt", "db_open\ndb_new\n");
    TestFiles.Ran ran = cli.run("check");
    assertThat(ran.out()).contains("db_new", "1 in the baseline");
    assertThat(ran.err()).contains("'db_sync' of class 'words' is no longer needed");
    assertThat(folder.resolve("doccov-baseline.json")).hasContent(stored);
    assertThat(cli.run("baseline", "--prune").out()).endsWith("1 finding: 0 added, 1 removed\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../outside.json", "code.txt", "script.sh", "package.json", "link.json"})
  void rulesCannotAimTheBaselineAtAnotherFile(String target) throws IOException {
    Cli inner =
        new Cli(folder.resolve("p"))
            .file("doccov.yml", RULES + "baseline: " + target)
            .file("code.txt", "a")
            .file("docs.txt", "b")
            .file("package.json", "{}");
    Files.createSymbolicLink(folder.resolve("p/link.json"), Path.of("../outside.json"));
    assertThat(inner.run("baseline").status()).isEqualTo(2);
    assertThat(folder.resolve("outside.json")).doesNotExist();
    assertThat(folder.resolve("p/script.sh")).doesNotExist();
    assertThat(folder.resolve("p/package.json")).hasContent("{}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--format json --class words --class more",
        "--no-baseline --format text --format json",
        "--report a:b --report c:d --allow-commands --root @x"
      })
  void aPlainCommandLineIsReadAsPicocliReadsIt(String line) {
    String[] words = line.isEmpty() ? new String[0] : line.split(" ", -1);
    ParsedArguments plain = ParsedArguments.ifPlain(List.of(words), CheckCommand.options());
    ParsedArguments parsed =
        ParsedArguments.of(
            new CommandLine(Subcommands.specOf("check", new CheckCommand())).parseArgs(words));
    assertThat(plain).isEqualTo(parsed);
  }

  @Test
  void theVersionIsThatOfTheBuild() throws IOException {
    String version = cli.run("--version").out().strip().replace("doccov ", "");
    assertThat(Files.readString(Path.of("../pom.xml")))
        .contains("<artifactId>doccov-parent</artifactId>\n  <version>" + version + "</version>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"help help", "-h -h", "--help help", "help --debug", "help -h check"})
  void helpOnHelpIsTheMainHelp(String line) {
    TestFiles.Ran ran = cli.run(line.split(" ", -1));
    assertThat(ran.status()).isZero();
    assertThat(ran.out()).contains("Commands:");
  }

  @Test
  void everyCommandHasHelpWithExamples() {
    for (String name : Subcommands.NAMES) {
      assertThat(cli.run("--help").out()).contains("\n  " + name + " ");
      assertThat(cli.run(name, "--help").out()).contains("doccov " + name, "Examples:");
    }
  }

  @Test
  void theTrainingRunTakesEveryPathWithoutAnError() throws IOException {
    StringWriter err = new StringWriter();
    List<Integer> statuses =
        ArchiveTraining.run(
            Files.createDirectory(folder.resolve("training")), new PrintWriter(err));
    assertThat(statuses).as(err.toString()).isNotEmpty().doesNotContain(2);
  }
}
