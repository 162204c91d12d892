package org.doccov.internal.init;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A choice of files as few globs, so that the rules also see files that are added later.
 *
 * @param exclude the few files that the globs match and that were not chosen
 */
record FileGlobs(List<String> files, List<String> exclude) {
  private static final int CHOSEN_FOR_EACH_EXCLUDED = 4;
  private static final int MAX_MODULE_DEPTH = 3;
  private static final String MODULE_SOURCES = "src/main/java";

  /** Globs that match exactly these files today. */
  static FileGlobs of(ProjectFiles project, Collection<String> chosen) {
    Set<String> others = Ids.without(new HashSet<>(project.files(".*")), new HashSet<>(chosen));
    others.addAll(project.passedOver());
    FileGlobs globs = new FileGlobs(new ArrayList<>(), new ArrayList<>());
    Set<String> left = new TreeSet<>(chosen);
    for (int depth = 1; depth <= MAX_MODULE_DEPTH; depth++) {
      globs.coverModules(project, depth, left);
    }
    Map<String, List<String>> byEnding = new TreeMap<>();
    for (String file : left) {
      String name = ProjectFiles.nameOf(file);
      byEnding
          .computeIfAbsent(
              name.substring(Math.max(0, name.lastIndexOf('.'))), ending -> new ArrayList<>())
          .add(file);
    }
    byEnding.forEach(
        (ending, same) ->
            globs.cover(
                "",
                ending,
                same,
                others.stream()
                    .filter(other -> other.endsWith(ending) || other.endsWith("/"))
                    .toList()));
    return globs;
  }

  /** One glob for the sources of all Maven or Gradle modules at a depth, if all are chosen. */
  private void coverModules(ProjectFiles project, int depth, Set<String> left) {
    String modules = "([^/]+/){" + depth + "}";
    List<String> sources = project.files(modules + MODULE_SOURCES + "/.*\\.java");
    if (sources.size() < 2 || !left.containsAll(sources)) {
      return;
    }
    sources.forEach(left::remove);
    files.add("*/".repeat(depth) + MODULE_SOURCES + "/**/*.java");
    for (String other : project.passedOver()) {
      boolean mayHoldSources =
          other.matches("([^/]+/){1," + depth + "}")
              && (!other.matches(modules) || project.hasFolder(other + MODULE_SOURCES));
      if ((mayHoldSources || other.matches(modules + MODULE_SOURCES + "/.*(/|\\.java)"))
          && !exclude.contains(other)) {
        exclude.add(other);
      }
    }
  }

  private void cover(String folder, String ending, List<String> chosen, List<String> rivals) {
    Map<String, List<String>> byChild = new TreeMap<>();
    for (String file : chosen) {
      int slash = file.indexOf('/', folder.length());
      byChild
          .computeIfAbsent(
              slash < 0 ? folder : file.substring(0, slash + 1), child -> new ArrayList<>())
          .add(file);
    }
    List<String> here = Objects.requireNonNullElse(byChild.remove(folder), List.of());
    boolean branches = byChild.size() + Math.min(1, here.size()) > 1;
    if (branches
        && !folder.isEmpty()
        && (rivals.isEmpty() || (rivals.size() < byChild.size() && areFew(rivals, chosen)))) {
      files.add(folder + "**/*" + ending);
      exclude.addAll(Ids.without(new TreeSet<>(rivals), new HashSet<>(exclude)));
      return;
    }
    List<String> beside =
        rivals.stream()
            .filter(rival -> !rival.endsWith("/") && ProjectFiles.folderOf(rival).equals(folder))
            .toList();
    if (here.size() > 1 && areFew(beside, here)) {
      files.add(folder + "*" + ending);
      exclude.addAll(beside);
    } else {
      files.addAll(here);
    }
    byChild.forEach(
        (child, beneath) ->
            cover(
                child,
                ending,
                beneath,
                rivals.stream().filter(rival -> rival.startsWith(child)).toList()));
  }

  private static boolean areFew(List<String> rivals, List<String> chosen) {
    return rivals.size() * CHOSEN_FOR_EACH_EXCLUDED <= chosen.size();
  }
}
