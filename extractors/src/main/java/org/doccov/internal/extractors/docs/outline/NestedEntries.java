package org.doccov.internal.extractors.docs.outline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.doccov.api.Location;

/**
 * Ends entries for a reader that knows how far in each text lies, but not where an entry ends. A
 * level is any number that grows inwards, from 1.
 */
public final class NestedEntries {
  /** A language in which the outline looks for neither pasted help nor settings. */
  private static final String EXAMPLE = "example";

  private record Open(int level, EntryBody body, boolean isOption) {}

  private final Outline outline;
  private final Deque<Open> open = new ArrayDeque<>();

  /** The name of a field whose text is yet to come, with its colon; else empty. */
  private String field = "";

  public NestedEntries(Outline outline) {
    this.outline = outline;
  }

  /** As {@link Outline#heading}. */
  public EntryBody heading(int rank, String text, Location where) {
    open.clear();
    field = "";
    return outline.heading(rank, text, where);
  }

  /**
   * As {@link Outline#entry}; it ends the entries of this level and deeper. A field of the entry
   * around it becomes a line of that entry's text: "Default: 5".
   */
  public EntryBody entry(int level, String name, Location where, boolean stacked) {
    closeFrom(level);
    String plain = withoutColon(EntryHeuristics.squeeze(name));
    // Outside any entry, "type" and "default" in lower case are more likely settings.
    String title =
        open.isEmpty() || plain.isEmpty()
            ? plain
            : plain.substring(0, 1).toUpperCase(Locale.ROOT) + plain.substring(1);
    boolean isField = outline.wantsText() && !plain.contains(":") && LabelLine.isField(title);
    EntryBody body = isField ? new EntryBody(where, true) : outline.entry(name, where, stacked);
    field = isField ? plain + ": " : "";
    open.push(new Open(level, body, EntryHeuristics.startsWithOption(plain)));
    return body;
  }

  /** Adds a list item with its first paragraph. */
  public void listItem(int level, String text, Location where, EntryBody body) {
    closeFrom(level);
    outline.text();
    outline.add(PartKind.LIST_ITEM, text, where, body);
    open.push(new Open(level, body, false));
  }

  /** Adds a line that is a name and all of its text. */
  public void labelledLine(String line, Location where) {
    EntryBody body = new EntryBody(where, EntryHeuristics.describesItself(line));
    if (outline.wantsText()) {
      body.addParagraph(line);
    }
    outline.add(PartKind.LABEL, line, where, body);
  }

  /**
   * Ends the entries of this level and deeper. One without text may still get it, or be stacked.
   */
  public void closeFrom(int level) {
    close(level, false);
  }

  /** Ends the entries of this level and deeper, with or without text. */
  public void endFrom(int level) {
    close(level, true);
  }

  private void close(int level, boolean always) {
    while (!open.isEmpty() && open.element().level() >= level) {
      EntryBody body = open.pop().body();
      field = "";
      if (always || body.isDescribed()) {
        outline.endEntry(body);
      }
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
    if (outline.wantsText() && cells.size() == 2) {
      text(withoutColon(cells.get(0).text().strip()) + ": " + cells.get(1).text());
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

  /**
   * As {@link Outline#codeBlock}. Within an option's entry, lines of options show how to use it.
   */
  public void codeBlock(String language, List<PlacedLine> lines) {
    boolean showsUse =
        !open.isEmpty()
            && open.element().isOption()
            && lines.stream().anyMatch(line -> line.text().stripLeading().startsWith("-"));
    outline.codeBlock(showsUse ? EXAMPLE : language, lines);
  }

  /** Notes a paragraph. It may be empty unless {@link Outline#wantsText}. */
  public void text(CharSequence plain) {
    if (plain.isEmpty()) {
      outline.text();
    } else {
      outline.text(field + plain);
      field = "";
    }
  }

  private static String withoutColon(String name) {
    return name.endsWith(":") ? name.substring(0, name.length() - 1) : name;
  }
}
