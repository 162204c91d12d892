package org.doccov.internal.extractors.docs.markdown.site;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.jspecify.annotations.Nullable;

/** Picks the part of a file that an include asks for. */
public final class LineRanges {
  private LineRanges() {}

  /** From an index up to another, both from 0. A negative one counts from the end. */
  public static List<PlacedLine> byIndex(List<PlacedLine> lines, int from, int to) {
    int start = Math.max(0, Math.min(lines.size(), from < 0 ? lines.size() + from : from));
    return lines.subList(
        start, Math.max(start, Math.min(lines.size(), to < 0 ? lines.size() + to : to)));
  }

  /**
   * What lies after one text and before another. An empty text, or one that is absent, is no bound.
   */
  public static List<PlacedLine> between(List<PlacedLine> lines, String after, String before) {
    List<PlacedLine> part = new ArrayList<>(lines);
    int start = indexOf(part, after);
    if (start >= 0) {
      PlacedLine first = part.get(start);
      part.set(
          start,
          new PlacedLine(
              first.text().substring(first.text().indexOf(after) + after.length()),
              first.location()));
      part = part.subList(start, part.size());
    }
    int end = indexOf(part, before);
    if (end >= 0) {
      PlacedLine last = part.get(end);
      part.set(
          end,
          new PlacedLine(last.text().substring(0, last.text().indexOf(before)), last.location()));
      part = part.subList(0, end + 1);
    }
    return part;
  }

  /** The lines between those that hold two marks; null if the first mark is absent. */
  static @Nullable List<PlacedLine> betweenLines(
      List<PlacedLine> lines, String opening, String closing) {
    int start = indexOf(lines, opening);
    if (start < 0) {
      return null;
    }
    List<PlacedLine> rest = lines.subList(start + 1, lines.size());
    int end = indexOf(rest, closing);
    return end < 0 ? rest : rest.subList(0, end);
  }

  private static int indexOf(List<PlacedLine> lines, String text) {
    for (int i = 0; i < lines.size() && !text.isEmpty(); i++) {
      if ((lines.get(i).text() + "\n").contains(text)) {
        return i;
      }
    }
    return -1;
  }

  /** A number as an include writes it, or a fallback. */
  public static int number(@Nullable String written, int fallback) {
    return written != null && written.matches("-?\\d{1,9}") ? Integer.parseInt(written) : fallback;
  }
}
