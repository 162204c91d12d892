package org.doccov.internal.extractors.docs.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.doccov.api.Location;
import org.doccov.internal.extractors.code.c.CPrototypes;
import org.doccov.internal.extractors.docs.samples.DeclarationBlocks;
import org.doccov.internal.extractors.docs.samples.PastedHelp;
import org.doccov.internal.extractors.docs.samples.SampleConfiguration;
import org.doccov.internal.extractors.docs.samples.SampleElements;
import org.doccov.internal.extractors.docs.samples.SampleEntry;
import org.doccov.internal.text.IgnoreComments;
import org.doccov.spi.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Adds to an outline what a code block holds: pasted help, a sample configuration, or an example.
 */
final class CodeBlockParts {
  /** Before the program's name in the title of the section that a usage line starts. */
  private static final String USAGE_TITLE = "Usage: ";

  /** A manual also shows how to set up other plug-ins, so the samples of each form a section. */
  private static final String PLUGIN_TITLE = "Plugin: ";

  private record BlockLines(List<PlacedLine> lines) implements Lines {
    @Override
    public int lineCount() {
      return lines.size();
    }

    @Override
    public String line(int index) {
      return lines.get(index).text();
    }

    @Override
    public Location location(int index) {
      return lines.get(index).location();
    }
  }

  private final PartCollector collector;
  private final @Nullable OutlineSection around;
  private @Nullable OutlineSection section;

  CodeBlockParts(PartCollector collector, @Nullable OutlineSection around) {
    this.collector = collector;
    this.around = around;
    this.section = around;
  }

  void add(String language, List<PlacedLine> lines) {
    PartSelection selection = collector.selection();
    if (selection.wants(PartKind.EXAMPLE)) {
      for (PlacedLine line : lines) {
        collector.collect(
            OutlinePart.of(PartKind.EXAMPLE, line.text() + "\n", line.location(), null, around)
                .labelled(language));
      }
    }
    List<SampleEntry> entries = new ArrayList<>();
    if (selection.wants(PartKind.HELP_OPTION)
        || selection.wants(PartKind.HELP_COMMAND)
        || selection.wants(PartKind.HELP_VARIABLE)) {
      entries.addAll(
          PastedHelp.entriesOf(
              language, new BlockLines(lines), around == null ? "" : around.title()));
    }
    entries.forEach(this::add);
    if (selection.wants(PartKind.SAMPLE_KEY)) {
      section = around;
      SampleConfiguration.keysOf(language, new BlockLines(lines)).forEach(this::add);
    }
    if (selection.wants(PartKind.SAMPLE_ELEMENT)) {
      SampleElements.of(new BlockLines(lines)).forEach(this::add);
    }
    if (selection.wants(PartKind.PROTOTYPE)) {
      addPrototypes(language, lines);
    }
  }

  private void addPrototypes(String language, List<PlacedLine> lines) {
    PlacedText block = new PlacedText();
    lines.forEach(line -> block.append(line.text() + "\n", line.location()));
    for (CPrototypes.Declared declared : DeclarationBlocks.functionsIn(language, block.text())) {
      Location where = block.locationAt(declared.offset());
      // The text around the block describes it.
      collector.collect(
          OutlinePart.of(
                  PartKind.PROTOTYPE, declared.name(), where, new EntryBody(where, true), around)
              .withSignature(declared.signature()));
    }
  }

  private void add(SampleEntry entry) {
    switch (entry.kind()) {
      case USAGE -> section = sectionOf(USAGE_TITLE, entry);
      case PLUGIN -> section = sectionOf(PLUGIN_TITLE, entry);
      case ELEMENT -> add(PartKind.SAMPLE_ELEMENT, entry);
      case OPTION -> add(PartKind.HELP_OPTION, entry);
      case COMMAND -> add(PartKind.HELP_COMMAND, entry);
      case VARIABLE -> add(PartKind.HELP_VARIABLE, entry);
      case KEY -> add(PartKind.SAMPLE_KEY, entry);
      case UNREAD -> {
        if (collector.isInScope(section)) {
          collector.selected().noteUnreadSample(entry.location());
        }
      }
    }
  }

  private @Nullable OutlineSection sectionOf(String title, SampleEntry start) {
    String name = start.names().get(0);
    return name.isEmpty()
        ? around
        : collector
            .selection()
            .sections()
            .open(
                around,
                Integer.MAX_VALUE,
                title + name,
                new EntryBody(start.location(), true),
                start.location());
  }

  private void add(PartKind kind, SampleEntry entry) {
    // A line of another kind must not take the ignore comment that stands above the block.
    if (!collector.selection().wants(kind)) {
      return;
    }
    EntryBody body = new EntryBody(entry.location(), !entry.text().isBlank());
    if (collector.selection().wantsText()) {
      entry
          .text()
          .lines()
          .forEach(paragraph -> body.addParagraph(EntryHeuristics.squeeze(paragraph)));
      body.setCells(entry.value() == null ? Map.of() : Map.of("Value", entry.value()));
    }
    if (IgnoreComments.isDirective(entry.text())) {
      collector.selected().noteIgnoreComment(entry.location(), false);
    }
    for (String name : entry.names()) {
      OutlinePart part =
          OutlinePart.of(kind, EntryHeuristics.squeeze(name), entry.location(), body, section)
              .at(entry.depth());
      collector.collect(entry.holdsKeys() ? part.as(OutlinePart.Role.GROUP) : part);
    }
  }
}
