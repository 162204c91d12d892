package org.doccov.internal.texinfo.expand;

import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.Limits;

/** Holds one manual's expansion within the limits. */
final class ExpansionLimits {
  /** What macros and values may produce, over all their calls. */
  static final int GENERATED_CHARS = Limits.EXPANDED_CHARS / 4;

  /** Commands that give the manual its structure; each is kept in memory. */
  static final int MARKS = 1_000_000;

  static final int CONDITIONALS = 250_000;

  /** An expansion costs time even if it is empty. */
  private static final int CHARS_PER_CALL = 16;

  private static final int CHARS_PER_INCLUDE = 1024;

  private long total;
  private long generated;

  void spendOnFile(InputFrame frame, Location where) {
    if (frame.includeDepth > Limits.INCLUDE_DEPTH) {
      throw new DoccovException(
          where,
          "includes are nested more than "
              + Limits.INCLUDE_DEPTH
              + " deep; see whether "
              + frame.file.file().name()
              + " includes itself, and remove that @include");
    }
    spend(frame.text.length(), where);
  }

  void spendOnSearch(Location where) {
    spend(CHARS_PER_INCLUDE, where);
  }

  private void spend(int chars, Location where) {
    total += chars;
    if (total > Limits.EXPANDED_CHARS) {
      throw tooLarge(where);
    }
  }

  void spendOnText(InputFrame frame) {
    if (frame.macroDepth > Limits.MACRO_DEPTH) {
      throw new DoccovException(
          frame.location(0),
          (frame.macro == null ? "a @value" : "@" + frame.macro.name())
              + " is expanded more than "
              + Limits.MACRO_DEPTH
              + " levels deep; look for a macro or value that calls itself without end");
    }
    int bodyLength = frame.macro == null ? 0 : frame.macro.body().length();
    generated += Math.max(frame.text.length(), bodyLength) + CHARS_PER_CALL;
    total += frame.text.length();
    if (generated > GENERATED_CHARS) {
      throw new DoccovException(
          frame.location(0),
          "macros and values expand to more than "
              + (GENERATED_CHARS >> 20)
              + " MiB by here; look for one that repeats another many times over");
    }
    if (total > Limits.EXPANDED_CHARS) {
      throw tooLarge(frame.location(0));
    }
  }

  private static DoccovException tooLarge(Location where) {
    return new DoccovException(
        where,
        "the manual expands to more than "
            + (Limits.EXPANDED_CHARS >> 20)
            + " MiB by here; look for a file that is included over and over, or split the manual");
  }
}
