package org.doccov.internal.extractors.docs.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doccov.api.Location;
import org.doccov.internal.text.IgnoreComments;
import org.doccov.spi.Item;
import org.doccov.spi.Signature;
import org.jspecify.annotations.Nullable;

/**
 * Collects the parts of one document as a reader meets them, with the section that each lies in and
 * the entry that each names.
 */
public final class Outline {
  private final PartSelection selection;
  private final SelectedParts parts = new SelectedParts();
  private @Nullable OutlineSection section;
  private int depth = 1;
  private @Nullable EntryBody openEntry;
  private @Nullable EntryBody openListItem;
  private String openEntryName = "";

  Outline(PartSelection selection) {
    this.selection = selection;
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
    int level = rank > 0 ? rank : section == null ? 1 : section.level() + 1;
    List<String> path = new ArrayList<>(section == null ? List.of() : section.path());
    path.add(title);
    boolean excluded =
        (section != null && section.excluded()) || selection.sections().excludes(path);
    if (!excluded) {
      collect(new OutlinePart(PartKind.HEADING, title, where, body, null, section, level, ""));
    }
    section =
        new OutlineSection(
            rank,
            level,
            path,
            body,
            selection.sections().names(path, where) || isInNamedSection(),
            excluded,
            section);
    return body;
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
    return (!selection.sections().keepsToSections() || isInNamedSection())
        && (section == null || !section.excluded());
  }

  /**
   * Starts an entry that the text to come describes. It joins an entry before it that has no text
   * yet if the markup stacks the two, or if their names are forms of one thing.
   */
  public EntryBody entry(String name, Location where, boolean stacked) {
    String squeezed = EntryHeuristics.squeeze(name);
    EntryBody body = openEntry;
    if (body == null
        || body.isDescribed()
        || !(stacked || EntryHeuristics.areRelated(openEntryName, squeezed))) {
      body = new EntryBody(where, false);
    }
    openEntry = body;
    openListItem = null;
    openEntryName = squeezed;
    return body;
  }

  /** What follows does not belong to the last entry. */
  public void endEntry() {
    openEntry = null;
    openListItem = null;
  }

  /** What follows does not belong to the last list item. */
  public void endListItem() {
    openListItem = null;
  }

  /** Notes running text, which describes the open entry and the open sections. */
  public void text() {
    if (openEntry != null) {
      openEntry.describe();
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
   * Notes a paragraph. It belongs to the list item, the entry or else the heading that it follows.
   */
  public void text(CharSequence plain) {
    text();
    EntryBody owner =
        openListItem != null
            ? openListItem
            : openEntry != null ? openEntry : section != null ? section.body() : null;
    if (owner != null && wantsText()) {
      owner.addParagraph(EntryHeuristics.squeeze(plain));
    }
  }

  private void describeSections() {
    for (OutlineSection s = section; s != null && !s.body().isDescribed(); s = s.parent()) {
      s.body().describe();
    }
  }

  public void add(PartKind kind, String text, Location where, @Nullable EntryBody body) {
    add(kind, text, where, body, null);
  }

  public void add(
      PartKind kind,
      String text,
      Location where,
      @Nullable EntryBody body,
      @Nullable Signature signature) {
    add(kind, text, where, body, signature, depth, "");
  }

  /** Adds a name that a directive declares. */
  public void addDirective(
      String directive,
      String name,
      Location where,
      @Nullable EntryBody body,
      @Nullable Signature signature) {
    add(PartKind.DIRECTIVE, name, where, body, signature, depth, directive);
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
    parts.noteSpan(EntryHeuristics.squeeze(text), where);
  }

  /**
   * Whether to hand {@link #codeBlock} its lines. Readers call {@link #text()} in its place if not.
   */
  public boolean wantsCodeBlocks() {
    return wants(PartKind.EXAMPLE)
        || wants(PartKind.HELP_OPTION)
        || wants(PartKind.HELP_COMMAND)
        || wants(PartKind.HELP_VARIABLE)
        || wants(PartKind.SAMPLE_KEY);
  }

  /**
   * Adds a code block, an example or other preformatted text.
   *
   * @param language in lower case; empty if the markup names none
   * @param lines plain text, with their indentation and with the blank ones
   */
  public void codeBlock(String language, List<PlacedLine> lines) {
    text();
    for (PlacedLine line : wants(PartKind.EXAMPLE) ? lines : List.<PlacedLine>of()) {
      collect(
          new OutlinePart(
              PartKind.EXAMPLE,
              line.text() + "\n",
              line.location(),
              null,
              null,
              section,
              depth,
              language));
    }
  }

  private void add(
      PartKind kind,
      String text,
      Location where,
      @Nullable EntryBody body,
      @Nullable Signature signature,
      int position,
      String label) {
    if (body != null && (section == null || body != section.body())) {
      describeSections();
    }
    if (kind == PartKind.LIST_ITEM && body != null && wantsText() && wants(kind)) {
      openListItem = body;
      body.addParagraph(EntryHeuristics.squeeze(text));
    }
    if (wants(kind)) {
      String name = EntryHeuristics.squeeze(text);
      collect(
          new OutlinePart(
              kind,
              name,
              where,
              body == null ? null : entryAround(name, body),
              signature,
              section,
              position,
              label));
    } else {
      skip(where);
    }
  }

  /** Forms of a name that are listed within that name's own entry are no entries apart. */
  private EntryBody entryAround(String name, EntryBody own) {
    return openEntry != null && EntryHeuristics.haveSameName(openEntryName, name) ? openEntry : own;
  }

  /** Adds a row of a table's body. The other cells of the row describe a cell. */
  public void row(List<PlacedLine> cells, List<PlacedLine> header) {
    text();
    int filled = 0;
    for (PlacedLine cell : cells) {
      filled += EntryHeuristics.squeeze(cell.text()).isEmpty() ? 0 : 1;
    }
    EntryBody body = cells.size() > 1 ? new EntryBody(cells.get(0).location(), filled > 1) : null;
    if (body != null && wantsText()) {
      keepCells(body, cells, header);
    }
    for (int i = 0; i < cells.size(); i++) {
      PlacedLine cell = cells.get(i);
      add(
          PartKind.TABLE_CELL,
          cell.text(),
          cell.location(),
          body,
          null,
          i + 1,
          i < header.size() ? EntryHeuristics.squeeze(header.get(i).text()) : "");
    }
  }

  private static void keepCells(EntryBody body, List<PlacedLine> cells, List<PlacedLine> header) {
    Map<String, String> byHeader = new LinkedHashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      String text = EntryHeuristics.squeeze(cells.get(i).text());
      body.addParagraph(text);
      if (i < header.size()) {
        byHeader.putIfAbsent(EntryHeuristics.squeeze(header.get(i).text()), text);
      }
    }
    body.setCells(Collections.unmodifiableMap(byHeader));
  }

  /** Notes a part that is not selected, so that a comment above it exempts nothing further on. */
  public void skip(Location where) {
    parts.noteLine(where);
  }

  public void comment(String text, Location where, boolean standsAlone) {
    if (IgnoreComments.isDirective(text)) {
      parts.noteIgnoreComment(where, standsAlone);
    }
  }

  private void collect(OutlinePart part) {
    boolean positioned = selection.wantsPosition(part);
    // A comment above a row reaches its selected cell, past the cells before it.
    if (positioned || part.kind() != PartKind.TABLE_CELL) {
      skip(part.location());
    }
    if (wants(part.kind()) && positioned && isInScope() && !part.text().isEmpty()) {
      parts.add(part);
    }
  }

  SelectedParts selected() {
    return parts;
  }

  /** The selected parts. Call it once the whole document is read. */
  List<Item> items() {
    List<Item> items = new ArrayList<>();
    for (OutlinePart part : parts.parts()) {
      items.add(parts.itemOf(part));
    }
    return items;
  }
}
