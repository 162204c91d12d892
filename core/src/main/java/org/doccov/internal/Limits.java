package org.doccov.internal;

import org.doccov.api.DoccovException;
import org.doccov.api.Location;

/**
 * Bounds on input, far above what real projects bring. docs/reference/limits.md lists them for
 * users.
 */
public final class Limits {
  /** One file, after decompression; also the output of one command. */
  public static final int FILE_BYTES = 64 << 20;

  /** One document with its includes, macros and values expanded. */
  public static final int EXPANDED_CHARS = 64 << 20;

  /** The depth of nested includes. Only an include loop gets this deep. */
  public static final int INCLUDE_DEPTH = 100;

  /** The depth of nested macro calls. Only endless recursion gets this deep. */
  public static final int MACRO_DEPTH = 1000;

  /** The depth of nested brackets, blocks and elements. */
  public static final int NESTING = 1000;

  /** The time for one regex on one text. */
  public static final int MATCH_SECONDS = 3;

  /** Enough for a recursive parser at {@link #NESTING}. */
  public static final long STACK_BYTES = 64L << 20;

  private Limits() {}

  /** Refuses blocks that lie too deep within each other. */
  public static void checkNesting(int depth, Location where) {
    if (depth > NESTING) {
      throw new DoccovException(
          where,
          "this is nested deeper than the limit of "
              + NESTING
              + " levels; look for a block that is never closed, or add the file to 'exclude'");
    }
  }
}
