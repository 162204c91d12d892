package org.doccov.internal.init.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.internal.run.Workspace;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectFilesTest {
  @TempDir Path folder;

  private ProjectFiles project(String... files) {
    for (String file : files) {
      TestFiles.write(folder, file, "");
    }
    return new ProjectFiles(new Workspace(folder));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "doc/newsboat.1",
        "fuzzy/match.c",
        "oven-test/src/main/java/A.java",
        "src/test.c",
        "src/history/list.c",
        "doc/changeset.md",
        "releaser.md",
        "src/main/java/org/example/test/A.java",
        "src/build/plan.c",
        "docs/external/ldap.md",
        "docs/testimony.md"
      })
  void aNameThatOnlyStartsLikeAnotherKindIsKept(String file) {
    assertThat(project(file).all()).containsExactly(file);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NEWS",
        "CHANGELOG.md",
        "doc/ChangeLog-API.rst",
        "external/z/a.c",
        "doc/release-notes-1.2.md",
        "tests/a.c",
        "fuzz/a.c",
        "m/src/test/java/A.java",
        "a_test.go",
        "third_party/z/a.c",
        "build/a.h",
        "website/versioned_docs/version-1/a.md",
        "docs/zh-CN/a.md",
        "README.ja.md"
      })
  void whatIsNotTheProjectsOwnIsLeftOutWithItsReason(String file) {
    ProjectFiles project = project(file);
    assertThat(project.all()).isEmpty();
    assertThat(project.leftOut()).hasSize(1);
  }

  @Test
  void ofSeveralVersionsOfTheDocsOnlyTheNewestCounts() {
    assertThat(project("docs/1.9/a.md", "docs/1.10/a.md").all()).containsExactly("docs/1.10/a.md");
  }

  @Test
  void globsKeepToWhatTheChosenFilesShare() {
    ProjectFiles project =
        project(
            "cmd-a.c",
            "cmd-b.c",
            "main.c",
            "include/a.h",
            "m/src/main/java/ACheck.java",
            "n/src/main/java/x/BCheck.java",
            "n/src/main/java/Util.java");
    assertThat(FileGlobs.of(project, List.of("cmd-a.c", "cmd-b.c"), false).files())
        .containsExactly("cmd-*.c");
    assertThat(FileGlobs.of(project, List.of("main.c"), true).files()).containsExactly("main.c");
    assertThat(FileGlobs.of(project, List.of("include/a.h"), true).files())
        .containsExactly("include/*.h");
    assertThat(
            FileGlobs.of(
                    project,
                    List.of("m/src/main/java/ACheck.java", "n/src/main/java/x/BCheck.java"),
                    true)
                .files())
        .containsExactly("**/src/main/**/*Check.java");
  }
}
