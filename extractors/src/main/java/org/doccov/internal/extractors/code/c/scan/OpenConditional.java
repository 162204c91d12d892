package org.doccov.internal.extractors.code.c.scan;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A conditional whose {@code #endif} has not come, or an {@code #include} whose files are being
 * read.
 */
final class OpenConditional {
  final int offset;
  final ConditionalBranch outer;
  final int codeBefore;
  final int directivesBefore;
  final List<ConditionalBranch> branches = new ArrayList<>(2);

  /** A branch has been seen whose condition certainly holds. */
  boolean settled;

  /** The macro that it requires to be undefined, as an include guard does. */
  @Nullable String testedName;

  /** The index of that macro's definition inside; else -1. */
  int testedDefinition = -1;

  /** For an {@code #include}, the files that are still to be read; else null. */
  @Nullable Deque<HeaderFile> files;

  /** Whether that {@code #include} stands inside a table, an enumeration or the like. */
  boolean amongRows;

  OpenConditional(int offset, ConditionalBranch outer, int codeBefore, int directivesBefore) {
    this.offset = offset;
    this.outer = outer;
    this.codeBefore = codeBefore;
    this.directivesBefore = directivesBefore;
  }
}
