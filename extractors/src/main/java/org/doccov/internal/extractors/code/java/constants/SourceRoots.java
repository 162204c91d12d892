package org.doccov.internal.extractors.code.java.constants;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.jspecify.annotations.Nullable;

/**
 * Finds the project's Java files by their package path, whether or not a source lists them.
 * Thread-safe.
 */
final class SourceRoots {
  /** Modules lie a few levels deep; {@code a/b/c/d/src/main/java} takes seven. */
  private static final int MAX_DEPTH = 8;

  /**
   * More than the modules of the largest projects have; a root such as a home folder stops here.
   */
  private static final int MAX_FOLDERS = 50_000;

  /** Build output, other people's code, and tests, which main code cannot use. */
  private static final Set<String> SKIPPED =
      Set.of("target", "build", "out", "node_modules", "resources", "webapp");

  private static final Set<String> TEST_SETS = Set.of("test", "it");

  private final Path projectRoot;
  private final Map<String, List<Path>> foldersByPackage = new ConcurrentHashMap<>();
  private @Nullable List<Path> roots;

  SourceRoots(Path projectRoot) {
    this.projectRoot = projectRoot;
  }

  /** The file of a top-level type under the source root of another file, if it is there. */
  static @Nullable Path beside(String qualifiedName, JavaFile from) {
    Path folder = from.input.path().getParent();
    String wanted = DottedNames.parent(qualifiedName);
    if (!wanted.equals(from.packageName)) {
      for (String rest = from.packageName; !rest.isEmpty(); rest = DottedNames.parent(rest)) {
        if (folder == null
            || !new File(folder.toString()).getName().equals(DottedNames.last(rest))) {
          return null;
        }
        folder = folder.getParent();
      }
      folder = folder == null ? null : child(folder, wanted.replace('.', '/'));
    }
    return folder == null ? null : typeFile(folder, qualifiedName);
  }

  /** The files of a top-level type under the source roots of all modules. */
  List<Path> anywhere(String qualifiedName) {
    List<Path> files = new ArrayList<>(0);
    String packageName = DottedNames.parent(qualifiedName);
    for (Path folder :
        packageName.isEmpty()
            ? List.<Path>of()
            : foldersByPackage.computeIfAbsent(packageName, this::foldersOf)) {
      Path file = typeFile(folder, qualifiedName);
      if (file != null) {
        files.add(file);
      }
    }
    return files;
  }

  private List<Path> foldersOf(String packageName) {
    List<Path> folders = new ArrayList<>(0);
    for (Path root : roots()) {
      Path folder = child(root, packageName.replace('.', '/'));
      if (folder != null && folder.toFile().isDirectory()) {
        folders.add(folder);
      }
    }
    return folders;
  }

  private static @Nullable Path typeFile(Path folder, String qualifiedName) {
    Path file = child(folder, DottedNames.last(qualifiedName) + ".java");
    return file != null && file.toFile().isFile() ? file : null;
  }

  private static @Nullable Path child(Path folder, String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException notOnThisSystem) {
      return null;
    }
  }

  /**
   * Every folder named {@code java} or {@code src}, and {@code src/main}, nearest to the top first.
   */
  private synchronized List<Path> roots() {
    if (roots == null) {
      List<Path> found = new ArrayList<>();
      List<File> level = List.of(projectRoot.toFile());
      int visited = 0;
      for (int depth = 0; depth < MAX_DEPTH && visited < MAX_FOLDERS; depth++) {
        List<File> next = new ArrayList<>();
        for (File folder : level) {
          addChildren(folder, found, next);
        }
        visited += next.size();
        level = next;
      }
      roots = found;
    }
    return roots;
  }

  private static void addChildren(File folder, List<Path> roots, List<File> next) {
    String[] names = Objects.requireNonNullElse(folder.list(), new String[0]);
    Arrays.sort(names);
    boolean inSrc = folder.getName().equals("src");
    boolean inSourceSet = String.valueOf(folder.getParent()).endsWith(File.separator + "src");
    for (String name : names) {
      boolean skipped =
          name.indexOf('.') == 0
              || name.endsWith(".java")
              || SKIPPED.contains(name)
              || (inSrc && TEST_SETS.contains(name));
      Path path = skipped ? null : child(folder.toPath(), name);
      if (path != null && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        if (name.equals("java") || name.equals("src") || (inSrc && name.equals("main"))) {
          roots.add(path);
        }
        // Beneath src/main lie packages, not modules.
        if (!inSourceSet) {
          next.add(path.toFile());
        }
      }
    }
  }
}
