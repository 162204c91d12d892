package org.doccov.internal.files;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.internal.run.Parallel;
import org.doccov.spi.InputFile;
import org.jspecify.annotations.Nullable;

/** The listings of folders, each read once a run. */
final class FolderListings {
  /** An entry of a folder. */
  static final class Child {
    private final InputFile folder;
    private final String stored;
    private final String name;
    private final boolean isFolder;
    private final boolean isLinkToFolder;
    private @Nullable InputFile file;

    /** Takes its path only if the stored name cannot give it. */
    private Child(InputFile folder, String stored, @Nullable Path path, boolean isFolder) {
      this.folder = folder;
      this.stored = stored;
      this.name = Glob.composed(stored);
      this.isFolder = isFolder;
      this.file = path == null ? null : named(path);
      this.isLinkToFolder = isFolder && Files.isSymbolicLink(file().path());
    }

    /** With composed accents. */
    String name() {
      return name;
    }

    /** Made on demand, since many entries match no glob. */
    InputFile file() {
      InputFile made = file;
      if (made == null) {
        made = named(folder.path().resolve(stored));
        file = made;
      }
      return made;
    }

    private InputFile named(Path path) {
      return new InputFile(
          path, folder.name().isEmpty() ? name : folder.name().concat("/").concat(name));
    }

    /** Also true of a symbolic link to one. */
    boolean isFolder() {
      return isFolder;
    }

    boolean isLinkToFolder() {
      return isLinkToFolder;
    }
  }

  private final Map<String, List<Child>> listings = new ConcurrentHashMap<>();

  /** Ordered by name. */
  List<Child> childrenOf(InputFile folder) {
    List<Child> children = listings.get(folder.name());
    if (children == null) {
      children = list(folder);
      listings.put(folder.name(), children);
    }
    return children;
  }

  /** Lists a tree ahead of its walk, level by level on all cores. */
  void readAhead(InputFile top, Predicate<Child> entered) {
    for (List<InputFile> level = List.of(top);
        !level.isEmpty() && !listings.containsKey(level.get(0).name()); ) {
      List<InputFile> next = new ArrayList<>();
      for (List<Child> children : Parallel.map(level, this::childrenOf)) {
        for (Child child : children) {
          if (!child.isLinkToFolder() && entered.test(child)) {
            next.add(child.file());
          }
        }
      }
      level = next;
    }
  }

  private static List<Child> list(InputFile folder) {
    // java.io lists a large tree in half the time, but fails on some names and gives no error
    // message.
    File directory = folder.path().toFile();
    String[] names = directory.list();
    if (names == null || hasUndecodable(names)) {
      return listByPaths(folder);
    }
    Arrays.sort(names);
    List<Child> children = new ArrayList<>(names.length);
    for (String name : names) {
      children.add(new Child(folder, name, null, new File(directory, name).isDirectory()));
    }
    return children;
  }

  private static boolean hasUndecodable(String[] names) {
    for (String name : names) {
      if (name.indexOf('\uFFFD') >= 0 || name.indexOf('?') >= 0) {
        return true;
      }
    }
    return false;
  }

  private static List<Child> listByPaths(InputFile folder) {
    try (Stream<Path> entries = Files.list(folder.path())) {
      return entries
          .sorted()
          .map(
              path ->
                  new Child(folder, path.getFileName().toString(), path, Files.isDirectory(path)))
          .toList();
    } catch (IOException failure) {
      throw unlistable(folder, failure);
    } catch (UncheckedIOException failure) {
      throw unlistable(folder, requireNonNull(failure.getCause()));
    }
  }

  static DoccovException unlistable(InputFile folder, IOException failure) {
    return new DoccovException(
        Problem.in(
            folder.name(),
            "cannot list this folder: "
                + FileErrors.reason(failure)
                + "; mend it, or add it to 'exclude'"));
  }
}
