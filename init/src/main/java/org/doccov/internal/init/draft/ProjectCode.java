package org.doccov.internal.init.draft;

import java.util.List;
import java.util.stream.Stream;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.rules.marks.FurtherFiles;

/** The project's code, as far as it is small enough to be searched for each name. */
final class ProjectCode implements FurtherFiles {
  private final Searches searches;
  private final boolean isFollowed;

  /** Takes whether names are followed into other files at all. */
  ProjectCode(Searches searches, boolean isFollowed) {
    this.searches = searches;
    this.isFollowed = isFollowed;
  }

  private List<String> all() {
    return isFollowed && searches.isSmall() ? searches.codeFiles() : List.of();
  }

  @Override
  public List<String> near(String file) {
    String folder = ProjectFiles.folderOf(file);
    return all().stream().filter(other -> other.startsWith(folder)).toList();
  }

  @Override
  public String textOf(String file) {
    return searches.textOf(file);
  }

  @Override
  public List<String> mayUse(String file, List<String> words) {
    return isFollowed ? searches.nearbyFilesWith(file, words) : List.of();
  }

  /** A grammar or a template may read a value too. */
  Stream<String> filesWith(String text) {
    return all().isEmpty()
        ? Stream.empty()
        : Stream.of(all(), searches.scripts())
            .flatMap(List::stream)
            .filter(file -> textOf(file).contains(text));
  }
}
