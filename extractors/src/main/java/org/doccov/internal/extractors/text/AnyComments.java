package org.doccov.internal.extractors.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.api.Location;
import org.doccov.internal.text.IgnoreComments;
import org.doccov.spi.Item;
import org.doccov.spi.Lines;
import org.doccov.spi.SourceText;

/**
 * Finds {@code doccov:ignore} in text of unknown syntax, behind any of the usual comment openers.
 */
public final class AnyComments {
  private static final List<String> OPENERS =
      List.of(
          "<!--",
          "@comment",
          "@c",
          ".\\\"",
          "'\\\"",
          "\\\"",
          "/**",
          "/*",
          "//",
          "(*",
          "{-",
          "dnl",
          "REM",
          "..",
          "--",
          "#",
          ";",
          "%",
          "!",
          "*",
          "\"");

  private AnyComments() {}

  /** Marks the exempt ones among the items of these lines, which may come from several files. */
  public static List<Item> apply(Lines lines, List<Item> items) {
    if (lines instanceof SourceText whole && !whole.text().contains(IgnoreComments.MARKER)) {
      return items;
    }
    Map<String, IgnoreComments> byFile = new HashMap<>();
    for (int index = 0; index < lines.lineCount(); index++) {
      String line = lines.line(index);
      int start = directiveStart(line);
      if (start >= 0) {
        Location where = lines.location(index);
        byFile
            .computeIfAbsent(where.file(), file -> new IgnoreComments())
            .add(where.line(), line.substring(0, start).isBlank());
      }
    }
    return byFile.isEmpty() ? items : mark(items, byFile);
  }

  private static List<Item> mark(List<Item> items, Map<String, IgnoreComments> byFile) {
    Map<String, BitSet> itemLines = new HashMap<>();
    for (Item item : items) {
      itemLines
          .computeIfAbsent(item.location().file(), file -> new BitSet())
          .set(item.location().line());
    }
    List<Item> marked = new ArrayList<>(items.size());
    for (Item item : items) {
      Location where = item.location();
      IgnoreComments comments = byFile.get(where.file());
      int previous = requireNonNull(itemLines.get(where.file())).previousSetBit(where.line() - 1);
      marked.add(
          comments != null && comments.exempts(Math.max(0, previous), where.line())
              ? item.withExempt(true)
              : item);
    }
    return marked;
  }

  /** Where the comment that holds the directive opens on a line; -1 if there is none. */
  static int directiveStart(String line) {
    int at = line.indexOf(IgnoreComments.MARKER);
    if (at < 0 || !IgnoreComments.isDirective(line.substring(at))) {
      return -1;
    }
    String before = line.substring(0, at).stripTrailing();
    for (String opener : OPENERS) {
      if (before.endsWith(opener)) {
        int start = before.length() - opener.length();
        while (start > 0 && before.charAt(start - 1) == opener.charAt(0)) {
          start--;
        }
        return start;
      }
    }
    return -1;
  }
}
