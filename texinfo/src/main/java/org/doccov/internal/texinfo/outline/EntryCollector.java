package org.doccov.internal.texinfo.outline;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.texinfo.expand.CommandMark;
import org.doccov.internal.texinfo.expand.Expansion;
import org.doccov.internal.texinfo.syntax.CommandRole;
import org.doccov.internal.texinfo.syntax.DefinitionForm;
import org.jspecify.annotations.Nullable;

/** Collects the entries of a manual, and works out which of them share a description. */
public final class EntryCollector {
  /**
   * No manual nests this deep, so further blocks are unclosed ones. Dropping them bounds the work.
   */
  static final int MOST_OPEN_BLOCKS = 50;

  private static final class Block {
    private final CommandMark opening;
    private @Nullable EntryDescription current;
    private int lastHeadingEnd;

    Block(CommandMark opening) {
      this.opening = opening;
    }

    void close(int offset) {
      if (current != null) {
        current.endAt(offset);
      }
    }
  }

  private final Expansion expansion;
  private final List<ManualEntry> entries = new ArrayList<>();
  private final List<Block> open = new ArrayList<>();

  private EntryCollector(Expansion expansion) {
    this.expansion = expansion;
  }

  public static List<ManualEntry> of(Expansion expansion) {
    EntryCollector reader = new EntryCollector(expansion);
    List<CommandMark> marks = expansion.marks();
    for (int i = 0; i < marks.size(); i++) {
      reader.read(marks.get(i), i);
    }
    TexinfoIgnoreComments.apply(expansion, reader.entries);
    return reader.entries;
  }

  private void read(CommandMark mark, int index) {
    switch (mark.role()) {
      case DEFINITION -> definition(mark, index);
      case INDEX -> entries.add(new ManualEntry(expansion, index, "", 0, null));
      case ITEM -> item(mark, index);
      case TABLE, LIST -> begin(mark);
      case END -> end(mark);
      case NODE, SECTION -> closeFrom(0, mark.start());
      default -> {}
    }
  }

  private void definition(CommandMark mark, int index) {
    Block block = open.isEmpty() ? null : open.get(open.size() - 1);
    boolean generic = mark.name().endsWith("line");
    boolean inItsBlock =
        block != null
            && (generic
                ? block.opening.name().equals("defblock")
                : block.opening.role() == CommandRole.DEFINITION);
    if (block == null || !inItsBlock || DefinitionForm.opensBlock(mark.name())) {
      block = begin(mark);
    }
    EntryDescription current = block.current;
    if (current == null
        || (generic && TextPresence.hasText(expansion, block.lastHeadingEnd, mark.start()))) {
      current = describe(block, index);
    }
    block.lastHeadingEnd = generic ? expansion.argumentEnd(index) : mark.start();
    entries.add(new ManualEntry(expansion, index, "", 0, current));
  }

  private void item(CommandMark mark, int index) {
    int position = open.size() - 1;
    while (position > 0 && open.get(position).opening.role() == CommandRole.DEFINITION) {
      position--;
    }
    Block block = position < 0 ? null : open.get(position);
    if (block == null || mark.name().equals("headitem")) {
      return;
    }
    String table = block.opening.name();
    if (block.opening.role() == CommandRole.TABLE) {
      boolean joins = mark.name().equals("itemx") && block.current != null;
      entries.add(
          new ManualEntry(
              expansion,
              index,
              table,
              position + 1,
              joins ? block.current : describe(block, index)));
    } else if (table.equals("multitable")) {
      entries.add(new ManualEntry(expansion, index, table, position + 1, null));
    }
  }

  private EntryDescription describe(Block block, int headingMark) {
    block.close(expansion.marks().get(headingMark).start());
    block.current = new EntryDescription(expansion, headingMark);
    return block.current;
  }

  private void end(CommandMark mark) {
    for (int i = open.size() - 1; i >= 0; i--) {
      if (open.get(i).opening.name().equals(mark.name())) {
        closeFrom(i, mark.start());
        return;
      }
    }
  }

  private Block begin(CommandMark opening) {
    if (open.size() == MOST_OPEN_BLOCKS) {
      open.remove(0).close(opening.start());
    }
    Block block = new Block(opening);
    open.add(block);
    return block;
  }

  private void closeFrom(int position, int offset) {
    while (open.size() > position) {
      open.remove(open.size() - 1).close(offset);
    }
  }
}
