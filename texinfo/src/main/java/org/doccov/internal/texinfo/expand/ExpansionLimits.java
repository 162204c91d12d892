package org.doccov.internal.texinfo.expand;

import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.files.IncludeResolver;
import org.doccov.internal.run.WorkBudget;

/** Stops the expansion of a manual when it passes a limit. */
final class ExpansionLimits {
  /** The total length of the text that macros and values may produce. */
  static final int GENERATED_CHARS = Limits.EXPANDED_CHARS / 4;

  /** The most structuring commands in a manual. Each is kept in memory. */
  static final int MARKS = 1_000_000;

  /** The most conditionals in a manual. Each is kept in memory for the editorial checks. */
  static final int CONDITIONALS = 250_000;

  /** What each call costs beyond its text, since an empty one takes time too. */
  private static final int CHARS_PER_CALL = 16;

  private final WorkBudget total =
      new WorkBudget(
          Limits.EXPANDED_CHARS,
          "the manual expands to more than "
              + (Limits.EXPANDED_CHARS >> 20)
              + " MiB by here; look for a file that is included over and over, or split the manual");
  private final WorkBudget generated =
      new WorkBudget(
          GENERATED_CHARS,
          "macros and values expand to more than "
              + (GENERATED_CHARS >> 20)
              + " MiB by here; look for one that repeats another many times over");

  void spendOnFile(InputFrame frame, Location where) {
    IncludeResolver.checkDepth(frame.includeDepth, frame.file.file().name(), where);
    total.spend(frame.text.length(), where);
  }

  void spendOnSearch(Location where) {
    total.spend(WorkBudget.LOOKUP_COST, where);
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
    spend(generated, Math.max(frame.text.length(), bodyLength) + CHARS_PER_CALL, frame);
    spend(total, frame.text.length(), frame);
  }

  private static void spend(WorkBudget budget, int chars, InputFrame frame) {
    if (!budget.trySpend(chars)) {
      throw new DoccovException(frame.location(0), budget.overLimitMessage());
    }
  }
}
