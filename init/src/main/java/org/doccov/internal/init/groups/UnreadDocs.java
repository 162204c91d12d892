package org.doccov.internal.init.groups;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.doccov.internal.init.project.FileRoles;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.run.Parallel;

/** The files among the docs that no reader takes. A regex may still find a list in them. */
final class UnreadDocs {
  /** Plain words are in any text, and would make every group of the code look documented. */
  private static final Pattern COMPOUND =
      Pattern.compile("\\b[A-Za-z][a-z0-9]*+(?:[-_.A-Z][A-Za-z0-9]*+)++");

  private final List<String> files;
  private final Set<String> keys = ConcurrentHashMap.newKeySet();

  UnreadDocs(ProjectFiles project, Set<String> read) {
    Set<String> scripts = new HashSet<>(project.scripts());
    this.files =
        project.all().stream()
            .filter(
                file ->
                    !read.contains(file)
                        && ((!scripts.contains(file) && FileRoles.mayBeDocs(file))
                            || FileRoles.isAnnotatedSample(file, () -> project.text(file))))
            .toList();
    Parallel.map(
        files,
        file ->
            keys.addAll(
                COMPOUND
                    .matcher(project.handWrittenText(file))
                    .results()
                    .map(name -> NameKeys.of(name.group()))
                    .toList()));
  }

  List<String> files() {
    return files;
  }

  boolean have(String name) {
    return !keys.isEmpty() && keys.contains(NameKeys.of(name));
  }
}
