package org.doccov.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.doccov.api.ClassReport;
import org.doccov.api.DoccovException;
import org.doccov.api.EditorialFinding;
import org.doccov.api.Problem;
import org.doccov.api.Report;
import org.doccov.internal.baseline.Baseline;
import org.doccov.internal.files.FileFinder;
import org.doccov.internal.report.ItemList;
import org.doccov.internal.rules.Rules;
import org.doccov.internal.rules.RunOptions;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.run.Permissions;
import org.doccov.internal.run.RulesSection;
import org.doccov.internal.run.SectionOptions;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.Item;
import org.doccov.spi.Options;

/** One run of some rules: reads the sources on all cores and compares the sides. */
public final class Engine {
  public static final String CODE = "code";
  public static final String DOCS = "docs";

  private final Rules rules;
  private final RunOptions selection;
  private final Workspace workspace;
  private final FileFinder finder;

  public Engine(Rules rules, RunOptions selection) {
    this(rules, selection, new Workspace(rules.root()));
  }

  /** Shares what a workspace has already read. */
  public Engine(Rules rules, RunOptions selection, Workspace workspace) {
    this.rules = rules;
    this.selection = selection;
    this.workspace = workspace;
    this.finder = new FileFinder(rules.root());
    workspace.inputs().add(rules.file().path());
    workspace.inputs().add(BaselineStore.fileOf(rules, workspace).path());
    for (Problem warning : rules.warnings()) {
      workspace.warn(warning);
    }
    Map<String, Options> sections = new HashMap<>();
    for (Rules.OfSection given : rules.sections()) {
      sections.put(given.section().name(), given.options());
    }
    workspace.provide(SectionOptions.class, new SectionOptions(sections));
    workspace.provide(Permissions.class, new Permissions(selection.allowCommands()));
  }

  public Workspace workspace() {
    return workspace;
  }

  /** The findings that the baseline, if there is one, does not hold. */
  public Report check() {
    Baseline baseline = new BaselineStore(rules, workspace).read();
    Report all = checkWithoutBaseline();
    return baseline == null ? all : baseline.apply(all, selection.isWhole());
  }

  /**
   * Every finding. A class whose sources cannot be read adds errors; the others are still checked.
   */
  public Report checkWithoutBaseline() {
    Set<Problem> errors = new TreeSet<>();
    List<ClassReport> classes = new ArrayList<>();
    for (ClassRun run : Parallel.map(read(List.of(CODE, DOCS)), ClassRun::compare)) {
      ClassReport report = run.report();
      if (report != null) {
        classes.add(report);
      }
      errors.addAll(run.errors());
    }
    List<EditorialFinding> editorial = selection.isWhole() ? runSectionChecks(errors) : List.of();
    if (errors.isEmpty() && selection.isWhole()) {
      workspace.inputs().markComplete();
    }
    return new Report(classes, editorial, workspace.warnings(), List.copyOf(errors));
  }

  /** Every item of the given sides, before {@code ignore}. */
  public ItemList list(List<String> sides) {
    List<ItemList.Row> rows = new ArrayList<>();
    Set<Problem> errors = new TreeSet<>();
    for (ClassRun run : read(sides)) {
      try {
        run.search();
        if (sides.size() == 2) {
          run.excuse();
        }
      } catch (DoccovException unread) {
        errors.addAll(unread.problems());
      }
      for (String side : sides) {
        for (Item item : run.items(side)) {
          rows.add(new ItemList.Row(run.name(), side, item));
        }
      }
    }
    if (!errors.isEmpty()) {
      throw new DoccovException(errors);
    }
    if (selection.isWhole() && sides.size() == 2 && !rules.hasSectionChecks()) {
      workspace.inputs().markComplete();
    }
    return new ItemList(rows);
  }

  /** Checks, then replaces the baseline's entries for what was checked. */
  public BaselineStore.Update updateBaseline(boolean onlyRemove) {
    return new BaselineStore(rules, workspace)
        .update(this::checkWithoutBaseline, selection.isWhole(), onlyRemove);
  }

  private List<ClassRun> read(List<String> sides) {
    List<ClassRun> classes = new ArrayList<>();
    List<SourceRun> sources = new ArrayList<>();
    for (Rules.OfClass chosen : selection.of(rules)) {
      ClassRun run = new ClassRun(chosen, sides, workspace);
      // A search takes its names from the other side.
      if (sides.size() == 1 && run.sources().stream().anyMatch(SourceRun::isSearch)) {
        run = new ClassRun(chosen, List.of(CODE, DOCS), workspace);
      }
      classes.add(run);
      sources.addAll(run.sources());
    }
    Map<String, Boolean> reused = new HashMap<>();
    for (SourceRun source : sources) {
      source.findFiles(finder, reused);
    }
    Parallel.map(
        sources, source -> source.extract(file -> !reused.getOrDefault(file.name(), true)));
    return classes;
  }

  private List<EditorialFinding> runSectionChecks(Set<Problem> errors) {
    List<EditorialFinding> findings = new ArrayList<>();
    for (Rules.OfSection given : rules.sections()) {
      try {
        if (given.section() instanceof RulesSection.WithChecks checks) {
          findings.addAll(checks.check(given.options(), workspace, finder));
        }
      } catch (DoccovException failure) {
        errors.addAll(failure.problems());
      }
    }
    return findings;
  }
}
