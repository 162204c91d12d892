package org.doccov.internal.extractors.docs.outline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.files.FileErrors;
import org.doccov.internal.files.Glob;
import org.doccov.spi.InputFile;
import org.doccov.spi.Key;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** Finds and reads the files that one document includes. */
public final class DocumentIncludes {
  public static final Key<List<String>> OPTIONAL =
      Key.texts("optional-includes", "Globs for included files that may be absent.");

  /** What looking a file up costs, in characters of the budget. */
  private static final int LOOKUP_COST = 1024;

  private final Source source;
  private final DocumentLimits budget;

  public DocumentIncludes(Source source, DocumentLimits budget) {
    this.source = source;
    this.budget = budget;
  }

  /** A file's folder and those above it, up to the root: builds run from any of them. */
  public List<Path> foldersAbove(InputFile file) {
    List<Path> folders = new ArrayList<>();
    Path folder = file.path().getParent();
    while (folder != null && (folders.size() < 2 || folder.startsWith(source.root()))) {
      folders.add(folder);
      folder = folder.equals(source.root()) ? null : folder.getParent();
    }
    return folders;
  }

  /**
   * Reads the first file of that name in the folders, plain or packed with gzip.
   *
   * @param depth how many includes are open
   * @return null if there is none
   */
  public @Nullable SourceText find(String name, List<Path> folders, int depth, Location where) {
    if (depth >= Limits.INCLUDE_DEPTH) {
      throw new DoccovException(
          where,
          "includes are nested deeper than the limit of "
              + Limits.INCLUDE_DEPTH
              + " at '"
              + name
              + "'; look for a file that includes itself");
    }
    budget.spend(LOOKUP_COST, where);
    for (Path folder : folders) {
      for (String suffix : List.of("", ".gz")) {
        Path path = resolve(folder, name + suffix, where);
        if (Files.isRegularFile(path)) {
          SourceText text = source.read(source.file(path));
          budget.spendLines(text.lineCount(), text.text().length(), where);
          return text;
        }
      }
    }
    return null;
  }

  private static Path resolve(Path folder, String name, Location where) {
    try {
      return FileErrors.resolve(folder, name);
    } catch (DoccovException invalid) {
      throw new DoccovException(where, invalid.problems().get(0).message());
    }
  }

  /** Stops the check for a file that was not found, unless the rules let it be absent. */
  public void reportMissing(String name, Location where, String wayOut) {
    String base = name.substring(name.lastIndexOf('/') + 1);
    for (String pattern : source.options().get(OPTIONAL)) {
      Glob glob = new Glob(pattern);
      if (glob.matches(name) || glob.matches(base)) {
        return;
      }
    }
    throw new DoccovException(
        where,
        "cannot find the included file '"
            + name
            + "'; "
            + wayOut
            + ", or, if the build generates it, add it to this source's 'optional-includes'");
  }
}
