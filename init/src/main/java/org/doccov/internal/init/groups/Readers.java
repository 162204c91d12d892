package org.doccov.internal.init.groups;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doccov.internal.extractors.Extractors;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.run.Parallel;
import org.doccov.spi.Discovery;
import org.doccov.spi.Extractor;

/** Which reader takes which files of a project. */
final class Readers {
  /**
   * From this many files of code on, init reads only what most likely matters, so that it still
   * takes seconds.
   */
  private static final int HUGE = 5000;

  /** In a huge project, a language with fewer of the files only serves the build. */
  private static final double LEAST_SHARE_OF_HUGE = 0.01;

  record Reader(Discovery discovery, List<String> files) {}

  private final List<Reader> readers = new ArrayList<>();

  private final Map<Discovery.Side, List<String>> filesBySide = new ConcurrentHashMap<>();

  Readers(ProjectFiles project) {
    List<Discovery> discoveries =
        Extractors.all().stream().map(Extractor::discovery).filter(Objects::nonNull).toList();
    List<String> all = List.copyOf(project.all());
    List<BitSet> takers = Parallel.map(all, file -> takersOf(file, discoveries, project));
    for (int i = 0; i < discoveries.size(); i++) {
      int reader = i;
      List<String> files =
          IntStream.range(0, all.size())
              .filter(file -> takers.get(file).get(reader))
              .mapToObj(all::get)
              .toList();
      if (!files.isEmpty()) {
        readers.add(new Reader(discoveries.get(i), files));
      }
    }
  }

  private static BitSet takersOf(String file, List<Discovery> discoveries, ProjectFiles project) {
    List<String> head = new ArrayList<>(1);
    Supplier<String> text =
        () -> {
          if (head.isEmpty()) {
            head.add(project.head(file));
          }
          return head.get(0);
        };
    // Code among the docs is an example.
    boolean isExample = file.startsWith("doc/") || file.startsWith("docs/");
    BitSet takers = new BitSet();
    for (int i = 0; i < discoveries.size(); i++) {
      takers.set(
          i,
          !(isExample && discoveries.get(i).side() == Discovery.Side.CODE)
              && discoveries.get(i).accepts(file, text));
    }
    return takers;
  }

  List<String> files(Discovery.Side side) {
    return filesBySide.computeIfAbsent(side, this::filesRead);
  }

  private List<String> filesRead(Discovery.Side side) {
    return readers.stream()
        .filter(reader -> reader.discovery().side() == side)
        .flatMap(reader -> reader.files().stream())
        .distinct()
        .sorted()
        .toList();
  }

  boolean isHuge() {
    return files(Discovery.Side.CODE).size() >= HUGE;
  }

  /** The share of the code that the reader of a file reads. */
  double shareOfLanguage(String file) {
    return readersOfCode(file)
        .mapToDouble(reader -> (double) reader.files().size() / files(Discovery.Side.CODE).size())
        .max()
        .orElse(1);
  }

  boolean isClass(String file) {
    return readersOfCode(file).anyMatch(reader -> reader.discovery().filesAreClasses());
  }

  private Stream<Reader> readersOfCode(String file) {
    return readers.stream()
        .filter(
            reader ->
                reader.discovery().side() == Discovery.Side.CODE
                    && Collections.binarySearch(reader.files(), file) >= 0);
  }

  List<Reader> all() {
    return readers;
  }

  /** In a huge project, without the languages that only serve the build. */
  List<Reader> worthRunning(Discovery.Side side) {
    return readers.stream()
        .filter(
            reader ->
                reader.discovery().side() == side
                    && !(side == Discovery.Side.CODE
                        && isHuge()
                        && reader.files().size() < LEAST_SHARE_OF_HUGE * files(side).size()))
        .toList();
  }
}
