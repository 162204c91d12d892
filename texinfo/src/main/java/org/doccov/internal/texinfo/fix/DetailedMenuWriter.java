package org.doccov.internal.texinfo.fix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.texinfo.Manual;
import org.doccov.internal.texinfo.expand.ExpansionTrace;
import org.doccov.internal.texinfo.outline.ManualNode;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;

/** Writes the entries of a master menu, each within the conditionals that it depends on. */
final class DetailedMenuWriter {
  private final ExpansionTrace trace;
  private final Map<String, MenuEntry> former;
  private final Map<String, ManualNode> nodesByName = new HashMap<>();
  private final List<String> given;
  private final Set<String> listed = new HashSet<>();
  private final List<String> open = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();

  /**
   * Starts an empty listing.
   *
   * @param position the offset in the expanded text at which it will stand
   * @param former the entries of the listing that it replaces, by their targets
   */
  DetailedMenuWriter(Manual manual, int position, Map<String, MenuEntry> former) {
    this.trace = manual.expansion().trace();
    this.former = former;
    this.given = conditionsAt(position);
    for (ManualNode node : manual.nodes()) {
      nodesByName.put(node.name(), node);
    }
  }

  /** Adds the entries that are not listed yet, beneath a title unless that is empty. */
  void add(String title, List<Menus.Placed> entries) {
    List<MenuEntry> added = new ArrayList<>();
    List<List<String>> conditions = new ArrayList<>();
    for (Menus.Placed placed : entries) {
      MenuEntry entry = placed.entry();
      if (entry.target().isEmpty() || listed.add(entry.target())) {
        MenuEntry before = former.get(entry.target());
        added.add(!entry.described() && before != null && before.described() ? before : entry);
        conditions.add(conditionsOf(placed));
      }
    }
    if (added.isEmpty()) {
      return;
    }
    if (!title.isEmpty()) {
      List<String> shared = new ArrayList<>(conditions.get(0));
      conditions.forEach(shared::retainAll);
      enter(shared);
      Collections.addAll(lines, "", title, "");
    }
    for (int i = 0; i < added.size(); i++) {
      enter(conditions.get(i));
      lines.addAll(added.get(i).lines());
    }
  }

  List<String> finish() {
    enter(List.of());
    return lines;
  }

  private List<String> conditionsOf(Menus.Placed placed) {
    // Older manuals wrap every menu in @ifinfo to hide it from TeX. That is no real condition.
    Set<String> conditions = new LinkedHashSet<>(conditionsAt(placed.offset()));
    conditions.remove("ifinfo");
    ManualNode target = nodesByName.get(placed.entry().target());
    if (target != null) {
      conditions.addAll(conditionsAt(target.start()));
    }
    conditions.remove("ifnottex");
    given.forEach(conditions::remove);
    return new ArrayList<>(conditions);
  }

  /** Outermost first, each as its line without the at sign. */
  private List<String> conditionsAt(int offset) {
    List<String> conditions = new ArrayList<>();
    for (ExpansionTrace.Condition at = trace.conditionAt(offset); at != null; at = at.outer()) {
      conditions.add((at.command() + " " + at.argument()).strip());
    }
    Collections.reverse(conditions);
    return conditions;
  }

  private void enter(List<String> conditions) {
    while (open.size() > conditions.size() || !open.equals(conditions.subList(0, open.size()))) {
      lines.add("@end " + TexinfoSyntax.nameAfter(open.remove(open.size() - 1), 0));
    }
    for (String condition : conditions.subList(open.size(), conditions.size())) {
      open.add(condition);
      lines.add("@" + condition);
    }
  }
}
