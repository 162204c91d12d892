package org.doccov.internal.extractors.docs.texinfo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doccov.api.Location;
import org.doccov.internal.texinfo.Manual;
import org.doccov.internal.texinfo.outline.EntryDescription;
import org.doccov.internal.texinfo.outline.ManualBlock;
import org.doccov.internal.texinfo.outline.ManualEntry;
import org.doccov.internal.texinfo.outline.Passage;
import org.doccov.spi.Entry;
import org.jspecify.annotations.Nullable;

/** The plain text of definitions, table items and rows. */
final class EntryTexts {
  /** Facts stand near the top of an entry, and an unclosed one runs to the end of its node. */
  private static final int MAX_TEXT = 20_000;

  /** The lines of one entry follow each other, and share its text. */
  private @Nullable EntryDescription lastDescription;

  private @Nullable Entry lastEntry;

  /** Null for an index entry. */
  @Nullable Entry entryOf(Manual manual, ManualEntry entry) {
    EntryDescription description = entry.description();
    if (description != null) {
      if (!description.equals(lastDescription)) {
        lastDescription = description;
        lastEntry =
            new Entry(
                description.start(), description.hasText(), text(manual, description), Map.of());
      }
      return lastEntry;
    }
    List<ManualBlock> blocks = manual.blocks();
    int index = firstFrom(blocks, entry.mark().start());
    boolean isRow =
        index < blocks.size()
            && blocks.get(index).kind() == ManualBlock.Kind.ROW
            && blocks.get(index).start() == entry.mark().start();
    return isRow ? row(manual, blocks.get(index)) : null;
  }

  private static int firstFrom(List<ManualBlock> blocks, int offset) {
    int low = 0;
    for (int high = blocks.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (blocks.get(middle).start() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static Entry row(Manual manual, ManualBlock row) {
    Location where = manual.location(row.start());
    List<String> cells = plain(row.parts(), where);
    List<String> header = plain(row.header(), where);
    Map<String, String> byHeader = new LinkedHashMap<>();
    for (int i = 0; i < Math.min(cells.size(), header.size()); i++) {
      byHeader.putIfAbsent(header.get(i), cells.get(i));
    }
    return new Entry(where, true, String.join("\n", cells) + "\n", byHeader);
  }

  private static List<String> plain(List<Passage> cells, Location where) {
    return cells.stream().map(cell -> cell.plain(where)).toList();
  }

  /** A line for each paragraph. A nested item leads its first one: "Default: 5". */
  private static String text(Manual manual, EntryDescription description) {
    List<ManualBlock> blocks = manual.blocks();
    Location where = description.start();
    StringBuilder text = new StringBuilder();
    int first = firstFrom(blocks, description.from());
    int ownLevel = first > 0 ? blocks.get(first - 1).level() : 0;
    for (int i = first;
        i < blocks.size() && blocks.get(i).start() < description.to() && text.length() < MAX_TEXT;
        i++) {
      ManualBlock block = blocks.get(i);
      switch (block.kind()) {
        case PARAGRAPH, LIST_ITEM -> addLine(text, block.text().plain(where));
        case ROW ->
            addLine(
                text,
                String.join(block.parts().size() == 2 ? ": " : " | ", plain(block.parts(), where)));
        case TERM ->
            text.append(
                block.level() > ownLevel
                    ? block.text().plain(where).replaceFirst(":?$", ": ")
                    : "");
        default -> {}
      }
    }
    return text.toString();
  }

  private static void addLine(StringBuilder text, String line) {
    text.append(line).append(line.isEmpty() ? "" : "\n");
  }
}
