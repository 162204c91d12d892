package org.doccov.internal.engine;

import static java.util.Objects.requireNonNull;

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
import org.doccov.internal.diff.ClassPolicy;
import org.doccov.internal.diff.Differ;
import org.doccov.internal.files.FileFinder;
import org.doccov.internal.report.ItemList;
import org.doccov.internal.rules.Rules;
import org.doccov.internal.rules.RunOptions;
import org.doccov.internal.run.FailureMessages;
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
   * Every finding. A class that could not be looked at adds errors; the others are still checked.
   */
  public Report checkWithoutBaseline() {
    List<Rules.OfClass> chosen = selection.of(rules);
    Map<String, List<SourceRun>> readingsByClass = new HashMap<>();
    for (SourceRun reading : read(chosen, List.of(CODE, DOCS))) {
      readingsByClass.putIfAbsent(reading.className(), new ArrayList<>());
      requireNonNull(readingsByClass.get(reading.className())).add(reading);
    }
    Set<Problem> errors = new TreeSet<>();
    List<ClassReport> classes = new ArrayList<>();
    for (Rules.OfClass owner : chosen) {
      try {
        classes.add(
            compare(owner.policy(), requireNonNull(readingsByClass.get(owner.policy().name()))));
      } catch (DoccovException failure) {
        errors.addAll(FailureMessages.placed(failure, owner.policy().where()));
      }
    }
    List<EditorialFinding> editorial = selection.isWhole() ? runSectionChecks(errors) : List.of();
    if (errors.isEmpty() && selection.isWhole()) {
      workspace.inputs().markComplete();
    }
    return new Report(classes, editorial, workspace.warnings(), List.copyOf(errors));
  }

  /** Every item of the given sides, before {@code ignore}. */
  public ItemList list(List<String> sides) {
    List<SourceRun> readings = read(selection.of(rules), sides);
    requireAllRead(readings);
    if (selection.isWhole() && sides.size() == 2 && !rules.hasSectionChecks()) {
      workspace.inputs().markComplete();
    }
    List<ItemList.Row> rows = new ArrayList<>();
    for (SourceRun reading : readings) {
      for (Item item : reading.items()) {
        rows.add(new ItemList.Row(reading.className(), reading.side(), item));
      }
    }
    return new ItemList(rows);
  }

  /** Checks, then replaces the baseline's entries for what was checked. */
  public BaselineStore.Update updateBaseline(boolean onlyRemove) {
    return new BaselineStore(rules, workspace)
        .update(this::checkWithoutBaseline, selection.isWhole(), onlyRemove);
  }

  private List<SourceRun> read(List<Rules.OfClass> chosen, List<String> sides) {
    List<SourceRun> readings = new ArrayList<>();
    Map<String, Boolean> reused = new HashMap<>();
    for (Rules.OfClass owner : chosen) {
      for (String side : sides) {
        for (Rules.OfSource source : side.equals(CODE) ? owner.code() : owner.docs()) {
          SourceRun reading = new SourceRun(owner.policy(), side, source);
          reading.findFiles(finder, reused);
          readings.add(reading);
        }
      }
    }
    return Parallel.map(
        readings,
        reading -> reading.extract(workspace, file -> !reused.getOrDefault(file.name(), true)));
  }

  private static void requireAllRead(List<SourceRun> readings) {
    Set<Problem> errors = new TreeSet<>();
    for (SourceRun reading : readings) {
      errors.addAll(reading.errors());
    }
    if (!errors.isEmpty()) {
      throw new DoccovException(errors);
    }
  }

  private ClassReport compare(ClassPolicy policy, List<SourceRun> readings) {
    requireAllRead(readings);
    List<Item> code = new ArrayList<>();
    List<Item> docs = new ArrayList<>();
    for (SourceRun reading : readings) {
      (reading.side().equals(CODE) ? code : docs).addAll(reading.items());
    }
    List<Problem> warnings = new ArrayList<>();
    for (SourceRun reading : readings) {
      if (reading.items().isEmpty() && policy.minItems() > 0) {
        workspace.warn(reading.whyEmpty());
      }
    }
    ClassReport report = Differ.compare(policy, code, docs, warnings);
    for (Problem warning : warnings) {
      workspace.warn(warning);
    }
    return report;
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
