package org.doccov.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.doccov.api.DoccovException;
import org.doccov.api.Report;
import org.doccov.internal.report.ReportFiles;
import org.doccov.internal.report.ReportFormat;
import org.doccov.internal.report.common.ReportContext;
import org.doccov.internal.run.FailureMessages;
import org.doccov.internal.run.Workspace;
import org.jspecify.annotations.Nullable;

/** Where the reports of a command go: {@code --format}, {@code --output} and {@code --report}. */
final class ReportOutputs {
  static final List<CliOption> OPTIONS =
      List.of(
          CliOption.value(
              "--format",
              "FORMAT",
              "text (default), json, sarif, junit, github, markdown, html or badge."),
          CliOption.value(
              "--output", "FILE", "Write the report to this file, not to standard output."),
          CliOption.values(
              "--report",
              "FORMAT:FILE",
              "Also write a report in this format to this file. Repeatable."));

  private record Output(ReportFormat format, @Nullable Path file) {}

  private final List<Output> outputs = new ArrayList<>();
  private final Console console;
  private Workspace workspace;

  ReportOutputs(ParsedArguments arguments, Console console) {
    this.console = console;
    this.workspace = new Workspace(console.folder());
    add(
        Objects.toString(arguments.find("--format"), "text"),
        Objects.toString(arguments.find("--output"), "-"));
    for (String report : arguments.all("--report")) {
      int colon = report.indexOf(':');
      if (colon < 0 || colon == report.length() - 1) {
        throw new DoccovException(
            "--report: '" + report + "' is not FORMAT:FILE; write it as in sarif:doccov.sarif");
      }
      add(report.substring(0, colon), report.substring(colon + 1));
    }
  }

  private void add(String format, String file) {
    Path path = file.equals("-") ? null : console.resolve(file).normalize();
    for (Output earlier : outputs) {
      if (Objects.equals(earlier.file(), path)) {
        throw new DoccovException(
            "two reports would go to "
                + (path == null ? "standard output" : file)
                + "; give each a file of its own");
      }
    }
    outputs.add(new Output(ReportFormat.named(format), path));
  }

  /** Keeps the reports from replacing a file, even if the run fails before it reads it. */
  void protect(Path input) {
    workspace.inputs().add(input);
  }

  /** Names the run that the reports are of. They may replace none of its inputs. */
  void belongTo(Workspace run) {
    workspace = run;
  }

  /** Writes the reports, then the warnings and errors, and returns the exit status. */
  int publish(Report report) throws IOException {
    Map<Path, ReportFormat> files = new LinkedHashMap<>();
    for (Output output : outputs) {
      if (output.file() != null) {
        files.put(output.file(), output.format());
      }
    }
    Report told = files.isEmpty() ? report : new ReportFiles(workspace).write(report, files);
    try {
      for (Output output : outputs) {
        if (output.file() == null) {
          output
              .format()
              .write(told, new ReportContext(workspace, console.colour()), console.out());
        }
      }
      console.out().flush();
    } finally {
      console.warnings(told.warnings());
      console.errors(told.errors());
    }
    return told.exitStatus();
  }

  /** Publishes a failure as a report, so that no earlier report that passed stays in place. */
  int publishFailure(Throwable failure, ParsedArguments arguments) throws IOException {
    if (arguments.has("--debug")) {
      failure.printStackTrace(console.err());
    }
    return publish(Report.failed(FailureMessages.describe(failure)));
  }
}
