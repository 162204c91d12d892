package org.doccov.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.doccov.internal.Version;
import org.doccov.testing.DocSnippets;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The layout that the manual recommends: the plugin and the rules in the parent alone. */
class ParentLayoutIT {
  private static final List<String> OPTIONS =
      List.of("alpha", "bravo", "charlie", "delta", "echo", "foxtrot");

  @TempDir Path folder;
  private TestBuild build;

  @BeforeEach
  void writeTheProject() throws IOException {
    build = new TestBuild(folder);
    build.parent(
        DocSnippets.block("java-api.md", "<goal>check</goal>")
            .replace("<executions>", "<inherited>false</inherited><executions>"));
    build.module("app", "");
    StringBuilder code = new StringBuilder("import picocli.CommandLine.Option;\nclass App {\n");
    for (String name : OPTIONS) {
      code.append("  @Option(names = \"--%s\") boolean %s;\n".formatted(name, name));
    }
    build.file("app/src/main/java/App.java", code + "}\n");
    document(OPTIONS.subList(0, 5));
  }

  private void document(List<String> names) {
    StringBuilder page = new StringBuilder("# Options\n\n| Option | Meaning |\n|---|---|\n");
    names.forEach(name -> page.append("| `--" + name + "` | Text |\n"));
    build.file("README.md", page.toString());
  }

  @Test
  void aTeamGoesFromNoRulesToAGateWithMavenAlone() {
    assertThat(build.maven("doccov:check").out())
        .contains("write one with 'mvn doccov:init'", "BUILD FAILURE");
    assertThat(build.maven("doccov:init", "-Ddoccov.dryRun").out())
        .contains("\nversion: 1", "BUILD SUCCESS");
    assertThat(folder.resolve("doccov.yml")).doesNotExist();

    assertThat(build.maven("doccov:init", "doccov:check").out())
        .contains("then run 'mvn doccov:check'", "App.java:8: --foxtrot", "BUILD FAILURE");
    assertThat(build.maven("doccov:init").out())
        .contains(
            "'mvn doccov:init -Ddoccov.update'",
            "'mvn doccov:init -Ddoccov.dryRun'",
            "BUILD FAILURE");
    assertThat(build.maven("doccov:baseline", "doccov:check", "verify").out())
        .contains(
            "holds 1 finding: 1 added", "1 in the baseline", "it runs in all", "BUILD SUCCESS");
    assertThat(folder.resolve("app").toFile().list()).containsExactlyInAnyOrder("pom.xml", "src");

    document(OPTIONS.subList(1, 6));
    assertThat(
            build
                .maven("doccov:baseline", "-Ddoccov.prune", "doccov:init", "-Ddoccov.update")
                .out())
        .contains("0 added, 1 removed", "every class that init can find", "BUILD SUCCESS");
  }

  @Test
  void aBuildThatLeavesOutTheRulesDoesNotPass() {
    build.file("doccov.yml", "");
    String goal = "org.doccov:doccov-maven-plugin:" + Version.NUMBER + ":check";
    assertThat(build.maven("--projects", "app", goal).out())
        .contains("run Maven on the parent", "BUILD FAILURE")
        .doesNotContain("<inherited>");
  }

  @Test
  void rulesNamedByAPropertyRunInTheParentAlone() {
    build.file(
        "other.yml",
        """
        version: 1
        classes:
          - {name: plain, code: {extractor: list, items: a}, docs: {extractor: list, items: a}}
          - {name: java, code: {preset: picocli, files: '**/*.java'}, docs: {extractor: list, items: a}}
        """);
    TestFiles.Ran ran =
        build.maven("doccov:check", "-Ddoccov.rules=other.yml", "-Ddoccov.classes=plain");
    assertThat(ran.out()).containsOnlyOnce("plain: 1 of 1").contains("BUILD SUCCESS");
    // The Java class is not read, so no thread may be left loading the parser.
    assertThat(ran.out() + ran.err()).doesNotContain("NoClassDefFoundError");
  }
}
