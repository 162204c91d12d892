package org.doccov.internal.extractors.docs.outline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.doccov.api.Location;

/**
 * Gives each paragraph to all the entries around it, so that an entry's text holds its nested lists
 * and goes on after them. A nested name leads its first paragraph: "Default: 5".
 *
 * <p>A level is any number that grows inwards, from 1. The heading lies around them all.
 */
public final class NestedEntries {
  /** Text further in says nothing about an entry, and each copy costs memory. */
  private static final int MOST_READERS = 4;

  private static final class Open {
    final int level;
    final EntryBody body;

    /** Empty once the entries around this one have it. */
    String name;

    Open(int level, EntryBody body, String name) {
      this.level = level;
      this.body = body;
      this.name = name;
    }
  }

  private final Outline outline;
  private final Deque<Open> open = new ArrayDeque<>();

  public NestedEntries(Outline outline) {
    this.outline = outline;
  }

  /** As {@link Outline#heading}. */
  public EntryBody heading(int rank, String text, Location where) {
    EntryBody body = outline.heading(rank, text, where);
    open.clear();
    open(0, "", body);
    return body;
  }

  /** As {@link Outline#entry}. It ends the entries of this level and deeper. */
  public EntryBody entry(int level, String name, Location where, boolean stacked) {
    EntryBody body = outline.entry(name, where, stacked);
    open(level, name, body);
    return body;
  }

  /** Adds a list item with its first paragraph. */
  public void listItem(int level, String text, Location where, EntryBody body) {
    closeFrom(level);
    text(text);
    outline.add(PartKind.LIST_ITEM, text, where, body);
    outline.endListItem();
    open(level, "", body);
  }

  /** Makes the text to come part of an entry that the reader has made itself. */
  public void open(int level, String name, EntryBody body) {
    closeFrom(level);
    if (outline.wantsText()) {
      open.push(new Open(level, body, EntryHeuristics.squeeze(name)));
    }
  }

  /** The text to come is no part of the entries of this level and deeper. */
  public void closeFrom(int level) {
    while (!open.isEmpty() && open.element().level >= level) {
      open.pop();
    }
  }

  /** As {@link Outline#row}. To the entries around it, a row of two cells reads "first: second". */
  public void row(List<PlacedLine> cells, List<PlacedLine> header) {
    row(cells, header, "");
  }

  /** The same, with the paragraphs that follow the first one in any cell. */
  public void row(List<PlacedLine> cells, List<PlacedLine> header, String furtherText) {
    List<PlacedLine> all = new ArrayList<>(cells);
    if (outline.wantsText() && !furtherText.isBlank() && cells.size() > 1) {
      // A cell past the last column has no header, so it only adds to the row's text.
      all.add(new PlacedLine(furtherText, cells.get(cells.size() - 1).location()));
    }
    outline.row(all, header);
    if (outline.wantsText()) {
      StringJoiner line = new StringJoiner(cells.size() == 2 ? ": " : " | ");
      for (PlacedLine cell : cells) {
        line.add(withoutColon(EntryHeuristics.squeeze(cell.text())));
      }
      keep(line.toString());
    }
  }

  /** Notes a paragraph. It may be empty unless {@link Outline#wantsText}. */
  public void text(CharSequence plain) {
    outline.text();
    keep(plain);
  }

  /** Adds to the text of the open entries, without counting as a description. */
  public void keep(CharSequence plain) {
    String line = open.isEmpty() ? "" : EntryHeuristics.squeeze(plain);
    int readers = 0;
    for (Open entry : open) {
      if (line.isEmpty() || ++readers > MOST_READERS) {
        break;
      }
      entry.body.addParagraph(line);
      line = entry.name.isEmpty() ? line : withoutColon(entry.name) + ": " + line;
      entry.name = "";
    }
  }

  /** The entry of a row whose names the reader adds itself. */
  public EntryBody bodyOfRow(List<PlacedLine> cells, List<PlacedLine> header, Location start) {
    long filled = cells.stream().filter(cell -> !cell.text().isEmpty()).count();
    EntryBody body = new EntryBody(start, filled > 1);
    Map<String, String> byHeader = new LinkedHashMap<>();
    for (int i = 0; outline.wantsText() && i < cells.size(); i++) {
      body.addParagraph(cells.get(i).text());
      if (i < header.size()) {
        byHeader.putIfAbsent(header.get(i).text(), cells.get(i).text());
      }
    }
    body.setCells(Collections.unmodifiableMap(byHeader));
    return body;
  }

  private static String withoutColon(String name) {
    return name.endsWith(":") ? name.substring(0, name.length() - 1) : name;
  }
}
