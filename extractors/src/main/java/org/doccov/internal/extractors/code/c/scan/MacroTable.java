package org.doccov.internal.extractors.code.c.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The macros at the line being read. Since every live branch is read, a name can have several
 * definitions that might hold, and only some are certain enough to settle a condition.
 */
final class MacroTable {
  /** More bodies of one macro are not all expanded; the largest projects have fewer platforms. */
  static final int MAX_BODIES = 64;

  /**
   * A {@code #define}, or an {@code #undef} if there is no macro.
   *
   * @param includes how many files had been included by then
   */
  private record Change(@Nullable CMacro macro, ConditionalBranch branch, int includes) {}

  private final PredefinedMacros predefined;
  private final Map<String, List<Change>> changes = new HashMap<>();
  private final VisibleHeaders headers;
  private final Map<String, List<CMacro>> assumed;
  private int includes;
  private int functionLikeDefinitions;

  MacroTable(
      PredefinedMacros predefined, VisibleHeaders headers, Map<String, List<CMacro>> assumed) {
    this.predefined = predefined;
    this.headers = headers;
    this.assumed = assumed;
  }

  VisibleHeaders headers() {
    return headers;
  }

  int version() {
    return includes + functionLikeDefinitions;
  }

  boolean isOwnFunctionLike(String name) {
    List<Change> history = changes.get(name);
    CMacro last = history == null ? null : history.get(history.size() - 1).macro();
    return last != null && last.isFunctionLike();
  }

  /** The macros that this file leaves defined, each with the bodies that it might have. */
  Map<String, List<CMacro>> allOwn() {
    Map<String, List<CMacro>> all = new HashMap<>();
    for (String name : changes.keySet()) {
      List<CMacro> bodies = candidates(name);
      if (!bodies.isEmpty()) {
        all.put(name, bodies);
      }
    }
    return all;
  }

  void change(String name, @Nullable CMacro macro, ConditionalBranch branch) {
    List<Change> history = changes.get(name);
    if (history == null) {
      history = new ArrayList<>(2);
      changes.put(name, history);
    } else if (history.get(history.size() - 1).branch() == branch) {
      history.remove(history.size() - 1);
    } else if (history.size() > MAX_BODIES) {
      history.remove(0);
    }
    history.add(new Change(macro, branch, includes));
    functionLikeDefinitions += macro != null && macro.isFunctionLike() ? 1 : 0;
  }

  /** An included file may define what was undefined. */
  void noteInclude() {
    includes++;
  }

  boolean isFromUser(String name) {
    return predefined.defined().containsKey(name);
  }

  /** The definition that certainly holds, if there is one. */
  @Nullable CMacro certain(String name) {
    CMacro given = predefined.defined().get(name);
    if (given != null || predefined.undefined().contains(name)) {
      return given;
    }
    Change change = certainChange(name);
    return change == null ? null : change.macro();
  }

  boolean isCertainlyUndefined(String name) {
    if (isFromUser(name)) {
      return false;
    }
    Change change = certainChange(name);
    return predefined.undefined().contains(name)
        || (change != null && change.macro() == null && change.includes() == includes);
  }

  private @Nullable Change certainChange(String name) {
    List<Change> history = changes.getOrDefault(name, List.of());
    for (int i = history.size() - 1; i >= 0; i--) {
      Change change = history.get(i);
      if (!change.branch().isExcluded()) {
        return change.branch().isCurrent() ? change : null;
      }
    }
    return null;
  }

  /**
   * The definitions that might hold, the best one to expand first. That is the last, as a rule: the
   * final {@code #else} tends to hold the portable one.
   */
  List<CMacro> candidates(String name) {
    CMacro given = predefined.defined().get(name);
    if (given != null) {
      return List.of(given);
    }
    List<Change> history = changes.get(name);
    List<CMacro> found = history == null ? headers.macros(name) : ownAndIncluded(name, history);
    if (history == null && found.isEmpty() && !assumed.isEmpty()) {
      found = assumed.getOrDefault(name, found);
    }
    return found.isEmpty() || predefined.undefined().contains(name) ? List.of() : bestFirst(found);
  }

  private List<CMacro> ownAndIncluded(String name, List<Change> history) {
    List<CMacro> found = new ArrayList<>(2);
    for (int i = history.size() - 1; i >= 0; i--) {
      Change change = history.get(i);
      CMacro macro = change.macro();
      if (change.branch().isExcluded()) {
        continue;
      }
      if (macro != null) {
        found.add(macro);
      }
      if (macro == null ? change.includes() == includes : change.branch().isCurrent()) {
        return found;
      } else if (macro == null) {
        break;
      }
    }
    found.addAll(headers.macros(name));
    return found;
  }

  /** A body that drops an argument, as for a compiler without prototypes, says less than others. */
  private static List<CMacro> bestFirst(List<CMacro> bodies) {
    if (bodies.size() == 1 || bodies.get(0).usesAllParameters()) {
      return bodies;
    }
    for (int i = 1; i < bodies.size() && i <= MAX_BODIES; i++) {
      if (bodies.get(i).usesAllParameters()) {
        List<CMacro> ordered = new ArrayList<>(bodies);
        ordered.add(0, ordered.remove(i));
        return ordered;
      }
    }
    return bodies;
  }
}
