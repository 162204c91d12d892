package org.doccov.internal.extractors.docs.samples;

import java.util.List;
import org.doccov.api.Location;
import org.jspecify.annotations.Nullable;

/**
 * An entry that a code block holds.
 *
 * @param names one text for an option, with all its spellings; one for each alias of a command
 * @param text what the block says about it
 * @param depth 1 at the top, and one more for a subcommand's own commands or for a nested key
 * @param holdsKeys whether it is a map or a section of a configuration
 * @param value what a sample configuration sets it to; null if nothing
 */
public record SampleEntry(
    SampleEntry.Kind kind,
    List<String> names,
    Location location,
    String text,
    int depth,
    boolean holdsKeys,
    @Nullable String value) {
  /** What an entry names. */
  public enum Kind {
    OPTION,
    COMMAND,
    VARIABLE,
    KEY,
    ELEMENT,
    /** The Maven plug-in of the elements that follow; no name if the sample gives none. */
    PLUGIN,
    /** A line of a sample configuration that cannot be read. It has no name. */
    UNREAD,
    /** The program or subcommand of the entries that follow; no name if they have none. */
    USAGE
  }

  SampleEntry(Kind kind, List<String> names, Location location, String text, int depth) {
    this(kind, names, location, text, depth, false, null);
  }
}
