package org.doccov.internal.extractors.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.spi.Item;
import org.doccov.spi.Lines;
import org.doccov.spi.Regex;
import org.doccov.spi.Source;

/** Applies a pattern to the chosen ranges of lines of any number of files. */
final class LineSearch {
  private final Regex pattern;
  private final List<Regex> between;
  private final boolean multiline;
  private final Source source;
  private volatile boolean enteredRange;

  LineSearch(Regex pattern, List<Regex> between, boolean multiline, Source source) {
    this.pattern = pattern;
    this.between = between;
    this.multiline = multiline;
    this.source = source;
  }

  boolean enteredRange() {
    return enteredRange;
  }

  List<Item> itemsOf(Lines lines) {
    List<Item> items = new ArrayList<>();
    int count = lines.lineCount();
    if (between.isEmpty()) {
      search(lines, 0, count, items);
      return AnyComments.apply(lines, items);
    }
    for (int start = next(between.get(0), lines, 0); start < count; ) {
      enteredRange = true;
      int end = next(between.get(1), lines, start + 1);
      if (end == count) {
        source.warn(
            lines.location(start),
            "no later line matches the end '"
                + between.get(1)
                + "' of 'between', so the rest of the file was read");
      }
      search(lines, start, Math.min(end + 1, count), items);
      start = next(between.get(0), lines, end + 1);
    }
    return AnyComments.apply(lines, items);
  }

  private static int next(Regex wanted, Lines lines, int from) {
    int index = from;
    while (index < lines.lineCount()
        && !wanted.occursIn(lines.line(index), lines.location(index))) {
      index++;
    }
    return index;
  }

  private void search(Lines lines, int from, int to, List<Item> items) {
    if (multiline && from < to) {
      searchJoined(lines, from, to, items);
      return;
    }
    for (int index = from; index < to; index++) {
      Location where = lines.location(index);
      for (Regex.Capture capture : pattern.captures(lines.line(index), where)) {
        items.add(Item.of(capture.text(), where));
      }
    }
  }

  private void searchJoined(Lines lines, int from, int to, List<Item> items) {
    StringBuilder joined = new StringBuilder();
    int[] starts = new int[to - from];
    for (int index = from; index < to; index++) {
      starts[index - from] = joined.length();
      joined.append(lines.line(index)).append('\n');
    }
    for (Regex.Capture capture : pattern.captures(joined.toString(), lines.location(from))) {
      int found = Arrays.binarySearch(starts, capture.start());
      items.add(Item.of(capture.text(), lines.location(from + (found >= 0 ? found : -found - 2))));
    }
  }
}
