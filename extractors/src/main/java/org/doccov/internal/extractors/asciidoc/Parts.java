package org.doccov.internal.extractors.asciidoc;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.extractors.outline.Body;
import org.doccov.internal.extractors.outline.Cell;
import org.doccov.internal.extractors.outline.Kind;
import org.doccov.internal.extractors.outline.Outline;
import org.doccov.internal.extractors.outline.PlacedText;
import org.doccov.internal.extractors.outline.Words;
import org.jspecify.annotations.Nullable;

/** Hands what the block reader finds to the outline, as plain text. */
final class Parts {
  private final Outline outline;
  private final Attributes attributes;
  private final List<Cell> paragraph = new ArrayList<>();
  private boolean paragraphIsItem;
  private boolean paragraphIsDescription;
  private @Nullable Body lastItem;
  private String lastDelimiter = "";

  Parts(Outline outline, Attributes attributes) {
    this.outline = outline;
    this.attributes = attributes;
  }

  void heading(int level, Cell title, boolean isDiscrete) {
    paragraphIsDescription = false;
    String text = plain(List.of(title));
    if (isDiscrete) {
      outline.add(
          Kind.HEADING, text, title.location(), outline.entry(text, title.location(), false));
    } else {
      outline.heading(level, text, title.location());
    }
    addCodeSpans(List.of(title));
  }

  /** Terms with no text between them share the description that follows the last. */
  void term(Syntax.Term term, Location where, boolean continuesList) {
    if (continuesList && !term.delimiter().equals(lastDelimiter)) {
      outline.text();
    }
    lastDelimiter = term.delimiter();
    List<Cell> written = List.of(new Cell(term.text(), where));
    String text = plain(written);
    outline.add(Kind.TERM, text, where, outline.entry(text, where, continuesList));
    addCodeSpans(written);
    paragraphIsDescription = true;
    if (!term.description().isEmpty()) {
      paragraph.add(new Cell(term.description(), where));
    }
  }

  void listItem(String text, Location where) {
    boolean isTask = text.startsWith("[ ] ") || text.startsWith("[x] ") || text.startsWith("[*] ");
    paragraph.add(new Cell(isTask ? text.substring("[ ] ".length()) : text, where));
    paragraphIsItem = true;
  }

  /** Notes that a block is attached to the last list item. */
  void continuation() {
    if (lastItem != null) {
      lastItem.describe();
    }
  }

  /** Whether the last term has no text yet. */
  boolean awaitsDescription() {
    return paragraphIsDescription;
  }

  void line(Cell line) {
    paragraph.add(line);
  }

  boolean inParagraph() {
    return !paragraph.isEmpty();
  }

  void endParagraph() {
    if (!paragraph.isEmpty()) {
      lastItem = null;
      if (paragraphIsItem) {
        addListItem();
      } else if (paragraphIsDescription || labels() < paragraph.size()) {
        outline.text();
      }
      addCodeSpans(paragraph);
      paragraph.clear();
      paragraphIsDescription = false;
    }
    paragraphIsItem = false;
  }

  private void addListItem() {
    outline.text();
    Location where = paragraph.get(0).location();
    String text = outline.wants(Kind.LIST_ITEM) ? plain(paragraph) : "";
    lastItem = new Body(where, Words.describesItself(text));
    outline.add(Kind.LIST_ITEM, text, where, lastItem);
  }

  /** Adds the lines of names that the paragraph starts with, and returns how many they are. */
  private int labels() {
    int count = 0;
    while (outline.wants(Kind.LABEL) && count < paragraph.size()) {
      Cell line = paragraph.get(count);
      String text = plain(List.of(line));
      if (!Words.isLabel(text, line.text().startsWith("*") || line.text().startsWith("`"))) {
        break;
      }
      outline.add(
          Kind.LABEL, text, line.location(), outline.entry(text, line.location(), count++ > 0));
    }
    return count;
  }

  void table(Table table) {
    outline.text();
    List<Cell> header = table.hasHeader() ? null : List.of();
    for (List<List<Cell>> row : table.rows()) {
      List<Cell> cells = new ArrayList<>();
      for (List<Cell> cell : row) {
        List<Cell> lines = withoutCode(cell);
        cells.add(lead(lines));
        addCodeSpans(lines);
      }
      if (header == null) {
        header = cells;
      } else {
        outline.row(cells, header);
      }
    }
  }

  /** A cell's lines, with the code blocks in it blanked out. */
  private static List<Cell> withoutCode(List<Cell> cell) {
    List<Cell> lines = new ArrayList<>();
    String closer = null;
    for (Cell line : cell) {
      String text = line.text().strip();
      boolean hidden = closer != null || (cell.size() > 1 && text.startsWith("[source"));
      if (closer != null) {
        closer = text.equals(closer) ? null : closer;
      } else if (!lines.isEmpty()
          && (text.startsWith("----") || text.startsWith("....") || text.startsWith("```"))) {
        closer = Syntax.closerOf(text);
      }
      lines.add(
          new Cell(hidden || closer != null ? "" : text.replace("\\|", "|"), line.location()));
    }
    return lines;
  }

  /** The plain text of the first paragraph. */
  private Cell lead(List<Cell> lines) {
    int start = 0;
    while (start < lines.size() && lines.get(start).text().isEmpty()) {
      start++;
    }
    int end = start;
    while (end < lines.size() && !lines.get(end).text().isEmpty()) {
      end++;
    }
    return start == end
        ? lines.get(0)
        : new Cell(plain(lines.subList(start, end)), lines.get(start).location());
  }

  private String plain(List<Cell> lines) {
    return Inline.read(joined(lines).text(), attributes, lines.get(0).location()).plain();
  }

  private void addCodeSpans(List<Cell> lines) {
    if (outline.wants(Kind.CODE_SPAN)) {
      PlacedText written = joined(lines);
      Inline.read(written.text(), attributes, lines.get(0).location())
          .addCodeSpans(outline, written);
    }
  }

  private static PlacedText joined(List<Cell> lines) {
    PlacedText text = new PlacedText();
    for (Cell line : lines) {
      text.append(line.text() + "\n", line.location());
    }
    return text;
  }
}
