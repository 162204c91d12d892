package org.doccov;

import java.nio.file.Path;
import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.api.Report;
import org.doccov.internal.engine.Engine;
import org.doccov.internal.report.ReportFormat;
import org.doccov.internal.report.common.ReportContext;
import org.doccov.internal.rules.Rules;
import org.doccov.internal.rules.RulesFile;
import org.doccov.internal.rules.RunOptions;
import org.doccov.internal.run.FailureMessages;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.run.Workspace;

/**
 * Loads rules and checks a project against them. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * Report report = Doccov.load(Path.of("doccov.yml")).check();
 * }</pre>
 */
public final class Doccov {
  private final Rules rules;
  private final RunOptions selection;
  private final boolean useBaseline;

  private Doccov(Rules rules, RunOptions selection, boolean useBaseline) {
    this.rules = rules;
    this.selection = selection;
    this.useBaseline = useBaseline;
  }

  /**
   * Loads a rules file whose paths are relative to its own folder.
   *
   * @throws DoccovException if the file cannot be read or is not valid
   */
  public static Doccov load(Path rulesFile) {
    return new Doccov(RulesFile.load(rulesFile, null), RunOptions.ALL, true);
  }

  /**
   * Loads a rules file whose paths are relative to {@code root}.
   *
   * @throws DoccovException if the file cannot be read or is not valid
   */
  public static Doccov load(Path rulesFile, Path root) {
    return new Doccov(RulesFile.load(rulesFile, root), RunOptions.ALL, true);
  }

  /** The folder that the paths in a report are relative to. */
  public Path root() {
    return rules.root();
  }

  /** As {@code --class}: checks only these classes. An empty list means all. */
  public Doccov onlyClasses(List<String> names) {
    return with(
        new RunOptions(List.copyOf(names), selection.allowCommands(), selection.minCoverage()));
  }

  /** As {@code --allow-commands}: lets the {@code command} extractor run programs. */
  public Doccov allowCommands(boolean allow) {
    return with(new RunOptions(selection.classes(), allow, selection.minCoverage()));
  }

  /**
   * As {@code --min-coverage}: sets the percentage for every class.
   *
   * @throws DoccovException unless it is from 0 to 100
   */
  public Doccov minCoverage(double percentage) {
    double valid = RunOptions.percentage(Double.toString(percentage));
    return with(new RunOptions(selection.classes(), selection.allowCommands(), valid));
  }

  /** With false, as {@code --no-baseline}: reports the findings that the baseline holds too. */
  public Doccov useBaseline(boolean use) {
    return new Doccov(rules, selection, use);
  }

  /**
   * Reads the files afresh and compares. Whatever could not be read is in {@link Report#errors}.
   */
  public Report check() {
    Engine engine = new Engine(rules, selection);
    try {
      return Parallel.onLargeStack(useBaseline ? engine::check : engine::checkWithoutBaseline);
    } catch (DoccovException | OutOfMemoryError | StackOverflowError failure) {
      return Report.failed(FailureMessages.describe(failure));
    }
  }

  /**
   * A report as {@code --format} prints it.
   *
   * @param root the folder that its paths are relative to
   * @throws DoccovException if the format is unknown
   */
  public static String render(Report report, String format, Path root) {
    return ReportFormat.named(format).render(report, new ReportContext(new Workspace(root), false));
  }

  private Doccov with(RunOptions changed) {
    return new Doccov(rules, changed, useBaseline);
  }
}
