package org.doccov.internal.extractors.code.c.includes;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.doccov.internal.files.IncludeResolver;
import org.doccov.spi.InputFile;
import org.doccov.spi.Source;

/**
 * Finds included files: first beside the includer and in the folders above it, then anywhere in its
 * project. Safe to use from several threads.
 */
public final class HeaderLocator {
  /** Where the root holds several projects, one of these marks the top of each. */
  private static final List<String> PROJECT_MARKS =
      List.of(
          ".git",
          "configure",
          "configure.ac",
          "CMakeLists.txt",
          "meson.build",
          "Makefile",
          "Makefile.am");

  private final Source source;
  private final boolean walksProject;
  private final IncludeResolver resolver;
  private final Map<Path, Map<String, List<InputFile>>> quotedAnswers = new ConcurrentHashMap<>();
  private final Map<Path, Map<String, List<InputFile>>> bracketedAnswers =
      new ConcurrentHashMap<>();
  private final Map<Path, Boolean> marked = new ConcurrentHashMap<>();
  private final Map<Path, ProjectTree> trees = new HashMap<>();

  /**
   * With {@code walksProject} off, only the files of the source are searched beyond the folders
   * above.
   */
  public HeaderLocator(Source source, boolean walksProject) {
    this.walksProject = walksProject;
    this.source = source;
    this.resolver = new IncludeResolver(source.root(), List.of());
  }

  /** Several files where the build chooses among them, as it does with per-platform headers. */
  public List<InputFile> find(InputFile includer, IncludeLine line) {
    if (line.namesSystemHeader()) {
      return List.of();
    }
    Path folder = requireNonNull(includer.path().getParent());
    Map<String, List<InputFile>> known =
        (line.quoted() ? quotedAnswers : bracketedAnswers)
            .computeIfAbsent(folder, first -> new ConcurrentHashMap<>());
    List<InputFile> found = known.get(line.name());
    if (found == null) {
      found = search(includer, line);
      known.put(line.name(), found);
    }
    return found;
  }

  private List<InputFile> search(InputFile includer, IncludeLine line) {
    boolean insideRoot = includer.path().startsWith(source.root());
    List<Path> folders = resolver.foldersAbove(includer);
    InputFile near = line.quoted() ? resolver.find(line.name(), folders) : null;
    if (near != null && (!insideRoot || near.path().startsWith(source.root()))) {
      return List.of(near);
    } else if (!insideRoot) {
      return List.of();
    }
    Path top = walksProject ? projectTop(folders) : source.root();
    String name = line.name();
    while (name.startsWith("../") || name.startsWith("./")) {
      name = name.substring(name.indexOf('/') + 1);
    }
    List<String> paths = tree(top).endingIn(name);
    if (paths.isEmpty()) {
      paths = tree(top).endingIn(name.concat(".in"));
    }
    if (paths.size() > 1) {
      paths = nearest(paths, top.relativize(includer.path()).toString().replace('\\', '/'));
    }
    if (paths.size() > 1 && !line.quoted()) {
      // Several files named like a system header are seldom alternatives for one use.
      paths.removeIf(path -> !path.startsWith("include/") && !path.contains("/include/"));
      paths = paths.size() == 1 ? paths : List.of();
    }
    return files(top, paths);
  }

  private List<InputFile> files(Path top, List<String> paths) {
    List<InputFile> files = new ArrayList<>(paths.size());
    for (String path : paths) {
      try {
        files.add(source.file(top.resolve(path)));
      } catch (InvalidPathException undecodable) {
        // The file system cannot name it, so it cannot be read either.
      }
    }
    return files;
  }

  /** The outermost folder with a build file; else the root. */
  private Path projectTop(List<Path> folders) {
    for (int i = folders.size() - 1; i >= 0; i--) {
      Path folder = folders.get(i);
      if (folder.startsWith(source.root()) && isMarked(folder)) {
        return folder;
      }
    }
    return source.root();
  }

  private boolean isMarked(Path folder) {
    Boolean known = marked.get(folder);
    if (known == null) {
      known = false;
      for (String mark : PROJECT_MARKS) {
        known = known || new File(folder.toFile(), mark).exists();
      }
      marked.put(folder, known);
    }
    return known;
  }

  private synchronized ProjectTree tree(Path top) {
    ProjectTree tree = trees.get(top);
    if (tree == null) {
      tree = walksProject ? new ProjectTree(top) : new ProjectTree(source.files());
      trees.put(top, tree);
    }
    return tree;
  }

  /** The paths that share the most folders with the includer's. */
  private static List<String> nearest(List<String> paths, String includer) {
    List<String> nearest = new ArrayList<>();
    int most = -1;
    for (String path : paths) {
      int shared = 0;
      int length = Math.min(path.length(), includer.length());
      for (int i = 0; i < length && path.charAt(i) == includer.charAt(i); i++) {
        shared += path.charAt(i) == '/' ? 1 : 0;
      }
      if (shared > most) {
        nearest.clear();
        most = shared;
      }
      if (shared == most) {
        nearest.add(path);
      }
    }
    return nearest;
  }
}
