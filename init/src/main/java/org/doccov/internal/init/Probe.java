package org.doccov.internal.init;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.internal.engine.Engine;
import org.doccov.internal.report.ItemList;
import org.doccov.internal.rules.Rules;
import org.doccov.internal.rules.RulesFile;
import org.doccov.internal.rules.RunOptions;
import org.doccov.internal.rules.tree.ConfigNode;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.Item;

/** Tries drafts on the engine that {@code check} uses, so that what is tried is what is written. */
final class Probe {
  private static final int MAX_TRIES = 8;
  private static final String OPTIONAL_INCLUDES = "optional-includes";

  /**
   * What a draft yields.
   *
   * @param draft less any files that could not be read
   */
  record Found(Draft draft, List<Item> items) {
    Set<String> ids() {
      return items.stream().map(Item::id).collect(Collectors.toCollection(TreeSet::new));
    }

    Map<String, Set<String>> idsByFile() {
      Map<String, Set<String>> byFile = new TreeMap<>();
      for (Item item : items) {
        byFile.computeIfAbsent(item.location().file(), file -> new TreeSet<>()).add(item.id());
      }
      return byFile;
    }

    /** How many of these identifiers it has. */
    int overlap(Set<String> others) {
      return Ids.common(ids(), others).size();
    }
  }

  private final Workspace workspace;
  private final Map<String, List<String>> texinfo;
  private final Set<Problem> unread = new TreeSet<>();

  Probe(Workspace workspace, Map<String, List<String>> texinfo) {
    this.workspace = workspace;
    this.texinfo = texinfo;
  }

  /** Why some files were left out. */
  Set<Problem> unread() {
    return unread;
  }

  Found run(Draft draft) {
    return run(draft, unread);
  }

  /** Tries a draft that may well fail, and tells nobody if it does. */
  Found quietly(Draft draft) {
    return run(draft, new TreeSet<>());
  }

  private Found run(Draft draft, Set<Problem> failures) {
    Draft readable = draft;
    for (int tries = 0; tries < MAX_TRIES && !readable.files().isEmpty(); tries++) {
      Engine engine = new Engine(rules(readable), RunOptions.ALL, workspace);
      try {
        List<Item> items =
            engine.list(List.of(Engine.CODE)).rows().stream().map(ItemList.Row::item).toList();
        return new Found(readable, items.stream().filter(item -> !item.exempt()).toList());
      } catch (DoccovException failure) {
        readable = withoutFailures(readable, failure.problems(), failures);
      }
    }
    return new Found(draft, List.of());
  }

  /** Lets absent includes be, since a build makes them; leaves out files with other faults. */
  private static Draft withoutFailures(Draft draft, List<Problem> problems, Set<Problem> failures) {
    Set<Object> optional =
        new LinkedHashSet<>((List<?>) draft.keys().getOrDefault(OPTIONAL_INCLUDES, List.of()));
    int known = optional.size();
    Set<String> left = new TreeSet<>(draft.files());
    for (Problem problem : problems) {
      if (problem.cause() instanceof Problem.MissingInclude absent
          && !draft.reader().startsWith("texinfo")) {
        optional.add(absent.name().replaceAll("\\{[^}]*}", "*"));
      } else if (!Init.RULES_FILE.equals(problem.file())) {
        failures.add(problem);
        left.remove(String.valueOf(problem.file()));
      }
    }
    if (optional.size() > known) {
      return draft.with(OPTIONAL_INCLUDES, List.copyOf(optional)).withFiles(left);
    }
    return draft.withFiles(left.size() == draft.files().size() ? List.of() : left);
  }

  private Rules rules(Draft draft) {
    Map<String, Object> source = new LinkedHashMap<>(draft.keys());
    source.put("files", draft.files());
    Object only =
        Map.of("name", "probe", "code", source, "docs", Map.of("extractor", "list", "items", "x"));
    return RulesFile.of(
        ConfigNode.of(
            Map.of("version", 1, "texinfo", texinfo, "classes", only),
            new Location(Init.RULES_FILE, 1)),
        workspace.file(Init.RULES_FILE),
        workspace.root());
  }
}
