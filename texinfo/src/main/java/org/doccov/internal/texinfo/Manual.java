package org.doccov.internal.texinfo;

import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.texinfo.expand.Expansion;
import org.doccov.internal.texinfo.expand.ManualIncludes;
import org.doccov.internal.texinfo.outline.BlockCollector;
import org.doccov.internal.texinfo.outline.EntryCollector;
import org.doccov.internal.texinfo.outline.ManualBlock;
import org.doccov.internal.texinfo.outline.ManualEntry;
import org.doccov.internal.texinfo.outline.ManualNode;
import org.doccov.internal.texinfo.outline.NodeCollector;
import org.doccov.spi.InputFile;
import org.doccov.spi.Lines;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** One expanded manual. Its entries, nodes and blocks are worked out when first asked for, once. */
public final class Manual {
  private final InputFile file;
  private final ManualIncludes includes;
  private final Expansion expansion;
  private final SourceText expanded;
  private @Nullable List<ManualEntry> entries;
  private @Nullable List<ManualNode> nodes;
  private @Nullable List<ManualBlock> blocks;

  Manual(InputFile file, ManualIncludes includes, Expansion expansion) {
    this.file = file;
    this.includes = includes;
    this.expansion = expansion;
    this.expanded = new SourceText(file, expansion.text());
  }

  public InputFile file() {
    return file;
  }

  public ManualIncludes includes() {
    return includes;
  }

  public Expansion expansion() {
    return expansion;
  }

  public synchronized List<ManualEntry> entries() {
    if (entries == null) {
      entries = EntryCollector.of(expansion);
    }
    return entries;
  }

  public synchronized List<ManualNode> nodes() {
    if (nodes == null) {
      nodes = NodeCollector.of(expansion);
    }
    return nodes;
  }

  public synchronized List<ManualBlock> blocks() {
    if (blocks == null) {
      blocks = BlockCollector.of(expansion);
    }
    return blocks;
  }

  /** Where the character at an offset of the expanded text was written. */
  public Location location(int offset) {
    return expansion.origins().location(offset);
  }

  /** The index in {@link #lines} of the line that holds an offset of the expanded text. */
  public int lineIndexAt(int offset) {
    return expanded.lineAt(offset) - 1;
  }

  /** The expanded text; a line is placed where its first character was written. */
  public Lines lines() {
    return new Lines() {
      @Override
      public int lineCount() {
        return expanded.lineCount();
      }

      @Override
      public String line(int index) {
        return expanded.line(index);
      }

      @Override
      public Location location(int index) {
        return expansion.origins().location(expanded.lineStart(index));
      }
    };
  }
}
