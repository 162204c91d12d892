package org.doccov.internal.init.project;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.internal.files.Glob;

/**
 * A choice of files as few globs, so that the rules also see files that are added later.
 *
 * @param exclude the few files and folders that the globs match and that were not chosen
 */
public record FileGlobs(List<String> files, List<String> exclude) {
  /** A glob with more exceptions than this is harder to read than a list. */
  private static final int CHOSEN_FOR_EACH_EXCLUDED = 4;

  /** Shorter starts and ends of names are shared by chance. */
  private static final int LEAST_AFFIX = 3;

  private static final String MODULE_SOURCES = "src/main/";

  /**
   * Globs that match exactly these files today. A single file stays as it is, unless {@code
   * openEnded}.
   */
  public static FileGlobs of(ProjectFiles project, Collection<String> chosen, boolean openEnded) {
    FileGlobs globs = new FileGlobs(new ArrayList<>(), new ArrayList<>());
    if (chosen.size() == 1 && !openEnded) {
      globs.files.add(escaped(chosen.iterator().next()));
      return globs;
    }
    Set<String> wanted = new TreeSet<>(chosen);
    wanted.stream()
        .collect(
            Collectors.groupingBy(ProjectFiles::extensionOf, TreeMap::new, Collectors.toList()))
        .forEach(
            (extension, same) -> {
              List<String> rivals =
                  Stream.concat(project.all().stream(), project.leftOut().keySet().stream())
                      .filter(
                          other ->
                              (other.endsWith(extension) || other.endsWith("/"))
                                  && !wanted.contains(other))
                      .collect(Collectors.toCollection(ArrayList::new));
              globs.excludeTestsByName(extension, same, rivals);
              if (!globs.coverModules(extension, same, rivals)) {
                globs.cover("", extension, same, rivals, openEnded);
              }
            });
    return globs;
  }

  /** Go and JavaScript keep their tests beside the code. */
  private void excludeTestsByName(String extension, List<String> chosen, List<String> rivals) {
    for (String mark : List.of("_test", ".test", ".spec")) {
      Predicate<String> isTest = file -> file.endsWith(mark + extension);
      if (chosen.stream().noneMatch(isTest)
          && rivals.stream().filter(isTest).count() > 1
          && chosen.size() > CHOSEN_FOR_EACH_EXCLUDED) {
        rivals.removeIf(isTest);
        exclude.add("**/*" + mark + extension);
      }
    }
  }

  /** One glob for the sources of all Maven or Gradle modules. */
  private boolean coverModules(String extension, List<String> chosen, List<String> rivals) {
    Set<String> modules =
        chosen.stream()
            .map(file -> file.substring(0, Math.max(0, file.indexOf(MODULE_SOURCES))))
            .collect(Collectors.toSet());
    if (modules.size() < 2 || !chosen.stream().allMatch(file -> file.contains(MODULE_SOURCES))) {
      return false;
    }
    String name = "*" + sharedEnd(chosen, extension, rivals) + extension;
    Glob fits = new Glob(name);
    List<String> exceptions =
        rivals.stream()
            .filter(
                rival ->
                    rival.endsWith("/")
                        ? !rival.contains("/src/")
                            && !rival.startsWith("src/")
                            && !rival.matches("(.*/)?(target|build)/")
                        : rival.contains(MODULE_SOURCES)
                            && fits.matches(ProjectFiles.nameOf(rival)))
            .toList();
    if (!areFew(exceptions, chosen)) {
      return false;
    }
    files.add("**/" + MODULE_SOURCES + "**/" + name);
    exceptions.forEach(this::addExclude);
    if (rivals.stream().anyMatch(rival -> rival.matches("(.*/)?src/(test|it)/"))) {
      exclude.add("**/src/{test,it}");
    }
    return true;
  }

  private void cover(
      String folder,
      String extension,
      List<String> chosen,
      List<String> rivals,
      boolean openEnded) {
    Map<String, List<String>> byChild = new TreeMap<>();
    for (String file : chosen) {
      int slash = file.indexOf('/', folder.length());
      byChild
          .computeIfAbsent(
              slash < 0 ? folder : file.substring(0, slash + 1), child -> new ArrayList<>())
          .add(file);
    }
    List<String> here = Objects.requireNonNullElse(byChild.remove(folder), List.of());
    if (byChild.size() + Math.min(1, here.size()) > 1) {
      String end = sharedEnd(chosen, extension, rivals) + extension;
      List<String> exceptions =
          rivals.stream().filter(rival -> rival.endsWith("/") || rival.endsWith(end)).toList();
      if (exceptions.isEmpty()
          || (exceptions.size() < byChild.size() && areFew(exceptions, chosen))) {
        files.add(escaped(folder) + "**/*" + end);
        exceptions.forEach(this::addExclude);
        return;
      }
    }
    coverFolder(
        folder,
        extension,
        here,
        rivals.stream()
            .filter(rival -> !rival.endsWith("/") && ProjectFiles.folderOf(rival).equals(folder))
            .toList(),
        openEnded);
    byChild.forEach(
        (child, beneath) ->
            cover(
                child,
                extension,
                beneath,
                rivals.stream().filter(rival -> rival.startsWith(child)).toList(),
                openEnded));
  }

  private void coverFolder(
      String folder,
      String extension,
      List<String> chosen,
      List<String> rivals,
      boolean openEnded) {
    if (chosen.size() > 1 || (openEnded && !chosen.isEmpty() && extension.startsWith("."))) {
      String start = rivals.isEmpty() ? "" : sharedStart(chosen);
      String end = sharedEnd(chosen, extension, rivals) + extension;
      List<String> exceptions =
          rivals.stream()
              .filter(rival -> rival.startsWith(folder + start) && rival.endsWith(end))
              .toList();
      if (areFew(exceptions, chosen)) {
        files.add(escaped(folder + start) + "*" + end);
        exceptions.forEach(this::addExclude);
        return;
      }
    }
    chosen.forEach(file -> files.add(escaped(file)));
  }

  /** As {@code cmd-} in {@code cmd-list.c} and {@code cmd-kill.c}. */
  private static String sharedStart(List<String> files) {
    String first = ProjectFiles.nameOf(files.get(0));
    for (int end = first.length() - 1; end >= LEAST_AFFIX && files.size() > 1; end--) {
      String start = first.substring(0, end);
      if ("-_".indexOf(start.charAt(end - 1)) >= 0
          && files.stream().allMatch(file -> ProjectFiles.nameOf(file).startsWith(start))) {
        return start;
      }
    }
    return "";
  }

  /**
   * As {@code Check} in {@code LineCheck.java} and {@code TabCheck.java}; empty if no file needs
   * keeping out.
   */
  private static String sharedEnd(List<String> files, String extension, List<String> rivals) {
    String stem = ProjectFiles.stemOf(files.get(0));
    for (int start = 1;
        start <= stem.length() - LEAST_AFFIX
            && files.size() > 1
            && rivals.stream().anyMatch(rival -> !rival.endsWith("/"));
        start++) {
      String end = stem.substring(start);
      if (end.matches("[A-Z_-]\\w+")
          && files.stream().allMatch(file -> file.endsWith(end + extension))) {
        return end;
      }
    }
    return "";
  }

  private void addExclude(String path) {
    String glob = escaped(path.replaceFirst("/$", ""));
    if (!exclude.contains(glob)) {
      exclude.add(glob);
    }
  }

  private static String escaped(String path) {
    return path.replaceAll("[*?{]", "[$0]");
  }

  private static boolean areFew(List<String> exceptions, List<String> chosen) {
    return exceptions.size() * CHOSEN_FOR_EACH_EXCLUDED <= chosen.size();
  }
}
