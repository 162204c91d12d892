package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.testing.TestFiles;

/** A git repository of the sources under test, to stand for doccov's own URL. */
final class SourceRepository {
  static final String TAG = "tested";

  private SourceRepository() {}

  /** A machine whose Maven finds what this build has downloaded, and whose git has no settings. */
  static Map<String, String> machine(Path home) {
    Map<String, String> environment = new HashMap<>();
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put(
        "PATH",
        Path.of(System.getProperty("maven.home"), "bin")
            + File.pathSeparator
            + System.getenv("PATH"));
    environment.put("MAVEN_OPTS", "-Dmaven.repo.local=" + System.getProperty("outer.repository"));
    environment.put("DOCCOV_NO_ARCHIVE", "1");
    environment.put("GIT_CONFIG_GLOBAL", home.resolve("no-config").toString());
    for (String role : List.of("AUTHOR", "COMMITTER")) {
      environment.put("GIT_" + role + "_NAME", "test");
      environment.put("GIT_" + role + "_EMAIL", "test@example.com");
    }
    return environment;
  }

  /** Commits the working tree, so that changes not yet committed are tested too. */
  static Path create(Path folder) throws IOException {
    Files.createDirectories(folder);
    String script =
        """
        git init -q &&
        git --work-tree="$1" -C "$1" --git-dir="$PWD/.git" add . &&
        git commit -qm sources && git tag "$2" && git reset -q --hard
        """;
    TestFiles.Ran ran =
        TestFiles.run(
            folder,
            machine(folder),
            "sh",
            "-c",
            script,
            "sh",
            Path.of("..").toRealPath().toString(),
            TAG);
    assertThat(ran.status()).as(ran.err()).isZero();
    return folder;
  }
}
