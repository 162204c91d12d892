package org.doccov.internal.extractors.sed;

import java.util.List;
import org.doccov.internal.extractors.sed.regex.PosixMatcher;
import org.doccov.internal.extractors.sed.regex.PosixRegex;
import org.doccov.internal.extractors.sed.regex.SedFailure;
import org.jspecify.annotations.Nullable;

/** Decides which commands apply to a line. It remembers open ranges and the regex used last. */
final class Selection {
  /** The state of one command's range. */
  private static final class Range {
    boolean open;
    boolean everOpened;
    long lastLine;
  }

  private final Input input;
  private final PosixMatcher matcher;
  private final Range[] ranges;
  private @Nullable PosixRegex lastRegex;

  Selection(List<Command> commands, Input input, PosixMatcher matcher) {
    this.input = input;
    this.matcher = matcher;
    this.ranges = new Range[commands.size()];
    for (int i = 0; i < ranges.length; i++) {
      ranges[i] = new Range();
      // 0,/regex/ is open before the first line, so that it may end on it.
      if (commands.get(i).selector().first() instanceof Address.Line line && line.number() == 0) {
        ranges[i].open = true;
        ranges[i].everOpened = true;
      }
    }
  }

  boolean selects(int command, Selector selector, Space space) {
    Address first = selector.first();
    Address last = selector.last();
    boolean addressed =
        first == null
            || (last == null
                ? matches(first, space)
                : inRange(ranges[command], first, last, space));
    return addressed != selector.negated();
  }

  boolean isRangeOpen(int command) {
    return ranges[command].open;
  }

  /** Notes a regex as used. For null, the empty regex, gives the one used last. */
  PosixRegex use(@Nullable PosixRegex regex) {
    PosixRegex used = regex != null ? regex : lastRegex;
    if (used == null) {
      throw new SedFailure("uses the empty regex // before any other; write the regex out");
    }
    lastRegex = used;
    return used;
  }

  private boolean inRange(Range range, Address first, Address last, Space space) {
    int line = input.lineNumber();
    boolean opens = !range.open;
    if (opens) {
      // Commands such as n and d may have skipped the very line that a number names.
      boolean reached =
          first instanceof Address.Line start
              ? !range.everOpened && line >= start.number()
              : matches(first, space);
      if (!reached) {
        return false;
      }
      range.everOpened = true;
      range.lastLine = lastLine(last, line);
    }
    if (last instanceof Address.Line end) {
      range.open = line < end.number();
      return line <= end.number() || (opens && matches(first, space));
    } else if (last instanceof Address.Following || last instanceof Address.NextMultiple) {
      range.open = line < range.lastLine;
    } else {
      range.open = (opens && last instanceof Address.Matching) || !matches(last, space);
    }
    return true;
  }

  private static long lastLine(Address last, long firstLine) {
    if (last instanceof Address.Following following) {
      return firstLine + following.count();
    } else if (last instanceof Address.NextMultiple multiple && multiple.factor() > 0) {
      return firstLine + multiple.factor() - firstLine % multiple.factor();
    }
    return firstLine;
  }

  private boolean matches(Address address, Space space) {
    int line = input.lineNumber();
    if (address instanceof Address.Matching matching) {
      return matcher.matches(use(matching.regex()), space.text());
    } else if (address instanceof Address.Line numbered) {
      return line == numbered.number();
    } else if (address instanceof Address.Every every) {
      return line >= every.first() && (line - every.first()) % every.step() == 0;
    }
    return !input.hasNext();
  }
}
