package org.doccov.internal.extractors.text.sed;

import java.util.List;
import org.doccov.internal.extractors.text.sed.regex.PosixMatcher;
import org.doccov.internal.extractors.text.sed.regex.PosixRegex;
import org.doccov.internal.extractors.text.sed.regex.SedException;
import org.jspecify.annotations.Nullable;

/** Decides which commands apply to a line. It remembers open ranges and the regex used last. */
final class AddressMatcher {
  /** The state of one command's range. */
  private static final class Range {
    boolean open;
    boolean everOpened;
    long lastLine;
  }

  private final SedInput input;
  private final PosixMatcher matcher;
  private final Range[] ranges;
  private @Nullable PosixRegex lastRegex;

  AddressMatcher(List<SedCommand> commands, SedInput input, PosixMatcher matcher) {
    this.input = input;
    this.matcher = matcher;
    this.ranges = new Range[commands.size()];
    for (int i = 0; i < ranges.length; i++) {
      ranges[i] = new Range();
      // 0,/regex/ is open before the first line, so that it may end on it.
      if (commands.get(i).selector().first() instanceof SedAddress.Line line
          && line.number() == 0) {
        ranges[i].open = true;
        ranges[i].everOpened = true;
      }
    }
  }

  boolean selects(int command, AddressRange selector, SedBuffer space) {
    SedAddress first = selector.first();
    SedAddress last = selector.last();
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
      throw new SedException("uses the empty regex // before any other; write the regex out");
    }
    lastRegex = used;
    return used;
  }

  private boolean inRange(Range range, SedAddress first, SedAddress last, SedBuffer space) {
    int line = input.lineNumber();
    boolean opens = !range.open;
    if (opens) {
      // Commands such as n and d may have read past the line that a numeric address names.
      boolean reached =
          first instanceof SedAddress.Line start
              ? !range.everOpened && line >= start.number()
              : matches(first, space);
      if (!reached) {
        return false;
      }
      range.everOpened = true;
      range.lastLine = lastLine(last, line);
    }
    if (last instanceof SedAddress.Line end) {
      range.open = line < end.number();
      return line <= end.number() || (opens && matches(first, space));
    } else if (last instanceof SedAddress.Following || last instanceof SedAddress.NextMultiple) {
      range.open = line < range.lastLine;
    } else {
      range.open = (opens && last instanceof SedAddress.Matching) || !matches(last, space);
    }
    return true;
  }

  private static long lastLine(SedAddress last, long firstLine) {
    if (last instanceof SedAddress.Following following) {
      return firstLine + following.count();
    } else if (last instanceof SedAddress.NextMultiple multiple && multiple.factor() > 0) {
      return firstLine + multiple.factor() - firstLine % multiple.factor();
    }
    return firstLine;
  }

  private boolean matches(SedAddress address, SedBuffer space) {
    int line = input.lineNumber();
    if (address instanceof SedAddress.Matching matching) {
      return matcher.matches(use(matching.regex()), space.text());
    } else if (address instanceof SedAddress.Line numbered) {
      return line == numbered.number();
    } else if (address instanceof SedAddress.Every every) {
      return line >= every.first() && (line - every.first()) % every.step() == 0;
    }
    return !input.hasNext();
  }
}
