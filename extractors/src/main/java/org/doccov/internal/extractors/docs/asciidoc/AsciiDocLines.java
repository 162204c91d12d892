package org.doccov.internal.extractors.docs.asciidoc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.jspecify.annotations.Nullable;

/** The lines that the block reader takes: those of a document, or of one table cell. */
interface AsciiDocLines {
  /** How much a line's directives count for. */
  enum Mode {
    TEXT,
    /** Code that is not read, so the files included in it need not exist. */
    CODE,
    /** Code that is read, with the included files that exist. */
    LISTING,
    COMMENT
  }

  /** The next line as written, without reading past it; nothing at the end of a file. */
  String peek();

  /** The next line, without white space at its end; null at the end. */
  @Nullable PlacedLine next(Mode mode);

  /** Whether the last line is from a file that a listing includes, and so closes no block. */
  default boolean isIncludedCode() {
    return false;
  }

  /** Takes lines whose includes and conditionals are resolved. */
  static AsciiDocLines of(List<PlacedLine> lines) {
    Deque<PlacedLine> left = new ArrayDeque<>(lines);
    return new AsciiDocLines() {
      @Override
      public String peek() {
        return left.isEmpty() ? "" : left.element().text();
      }

      @Override
      public @Nullable PlacedLine next(Mode mode) {
        return left.poll();
      }
    };
  }
}
