package org.doccov.internal.extractors.text.sed;

import java.util.Arrays;
import org.doccov.internal.extractors.text.sed.regex.SedException;
import org.doccov.internal.extractors.text.sed.regex.SedLimits;
import org.jspecify.annotations.Nullable;

/**
 * The pattern space or the hold space. It knows the origin of each character: the number of the
 * input line that it came from, or 0. Neighbours with one origin form a run.
 */
final class SedBuffer {

  /** Enough to gather a whole large manual in the hold space. */
  private static final int MOST_CHARS = 16 << 20;

  /** About one for each input line; each takes two numbers of memory. */
  private static final int MOST_RUNS = 1 << 20;

  /** In steps; an empty append takes time too. */
  private static final int APPEND_COST = 4;

  private static final int[] NONE = {};

  private final SedLimits budget;

  /** Out of date while {@link #stale}; most spaces are never appended to and need no builder. */
  private String text;

  private @Nullable StringBuilder builder;
  private boolean stale;
  private int length;

  private int firstOrigin;
  private int[] laterStarts = NONE;
  private int[] laterOrigins = NONE;
  private int laterRuns;

  SedBuffer(String text, int origin, SedLimits budget) {
    this.text = text;
    this.length = text.length();
    this.firstOrigin = origin;
    this.budget = budget;
  }

  int length() {
    return length;
  }

  String text() {
    if (stale) {
      budget.spendOnText(length);
      text = String.valueOf(builder);
      stale = false;
    }
    return text;
  }

  /** A copy of the part from an offset on. */
  SedBuffer from(int start) {
    if (laterRuns == 0) {
      budget.spendOnText(start == 0 ? 0 : length);
      return new SedBuffer(text().substring(start), firstOrigin, budget);
    }
    SedBuffer copy = new SedBuffer("", originAt(start), budget);
    copy.append(this, start, length);
    return copy;
  }

  void appendLine(SedBuffer other) {
    append("\n", originAt(length));
    append(other, 0, other.length);
  }

  void append(SedBuffer other, int start, int end) {
    String source = other.text();
    int at = start;
    for (int run = other.runAt(start); at < end; run++) {
      int stop = Math.min(end, other.endOf(run));
      append(source, at, stop, other.originOf(run));
      at = stop;
    }
  }

  void append(String more, int origin) {
    append(more, 0, more.length(), origin);
  }

  private void append(String source, int start, int end, int origin) {
    if (start == end) {
      return;
    }
    if (end - start > MOST_CHARS - length || laterRuns == MOST_RUNS) {
      throw new SedException(
          "grows its pattern or hold space past the limit of 16 million characters or one million"
              + " lines; look for a loop that keeps appending");
    }
    budget.spend(APPEND_COST);
    budget.spendOnText(end - start);
    if (length == 0) {
      firstOrigin = origin;
    } else if (origin != originOf(laterRuns)) {
      startRun(origin);
    }
    if (builder == null) {
      builder = new StringBuilder(text);
      budget.spendOnText(length);
    }
    builder.append(source, start, end);
    length += end - start;
    stale = true;
  }

  private void startRun(int origin) {
    if (laterRuns == laterStarts.length) {
      laterStarts = Arrays.copyOf(laterStarts, Math.max(4, 2 * laterRuns));
      laterOrigins = Arrays.copyOf(laterOrigins, laterStarts.length);
    }
    laterStarts[laterRuns] = length;
    laterOrigins[laterRuns++] = origin;
  }

  int originAt(int offset) {
    return originOf(runAt(offset));
  }

  /** Where the run that holds an offset ends. */
  int runEnd(int offset) {
    return endOf(runAt(offset));
  }

  /** The last input line that some of a stretch came from. */
  int latestOrigin(int start, int end) {
    int run = runAt(start);
    int latest = originOf(run);
    while (endOf(run) < end) {
      latest = Math.max(latest, originOf(++run));
    }
    return latest;
  }

  private int runAt(int offset) {
    int found = Arrays.binarySearch(laterStarts, 0, laterRuns, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private int originOf(int run) {
    return run == 0 ? firstOrigin : laterOrigins[run - 1];
  }

  private int endOf(int run) {
    return run == laterRuns ? length : laterStarts[run];
  }
}
