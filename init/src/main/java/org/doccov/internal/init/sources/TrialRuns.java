package org.doccov.internal.init.sources;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.internal.diff.OptionalItems;
import org.doccov.internal.engine.Engine;
import org.doccov.internal.facts.FactComparisons;
import org.doccov.internal.report.ItemList;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.rules.Rules;
import org.doccov.internal.rules.RulesFile;
import org.doccov.internal.rules.RunOptions;
import org.doccov.internal.rules.marks.CodeMarks;
import org.doccov.internal.rules.tree.ConfigNode;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.Discovery;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;

/**
 * Tries drafts on the engine that {@code check} uses, so that what is tried is what is written.
 * Thread-safe.
 */
public final class TrialRuns {
  public static final String RULES_FILE = "doccov.yml";

  /** Each try gets past up to ten files or includes that fail. */
  private static final int MAX_TRIES = 8;

  private static final String OPTIONAL_INCLUDES = "optional-includes";

  /**
   * What a draft yields, with every fact that its reader can tell.
   *
   * @param draft less the files that could not be read, and with the includes that may be absent
   */
  public record Result(SourceDraft draft, List<Item> items, List<Problem> warnings) {
    /** The identifiers that can be reported. */
    public Set<String> ids() {
      return items.stream()
          .filter(item -> !item.exempt())
          .map(Item::id)
          .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public Result asOptional(String reason) {
      return new Result(
          draft.asOptional(reason), items.stream().map(OptionalItems::mark).toList(), warnings);
    }

    public Result because(String reason) {
      return new Result(draft.because(reason), items, warnings);
    }
  }

  private final Workspace workspace;
  private final Map<String, Map<String, Object>> sections;
  private final Map<List<Object>, Result> results = new ConcurrentHashMap<>();
  private final Set<Problem> unreadable = Collections.synchronizedSet(new TreeSet<>());

  /** Takes the sections at the top of the rules. */
  public TrialRuns(Workspace workspace, Map<String, Map<String, Object>> sections) {
    this.workspace = workspace;
    this.sections = sections;
  }

  /** Why some files were left out. */
  public Set<Problem> unreadable() {
    return unreadable;
  }

  public Result run(SourceDraft draft, Discovery.Side side) {
    List<Object> key = List.of(draft.keys(), draft.files(), side);
    Result result = results.get(key);
    if (result == null) {
      result = runUntilReadable(draft, side);
      results.put(key, result);
    }
    return new Result(
        new SourceDraft(
            result.draft().keys(), result.draft().files(), draft.comment(), draft.openEnded()),
        result.items(),
        result.warnings());
  }

  /**
   * Computed names cannot be checked by any rule, so their warnings would only repeat. A file of
   * code that only warns is left out.
   */
  public Result quiet(Result result) {
    if (result.warnings().isEmpty()) {
      return result;
    }
    Result quiet = run(result.draft().with("unresolved", "off"), Discovery.Side.CODE);
    return withoutFilesThatOnlyWarn(quiet.items().isEmpty() ? result : quiet, Discovery.Side.CODE);
  }

  /** Leaves out the files that give a warning and no item. */
  public Result withoutFilesThatOnlyWarn(Result result, Discovery.Side side) {
    Result rest = result;
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      Set<String> files = new TreeSet<>(rest.draft().files());
      Set<String> silent =
          rest.warnings().stream()
              .map(Problem::file)
              .collect(Collectors.toCollection(HashSet::new));
      rest.items().forEach(item -> silent.remove(item.location().file()));
      if (!files.removeAll(silent) || files.isEmpty()) {
        break;
      }
      Result fewer = run(rest.draft().withFiles(files), side);
      if (!fewer.ids().equals(result.ids())) {
        break;
      }
      rest = fewer;
    }
    return rest;
  }

  /**
   * The names of a source as {@code pick} sees them, before they are rewritten, by whether they
   * become one of some names.
   */
  public Map<Boolean, List<String>> asWritten(
      Result source, Discovery.Side side, Set<String> names) {
    List<Item> written = run(source.draft().without("rewrite"), side).items();
    if (written.size() != source.items().size()) {
      return Map.of();
    }
    return IntStream.range(0, written.size())
        .filter(i -> !written.get(i).exempt())
        .boxed()
        .collect(
            Collectors.partitioningBy(
                i -> names.contains(source.items().get(i).id()),
                Collectors.mapping(i -> written.get(i).id(), Collectors.toList())));
  }

  public CodeMarks marksOf(Result source) {
    return new CodeMarks(source.items(), file -> workspace.read(workspace.file(file)));
  }

  /** What a {@code search} source finds of some names. */
  public Result search(SourceDraft draft, Collection<String> names) {
    try {
      return names.isEmpty() || draft.files().isEmpty()
          ? new Result(draft, List.of(), List.of())
          : list(draft, Engine.CODE, names);
    } catch (DoccovException failure) {
      SourceDraft readable = withoutFailures(draft, failure.problems());
      return search(readable, names);
    }
  }

  private Result runUntilReadable(SourceDraft draft, Discovery.Side side) {
    SourceDraft readable = draft;
    for (int tries = 0; tries < MAX_TRIES && (tries == 0 || !readable.files().isEmpty()); tries++) {
      try {
        return list(
            readable, side == Discovery.Side.CODE ? Engine.CODE : Engine.DOCS, List.of("x"));
      } catch (DoccovException failure) {
        readable = withoutFailures(readable, failure.problems());
      }
    }
    return new Result(draft, List.of(), List.of());
  }

  private Result list(SourceDraft draft, String side, Collection<String> otherSide) {
    Map<String, Object> only =
        NameGroup.keys(
            "name",
            "trial",
            side,
            draft.asRules(),
            side.equals(Engine.CODE) ? Engine.DOCS : Engine.CODE,
            Map.of("extractor", "list", "items", otherSide),
            RuleKeys.COMPARE.name(),
            FactComparisons.names());
    Engine engine = engine(List.of(only));
    List<Item> items = engine.list(List.of(side)).rows().stream().map(ItemList.Row::item).toList();
    return new Result(draft, items, engine.workspace().warningsApart());
  }

  /** A workspace in which the sections hold. */
  public Workspace workspaceWithSections() {
    Map<String, Object> none = Map.of("extractor", "list", "items", "x");
    return engine(List.of(Map.of("name", "none", Engine.CODE, none, Engine.DOCS, none)))
        .workspace();
  }

  /** An engine for some classes, which shares what has been read and has warnings of its own. */
  public Engine engine(List<Map<String, Object>> classes) {
    Map<String, Object> top = new LinkedHashMap<>(sections);
    top.putAll(Map.of("version", RuleKeys.VERSION, "classes", classes));
    Rules rules =
        RulesFile.of(
            ConfigNode.of(top, new Location(RULES_FILE, 1)),
            workspace.file(RULES_FILE),
            workspace.root());
    return new Engine(rules, RunOptions.ALL, workspace.withOwnWarnings());
  }

  /**
   * Lets absent includes be, since a build makes them, and leaves out the files with other faults.
   */
  private SourceDraft withoutFailures(SourceDraft draft, List<Problem> problems) {
    Set<Object> optional =
        new LinkedHashSet<>((List<?>) draft.keys().getOrDefault(OPTIONAL_INCLUDES, List.of()));
    int known = optional.size();
    Set<String> left = new TreeSet<>(draft.files());
    for (Problem problem : problems) {
      if (problem.cause() instanceof Problem.MissingInclude absent) {
        optional.add(absent.name().replaceAll("\\{[^}]*}", "*"));
      } else if (left.remove(String.valueOf(problem.file()))) {
        unreadable.add(problem);
      }
    }
    if (optional.size() > known) {
      return draft.with(OPTIONAL_INCLUDES, List.copyOf(optional)).withFiles(left);
    }
    return draft.withFiles(left.size() == draft.files().size() ? List.of() : left);
  }
}
