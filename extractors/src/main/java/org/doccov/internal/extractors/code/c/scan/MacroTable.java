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
  private static final int MAX_RIVALS = 8;

  /**
   * A {@code #define}, or an {@code #undef} if there is no macro.
   *
   * @param includes how many files had been included by then
   */
  private record Change(@Nullable CMacro macro, ConditionalBranch branch, int includes) {}

  private final PredefinedMacros predefined;
  private final Map<String, List<Change>> changes = new HashMap<>();
  private int includes;

  MacroTable(PredefinedMacros predefined) {
    this.predefined = predefined;
  }

  void change(String name, @Nullable CMacro macro, ConditionalBranch branch) {
    List<Change> history = changes.get(name);
    if (history == null) {
      history = new ArrayList<>(2);
      changes.put(name, history);
    } else if (history.get(history.size() - 1).branch() == branch) {
      history.remove(history.size() - 1);
    } else if (history.size() == MAX_RIVALS) {
      history.remove(0);
    }
    history.add(new Change(macro, branch, includes));
  }

  /** An included file may define what was undefined. */
  void noteInclude() {
    includes++;
  }

  int includes() {
    return includes;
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
    if (history == null) {
      List<CMacro> borrowed = predefined.borrowed().get(name);
      return borrowed == null || predefined.undefined().contains(name) ? List.of() : borrowed;
    } else if (predefined.undefined().contains(name)) {
      return List.of();
    }
    List<CMacro> found = new ArrayList<>(2);
    for (int i = history.size() - 1; i >= 0; i--) {
      Change change = history.get(i);
      CMacro macro = change.macro();
      if (change.branch().isExcluded()) {
        continue;
      } else if (macro != null) {
        boolean better =
            !found.isEmpty() && !found.get(0).usesAllParameters() && macro.usesAllParameters();
        found.add(better ? 0 : found.size(), macro);
      }
      if (macro == null || change.branch().isCurrent()) {
        break;
      }
    }
    return found;
  }
}
