package org.doccov.internal.extractors.docs.outline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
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
  private final List<OutlinePart> parts = new ArrayList<>();
  private final Set<String> titles = new LinkedHashSet<>();
  private final Map<String, IgnoreComments> comments = new HashMap<>();
  private final Map<String, BitSet> partLines = new HashMap<>();
  private @Nullable OutlineSection section;
  private @Nullable EntryBody openEntry;
  private @Nullable EntryBody openListItem;
  private String openEntryName = "";
  private long collectedChars;

  Outline(PartSelection selection) {
    this.selection = selection;
  }

  public boolean wants(PartKind kind) {
    return selection.wants(kind);
  }

  /** Starts a section, which runs to the next heading of the same or a lower level number. */
  public EntryBody heading(int level, String text, Location where) {
    String title = EntryHeuristics.squeeze(text);
    EntryBody body =
        section != null
                && section.level() == level
                && !section.body().isDescribed()
                && EntryHeuristics.areRelated(section.title(), title)
            ? section.body()
            : new EntryBody(where, false);
    endSections(level);
    collect(PartKind.HEADING, new OutlinePart(title, where, body, null));
    section =
        new OutlineSection(
            level, title, body, isInNamedSection() || selection.names(title), section);
    titles.add(title);
    return body;
  }

  /** Ends the open sections of this level and deeper. */
  public void endSections(int level) {
    endEntry();
    while (section != null && section.level() >= level) {
      section = section.parent();
    }
  }

  /** Whether the source names sections and the reader is within one of them. */
  public boolean isInNamedSection() {
    return section != null && section.named();
  }

  /** Whether what the reader meets here counts. */
  public boolean isInScope() {
    return !selection.keepsToSections() || isInNamedSection();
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
          kind,
          new OutlinePart(name, where, body == null ? null : entryAround(name, body), signature));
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
      if (selection.wantsColumn(i + 1, i < header.size() ? header.get(i) : null)) {
        add(PartKind.TABLE_CELL, cell.text(), cell.location(), body);
      }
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
    partLines.computeIfAbsent(where.file(), file -> new BitSet()).set(where.line());
  }

  public void comment(String text, Location where, boolean standsAlone) {
    if (IgnoreComments.isDirective(text)) {
      comments
          .computeIfAbsent(where.file(), file -> new IgnoreComments())
          .add(where.line(), standsAlone);
    }
  }

  private void collect(PartKind kind, OutlinePart part) {
    skip(part.location());
    if (wants(kind) && isInScope() && !part.text().isEmpty()) {
      collectedChars += part.text().length();
      if (collectedChars > Limits.EXPANDED_CHARS) {
        throw new DoccovException(
            part.location(),
            "the selected text is over the limit of "
                + (Limits.EXPANDED_CHARS >> 20)
                + " MiB; select smaller elements");
      }
      parts.add(part);
    }
  }

  Set<String> titles() {
    return titles;
  }

  /** The selected parts. Call it once the whole document is read. */
  List<Item> items() {
    List<Item> items = new ArrayList<>();
    for (OutlinePart part : parts) {
      items.add(
          Item.of(part.text(), part.location())
              .withEntry(part.body() == null ? null : part.body().toEntry())
              .withSignature(part.signature())
              .withExempt(isExempt(part.location())));
    }
    return items;
  }

  private boolean isExempt(Location where) {
    IgnoreComments ofFile = comments.get(where.file());
    BitSet lines = partLines.get(where.file());
    return ofFile != null
        && lines != null
        && ofFile.exempts(Math.max(0, lines.previousSetBit(where.line() - 1)), where.line());
  }
}
