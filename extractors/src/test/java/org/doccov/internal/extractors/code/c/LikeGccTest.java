package org.doccov.internal.extractors.code.c;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.testing.Extraction;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LikeGccTest {
  private static final Pattern FUNCTION = Pattern.compile("\\*/ extern .*?(\\w+) \\((?!\\*)");

  @ParameterizedTest
  @ValueSource(strings = {"stdio.h", "stdlib.h", "signal.h", "pthread.h"})
  void findsEveryFunctionThatGccSeesInASystemHeader(String name, @TempDir Path folder)
      throws IOException {
    TestFiles.assumeInstalled("gcc");
    Path header = Path.of("/usr/include", name);
    assumeTrue(Files.exists(header));
    TestFiles.write(folder, "use.c", "#include <" + name + ">\n");
    assumeTrue(
        TestFiles.run(folder, "gcc", "-fsyntax-only", "-aux-info", "seen.txt", "use.c").status()
            == 0);
    String text = Files.readString(header, ISO_8859_1);
    List<String> seen = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve("seen.txt"))) {
      Matcher function = FUNCTION.matcher(line);
      if (line.startsWith("/* " + header + ":")
          && function.find()
          && text.contains(function.group(1))) {
        seen.add(function.group(1));
      }
    }
    assertThat(seen).isNotEmpty();
    assertThat(new Extraction(new CExtractor(), folder).file(name, text).ids()).containsAll(seen);
  }
}
