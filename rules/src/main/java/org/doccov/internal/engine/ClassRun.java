package org.doccov.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.doccov.api.ClassReport;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.internal.diff.Differ;
import org.doccov.internal.rules.Rules;
import org.doccov.internal.run.FailureMessages;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.Item;
import org.jspecify.annotations.Nullable;

/**
 * The check of one class: its sources, then the searches for what they left unmatched, then the
 * comparison.
 */
final class ClassRun {
  private final Rules.OfClass rules;
  private final Workspace workspace;
  private final List<SourceRun> sources = new ArrayList<>();
  private final Set<Problem> errors = new TreeSet<>();
  private @Nullable ClassReport report;

  ClassRun(Rules.OfClass rules, List<String> sides, Workspace workspace) {
    this.rules = rules;
    this.workspace = workspace;
    for (String side : sides) {
      for (Rules.OfSource source : side.equals(Engine.CODE) ? rules.code() : rules.docs()) {
        sources.add(new SourceRun(rules.policy(), side, source, workspace));
      }
    }
  }

  List<SourceRun> sources() {
    return sources;
  }

  /** Call it once the sources are read. Afterwards there is a report, or there are errors. */
  ClassRun compare() {
    try {
      search();
      excuse();
      for (SourceRun source : sources) {
        if (source.items().isEmpty() && !source.isOptional() && rules.policy().minItems() > 0) {
          workspace.warn(source.whyEmpty());
        }
      }
      Rules.OfMentions mentions = rules.mentions();
      List<Item> stale =
          mentions == null
              ? List.of()
              : new MentionCheck(mentions, of(Engine.CODE), of(Engine.DOCS), workspace)
                  .staleMentions();
      List<Problem> warnings = new ArrayList<>();
      report = differ().compare(stale, warnings);
      for (Problem warning : warnings) {
        workspace.warn(warning);
      }
    } catch (DoccovException failure) {
      errors.addAll(FailureMessages.placed(failure, rules.policy().where()));
    }
    return this;
  }

  /**
   * Runs the sources that look for names.
   *
   * @throws DoccovException if any source could not be read
   */
  void search() {
    List<Problem> unread = new ArrayList<>();
    for (SourceRun source : sources) {
      unread.addAll(source.errors());
    }
    if (!unread.isEmpty()) {
      throw new DoccovException(unread);
    }
    for (SourceRun source : sources) {
      if (source.isSearch()) {
        source.search(
            source.side().equals(Engine.CODE) ? differ().nonexistent() : differ().missing());
      }
    }
  }

  /** Only the names that are still unmatched are worth reading the code around them. */
  void excuse() {
    boolean isAskedFor = false;
    for (SourceRun source : sources) {
      isAskedFor |= source.mayExcuse();
    }
    if (!isAskedFor) {
      return;
    }
    Differ differ = differ();
    List<String> missing = differ.missing();
    List<String> nonexistent = differ.nonexistent();
    for (SourceRun source : sources) {
      List<String> own = source.side().equals(Engine.CODE) ? missing : nonexistent;
      if (source.mayExcuse() && !own.isEmpty()) {
        source.excuse(own, source.side().equals(Engine.CODE) ? nonexistent : missing);
      }
    }
  }

  private Differ differ() {
    return new Differ(rules.policy(), items(Engine.CODE), items(Engine.DOCS));
  }

  List<Item> items(String side) {
    List<Item> items = new ArrayList<>();
    for (SourceRun source : of(side)) {
      items.addAll(source.items());
    }
    return items;
  }

  private List<SourceRun> of(String side) {
    List<SourceRun> ofSide = new ArrayList<>();
    for (SourceRun source : sources) {
      if (source.side().equals(side)) {
        ofSide.add(source);
      }
    }
    return ofSide;
  }

  String name() {
    return rules.policy().name();
  }

  @Nullable ClassReport report() {
    return report;
  }

  Set<Problem> errors() {
    return errors;
  }
}
