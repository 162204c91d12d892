package org.doccov.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.api.Report;
import org.doccov.internal.files.FileBytes;
import org.doccov.internal.files.OutputFiles;
import org.doccov.internal.files.RunInputs;
import org.doccov.internal.report.common.ReportContext;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.InputFile;
import org.jspecify.annotations.Nullable;

/** Writes the report files of a run, and never over a source, a manual or a rules file. */
public final class ReportFiles {
  /** Extensions that reports have too, so that they do not mark a file as a source or a manual. */
  private static final Set<String> REPORT_EXTENSIONS =
      Set.of("", ".txt", ".log", ".out", ".json", ".sarif", ".xml", ".md", ".html", ".svg");

  private final Workspace workspace;

  public ReportFiles(Workspace workspace) {
    this.workspace = workspace;
  }

  /**
   * Writes a report to each file that can take it. If one cannot, the others say that the run
   * failed, so that no passing report is left of a run that ends with status 2.
   *
   * @return the report, with an error for each file that was not written
   */
  public Report write(Report report, Map<Path, ReportFormat> formatByFile) {
    Set<Problem> errors = new LinkedHashSet<>(report.errors());
    Map<Path, ReportFormat> writable = new LinkedHashMap<>();
    for (Map.Entry<Path, ReportFormat> output : formatByFile.entrySet()) {
      Problem refusal = refusal(output.getKey());
      if (refusal == null) {
        writable.put(output.getKey(), output.getValue());
      } else {
        errors.add(refusal);
      }
    }
    try {
      writeAll(withErrors(report, errors), writable);
    } catch (DoccovException unwritten) {
      errors.addAll(unwritten.problems());
      for (Map.Entry<Path, ReportFormat> output : writable.entrySet()) {
        try {
          if (!OutputFiles.isStream(output.getKey())) {
            writeAll(withErrors(report, errors), Map.of(output.getKey(), output.getValue()));
          }
        } catch (DoccovException alsoUnwritten) {
          errors.addAll(alsoUnwritten.problems());
        }
      }
    }
    return withErrors(report, errors);
  }

  /** Writes other output, such as a list of items, under the same protection. */
  public void write(Path file, OutputFiles.Text text) {
    Problem refusal = refusal(file);
    if (refusal != null) {
      throw new DoccovException(refusal);
    }
    OutputFiles.write(Map.of(file, text));
  }

  private void writeAll(Report report, Map<Path, ReportFormat> formatByFile) {
    ReportContext context = new ReportContext(workspace, false);
    Map<Path, OutputFiles.Text> texts = new LinkedHashMap<>();
    for (Map.Entry<Path, ReportFormat> output : formatByFile.entrySet()) {
      texts.put(output.getKey(), out -> output.getValue().write(report, context, out));
    }
    OutputFiles.write(texts);
  }

  private static Report withErrors(Report report, Set<Problem> errors) {
    return new Report(report.classes(), report.editorial(), report.warnings(), List.copyOf(errors));
  }

  /** Why a file must stay as it is; null if it may be replaced. */
  private @Nullable Problem refusal(Path path) {
    InputFile file = workspace.file(path);
    RunInputs inputs = workspace.inputs();
    if (inputs.contains(path)) {
      return Problem.in(
          file.name(),
          "this file is an input of the run, so no report may replace it; write the report elsewhere");
    }
    boolean holdsNothing =
        !Files.isRegularFile(path) || OutputFiles.isStream(path) || path.toFile().length() == 0;
    if (holdsNothing || (inputs.isComplete() && !looksLikeInput(path)) || isReport(file)) {
      return null;
    }
    return Problem.in(
        file.name(),
        "this file is not a doccov report, and may be a source, a manual or a rules file, so it is left as it is;"
            + " write the report elsewhere, or delete the file first");
  }

  /** Whether a file resembles an input that this run did not read, such as an excluded header. */
  private boolean looksLikeInput(Path file) {
    String name = String.valueOf(file.getFileName());
    String extension = name.lastIndexOf('.') > 0 ? name.substring(name.lastIndexOf('.')) : "";
    return name.matches("doccov\\.ya?ml")
        || (!REPORT_EXTENSIONS.contains(extension) && workspace.inputs().anyEndsWith(extension));
  }

  private static boolean isReport(InputFile file) {
    String text;
    try {
      text = new String(FileBytes.read(file), UTF_8).replace("\r\n", "\n");
    } catch (DoccovException unreadable) {
      return false;
    }
    for (ReportFormat format : ReportFormat.values()) {
      if (format.recognizes(text)) {
        return true;
      }
    }
    return ItemList.recognizes(text);
  }
}
