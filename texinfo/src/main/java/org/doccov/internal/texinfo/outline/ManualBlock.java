package org.doccov.internal.texinfo.outline;

import java.util.List;

/**
 * A piece of a manual's text, as a reader sees it.
 *
 * @param start its offset in the expanded text
 * @param level of a heading, from 1 for a chapter; else the number of open tables, lists and
 *     definitions
 * @param parts the cells of a row or the lines of an example; else one
 * @param header for a row, the cells of its table's {@code @headitem}
 * @param language of an example, or empty
 */
public record ManualBlock(
    Kind kind, int start, int level, List<Passage> parts, List<Passage> header, String language) {
  public enum Kind {
    HEADING,
    PARAGRAPH,
    /** The first paragraph of an item of {@code @itemize} or {@code @enumerate}. */
    LIST_ITEM,
    /** The line of a table's item. */
    TERM,
    DEFINITION,
    ROW,
    EXAMPLE,
    /** Lines without markup. */
    VERBATIM,
    /** The name of a file whose lines stand here without markup. */
    VERBATIM_FILE
  }

  static ManualBlock of(Kind kind, int level, Passage text) {
    return new ManualBlock(kind, text.start(), level, List.of(text), List.of(), "");
  }

  public Passage text() {
    return parts.get(0);
  }
}
