package org.doccov.spi;

import java.util.Map;
import org.doccov.api.Location;

/**
 * The entry of a manual that documents an item. Items of one entry are never duplicates of each
 * other.
 *
 * @param start where the entry starts; this identifies the entry
 * @param described whether the entry has any text
 * @param text its plain text, a line for each paragraph; empty without {@link
 *     Source.Detail#ENTRY_TEXT}
 * @param cells for a row of a table, each cell under its header; likewise empty
 */
public record Entry(Location start, boolean described, String text, Map<String, String> cells) {
  public Entry(Location start, boolean described) {
    this(start, described, "", Map.of());
  }

  public Entry withStart(Location newStart) {
    return new Entry(newStart, described, text, cells);
  }
}
