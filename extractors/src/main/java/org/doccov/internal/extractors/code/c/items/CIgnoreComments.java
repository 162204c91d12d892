package org.doccov.internal.extractors.code.c.items;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.text.IgnoreComments;
import org.jspecify.annotations.Nullable;

/**
 * Applies {@code doccov:ignore} comments to things that may span lines, in order of their start.
 */
final class CIgnoreComments {
  /** How far the things of one file have got. */
  private static final class Progress {
    final IgnoreComments comments;
    int previousLine;
    int line;

    Progress(CText part) {
      this.comments = part.ignoreComments();
    }
  }

  private final CText text;
  private final boolean hasComments;
  private final NavigableSet<Integer> boundaries;
  private final Map<CText, Progress> byPart = new HashMap<>();
  private @Nullable Progress current;

  /**
   * A comment on a line of its own does not reach past one of the boundaries, which are offsets.
   */
  CIgnoreComments(CText text, NavigableSet<Integer> boundaries) {
    this.text = text;
    this.hasComments = text.hasIgnoreComments();
    this.boundaries = boundaries;
  }

  /** Moves on to the next thing, whether or not it yields an item. */
  void startAt(int offset) {
    if (!hasComments) {
      return;
    }
    Progress progress = progressAt(offset);
    current = progress;
    int line = text.locationAt(offset).line();
    if (line != progress.line) {
      Integer boundary = boundaries.lower(offset);
      boolean bounded = boundary != null && text.partAt(boundary).equals(text.partAt(offset));
      progress.previousLine =
          Math.max(
              progress.line, boundary != null && bounded ? text.locationAt(boundary).line() : 0);
      progress.line = line;
    }
  }

  private Progress progressAt(int offset) {
    return byPart.computeIfAbsent(text.partAt(offset), Progress::new);
  }

  /** Whether a comment stands above the current thing, on its first line or beside its name. */
  boolean exempts(int nameOffset) {
    Progress progress = current;
    if (progress == null) {
      return false;
    }
    int nameLine = text.locationAt(nameOffset).line();
    return progress.comments.exempts(progress.previousLine, progress.line)
        || progressAt(nameOffset).comments.exempts(nameLine, nameLine);
  }
}
