package org.doccov.internal.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.api.Report;
import org.doccov.internal.engine.Engine;
import org.doccov.internal.files.FileErrors;
import org.doccov.internal.report.ReportFiles;
import org.doccov.internal.report.ReportFormat;
import org.doccov.internal.report.common.ReportContext;
import org.doccov.internal.rules.RunOptions;
import org.doccov.internal.run.FailureMessages;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.run.Workspace;
import org.jspecify.annotations.Nullable;

/** Checks that the project's manual matches its code, as doccov check does. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends RulesMojo {

  /** Reports to write: each element is named for a format, and holds a path. */
  @Parameter private Map<String, @Nullable String> reports = Map.of();

  /** Missing items fail a class only below this percentage. */
  @Parameter(property = "doccov.minCoverage")
  private @Nullable String minCoverage;

  /** Reports the findings that the baseline holds too. */
  @Parameter(property = "doccov.noBaseline", defaultValue = "false")
  private boolean noBaseline;

  @Override
  void run() throws MojoExecutionException, MojoFailureException {
    Workspace workspace = new Workspace(basedir());
    Map<Path, ReportFormat> reportFiles = new LinkedHashMap<>();
    List<Problem> faults = addReportFiles(reportFiles);
    Report report;
    try {
      Path rulesFile = rulesFile();
      workspace.inputs().add(rulesFile);
      Engine engine =
          engine(rulesFile, minCoverage == null ? null : RunOptions.percentage(minCoverage));
      workspace = engine.workspace();
      report =
          faults.isEmpty()
              ? Parallel.onLargeStack(noBaseline ? engine::checkWithoutBaseline : engine::check)
              : Report.failed(faults);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      // Still a report, so that none that passed stays in place.
      getLog().debug(failure);
      faults.addAll(FailureMessages.describe(failure));
      report = Report.failed(faults);
    }
    report = new ReportFiles(workspace).write(report, reportFiles);
    log(report, workspace);
    if (!report.errors().isEmpty()) {
      throw MavenMessages.couldNot("check", report.errors());
    } else if (!report.passed()) {
      throw new MojoFailureException("the docs do not match the code; doccov's findings are above");
    }
  }

  /** Each part is one message, so that the modules of a parallel build do not mix their lines. */
  private void log(Report report, Workspace workspace) {
    MavenMessages.warn(getLog(), report.warnings());
    String text =
        ReportFormat.TEXT.render(report, new ReportContext(workspace, false)).stripTrailing();
    if (text.isEmpty()) {
      return;
    }
    if (report.passed()) {
      getLog().info(text);
    } else {
      getLog().error(text);
    }
  }

  /** Adds the reports that are configured correctly, and returns the faults of the others. */
  private List<Problem> addReportFiles(Map<Path, ReportFormat> files) {
    List<Problem> faults = new ArrayList<>();
    for (Map.Entry<String, @Nullable String> wanted : reports.entrySet()) {
      String name = wanted.getValue();
      try {
        if (name == null) {
          throw new DoccovException(
              "the report <" + wanted.getKey() + "> is empty; put a path in it");
        }
        Path file = FileErrors.resolve(basedir(), name).normalize();
        if (files.put(file, ReportFormat.named(wanted.getKey())) != null) {
          throw new DoccovException("two reports would go to " + name + "; give each its own file");
        }
      } catch (DoccovException wrong) {
        faults.addAll(wrong.problems());
      }
    }
    return faults;
  }
}
