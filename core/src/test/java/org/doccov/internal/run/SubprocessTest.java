package org.doccov.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubprocessTest {
  @TempDir Path folder;

  private Subprocess.Result sh(String script, int seconds) {
    TestFiles.assumeInstalled("sh", "sleep", "yes");
    return Subprocess.run(List.of("sh", "-c", script), folder, seconds);
  }

  @Test
  void bothStreamsAndTheStatusAreCollected() {
    Subprocess.Result result = sh("echo out; echo err >&2; exit 3", 60);
    assertThat(List.of(result.output(), result.errors(), result.status()))
        .containsExactly("out\n", "err\n", 3);
  }

  @Test
  void aProgramThatNeverEndsIsStopped() {
    assertThatThrownBy(() -> sh("sleep 600", 1))
        .hasMessageContaining("did not end within 1 seconds");
  }

  @Test
  void aProgramThatPrintsWithoutEndIsStopped() {
    assertThatThrownBy(() -> sh("yes", 60)).hasMessageContaining("printed over");
  }

  @Test
  void anAbsentProgramIsNamed() {
    assertThatThrownBy(() -> Subprocess.run(List.of("./no-such-tool"), folder, 1))
        .hasMessageContaining("'./no-such-tool' could not start");
  }
}
