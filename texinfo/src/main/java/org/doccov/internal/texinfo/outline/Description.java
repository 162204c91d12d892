package org.doccov.internal.texinfo.outline;

import org.doccov.api.Location;
import org.doccov.internal.texinfo.expand.Expansion;
import org.doccov.internal.texinfo.syntax.Syntax;

/** The text that one or more heading lines share: the body of a definition or of a table item. */
public final class Description {
  private final Expansion expansion;
  private final int heading;
  private int end;

  /** {@code heading} is the offset of the first heading line. */
  Description(Expansion expansion, int heading) {
    this.expansion = expansion;
    this.heading = heading;
    this.end = expansion.text().length();
  }

  void endAt(int offset) {
    end = offset;
  }

  public Location start() {
    return expansion.origins().location(heading);
  }

  public boolean hasText() {
    return hasTextBetween(heading, end);
  }

  /** Whether there is text between the end of a heading line and an offset. */
  boolean hasTextBetween(int headingLine, int to) {
    return TextPresence.hasText(
        expansion, Syntax.argumentEnd(expansion.text(), headingLine, to), to);
  }
}
