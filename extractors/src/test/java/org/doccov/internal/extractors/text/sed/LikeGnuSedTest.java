package org.doccov.internal.extractors.text.sed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Dsed.scripts=N} compares more scripts than the few hundred that CI has time for. */
class LikeGnuSedTest {
  @TempDir Path folder;

  @Test
  void generatedScriptsPrintWhatGnuSedPrints() {
    TestFiles.assumeInstalled("sed");
    assumeTrue(TestFiles.run(folder, "sed", "--version").out().contains("GNU sed"));
    List<String> differences = new ArrayList<>();
    for (int seed = 0; seed < Integer.getInteger("sed.scripts", 200); seed++) {
      ScriptGenerator generator = new ScriptGenerator(seed);
      String script = generator.script();
      String input = generator.input();
      TestFiles.write(folder, "in", input);
      TestFiles.Ran gnu = TestFiles.run(folder, Map.of("LC_ALL", "C"), "sed", "-n", script, "in");
      List<String> expected = gnu.out().lines().toList();
      List<String> actual = Sed.printed(script, input);
      if (gnu.status() != 0 || !actual.equals(expected)) {
        differences.add(
            "seed %d%n%s%non %s%nGNU  %s %s%nours %s%n"
                .formatted(seed, script, input.lines().toList(), expected, gnu.err(), actual));
      }
    }
    assertThat(differences).isEmpty();
  }
}
