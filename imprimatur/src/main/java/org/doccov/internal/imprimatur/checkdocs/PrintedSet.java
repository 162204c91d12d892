package org.doccov.internal.imprimatur.checkdocs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.doccov.spi.Item;

/**
 * What one script printed, as check-docs.sh compares it. That script uses join(1), so the first
 * word of a line is its identifier, and the rest is only shown.
 */
final class PrintedSet {
  private final SortedSet<String> lines = new TreeSet<>();
  private final Set<String> ids = new HashSet<>();
  private final Set<String> exemptIds = new HashSet<>();

  PrintedSet(List<Item> items) {
    for (Item item : items) {
      lines.add(item.id());
      ids.add(firstWord(item.id()));
      if (item.exempt()) {
        exemptIds.add(firstWord(item.id()));
      }
    }
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  /** The lines whose identifier the other set lacks, with one space between their words. */
  List<String> absentFrom(PrintedSet other) {
    List<String> absent = new ArrayList<>();
    for (String line : lines) {
      String id = firstWord(line);
      if (!other.ids.contains(id) && !exemptIds.contains(id)) {
        absent.add(id.equals(line) ? line : line.replaceAll("[ \t]+", " "));
      }
    }
    return absent;
  }

  private static String firstWord(String line) {
    int end = 0;
    while (end < line.length() && line.charAt(end) != ' ' && line.charAt(end) != '\t') {
      end++;
    }
    return line.substring(0, end);
  }
}
