package org.doccov.internal.extractors.docs.outline;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What lies beneath a heading.
 *
 * @param rank orders sections: a heading ends those of its own rank and of greater ones
 * @param level what the key {@code level} calls it, from 1
 * @param named whether the source names it or one around it
 * @param excluded whether the source leaves it out, or one around it
 */
record OutlineSection(
    int rank,
    int level,
    List<String> path,
    EntryBody body,
    boolean named,
    boolean excluded,
    @Nullable OutlineSection parent) {
  String title() {
    return path.get(path.size() - 1);
  }

  /** Notes that this section has text, and so have those around it. */
  void describe() {
    for (OutlineSection each = this; each != null && !each.body.isDescribed(); each = each.parent) {
      each.body.describe();
    }
  }
}
