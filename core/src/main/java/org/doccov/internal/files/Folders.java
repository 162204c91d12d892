package org.doccov.internal.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.spi.InputFile;

/** The listings of folders, each read once a run. Not for several threads. */
final class Folders {
  /**
   * An entry of a folder.
   *
   * @param isFolder also true of a symbolic link to one
   */
  record Child(String name, InputFile file, boolean isFolder, boolean isLink) {}

  private final Map<Path, List<Child>> listings = new HashMap<>();

  /** Ordered by name; empty if there is no such folder. */
  List<Child> childrenOf(InputFile folder) {
    List<Child> children = listings.get(folder.path());
    if (children == null) {
      children = list(folder);
      listings.put(folder.path(), children);
    }
    return children;
  }

  private static List<Child> list(InputFile folder) {
    String prefix = folder.name().isEmpty() ? "" : folder.name() + "/";
    Map<String, Child> children = new TreeMap<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder.path())) {
      for (Path path : entries) {
        String stored = path.getFileName().toString();
        String name = Glob.composed(stored);
        BasicFileAttributes attributes;
        try {
          attributes =
              Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        } catch (NoSuchFileException goneSinceListed) {
          continue;
        }
        boolean isLink = attributes.isSymbolicLink();
        boolean isFolder = isLink ? Files.isDirectory(path) : attributes.isDirectory();
        Child child = new Child(name, new InputFile(path, prefix + name), isFolder, isLink);
        // Names in another encoding can decode alike; their URIs still differ.
        children.put(
            stored.indexOf('\uFFFD') < 0 ? name + "\0" + stored : name + "\0" + path.toUri(),
            child);
      }
    } catch (NoSuchFileException | NotDirectoryException absent) {
      return List.of();
    } catch (IOException failure) {
      throw unlistable(folder, failure);
    } catch (DirectoryIteratorException failure) {
      throw unlistable(folder, requireNonNull(failure.getCause()));
    }
    return new ArrayList<>(children.values());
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
