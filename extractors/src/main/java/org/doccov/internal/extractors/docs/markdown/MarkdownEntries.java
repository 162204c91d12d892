package org.doccov.internal.extractors.docs.markdown;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.markdown.InlineLines.Line;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.LabelLine;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.jspecify.annotations.Nullable;

/**
 * Turns paragraphs into list items, terms, labels and text, and knows the entries that are open.
 */
final class MarkdownEntries {
  private final Outline outline;

  /** The list items and definitions that the reader is within, innermost first. */
  private final Deque<EntryBody> open = new ArrayDeque<>();

  private @Nullable EntryBody lastTerm;
  private @Nullable EntryBody lastLabel;

  MarkdownEntries(Outline outline) {
    this.outline = outline;
  }

  /** Starts the blocks of a list item, a definition or a directive. */
  void enter(EntryBody body) {
    open.push(body);
    outline.setDepth(open.size() + 1);
  }

  /** Ends them. A term goes on if another definition follows. */
  void leave(boolean endsEntry) {
    EntryBody body = open.pop();
    if (endsEntry) {
      outline.endEntry(body);
    }
    outline.setDepth(open.size() + 1);
  }

  /** The depth of a list that starts here, from 1. */
  int depth() {
    return open.size() + 1;
  }

  /** Adds the first block of the list item that was entered last. */
  void listItem(String plain, Location where, boolean hasMoreBlocks, boolean isLink) {
    boolean isTask =
        plain.startsWith("[ ] ") || plain.startsWith("[x] ") || plain.startsWith("[X] ");
    String item = isTask ? plain.substring("[ ] ".length()) : plain;
    EntryBody body = open.getFirst();
    if (hasMoreBlocks || EntryHeuristics.describesItself(item)) {
      body.describe();
    }
    outline.text();
    outline.setDepth(open.size());
    // An item that is only a link belongs to a table of contents, so it has no entry.
    outline.add(PartKind.LIST_ITEM, item, where, isLink ? null : body);
    outline.setDepth(depth());
  }

  /** Adds the terms of the definition that follows. */
  void terms(List<Line> lines) {
    outline.setDepth(depth());
    if (lastTerm != null && lastTerm != open.peek()) {
      outline.endEntry(lastTerm);
    }
    for (int i = 0; i < lines.size(); i++) {
      lastTerm = add(PartKind.TERM, lines.get(i), i > 0);
    }
  }

  /** The entry of the terms that were added last. */
  EntryBody lastTerm(Location where) {
    return lastTerm != null ? lastTerm : new EntryBody(where, false);
  }

  /** Adds the labels that a paragraph starts with, and its text. */
  void paragraph(List<Line> lines) {
    outline.setDepth(depth());
    int textStart = 0;
    boolean listsLabels = false;
    for (int i = 0; i < lines.size() && (i == textStart || listsLabels); i++) {
      Line line = lines.get(i);
      LabelLine label = LabelLine.of(line.text(), line.marked());
      // After "a: text", each further line of that form is a label, however the text is wrapped.
      if (label != null && (i == textStart || !label.rest().isEmpty())) {
        text(lines.subList(textStart, i));
        listsLabels |= i == 0 && !label.rest().isEmpty();
        textStart = i + 1;
        label(line, i > 0);
      }
    }
    text(lines.subList(textStart, lines.size()));
  }

  void label(Line line, boolean stacked) {
    if (outline.wants(PartKind.LABEL)) {
      lastLabel = add(PartKind.LABEL, line, stacked);
    } else {
      outline.skip(line.location());
      outline.text(line.text());
    }
  }

  /** A rule across the page ends a label's text. */
  void rule() {
    if (lastLabel != null && lastLabel.isDescribed()) {
      outline.endEntry(lastLabel);
    }
  }

  /** A field, such as "Default: 5", is a paragraph of the entry's text even where it is a line. */
  private void text(List<Line> lines) {
    int start = 0;
    for (int i = 1; i <= lines.size(); i++) {
      if (i == lines.size() || (outline.wantsText() && LabelLine.isField(lines.get(i).text()))) {
        outline.text(outline.wantsText() ? InlineLines.join(lines.subList(start, i)) : "");
        start = i;
      }
    }
  }

  private EntryBody add(PartKind kind, Line line, boolean stacked) {
    EntryBody body = outline.entry(line.text(), line.location(), stacked);
    outline.add(kind, line.text(), line.location(), body);
    return body;
  }
}
