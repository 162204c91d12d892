package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.doccov.testing.DocSnippets;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the recipes of docs/ci.md that take doccov from its git URL. Each builds it once. */
class GitUrlIT {
  @TempDir Path home;
  @TempDir Path project;
  private Map<String, String> machine;
  private String url;

  @BeforeEach
  void publishTheSources() throws IOException {
    TestFiles.assumeInstalled("sh", "git");
    machine = SourceRepository.machine(home);
    url = SourceRepository.create(home.resolve("origin")).toUri().toString();
    TestFiles.write(
        project,
        "doccov.yml",
        "version: 1\nclasses: {name: options, code: {extractor: list, files: code.txt}, docs: {extractor: list, items: a}}\n");
    TestFiles.write(project, "code.txt", "a\nforgotten\n");
  }

  private TestFiles.Ran sh(String script) {
    return TestFiles.run(project, machine, "sh", "-ec", script);
  }

  @Test
  void preCommitRefusesACommitUntilTheDocsMatch() throws IOException {
    TestFiles.assumeInstalled("pre-commit");
    machine.put("PRE_COMMIT_HOME", home.resolve("pre-commit").toString());
    TestFiles.write(
        project,
        ".pre-commit-config.yaml",
        DocSnippets.block("ci.md", "repos:")
            .replace("REF", SourceRepository.TAG)
            .replace("DOCCOV_URL", url));
    TestFiles.Ran refused = sh("git init -q; pre-commit install; git add .; git commit -m first");
    assertThat(refused.err()).contains("building from source", "code.txt:2: forgotten");
    assertThat(refused.status()).isNotZero();

    TestFiles.Ran accepted = sh("echo a > code.txt; git add .; git commit -m first");
    assertThat(accepted.err()).containsPattern("docs match the code\\.+Passed");
    assertThat(accepted.status()).isZero();
  }

  @Test
  void theGitlabScriptFailsAndLeavesItsArtifacts() throws IOException {
    machine.put("DOCCOV_URL", url);
    machine.put("HOME", home.toString());
    JsonNode job = ActionRunner.yaml(DocSnippets.block("ci.md", "artifacts:")).get("doccov");
    StringBuilder script = new StringBuilder();
    job.get("script")
        .forEach(
            line -> script.append(line.asText().replace("REF", SourceRepository.TAG)).append('\n'));
    TestFiles.Ran ran = sh(script.toString());
    assertThat(ran.status()).as(ran.err()).isEqualTo(1);
    assertThat(project.resolve(job.at("/artifacts/reports/junit").asText()))
        .content()
        .contains("<failure", "forgotten");
    assertThat(project.resolve(job.at("/artifacts/paths/0").asText())).isNotEmptyFile();
  }
}
