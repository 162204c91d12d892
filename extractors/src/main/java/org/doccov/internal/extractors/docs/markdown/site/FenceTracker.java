package org.doccov.internal.extractors.docs.markdown.site;

/** Follows the code fences of a page line by line, before the page is parsed. */
final class FenceTracker {
  /** A fence has at least this many marks (CommonMark 4.5). */
  private static final int SHORTEST_FENCE = 3;

  private String fence = "";
  private String info = "";

  boolean isOpen() {
    return !fence.isEmpty();
  }

  /** What follows the marks of the last fence that opened. */
  String info() {
    return info;
  }

  /** Takes the next line, and returns whether it is a fence or lies within one. */
  boolean accept(String line) {
    int start = 0;
    while (start < line.length()
        && (isOpen() ? " \t>" : " \t>-*+.0123456789").indexOf(line.charAt(start)) >= 0) {
      start++;
    }
    int end = start;
    while (end < line.length()
        && line.charAt(end) == line.charAt(start)
        && "`~".indexOf(line.charAt(end)) >= 0) {
      end++;
    }
    if (isOpen()) {
      fence = line.startsWith(fence, start) && line.substring(end).isBlank() ? "" : fence;
      return true;
    } else if (end - start >= SHORTEST_FENCE
        && (line.charAt(start) == '~' || line.indexOf('`', end) < 0)) {
      fence = line.substring(start, end);
      info = line.substring(end).strip();
    }
    return isOpen();
  }
}
