package org.doccov.internal.texinfo.outline;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.doccov.api.Location;
import org.doccov.internal.texinfo.expand.CommandMark;
import org.doccov.internal.texinfo.expand.Expansion;
import org.doccov.internal.texinfo.syntax.CommandRole;

/** Finds the entries that {@code @c doccov:ignore} comments exempt. */
final class TexinfoIgnoreComments {
  private TexinfoIgnoreComments() {}

  /** Goes by source line, so that a comment covers all that one macro call makes. */
  static void apply(Expansion expansion, List<ManualEntry> entries) {
    Set<Location> exempt = new TreeSet<>();
    List<CommandMark> marks = expansion.marks();
    for (int i = 0; i < marks.size(); i++) {
      int start = marks.get(i).start();
      if (marks.get(i).role() != CommandRole.COMMENT) {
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
    List<CommandMark> marks = expansion.marks();
    Set<String> sorts = new HashSet<>();
    for (int i = from; i < marks.size() && marks.get(i).role() != CommandRole.COMMENT; i++) {
      CommandMark mark = marks.get(i);

      if (!sorts.isEmpty()
          && (marks.get(i - 1).role() == CommandRole.END
              || TextPresence.hasText(expansion, expansion.argumentEnd(i - 1), mark.start()))) {
        return;
      }
      boolean heading = mark.role() == CommandRole.DEFINITION || mark.role() == CommandRole.ITEM;
      if ((heading || mark.role() == CommandRole.INDEX) && sorts.add(heading ? "" : mark.name())) {
        exempt.add(expansion.origins().location(mark.start()));
      }
    }
  }
}
