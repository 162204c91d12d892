package org.doccov.internal.extractors.code.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.code.java.scan.FullJavaReader;
import org.doccov.internal.extractors.code.java.scan.JavaReader;
import org.doccov.internal.extractors.code.java.scan.PartialJavaReader;
import org.doccov.internal.run.Parallel;
import org.junit.jupiter.api.Test;

/** Compares sparing with a full parse on any tree of Java files: {@code -Djava.sweep=FOLDER}. */
class PartialReaderSweepTest {
  private static final int BATCH = 40;

  @Test
  void aTreeGivesTheSameResultsAsAFullParse() throws IOException {
    Path root =
        Path.of(System.getProperty("java.sweep", "src/test/resources/java")).toAbsolutePath();
    List<Path> files;
    try (Stream<Path> all = Files.walk(root)) {
      files =
          all.filter(p -> p.toString().endsWith(".java") && Files.isRegularFile(p))
              .sorted()
              .toList();
    }
    List<String> differences = new ArrayList<>();
    long compared = 0;
    for (int i = 0; i < files.size(); i += BATCH) {
      List<Path> batch = files.subList(i, Math.min(files.size(), i + BATCH));
      compared += Parallel.onLargeStack(() -> compare(root, batch, differences));
    }
    if (System.getProperty("java.sweep") != null) {
      System.out.println("compared " + compared + " results in " + files.size() + " files");
    }
    assertThat(differences).isEmpty();
    assertThat(compared).isPositive();
  }

  private static int compare(Path root, List<Path> files, List<String> differences) {
    List<String> full = outcome(new FullJavaReader(), root, files);
    List<String> spared = outcome(new PartialJavaReader(), root, files);
    if (full == null || spared == null) {
      if (files.size() > 1) {
        return files.stream().mapToInt(file -> compare(root, List.of(file), differences)).sum();
      }
      // JavaParser alone refuses some valid code, such as a local enum.
      System.out.println((spared == null ? "refused: " : "read only when spared: ") + files);
      if (full != null) {
        differences.add("refused only when spared: " + files);
      }
      return 0;
    }
    int at = Arrays.mismatch(full.toArray(), spared.toArray());
    if (at >= 0) {
      differences.add(
          full.stream().skip(at).findFirst() + " != " + spared.stream().skip(at).findFirst());
    }
    return full.size();
  }

  private static List<String> outcome(JavaReader reader, Path root, List<Path> files) {
    try {
      return ReaderComparison.results(reader, root, files);
    } catch (DoccovException refused) {
      return null;
    }
  }
}
