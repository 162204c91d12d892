package org.doccov.internal.texinfo.outline;

import org.doccov.api.Location;
import org.doccov.internal.texinfo.syntax.PlainText;

/**
 * A node of a manual. Offsets are those of the expanded text.
 *
 * @param name as plain text
 * @param written the name with its markup
 * @param end where the next node starts
 * @param sectionEnd where the node and the sections beneath it end
 * @param level of its sectioning command, or {@link #NO_LEVEL}
 * @param title of its sectioning command, with its markup; empty if it has none
 * @param parent the index of the node whose section holds this one, or -1
 */
public record ManualNode(
    String name,
    String written,
    Location location,
    int start,
    int end,
    int sectionEnd,
    int level,
    String title,
    int parent) {
  public static final int NO_LEVEL = -1;

  /** The name that a node line or a menu means: markup is dropped, and Top has one spelling. */
  public static String plainName(String written, Location where) {
    String name = PlainText.of(written, where);
    return name.equalsIgnoreCase("top") ? "Top" : name;
  }
}
