package org.doccov.internal.texinfo.outline;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.doccov.api.Location;
import org.doccov.internal.texinfo.expand.Expansion;
import org.doccov.internal.texinfo.expand.Mark;
import org.doccov.internal.texinfo.syntax.Role;

/** Finds the entries that {@code @c doccov:ignore} comments exempt. */
final class Exemptions {
  private Exemptions() {}

  /** Goes by source line, so that a comment covers all that one macro call makes. */
  static void apply(Expansion expansion, List<ManualEntry> entries) {
    Set<Location> exempt = new TreeSet<>();
    List<Mark> marks = expansion.marks();
    for (int i = 0; i < marks.size(); i++) {
      int start = marks.get(i).start();
      if (marks.get(i).role() != Role.COMMENT) {
        continue;
      }
      if (expansion.trace().standsAlone(start)) {
        addFollowing(expansion, i + 1, exempt);
      } else {
        // A definition line may be continued, and so start above its comment.
        exempt.add(expansion.origins().location(start));
        exempt.add(expansion.origins().location(expansion.text().lastIndexOf('\n', start) + 1));
      }
    }
    if (!exempt.isEmpty()) {
      for (ManualEntry entry : entries) {
        if (exempt.contains(expansion.origins().location(entry.mark().start()))) {
          entry.markExempt();
        }
      }
    }
  }

  /**
   * Adds the next entry. Index lines stand beside the definition or item that they belong to, so in
   * a run of entry lines the first of each sort counts as next.
   */
  private static void addFollowing(Expansion expansion, int from, Set<Location> exempt) {
    List<Mark> marks = expansion.marks();
    Set<String> sorts = new HashSet<>();
    for (int i = from; i < marks.size() && marks.get(i).role() != Role.COMMENT; i++) {
      Mark mark = marks.get(i);

      if (!sorts.isEmpty()
          && (marks.get(i - 1).role() == Role.END
              || TextPresence.hasText(expansion, expansion.argumentEnd(i - 1), mark.start()))) {
        return;
      }
      boolean heading = mark.role() == Role.DEFINITION || mark.role() == Role.ITEM;
      if ((heading || mark.role() == Role.INDEX) && sorts.add(heading ? "" : mark.name())) {
        exempt.add(expansion.origins().location(mark.start()));
      }
    }
  }
}
