package org.doccov.internal.extractors.docs.texinfo;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.NestedEntries;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PartSelection;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.extractors.docs.outline.UnreadText;
import org.doccov.internal.run.WorkBudget;
import org.doccov.internal.texinfo.Manual;
import org.doccov.internal.texinfo.expand.CommandMark;
import org.doccov.internal.texinfo.expand.Expansion;
import org.doccov.internal.texinfo.outline.ManualBlock;
import org.doccov.internal.texinfo.outline.ManualNode;
import org.doccov.internal.texinfo.outline.NodeCollector;
import org.doccov.internal.texinfo.outline.Passage;
import org.doccov.internal.texinfo.syntax.CommandRole;
import org.doccov.internal.texinfo.syntax.PlainText;
import org.doccov.internal.text.IgnoreComments;
import org.doccov.spi.InputFile;
import org.doccov.spi.Item;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** Hands a manual's headings, rows, lists, spans and examples to an {@link Outline}. */
final class ManualOutliner {
  /** Headings have the levels 1 to 4, and lists lie within them. */
  private static final int LEVEL_OF_LISTS = 5;

  private final Source source;
  private final Manual manual;
  private final Outline outline;
  private final NestedEntries entries;
  private final @Nullable BitSet selected;
  private final Map<Location, Integer> scopeOffsets = new HashMap<>();
  private final WorkBudget budget = WorkBudget.forDocument();
  private int scopeOffset;
  private int headingLevel;
  private int lastTitledNode = -1;

  ManualOutliner(Source source, Manual manual, Outline outline, NodeSelection scope) {
    this.source = source;
    this.manual = manual;
    this.outline = outline;
    this.entries = new NestedEntries(outline);
    this.selected = scope.offsets(manual);
  }

  static List<Item> extract(Source source, List<Manual> manuals, NodeSelection scope) {
    return PartSelection.extract(
        source,
        PartSelection.kindsOf(source.options().get(TexinfoExtractor.SELECT)),
        (text, outline) -> {
          for (Manual manual : manuals) {
            if (manual.file().equals(text.file())) {
              new ManualOutliner(source, manual, outline, scope).read();
            }
          }
        });
  }

  /** Returns, for the place of each part, an offset within the node that the part counts in. */
  Map<Location, Integer> read() {
    Expansion expansion = manual.expansion();
    for (CommandMark mark : expansion.marks()) {
      if (mark.role() == CommandRole.COMMENT) {
        outline.comment(
            IgnoreComments.MARKER,
            manual.location(mark.start()),
            expansion.trace().standsAlone(mark.start()));
      }
    }
    for (ManualBlock block : manual.blocks()) {
      scopeOffset =
          block.kind() == ManualBlock.Kind.HEADING ? scopeOfHeading(block) : block.start();
      if (selected == null || (selected.get(scopeOffset) && selected.get(block.start()))) {
        add(block);
      } else {
        entries.text("");
        entries.closeFrom(1);
        outline.skip(manual.location(block.start()));
      }
    }
    return scopeOffsets;
  }

  /** A node's own title counts in the node above it, beside the titles of its siblings. */
  private int scopeOfHeading(ManualBlock heading) {
    List<ManualNode> nodes = manual.nodes();
    int index = NodeCollector.indexAt(nodes, heading.start());
    boolean isTitle = index > lastTitledNode && nodes.get(index).level() > 0;
    lastTitledNode = index;
    int parent = isTitle ? nodes.get(index).parent() : index;
    return !isTitle ? heading.start() : parent < 0 ? 0 : nodes.get(parent).start();
  }

  private Location place(Passage passage) {
    Location where = manual.location(passage.textStart());
    if (outline.wantsEverything()) {
      scopeOffsets.putIfAbsent(where, scopeOffset);
    }
    return where;
  }

  private PlacedLine plain(Passage passage) {
    Location where = place(passage);
    return new PlacedLine(passage.plain(where), where);
  }

  private void add(ManualBlock block) {
    outline.setDepth(block.level());
    if (block.kind() != ManualBlock.Kind.HEADING) {
      entries.closeFrom(LEVEL_OF_LISTS + block.level() + 1);
    }
    switch (block.kind()) {
      case HEADING -> heading(block);
      case PARAGRAPH -> entries.text(outline.wantsText() ? plain(block.text()).text() : "");
      case LIST_ITEM -> listItem(block);
      case TERM, DEFINITION -> {
        PlacedLine name = plain(block.text());
        outline.text();
        outline.skip(name.location());
        entries.entry(LEVEL_OF_LISTS + block.level(), name.text(), name.location(), false);
      }
      case ROW ->
          entries.row(
              block.parts().stream().map(this::plain).toList(),
              block.header().stream().map(this::plain).toList());
      case EXAMPLE, VERBATIM, VERBATIM_FILE -> {
        example(block);
        return;
      }
    }
    if (block.kind() != ManualBlock.Kind.PARAGRAPH || outline.wants(PartKind.CODE_SPAN)) {
      block.parts().forEach(this::addSpans);
    }
  }

  private void heading(ManualBlock block) {
    if (block.level() > headingLevel) {
      outline.text();
    }
    headingLevel = block.level();
    PlacedLine title = plain(block.text());
    outline.setDepth(1);
    EntryBody body = entries.entry(block.level(), title.text(), title.location(), false);
    outline.setDepth(block.level());
    outline.add(PartKind.HEADING, title.text(), title.location(), body);
    scopeOffset = block.start();
  }

  private void listItem(ManualBlock block) {
    PlacedLine item = plain(block.text());
    // Whether more paragraphs follow is not known yet, so an item is never undescribed.
    entries.listItem(
        LEVEL_OF_LISTS + block.level(),
        item.text(),
        item.location(),
        new EntryBody(item.location(), true));
  }

  private void addSpans(Passage passage) {
    for (Passage.Span span : passage.spans()) {
      PlacedLine text = plain(span.text());
      if (span.isCode()) {
        outline.codeSpan(text.text(), text.location());
      } else {
        outline.boldSpan(text.text(), text.location());
      }
    }
  }

  private void example(ManualBlock block) {
    outline.text();
    if (!outline.wantsCodeBlocks()) {
      return;
    }
    List<PlacedLine> lines = new ArrayList<>();
    for (Passage line : block.parts()) {
      Location where = place(line);
      switch (block.kind()) {
        case VERBATIM_FILE -> lines.addAll(linesOfFile(line));
        case VERBATIM -> lines.add(new PlacedLine(line.written(), where));
        default -> lines.add(new PlacedLine(PlainText.ofExample(line.written(), where), where));
      }
    }
    entries.codeBlock(block.language(), lines);
  }

  private List<PlacedLine> linesOfFile(Passage name) {
    InputFile file =
        manual
            .includes()
            .find(name.written().strip(), manual.expansion().origins().file(name.start()).file());
    if (file == null) {
      warnOfAbsentCode(name.written().strip(), manual.location(name.start()));
    }
    SourceText text =
        file == null ? null : manual.includes().read(file, manual.expansion().trace().encoding());
    List<PlacedLine> lines = new ArrayList<>();
    for (int i = 0; text != null && i < text.lineCount(); i++) {
      budget.spendLines(1, text.line(i).length(), manual.location(name.start()));
      scopeOffsets.putIfAbsent(text.location(i), scopeOffset);
      lines.add(new PlacedLine(text.line(i), text.location(i)));
    }
    return lines;
  }

  /** A source that reads entries too seldom has items in a code block, unless its name says so. */
  private void warnOfAbsentCode(String name, Location where) {
    if (UnreadText.couldHideItems(source, outline)
        && !manual.includes().isOptional(name)
        && (!source.options().has(TexinfoExtractor.COMMANDS)
            || UnreadText.suggestsItems(name, ""))) {
      source.warn(
          where,
          "texinfo absent code",
          "cannot find '"
              + name
              + "', so this code block is not read; build the file first, or add it to 'texinfo: optional-includes'");
    }
  }
}
