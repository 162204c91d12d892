package org.doccov.internal.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.internal.Limits;
import org.doccov.spi.InputFile;
import org.jspecify.annotations.Nullable;

/** Finds the files that a document or a source file includes, in every format. */
public final class IncludeResolver {
  private final Path root;
  private final List<String> optional;

  /** Takes the absolute root, and globs of the generated files that may be absent. */
  public IncludeResolver(Path root, List<String> optional) {
    this.root = root;
    this.optional = optional;
  }

  /** Refuses an include that lies within too many others. */
  public static void checkDepth(int depth, String name, Location where) {
    if (depth > Limits.INCLUDE_DEPTH) {
      throw new DoccovException(
          where,
          "includes are nested more than "
              + Limits.INCLUDE_DEPTH
              + " deep; see whether "
              + name
              + " includes itself, and remove that include");
    }
  }

  /** A file's folder and those above it, up to the root: builds run from any of them. */
  public List<Path> foldersAbove(InputFile file) {
    List<Path> folders = new ArrayList<>();
    Path folder = file.path().getParent();
    while (folder != null && (folders.size() < 2 || folder.startsWith(root))) {
      folders.add(folder);
      folder = folder.equals(root) ? null : folder.getParent();
    }
    return folders;
  }

  /**
   * The first file of that name in the folders, plain or packed with gzip; null if there is none.
   */
  public @Nullable InputFile find(String name, List<Path> folders) {
    for (Path folder : folders) {
      for (String spelling : spellings(name)) {
        try {
          Path path = folder.resolve(spelling);
          if (Files.exists(path) && !Files.isDirectory(path)) {
            return FileNames.of(root, path);
          }
        } catch (InvalidPathException unusable) {
          return null; // requireOptional says why.
        }
      }
    }
    return null;
  }

  /** Text is read with composed accents, but some file systems store names decomposed. */
  private static List<String> spellings(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x80) {
        return List.of(name, Normalizer.normalize(name, Normalizer.Form.NFD), name + ".gz");
      }
    }
    return List.of(name, name + ".gz");
  }

  /** Whether the rules let a file be absent. The globs are tried on its path and on its name. */
  public boolean isOptional(String name) {
    String baseName = name.substring(name.lastIndexOf('/') + 1);
    for (String pattern : optional) {
      Glob glob = new Glob(pattern.startsWith("**/") ? pattern.substring("**/".length()) : pattern);
      if (glob.matches(name) || glob.matches(baseName)) {
        return true;
      }
    }
    return false;
  }

  /** Stops the check for a file that was not found, unless the rules let it be absent. */
  public void requireOptional(String name, Location where, Supplier<String> message) {
    if (isOptional(name)) {
      return;
    }
    try {
      FileErrors.resolve(root, name);
    } catch (DoccovException unusable) {
      throw new DoccovException(where, unusable.problems().get(0).message());
    }
    throw new DoccovException(
        Problem.at(where, message.get()).withCause(new Problem.MissingInclude(name)));
  }
}
