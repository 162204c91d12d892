package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.doccov.testing.DocSnippets;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs action.yml on a fresh checkout. Only the first job builds. */
class GithubActionIT {
  private static final String RULES =
      """
      version: 1
      classes:
        - {name: 'it''s "$(touch ran)"; `touch ran`', code: {extractor: list, items: a}, docs: {extractor: list, items: a}}
        - {name: whole, code: {extractor: list, items: a}, docs: {extractor: list, items: a}}
        - {name: half, code: {extractor: list, files: code.txt}, docs: {extractor: list, items: a}}
      """;

  @TempDir static Path home;
  private static Path checkout;
  private static ActionRunner runner;
  private static ActionRunner.Job first;
  private static String firstSarif;

  @TempDir Path workspace;

  @BeforeAll
  static void runTheFirstJob(@TempDir Path project) throws IOException {
    TestFiles.assumeInstalled("bash", "git");
    checkout = SourceRepository.create(home.resolve("the action"));
    runner = new ActionRunner(checkout, home, SourceRepository.machine(home));
    writeProject(project.resolve("lib"));
    first = runner.run(project, Map.of("working-directory", "lib"));
    assertThat(first.status()).as(first.log()).isEqualTo(1);
    firstSarif = Files.readString(Path.of(first.outputs().get("sarif")));
    // GitHub unpacks the action anew for each job.
    assertThat(TestFiles.run(checkout, "git", "clean", "-xdfq").status()).isZero();
  }

  @BeforeEach
  void writeProject() {
    writeProject(workspace);
  }

  private static void writeProject(Path folder) {
    TestFiles.write(folder, "doccov.yml", RULES);
    TestFiles.write(folder, "code.txt", "a\nforgotten\n");
  }

  @Test
  void findingsAreAnnotatedSummedUpAndOfferedForUpload() {
    assertThat(first.log()).contains("building from source", "::error file=lib/code.txt,line=2,");
    assertThat(first.summary()).contains("forgotten");
    assertThat(first.outputs()).containsEntry("status", "1");
    assertThat(firstSarif).contains("lib/code.txt", "primaryLocationLineHash");
  }

  @Test
  void aLaterJobTakesTheJarFromTheCacheThoughTheFirstFailed() throws IOException {
    ActionRunner.Job job = runner.run(workspace, Map.of("min-coverage", "50"));
    assertThat(job.log()).contains("doccov passed").doesNotContain("building");
    assertThat(job.outputs()).containsEntry("status", "0");
    assertThat(job.status()).isZero();
  }

  @Test
  void inputsAreDataAndNeverShellText() throws IOException {
    Files.move(workspace.resolve("doccov.yml"), workspace.resolve("my * rules.yml"));
    ActionRunner.Job job =
        runner.run(
            workspace,
            Map.of(
                "rules",
                "my * rules.yml",
                "classes",
                "it's \"$(touch ran)\"; `touch ran`\n\nwhole\n",
                "reports",
                "json:$HOME.json\nhtml:a b.html\n"));
    assertThat(job.status()).as(job.log()).isZero();
    assertThat(workspace.toFile().list())
        .containsExactlyInAnyOrder("my * rules.yml", "code.txt", "$HOME.json", "a b.html");
    assertThat(workspace.resolve("$HOME.json"))
        .content()
        .contains("touch ran", "whole")
        .doesNotContain("half");
  }

  @Test
  void aFlagIsTrueOrFalse() throws IOException {
    assertThat(new Cli(workspace).run("baseline").status()).isZero();
    assertThat(runner.run(workspace, Map.of()).status()).isZero();
    assertThat(runner.run(workspace, Map.of("no-baseline", "true")).status()).isEqualTo(1);
    ActionRunner.Job job = runner.run(workspace, Map.of("no-baseline", "yes"));
    assertThat(job.log()).contains("no-baseline takes true or false");
    assertThat(job.status()).isEqualTo(2);
  }

  @Test
  void nothingIsUploadedWhenDoccovCouldNotCheck() throws IOException {
    Files.delete(workspace.resolve("code.txt"));
    ActionRunner.Job job = runner.run(workspace, Map.of());
    assertThat(job.status()).isEqualTo(2);
    assertThat(job.outputs()).containsEntry("status", "2").containsEntry("sarif", "");
    assertThat(job.summary()).contains("could not check");

    JsonNode workflow = ActionRunner.yaml(DocSnippets.block("ci.md", "upload-sarif"));
    assertThat(workflow.at("/jobs/doccov/steps/2/if").asText())
        .contains("steps.doccov.outputs.sarif != ''");
  }

  @Test
  void aJobWithAnOldJavaUsesAnotherOfTheRunner(@TempDir Path old) throws IOException {
    TestFiles.write(old, "release", "JAVA_VERSION=\"1.8.0_402\"\n");
    assertThat(TestFiles.write(old, "bin/javac", "").toFile().setExecutable(true)).isTrue();
    Map<String, String> machine = SourceRepository.machine(home);
    machine.put("JAVA_HOME_17_X64", machine.put("JAVA_HOME", old.toString()));
    machine.put("PATH", old.resolve("bin") + File.pathSeparator + machine.get("PATH"));
    assertThat(new ActionRunner(checkout, home, machine).run(workspace, Map.of()).log())
        .contains("forgotten is not documented");
  }
}
