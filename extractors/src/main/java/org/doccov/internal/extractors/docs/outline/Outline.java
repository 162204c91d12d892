package org.doccov.internal.extractors.docs.outline;

import java.util.List;
import java.util.Map;
import org.doccov.api.Location;
import org.doccov.internal.text.IgnoreComments;
import org.doccov.spi.Signature;
import org.jspecify.annotations.Nullable;

/**
 * Collects the parts of one document as a reader meets them, with the section that each lies in and
 * the entry that each names.
 */
public final class Outline {
  private final PartSelection selection;
  private final PartCollector collector;
  private final OpenEntries openEntries = new OpenEntries();
  private @Nullable OutlineSection section;
  private int depth = 1;
  private @Nullable EntryBody lastEntry;
  private String lastEntryName = "";
  private @Nullable EntryBody page;

  Outline(PartSelection selection) {
    this.selection = selection;
    this.collector = new PartCollector(selection);
  }

  public boolean wants(PartKind kind) {
    return selection.wants(kind);
  }

  /**
   * Whether {@code init} is reading, which wants the parts of every kind and of every directive.
   */
  public boolean wantsEverything() {
    return selection.wantsEverything();
  }

  /**
   * Starts a section, which runs to the next heading of the same or a lower rank.
   *
   * @param rank the heading's level from 1, or a number up to 0 where only the nesting counts
   */
  public EntryBody heading(int rank, String text, Location where) {
    String title = EntryHeuristics.squeeze(text);
    EntryBody body =
        section != null
                && section.rank() == rank
                && !section.body().isDescribed()
                && EntryHeuristics.areRelated(section.title(), title)
            ? section.body()
            : new EntryBody(where, false);
    endSections(rank);
    depth = 1;
    section = selection.sections().open(section, rank, title, body, where);
    if (!section.excluded()) {
      collector.collect(
          OutlinePart.of(PartKind.HEADING, title, where, body, section.parent())
              .at(section.level()));
    }
    addToPage(title);
    return body;
  }

  /** Adds the fields of a page's front matter. The page is the entry of each. */
  public void frontMatter(Map<String, PlacedLine> fields) {
    page = collector.collectFrontMatter(fields);
  }

  /** Sets how many lists lie around the parts to come, from 1. A heading sets it back. */
  public void setDepth(int listDepth) {
    depth = Math.max(1, listDepth);
  }

  /** Ends the open sections of this rank and deeper. */
  public void endSections(int rank) {
    endEntry();
    while (section != null && section.rank() >= rank) {
      section = section.parent();
    }
  }

  /** Whether the source names sections and the reader is within one of them. */
  public boolean isInNamedSection() {
    return section != null && section.named();
  }

  /** Whether what the reader meets here counts. */
  public boolean isInScope() {
    return collector.isInScope(section);
  }

  /**
   * Starts an entry that the text to come describes. It joins an entry before it that has no text
   * yet if the markup stacks the two, or if their names are forms of one thing.
   */
  public EntryBody entry(String name, Location where, boolean stacked) {
    String squeezed = EntryHeuristics.squeeze(name);
    EntryBody body = lastEntry;
    if (body == null
        || body.isDescribed()
        || !(stacked || EntryHeuristics.areRelated(lastEntryName, squeezed))) {
      body = new EntryBody(where, false);
    }
    lastEntry = body;
    lastEntryName = squeezed;
    openEntries.openEntry(body, squeezed, depth, sectionTitle());
    return body;
  }

  /** What follows does not belong to any open entry or list item. */
  public void endEntry() {
    lastEntry = null;
    openEntries.clear();
  }

  /** What follows does not belong to this entry or list item, but still to those around it. */
  public void endEntry(EntryBody body) {
    openEntries.close(body);
    if (lastEntry != null && !openEntries.isOpen(lastEntry)) {
      lastEntry = null;
    }
  }

  /** Notes running text, which describes the open entry and the open sections. */
  public void text() {
    if (lastEntry != null) {
      lastEntry.describe();
    }
    if (page != null) {
      page.describe();
    }
    describeSections();
  }

  /**
   * Whether to hand {@link #text(CharSequence)} the words. Readers save the work of making them if
   * not.
   */
  public boolean wantsText() {
    return selection.wantsText();
  }

  /**
   * Notes a paragraph. It belongs to the list items, the entries and the heading that it lies in.
   */
  public void text(CharSequence plain) {
    text();
    addParagraph(plain);
  }

  private void addParagraph(CharSequence plain) {
    if (wantsText()) {
      String paragraph = EntryHeuristics.squeeze(plain);
      openEntries.addParagraph(paragraph, section == null ? null : section.body());
      addToPage(paragraph);
    }
  }

  private void addToPage(String paragraph) {
    if (page != null && wantsText()) {
      page.addParagraph(paragraph);
    }
  }

  private void describeSections() {
    if (section != null) {
      section.describe();
    }
  }

  private String sectionTitle() {
    return section == null ? "" : section.title();
  }

  public void add(PartKind kind, String text, Location where, @Nullable EntryBody body) {
    add(kind, text, where, body, null);
  }

  /**
   * Adds a part. For a label, hand over the whole line: its icon, its type and its text are split
   * off.
   */
  public void add(
      PartKind kind,
      String text,
      Location where,
      @Nullable EntryBody body,
      @Nullable Signature signature) {
    String name = EntryHeuristics.squeeze(text);
    LabelLine label = kind == PartKind.LABEL ? LabelLine.of(name, true) : null;
    OutlinePart part =
        partOf(kind, label == null ? name : label.name(), where, body).withSignature(signature);
    if (kind == PartKind.LIST_ITEM && body != null) {
      openEntries.openListItem(body, name, depth);
      addParagraph(name);
    }
    collector.collect(
        part.amongValues(body != null && openEntries.isValueOfOption(sectionTitle())));
    if (label != null && !label.rest().isEmpty()) {
      text(label.rest());
    }
  }

  /** Adds a name that a directive declares. */
  public void addDirective(
      String directive,
      String name,
      Location where,
      @Nullable EntryBody body,
      @Nullable Signature signature) {
    collector.collect(
        partOf(PartKind.DIRECTIVE, EntryHeuristics.squeeze(name), where, body)
            .withSignature(signature)
            .labelled(directive));
  }

  private OutlinePart partOf(PartKind kind, String name, Location where, @Nullable EntryBody body) {
    if (body != null && (section == null || body != section.body())) {
      describeSections();
    }
    // "--color=auto" within the entry of "--color" belongs to that entry, and is no duplicate.
    boolean isForm =
        body != null && lastEntry != null && EntryHeuristics.haveSameName(lastEntryName, name);
    return OutlinePart.of(kind, name, where, isForm ? lastEntry : body, section).at(depth);
  }

  /**
   * Adds inline code. Report it in every heading, term, tag, cell and list item, and elsewhere if
   * code spans are wanted.
   */
  public void codeSpan(String text, Location where) {
    boldSpan(text, where);
    if (wants(PartKind.CODE_SPAN)) {
      add(PartKind.CODE_SPAN, text, where, null);
    }
  }

  /** Notes bold type at the start of an entry, which marks a name as code does. */
  public void boldSpan(String text, Location where) {
    collector.selected().noteSpan(EntryHeuristics.squeeze(text), where);
  }

  /**
   * Whether to hand {@link #codeBlock} its lines. Readers call {@link #text()} in its place if not.
   */
  public boolean wantsCodeBlocks() {
    return wants(PartKind.EXAMPLE)
        || wants(PartKind.HELP_OPTION)
        || wants(PartKind.HELP_COMMAND)
        || wants(PartKind.HELP_VARIABLE)
        || wants(PartKind.SAMPLE_KEY)
        || wants(PartKind.SAMPLE_ELEMENT)
        || wants(PartKind.PROTOTYPE);
  }

  /**
   * Adds a code block, an example or other preformatted text.
   *
   * @param language in lower case; empty if the markup names none
   * @param lines plain text, with their indentation and with the blank ones
   */
  public void codeBlock(String language, List<PlacedLine> lines) {
    text();
    new CodeBlockParts(collector, section).add(language, lines);
  }

  /** Adds a row of a table's body. The other cells of the row describe a cell. */
  public void row(List<PlacedLine> cells, List<PlacedLine> header) {
    text();
    boolean listsValues = openEntries.isWithinOption(sectionTitle());
    for (OutlinePart cell : collector.cellsOf(cells, header)) {
      OutlinePart placed = partOf(PartKind.TABLE_CELL, cell.text(), cell.location(), cell.body());
      collector.collectCell(
          placed.at(cell.position()).labelled(cell.label()).amongValues(listsValues));
    }
  }

  /** Notes a part that is not selected, so that a comment above it exempts nothing further on. */
  public void skip(Location where) {
    collector.selected().noteLine(where);
  }

  public void comment(String text, Location where, boolean standsAlone) {
    if (IgnoreComments.isDirective(text)) {
      collector.selected().noteIgnoreComment(where, standsAlone);
    }
  }

  /** Call it once the whole document is read. */
  SelectedParts selected() {
    return collector.selected();
  }
}
