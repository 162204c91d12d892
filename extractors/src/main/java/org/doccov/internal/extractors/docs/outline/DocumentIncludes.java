package org.doccov.internal.extractors.docs.outline;

import java.nio.file.Path;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.files.IncludeResolver;
import org.doccov.internal.run.WorkBudget;
import org.doccov.spi.InputFile;
import org.doccov.spi.Key;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** Reads the files that one document includes, within its work budget. */
public final class DocumentIncludes {
  public static final Key<List<String>> OPTIONAL =
      Key.texts("optional-includes", "Globs for included files that may be absent.");

  private final Source source;
  private final WorkBudget budget;
  private final IncludeResolver resolver;

  public DocumentIncludes(Source source, WorkBudget budget) {
    this.source = source;
    this.budget = budget;
    this.resolver = new IncludeResolver(source.root(), source.options().get(OPTIONAL));
  }

  public List<Path> foldersAbove(InputFile file) {
    return resolver.foldersAbove(file);
  }

  /**
   * Reads the first file of that name in the folders.
   *
   * @param depth how many files are open
   * @return null if there is none
   */
  public @Nullable SourceText find(String name, List<Path> folders, int depth, Location where) {
    IncludeResolver.checkDepth(depth + 1, name, where);
    budget.spend(WorkBudget.LOOKUP_COST, where);
    InputFile file = resolver.find(name, folders);
    if (file == null) {
      return null;
    }
    SourceText text = source.read(file);
    budget.spendLines(text.lineCount(), text.text().length(), where);
    return text;
  }

  /** Stops the check for a file that was not found, unless the rules let it be absent. */
  public void reportMissing(String name, Location where, String wayOut) {
    resolver.requireOptional(
        name,
        where,
        () ->
            "cannot find the included file '"
                + name
                + "'; "
                + wayOut
                + ", or, if the build generates it, add it to this source's 'optional-includes'");
  }

  /** Whether the rules let this file, or the text of this name, be absent. */
  public boolean isOptional(String name) {
    return resolver.isOptional(name);
  }
}
