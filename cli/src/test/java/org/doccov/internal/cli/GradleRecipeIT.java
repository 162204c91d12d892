package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.doccov.internal.Version;
import org.doccov.testing.DocSnippets;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Gradle recipe of docs/java-api.md, with the jar in place of the installed artifact. */
class GradleRecipeIT {
  @TempDir Path project;

  private TestFiles.Ran gradle(String task) {
    return TestFiles.run(
        project,
        Map.of(
            "JAVA_HOME",
            System.getProperty("java.home"),
            "GRADLE_USER_HOME",
            project.resolve("home").toString()),
        "gradle",
        "--offline",
        "--no-daemon",
        task);
  }

  @Test
  void checkFailsUntilTheDocsMatch() throws IOException {
    TestFiles.assumeInstalled("gradle");
    TestFiles.write(
        project,
        "build.gradle",
        "println \"mainClass ${JavaExec.methods.any { it.name == 'getMainClass' }}\"");
    TestFiles.Ran probe = gradle("help");
    assumeTrue(probe.status() == 0, "this Gradle does not run on this Java");

    String recipe = DocSnippets.block("java-api.md", "JavaExec");
    String artifact = "'org.doccov:doccov-cli:" + Version.NUMBER + "'";
    assertThat(recipe).contains(artifact);
    recipe = recipe.replace(artifact, "files('" + Path.of("target/doccov.jar").toUri() + "')");
    if (probe.out().contains("mainClass false")) {
      recipe = recipe.replace("mainClass", "main");
    }
    TestFiles.write(project, "build.gradle", "apply plugin: 'base'\n" + recipe);
    TestFiles.write(
        project,
        "doccov.yml",
        "version: 1\nclasses: {name: x, code: {extractor: list, files: code.txt}, docs: {extractor: list, items: a}}\n");
    TestFiles.write(project, "code.txt", "a\nforgotten\n");
    TestFiles.Ran failed = gradle("check");
    assertThat(failed.out()).as(failed.err()).contains("code.txt:2: forgotten");
    assertThat(failed.status()).isNotZero();

    TestFiles.write(project, "code.txt", "a\n");
    assertThat(gradle("check").status()).isZero();
  }
}
