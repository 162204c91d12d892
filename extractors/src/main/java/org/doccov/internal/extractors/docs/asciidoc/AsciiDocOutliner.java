package org.doccov.internal.extractors.docs.asciidoc;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.extractors.docs.outline.PlacedText;
import org.jspecify.annotations.Nullable;

/** Hands what the block reader finds to the outline, as plain text. */
final class AsciiDocOutliner {
  private final Outline outline;
  private final DocumentAttributes attributes;
  private final List<PlacedLine> paragraph = new ArrayList<>();
  private boolean paragraphIsItem;
  private boolean paragraphIsDescription;
  private @Nullable EntryBody lastItem;
  private String lastDelimiter = "";

  AsciiDocOutliner(Outline outline, DocumentAttributes attributes) {
    this.outline = outline;
    this.attributes = attributes;
  }

  void heading(int level, PlacedLine title, boolean isDiscrete) {
    paragraphIsDescription = false;
    String text = plain(List.of(title));
    if (isDiscrete) {
      outline.add(
          PartKind.HEADING, text, title.location(), outline.entry(text, title.location(), false));
    } else {
      outline.heading(level, text, title.location());
    }
    addCodeSpans(List.of(title));
  }

  /** Terms with no text between them share the description that follows the last. */
  void term(AsciiDocSyntax.Term term, Location where, boolean continuesList) {
    if (continuesList && !term.delimiter().equals(lastDelimiter)) {
      outline.text();
    }
    lastDelimiter = term.delimiter();
    List<PlacedLine> written = List.of(new PlacedLine(term.text(), where));
    String text = plain(written);
    outline.add(PartKind.TERM, text, where, outline.entry(text, where, continuesList));
    addCodeSpans(written);
    paragraphIsDescription = true;
    if (!term.description().isEmpty()) {
      paragraph.add(new PlacedLine(term.description(), where));
    }
  }

  void listItem(String text, Location where) {
    boolean isTask = text.startsWith("[ ] ") || text.startsWith("[x] ") || text.startsWith("[*] ");
    paragraph.add(new PlacedLine(isTask ? text.substring("[ ] ".length()) : text, where));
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

  void line(PlacedLine line) {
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
        outline.text(outline.wantsText() ? plain(paragraph) : "");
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
    String text = outline.wants(PartKind.LIST_ITEM) ? plain(paragraph) : "";
    lastItem = new EntryBody(where, EntryHeuristics.describesItself(text));
    outline.add(PartKind.LIST_ITEM, text, where, lastItem);
  }

  /** Adds the lines of names that the paragraph starts with, and returns how many they are. */
  private int labels() {
    int count = 0;
    while (outline.wants(PartKind.LABEL) && count < paragraph.size()) {
      PlacedLine line = paragraph.get(count);
      String text = plain(List.of(line));
      if (!EntryHeuristics.isLabel(
          text, line.text().startsWith("*") || line.text().startsWith("`"))) {
        break;
      }
      outline.add(
          PartKind.LABEL, text, line.location(), outline.entry(text, line.location(), count++ > 0));
    }
    return count;
  }

  void table(AsciiDocTable table) {
    outline.text();
    List<PlacedLine> header = table.hasHeader() ? null : List.of();
    for (List<List<PlacedLine>> row : table.rows()) {
      List<PlacedLine> cells = new ArrayList<>();
      for (List<PlacedLine> cell : row) {
        List<PlacedLine> lines = withoutCode(cell);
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
  private static List<PlacedLine> withoutCode(List<PlacedLine> cell) {
    List<PlacedLine> lines = new ArrayList<>();
    String closer = null;
    for (PlacedLine line : cell) {
      String text = line.text().strip();
      boolean hidden = closer != null || (cell.size() > 1 && text.startsWith("[source"));
      if (closer != null) {
        closer = text.equals(closer) ? null : closer;
      } else if (!lines.isEmpty()
          && (text.startsWith("----") || text.startsWith("....") || text.startsWith("```"))) {
        closer = AsciiDocSyntax.closerOf(text);
      }
      lines.add(
          new PlacedLine(
              hidden || closer != null ? "" : text.replace("\\|", "|"), line.location()));
    }
    return lines;
  }

  /** The plain text of the first paragraph. */
  private PlacedLine lead(List<PlacedLine> lines) {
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
        : new PlacedLine(plain(lines.subList(start, end)), lines.get(start).location());
  }

  private String plain(List<PlacedLine> lines) {
    return AsciiDocInlineParser.read(joined(lines).text(), attributes, lines.get(0).location())
        .plain();
  }

  private void addCodeSpans(List<PlacedLine> lines) {
    if (outline.wants(PartKind.CODE_SPAN)) {
      PlacedText written = joined(lines);
      AsciiDocInlineParser.read(written.text(), attributes, lines.get(0).location())
          .addCodeSpans(outline, written);
    }
  }

  private static PlacedText joined(List<PlacedLine> lines) {
    PlacedText text = new PlacedText();
    for (PlacedLine line : lines) {
      text.append(line.text() + "\n", line.location());
    }
    return text;
  }
}
