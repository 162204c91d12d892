package org.doccov.internal.init.output;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.api.Location;
import org.doccov.internal.files.FileFinder;
import org.doccov.internal.init.project.FileGlobs;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.spi.InputFile;

/** The globs for the files of sources, checked against what {@code check} will find with them. */
final class SourceGlobs {
  private final ProjectFiles project;
  private final FileFinder finder;
  private final Map<List<Object>, FileGlobs> known = new HashMap<>();

  SourceGlobs(ProjectFiles project, Path root) {
    this.project = project;
    this.finder = new FileFinder(root);
  }

  FileGlobs of(SourceDraft source) {
    return known.computeIfAbsent(
        List.of(source.files(), source.openEnded()), first -> exact(source));
  }

  private FileGlobs exact(SourceDraft source) {
    FileGlobs globs = FileGlobs.of(project, source.files(), source.openEnded());
    Set<String> found =
        finder.find(globs.files(), globs.exclude(), new Location(TrialRuns.RULES_FILE, 1)).stream()
            .map(InputFile::name)
            .collect(Collectors.toCollection(TreeSet::new));
    List<String> lost = source.files().stream().filter(file -> !found.remove(file)).toList();
    return lost.isEmpty()
        ? new FileGlobs(
            globs.files(), Stream.concat(globs.exclude().stream(), found.stream()).toList())
        : new FileGlobs(source.files(), List.of());
  }
}
