package org.doccov.internal.texinfo.outline;

import org.doccov.api.Location;
import org.doccov.internal.texinfo.expand.Expansion;
import org.jspecify.annotations.Nullable;

/** The text that one or more heading lines share: the body of a definition or of a table item. */
public final class EntryDescription {
  private final Expansion expansion;
  private final int firstMark;
  private int end;
  private volatile @Nullable Boolean hasText;

  /** {@code firstMark} is the index of the first heading line's mark. */
  EntryDescription(Expansion expansion, int firstMark) {
    this.expansion = expansion;
    this.firstMark = firstMark;
    this.end = expansion.text().length();
  }

  void endAt(int offset) {
    end = offset;
  }

  public Location start() {
    return expansion.origins().location(expansion.marks().get(firstMark).start());
  }

  /** Where the text starts, as an offset of the expanded manual. */
  public int from() {
    return expansion.argumentEnd(firstMark);
  }

  public int to() {
    return end;
  }

  public boolean hasText() {
    Boolean known = hasText;
    if (known == null) {
      known = TextPresence.hasText(expansion, expansion.argumentEnd(firstMark), end);
      hasText = known;
    }
    return known;
  }
}
