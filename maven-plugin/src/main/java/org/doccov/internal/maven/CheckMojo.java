package org.doccov.internal.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.maven.plugin.AbstractMojo;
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
import org.doccov.internal.report.common.ProblemText;
import org.doccov.internal.report.common.ReportContext;
import org.doccov.internal.rules.RulesFile;
import org.doccov.internal.rules.RunOptions;
import org.doccov.internal.run.FailureMessages;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.run.Workspace;
import org.jspecify.annotations.Nullable;

/** Checks that the project's manual matches its code, as doccov check does. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends AbstractMojo {
  /** Skips the check. */
  @Parameter(property = "doccov.skip", defaultValue = "false")
  private boolean skip;

  /** The rules file. By default doccov.yml, doccov.yaml or doccov.json in the module's folder. */
  @Parameter(property = "doccov.rules")
  private @Nullable File rules;

  /** The folder that paths are relative to. By default that of the rules file. */
  @Parameter(property = "doccov.root")
  private @Nullable File root;

  /** The names of the classes to check. By default all. */
  @Parameter(property = "doccov.classes")
  private List<String> classes = List.of();

  /** Reports to write: each element is named for a format, and holds a path. */
  @Parameter private Map<String, @Nullable String> reports = Map.of();

  /** Missing items fail a class only below this percentage. */
  @Parameter(property = "doccov.minCoverage")
  private @Nullable String minCoverage;

  /** Lets the command extractor run programs. */
  @Parameter(property = "doccov.allowCommands", defaultValue = "false")
  private boolean allowCommands;

  /** Reports the findings that the baseline holds too. */
  @Parameter(property = "doccov.noBaseline", defaultValue = "false")
  private boolean noBaseline;

  @Parameter(defaultValue = "${basedir}", readonly = true)
  private File basedir = new File("");

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("doccov is skipped");
      return;
    }
    Workspace workspace = new Workspace(basedir.toPath());
    Map<Path, ReportFormat> reportFiles = new LinkedHashMap<>();
    List<Problem> faults = addReportFiles(reportFiles);
    Report report;
    try {
      Path rulesFile = rulesFile();
      workspace.inputs().add(rulesFile);
      Engine engine = engine(rulesFile);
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
      throw new MojoExecutionException(
          "doccov could not check:\n" + lines(report.errors(), "error"));
    } else if (!report.passed()) {
      throw new MojoFailureException("the docs do not match the code; doccov's findings are above");
    }
  }

  private Path rulesFile() {
    Path file = rules != null ? rules.toPath() : RulesFile.in(basedir.toPath());
    if (file == null) {
      // Looking upwards would repeat a parent's check in each of its modules.
      throw new DoccovException(
          "there is no doccov.yml in "
              + basedir
              + "; write one with 'doccov init', name one with <rules>, or, if only the parent has"
              + " rules, give its plugin <inherited>false</inherited>");
    }
    return file;
  }

  private Engine engine(Path rulesFile) {
    return new Engine(
        RulesFile.load(rulesFile, root == null ? null : root.toPath()),
        new RunOptions(
            classes,
            allowCommands,
            minCoverage == null ? null : RunOptions.percentage(minCoverage)));
  }

  /** Each part is one message, so that the modules of a parallel build do not mix their lines. */
  private void log(Report report, Workspace workspace) {
    if (!report.warnings().isEmpty()) {
      getLog().warn(lines(report.warnings(), "warning"));
    }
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
        Path file = FileErrors.resolve(basedir.toPath(), name).normalize();
        if (files.put(file, ReportFormat.named(wanted.getKey())) != null) {
          throw new DoccovException("two reports would go to " + name + "; give each its own file");
        }
      } catch (DoccovException wrong) {
        faults.addAll(wrong.problems());
      }
    }
    return faults;
  }

  private static String lines(List<Problem> problems, String severity) {
    return problems.stream()
        .map(problem -> ProblemText.of(problem, severity))
        .collect(Collectors.joining())
        .stripTrailing();
  }
}
