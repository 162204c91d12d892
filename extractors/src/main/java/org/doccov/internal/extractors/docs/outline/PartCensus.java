package org.doccov.internal.extractors.docs.outline;

import java.util.EnumMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;

/**
 * Counts the parts that a source's files have, to tell a user whose source yields nothing.
 * Thread-safe.
 */
final class PartCensus {
  /** More would not fit a line of a log. */
  private static final int NAMES_SHOWN = 8;

  private final Map<PartKind, Integer> counts = new EnumMap<>(PartKind.class);
  private final SortedSet<String> headers = new TreeSet<>();
  private final SortedSet<String> directives = new TreeSet<>();
  private final SortedSet<String> fields = new TreeSet<>();

  synchronized void count(OutlinePart part) {
    counts.put(part.kind(), counts.getOrDefault(part.kind(), 0) + 1);
    if (part.kind() == PartKind.TABLE_CELL && !part.label().isEmpty()) {
      headers.add(part.label());
    } else if (part.kind() == PartKind.DIRECTIVE) {
      directives.add(part.label());
    } else if (part.kind() == PartKind.FRONT_MATTER) {
      fields.add(part.field());
    }
  }

  /** Says what there is to select, by the words that {@code select} takes. */
  synchronized String explain(boolean keepsToSections) {
    StringJoiner found = new StringJoiner(", ");
    for (PartKind kind : PartKind.values()) {
      int count = counts.getOrDefault(kind, 0);
      if (count > 0 && kind != PartKind.CHOSEN) {
        found.add(
            switch (kind) {
              case TABLE_CELL -> count + " table-cell" + listed(" (under the headers ", headers);
              case DIRECTIVE -> count + " directive" + listed(" (", directives);
              case FRONT_MATTER -> count + " front-matter" + listed(" (with the fields ", fields);
              default -> count + " " + kind.word();
            });
      }
    }
    String place = keepsToSections ? "these sections" : "these files";
    return found.length() == 0
        ? place + " have no headings, tables or lists"
        : "the keys select none of the parts that " + place + " have: " + found;
  }

  private static String listed(String opening, SortedSet<String> names) {
    StringJoiner list =
        new StringJoiner("', '", opening + "'", names.size() > NAMES_SHOWN ? "', ...)" : "')")
            .setEmptyValue("");
    names.stream().limit(NAMES_SHOWN).forEach(list::add);
    return list.toString();
  }
}
