package org.doccov.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.api.Report;
import org.doccov.internal.baseline.Baseline;
import org.doccov.internal.baseline.BaselineFile;
import org.doccov.internal.files.AtomicFiles;
import org.doccov.internal.files.FileErrors;
import org.doccov.internal.files.FileNames;
import org.doccov.internal.rules.Rules;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.InputFile;
import org.jspecify.annotations.Nullable;

/** The baseline file that some rules name. */
public final class BaselineStore {
  /** What {@code doccov baseline} did. */
  public record Update(String file, int held, int added, int removed) {
    public String summary() {
      return file
          + " holds "
          + held
          + (held == 1 ? " finding: " : " findings: ")
          + added
          + " added, "
          + removed
          + " removed";
    }
  }

  private final Rules rules;
  private final Workspace workspace;
  private final InputFile file;

  BaselineStore(Rules rules, Workspace workspace) {
    this.rules = rules;
    this.workspace = workspace;
    this.file = fileOf(rules, workspace);
  }

  static InputFile fileOf(Rules rules, Workspace workspace) {
    return workspace.file(rules.baseline().replace('\\', '/'));
  }

  /** Null if there is no such file. */
  @Nullable Baseline read() {
    if (!Files.exists(file.path(), LinkOption.NOFOLLOW_LINKS)) {
      return null;
    }
    return BaselineFile.parse(workspace.readAndForget(file, null, null));
  }

  Update update(Supplier<Report> check, boolean whole, boolean onlyRemove) {
    requireSafeToWrite();
    // Reading first also keeps a rules file from having some other file overwritten.
    Baseline stored = read();
    if (stored == null && onlyRemove) {
      throw new DoccovException(
          Problem.in(
              file.name(), "there is no baseline to prune; write one with 'doccov baseline'"));
    }
    Report report = check.get();
    if (!report.errors().isEmpty()) {
      throw new DoccovException(report.errors());
    }
    Baseline old = stored != null ? stored : Baseline.EMPTY;
    Baseline updated = old.updatedBy(report, whole, onlyRemove);
    AtomicFiles.write(file.path(), BaselineFile.format(updated).getBytes(UTF_8));
    return new Update(
        file.name(), updated.size(), updated.countBeyond(old), old.countBeyond(updated));
  }

  private void requireSafeToWrite() {
    try {
      Path real =
          Files.exists(file.path(), LinkOption.NOFOLLOW_LINKS)
              ? file.path().toRealPath()
              : requireNonNull(file.path().getParent())
                  .toRealPath()
                  .resolve(file.path().getFileName());
      Path root = workspace.root().toRealPath();
      String name = FileNames.of(root, real).name().toLowerCase(Locale.ROOT);
      if (!real.startsWith(root) || !name.endsWith(".json") || ("/" + name).contains("/.git/")) {
        throw new DoccovException(
            Problem.in(
                rules.file().name(),
                "baseline: '"
                    + rules.baseline()
                    + "' is not a .json file beneath the root, so doccov will not write it; name one that is"));
      }
    } catch (IOException failure) {
      throw new DoccovException(
          Problem.in(
              file.name(),
              "cannot write the baseline: "
                  + FileErrors.reason(failure)
                  + "; create its folder, or correct 'baseline'"));
    }
  }
}
