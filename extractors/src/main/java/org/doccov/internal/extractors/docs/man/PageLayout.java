package org.doccov.internal.extractors.docs.man;

import java.util.Locale;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.man.ManParagraph.Next;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.jspecify.annotations.Nullable;

/** The layout of a page, in the terms that the man and mdoc macros have in common. */
final class PageLayout {
  private final Outline outline;
  private final ManParagraph paragraph;
  private final NameSection names;
  private final SynopsisSection synopsis;

  /** The page as an entry: it documents the names under NAME and SYNOPSIS. */
  private @Nullable EntryBody whole;

  private boolean inNames;
  private boolean inSynopsis;
  private boolean filling = true;
  private int indent;
  private int indentOfParagraph;
  private int indentOfTag;

  PageLayout(Outline outline) {
    this.outline = outline;
    this.paragraph = new ManParagraph(outline);
    this.names = new NameSection(outline);
    this.synopsis = new SynopsisSection(outline);
  }

  boolean inNames() {
    return inNames;
  }

  boolean inSynopsis() {
    return inSynopsis;
  }

  void heading(int level, String text, Location where) {
    finish();
    outline.heading(level, text, where);
    whole = whole == null ? new EntryBody(where, true) : whole;
    String title = EntryHeuristics.squeeze(text).toUpperCase(Locale.ROOT);
    paragraph.setTakesRunInTags(title.contains("OPTIONS"));
    inNames = level == 1 && NameSection.hasTitle(title);
    inSynopsis = level == 1 ? SynopsisSection.hasTitle(title) : inSynopsis;
    filling = true;
    indent = 0;
    indentOfParagraph = 0;
  }

  /** Starts an entry; {@code stacked} says that no space parts it from a tag right above. */
  void tag(String text, Location where, boolean stacked) {
    endParagraph();
    if (indent > indentOfTag) {
      outline.text();
    }
    indentOfTag = indent;
    EntryBody body = outline.entry(text, where, stacked);
    outline.add(PartKind.TAG, text, where, body);
    String tag = EntryHeuristics.squeeze(text);
    if (EntryHeuristics.startsWithOption(tag) && !EntryHeuristics.isOptionList(tag)) {
      outline.text();
    }
    collect(text + "\n", where);
    paragraph.setTakesRunInTags(false);
    paragraph.startBody();
  }

  void listItem() {
    endParagraph();
    paragraph.startListItem();
  }

  /** Ends a list: what follows describes none of its tags. */
  void endList() {
    endParagraph();
    outline.endEntry();
  }

  /** Takes running text, which ends in a line break unless the next text joins it. */
  void text(String text, Location where, boolean marked) {
    if (indent > indentOfParagraph && !paragraph.isEmpty()) {
      handOver(filling ? Next.INDENTED_TEXT : Next.INDENTED_BLOCK);
      paragraph.startBody();
    }
    indentOfParagraph = indent;
    collect(text, where);
    if (filling && !inNames) {
      paragraph.append(text, where, marked);
    } else if (!text.isBlank()) {
      outline.text();
    }
  }

  private void collect(String text, Location where) {
    if (inNames && outline.wants(PartKind.NAME)) {
      names.append(text, where);
    } else if (outline.wants(PartKind.SYNOPSIS) && (inSynopsis || outline.isInNamedSection())) {
      synopsis.append(text, where);
    }
  }

  void breakLine() {
    paragraph.breakLine();
    if (inNames && whole != null) {
      names.endParagraph(whole);
    }
  }

  void endParagraph() {
    handOver(indent > indentOfParagraph ? Next.INDENTED_BLOCK : Next.OTHER);
    if (whole != null) {
      names.endParagraph(whole);
      synopsis.endParagraph(whole);
    }
  }

  /** Ends a paragraph that the text to come is indented beneath, with no block around it. */
  void indentedParagraph() {
    handOver(Next.INDENTED_BLOCK);
    endParagraph();
    paragraph.startBody();
  }

  private void handOver(Next next) {
    if (!paragraph.isEmpty()) {
      if (indentOfParagraph > indentOfTag) {
        outline.text();
      }
      indentOfTag = indentOfParagraph;
    }
    paragraph.end(inSynopsis ? Next.OTHER : next, indentOfParagraph > 0 || inSynopsis);
  }

  void indent() {
    paragraph.breakLine();
    indent++;
  }

  void outdent() {
    endParagraph();
    indent = Math.max(0, indent - 1);
  }

  void setFilling(boolean fill) {
    if (fill != filling) {
      handOver(indent > indentOfParagraph ? Next.INDENTED_BLOCK : Next.OTHER);
    }
    filling = fill;
  }

  /** Ends the section that the reader is in. */
  void finish() {
    endParagraph();
    if (whole != null) {
      synopsis.endSection(whole);
    }
  }
}
