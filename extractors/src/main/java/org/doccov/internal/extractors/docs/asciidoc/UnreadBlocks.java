package org.doccov.internal.extractors.docs.asciidoc;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.extractors.docs.outline.UnreadText;
import org.doccov.spi.Source;

/** Warns of the blocks whose text doccov cannot see, where that text could hold an item. */
final class UnreadBlocks {
  private static final Pattern BLOCK_MACRO =
      Pattern.compile("([a-z][\\w-]*+)::[^\\s\\[:]*+\\[.*\\]");
  private static final Pattern HTML_ENTRY = Pattern.compile("(?i)<(dt|td|li)[ >]");

  /** Block macros that show pictures, media or a table of contents. */
  private static final Set<String> WITHOUT_ENTRIES =
      Set.of(
          "image",
          "video",
          "audio",
          "toc",
          "plantuml",
          "ditaa",
          "graphviz",
          "mermaid",
          "gist",
          "unfloat",
          "bibliography");

  private final Source source;
  private final Outline outline;

  UnreadBlocks(Source source, Outline outline) {
    this.source = source;
    this.outline = outline;
  }

  private void warn(Location where, String cause, String message) {
    if (UnreadText.couldHideItems(source, outline)) {
      source.warn(where, "asciidoc " + cause, message);
    }
  }

  /** Takes the first line of a paragraph. */
  void checkForMacro(PlacedLine line) {
    Matcher macro = BLOCK_MACRO.matcher(line.text());
    if (line.text().endsWith("]") && macro.matches() && !WITHOUT_ENTRIES.contains(macro.group(1))) {
      warn(
          line.location(),
          macro.group(1),
          "'"
              + macro.group(1)
              + "::' is the macro of an extension, and doccov does not see what it makes; check the built pages, or leave this part out with 'exclude' or 'exclude-section'");
    }
  }

  void checkPassthrough(List<PlacedLine> lines, Location where) {
    boolean wantsEntries =
        outline.wants(PartKind.TERM)
            || outline.wants(PartKind.TABLE_CELL)
            || outline.wants(PartKind.LIST_ITEM);
    if (wantsEntries && lines.stream().anyMatch(line -> HTML_ENTRY.matcher(line.text()).find())) {
      warn(
          where,
          "passthrough",
          "the lists and tables in this raw HTML are not read; if they hold items, add an 'html' source");
    }
  }

  /**
   * Takes a file that should have stood in a code block. Examples are often generated or remote.
   */
  void absentCode(String name, Location where) {
    boolean readsOnlyCode = !outline.wants(PartKind.TERM) && !outline.wants(PartKind.HEADING);
    if (readsOnlyCode || name.matches("(?i).*(help|usage).*")) {
      warn(
          where,
          "absent code",
          "cannot find '"
              + name
              + "', so this code is not read; correct the path, or build the file first");
    }
  }
}
