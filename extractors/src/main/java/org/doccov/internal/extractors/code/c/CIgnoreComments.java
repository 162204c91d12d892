package org.doccov.internal.extractors.code.c;

import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.text.IgnoreComments;
import org.doccov.spi.Item;

/**
 * Applies {@code doccov:ignore} comments to things that may span lines, in order of their start.
 */
final class CIgnoreComments {
  private final CText text;
  private final IgnoreComments comments;
  private int previousLine;
  private int line;

  CIgnoreComments(CText text) {
    this.text = text;
    this.comments = text.ignoreComments();
  }

  /** Moves on to the next thing, whether or not it yields an item. */
  void startAt(int offset) {
    int startLine = comments.isEmpty() ? line : text.locationAt(offset).line();
    if (startLine != line) {
      previousLine = line;
      line = startLine;
    }
  }

  /** Whether a comment stands above the current thing, on its first line or beside its name. */
  boolean exempts(int nameOffset) {
    int nameLine = text.locationAt(nameOffset).line();
    return comments.exempts(previousLine, line) || comments.exempts(nameLine, nameLine);
  }

  Item item(String id, int offset) {
    return Item.of(id, text.locationAt(offset)).withExempt(exempts(offset));
  }
}
