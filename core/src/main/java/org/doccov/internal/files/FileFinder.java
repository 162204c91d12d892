package org.doccov.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.spi.InputFile;

/** Finds the files that paths and globs name. Not for several threads. */
public final class FileFinder {
  private final InputFile root;
  private final FolderListings folders = new FolderListings();

  public FileFinder(Path root) {
    this.root = new InputFile(root, "");
  }

  /**
   * The files of each pattern in turn, by name within one, each once.
   *
   * @param where the place of the patterns, for errors
   * @throws DoccovException if a pattern matches nothing, or if all that match are excluded
   */
  public List<InputFile> find(List<String> patterns, List<String> excludes, Location where) {
    Search search = new Search(excludes);
    List<Problem> problems = new ArrayList<>();
    for (String pattern : patterns) {
      search.matched = false;
      search.matchedFolder = false;
      for (PathGlob glob : PathGlob.parse(pattern)) {
        search.start(glob);
      }
      if (!search.matched) {
        problems.add(Problem.at(where, noMatch(pattern, search.matchedFolder)));
      }
    }
    if (problems.isEmpty() && search.found.isEmpty() && !patterns.isEmpty()) {
      problems.add(
          Problem.at(where, "'exclude' leaves none of the files " + patterns + "; narrow it"));
    }
    if (!problems.isEmpty()) {
      throw new DoccovException(problems);
    }
    return new ArrayList<>(search.found.values());
  }

  private String noMatch(String pattern, boolean matchedFolder) {
    if (matchedFolder) {
      return "'"
          + pattern
          + "' names a folder; name the files in it, as in '"
          + pattern.replaceFirst("/+$", "")
          + "/**/*.h'";
    }
    return "no file matches '"
        + pattern
        + "' in "
        + root.path()
        + "; correct the path, or give --root if paths start in another folder";
  }

  private final class Search {
    private final List<Predicate<String>> excludes = new ArrayList<>();
    private final Map<Path, InputFile> found = new LinkedHashMap<>();
    private boolean matched;
    private boolean matchedFolder;

    Search(List<String> patterns) {
      for (String pattern : patterns) {
        for (PathGlob glob : PathGlob.parse(pattern)) {
          Predicate<String> test = glob.orBeneath();
          excludes.add(glob.absolute() ? name -> test.test(absolute(name)) : test);
        }
      }
    }

    private String absolute(String name) {
      return FileErrors.resolve(root.path(), name).normalize().toString().replace('\\', '/');
    }

    void start(PathGlob glob) {
      List<String> names = new ArrayList<>(glob.names());
      if (names.isEmpty()) {
        matchedFolder = true;
        return;
      }
      if (names.get(names.size() - 1).equals(PathGlob.ANY_DEPTH)) {
        names.add("*");
      }
      descend(glob.absolute() ? named(root.path().resolve("/")) : root, names);
    }

    private void descend(InputFile folder, List<String> names) {
      String name = names.get(0);
      List<String> rest = names.subList(1, names.size());
      if (name.equals(PathGlob.ANY_DEPTH)) {
        folders.readAhead(folder, this::isEntered);
        descendAll(folder, rest, realPath(folder), new HashSet<>());
        return;
      }
      if (!Glob.hasWildcards(name)) {
        Path path = FileErrors.resolve(folder.path(), name.endsWith(":") ? name + "/" : name);
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
          reach(named(path), Files.isDirectory(path), rest);
          return;
        }
      }
      Glob glob = new Glob(name);
      for (FolderListings.Child child : folders.childrenOf(folder)) {
        if ((name.startsWith(".") || !child.name().startsWith("."))
            && (rest.isEmpty() || child.isFolder())
            && glob.matches(child.name())) {
          reach(child.file(), child.isFolder(), rest);
        }
      }
    }

    private void reach(InputFile file, boolean isFolder, List<String> rest) {
      if (!rest.isEmpty()) {
        if (isFolder) {
          descend(file, rest);
        }
      } else if (isFolder) {
        matchedFolder = true;
      } else {
        matched = true;
        if (!isExcluded(file)) {
          // Names in another encoding can decode alike; their paths still differ.
          found.putIfAbsent(file.path(), file);
        }
      }
    }

    private void descendAll(InputFile folder, List<String> rest, Path top, Set<Path> linked) {
      descend(folder, rest);
      for (FolderListings.Child child : folders.childrenOf(folder)) {
        if (isEntered(child)
            && (!child.isLinkToFolder()
                || leadsSomewhereNew(realPath(child.file()), top, linked))) {
          descendAll(child.file(), rest, top, linked);
        }
      }
    }

    private boolean isEntered(FolderListings.Child child) {
      return child.isFolder() && !child.name().startsWith(".") && !isExcluded(child.file());
    }

    /** A link back into the tree, or above it, would loop or read files twice. */
    private boolean leadsSomewhereNew(Path target, Path top, Set<Path> linked) {
      if (top.startsWith(target) || (target.startsWith(top) && isWalked(target, top))) {
        return false;
      }
      for (Path seen : linked) {
        if (target.startsWith(seen)) {
          return false;
        }
      }
      return linked.add(target);
    }

    private boolean isWalked(Path target, Path top) {
      for (Path name : top.relativize(target)) {
        if (name.toString().startsWith(".")) {
          return false;
        }
      }
      return !isExcluded(named(target));
    }

    private boolean isExcluded(InputFile file) {
      for (Predicate<String> exclude : excludes) {
        if (exclude.test(file.name())) {
          return true;
        }
      }
      return false;
    }
  }

  private InputFile named(Path path) {
    return FileNames.of(root.path(), path);
  }

  private static Path realPath(InputFile folder) {
    try {
      return folder.path().toRealPath();
    } catch (IOException failure) {
      throw FolderListings.unlistable(folder, failure);
    }
  }
}
