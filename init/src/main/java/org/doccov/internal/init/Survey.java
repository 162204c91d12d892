package org.doccov.internal.init;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** What the ways of pairing work with. */
record Survey(ProjectFiles project, ManualFiles manuals, Probe probe) {
  List<String> cSources() {
    return project.files(
        "(?!(.*/)?(tests?|fuzz(er)?|bench(mark)?)[-_.][^/]*$).*\\.(c|h|cc|cpp|y)(\\.in)?");
  }

  List<String> javaSources() {
    return project.files("(?!.*/resources(-\\w+)?/).*\\.java");
  }

  /** One draft for each Texinfo manual, since each stands alone; else one for all the files. */
  List<Draft> drafts(String format, Function<List<String>, Draft> draft) {
    List<String> files = manuals.of(format);
    if (format.equals("texinfo")) {
      return files.stream().map(file -> draft.apply(List.of(file))).toList();
    }
    return files.isEmpty() ? List.of() : List.of(draft.apply(files));
  }

  /** The draft that has most of the identifiers; of equals, the first. */
  Optional<Probe.Found> best(List<Draft> drafts, Set<String> ids) {
    Probe.Found best = null;
    int most = 0;
    for (Draft draft : drafts) {
      Probe.Found found = probe.run(draft);
      int overlap = found.overlap(ids);
      if (overlap > most) {
        best = found;
        most = overlap;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Adds a {@code pick} if that changes what the source yields. */
  Probe.Found picking(Probe.Found found, String regex) {
    Probe.Found narrowed = probe.run(found.draft().with("pick", regex));
    return narrowed.ids().equals(found.ids()) ? found : narrowed;
  }

  /** Keeps the files whose identifiers pass a test. A Texinfo manual stays whole. */
  Probe.Found keeping(Probe.Found found, Predicate<Set<String>> test) {
    if (found.draft().reader().startsWith("texinfo")) {
      return found;
    }
    Map<String, Set<String>> byFile = found.idsByFile();
    return probe.run(
        found
            .draft()
            .withFiles(
                found.draft().files().stream()
                    .filter(file -> test.test(byFile.getOrDefault(file, Set.of())))
                    .toList()));
  }
}
