package org.doccov.internal.extractors.docs.html;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.LabelLine;
import org.doccov.internal.extractors.docs.outline.NestedEntries;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.spi.Source;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Hands the headings, terms, items, rows and running text of a document to the outline. */
final class MarkupOutliner {
  private final MarkupDocument document;
  private final Outline outline;
  private final NestedEntries entries;
  private final UnreadMarkup unread;
  private final boolean wantsBodies;
  private final StringBuilder paragraph = new StringBuilder();
  private final Deque<MarkupTable> tables = new ArrayDeque<>();

  /** How many lists and tables lie around the text to come. */
  private int depth;

  /** The next paragraph starts a list item or is a label, and the entry has it already. */
  private boolean paragraphIsTaken;

  MarkupOutliner(Source source, MarkupDocument document, Outline outline) {
    this.document = document;
    this.outline = outline;
    this.entries = new NestedEntries(outline);
    this.unread = new UnreadMarkup(source, outline);
    this.wantsBodies = source.wants(Source.Detail.ENTRIES) || outline.wantsText();
  }

  /** A label lies between two lists' levels: within the open item, and around a list after it. */
  private int itemLevel() {
    return 2 * Math.max(1, depth);
  }

  void text(String text) {
    if (!paragraphIsTaken && !text.replace('\u00A0', ' ').isBlank()) {
      outline.text();
    }
    if (outline.wantsText() || paragraphIsTaken) {
      paragraph.append(text);
    }
  }

  void endParagraph() {
    if (paragraph.chars().anyMatch(c -> !Character.isWhitespace(c))) {
      // A row's text has its cells already.
      if (!paragraphIsTaken && tables.isEmpty() && !EntryHeuristics.squeeze(paragraph).isEmpty()) {
        entries.text(paragraph);
      }
      paragraphIsTaken = false;
    }
    paragraph.setLength(0);
  }

  void enterList(boolean isTable) {
    endParagraph();
    depth++;
    if (isTable) {
      tables.push(new MarkupTable(document));
    }
  }

  void leaveList(boolean isTable) {
    endParagraph();
    entries.endFrom(itemLevel());
    depth--;
    if (isTable) {
      tables.pop();
    }
  }

  void endEntry() {
    entries.endFrom(itemLevel());
  }

  void endSections(int rank) {
    endParagraph();
    outline.endSections(rank);
    entries.closeFrom(0);
  }

  EntryBody heading(int rank, PlacedLine title) {
    endParagraph();
    return entries.heading(rank, title.text(), title.location());
  }

  private void check(PartKind kind, PlacedLine text) {
    if (outline.wants(kind)) {
      unread.checkName(text);
    }
  }

  /** Adds an element that the selector matches. */
  void chosen(PlacedLine text, @Nullable EntryBody body) {
    unread.checkName(text);
    outline.add(PartKind.CHOSEN, text.text(), text.location(), body);
  }

  EntryBody term(Element term, boolean mayBeChosen) {
    PlacedLine text = document.text(term, ElementText.Extent.START);
    outline.setDepth(depth);
    EntryBody body = entries.entry(itemLevel(), text.text(), text.location(), true);
    if (!mayBeChosen) {
      check(PartKind.TERM, text);
      outline.add(PartKind.TERM, text.text(), text.location(), body);
    }
    return body;
  }

  @Nullable EntryBody listItem(Element item, boolean hasSelector) {
    if (hasSelector && !wantsBodies) {
      return null;
    }
    String whole = document.text(item, ElementText.Extent.START).text();
    PlacedLine lead = document.text(item, ElementText.Extent.FIRST_PARAGRAPH);
    EntryBody body =
        new EntryBody(
            hasSelector ? document.locate(item) : lead.location(),
            EntryHeuristics.describesItself(whole)
                || (!hasSelector && whole.length() > lead.text().length()));
    outline.setDepth(depth);
    if (!lead.text().isEmpty() && (!hasSelector || outline.wantsText())) {
      check(PartKind.LIST_ITEM, lead);
      entries.listItem(itemLevel(), lead.text(), lead.location(), body);
      paragraphIsTaken = true;
    }
    return body;
  }

  @Nullable EntryBody row(Element row, boolean hasSelector) {
    if (hasSelector ? !wantsBodies : !outline.wants(PartKind.TABLE_CELL) && !outline.wantsText()) {
      return null;
    }
    MarkupTable table = tables.isEmpty() ? new MarkupTable(document) : tables.element();
    List<PlacedLine> cells = table.read(row);
    if (cells != null && !cells.isEmpty() && !hasSelector) {
      check(PartKind.TABLE_CELL, cells.get(0));
      entries.row(cells, table.header());
    }
    return row.childrenSize() < 2
        ? null
        : entries.bodyOfRow(
            cells == null ? table.header() : cells, table.header(), document.locate(row));
  }

  /** Takes a paragraph, which is a label if it is only a name in code or bold type. */
  void paragraph(Element element) {
    Element first = element.firstElementChild();
    if (!outline.wants(PartKind.LABEL) || first == null || paragraphIsTaken || !tables.isEmpty()) {
      return;
    }
    PlacedLine text = document.text(element, ElementText.Extent.FIRST_PARAGRAPH);
    boolean marked =
        (MarkupRoles.CODE_SPANS.contains(first.normalName())
                || MarkupRoles.BOLD.contains(first.normalName()))
            && startsAfterIcon(text.text(), document.text(first, ElementText.Extent.START).text());
    if (!text.text().isEmpty() && EntryHeuristics.isLabel(text.text(), marked)) {
      outline.setDepth(depth + 1);
      outline.add(
          PartKind.LABEL,
          text.text(),
          text.location(),
          entries.entry(2 * depth + 1, text.text(), text.location(), false));
      paragraphIsTaken = true;
    }
  }

  private static boolean startsAfterIcon(String text, String span) {
    int at = text.indexOf(span);
    return at >= 0 && LabelLine.isIcon(text.substring(0, at));
  }
}
