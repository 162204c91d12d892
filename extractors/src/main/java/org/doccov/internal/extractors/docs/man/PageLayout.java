package org.doccov.internal.extractors.docs.man;

import java.util.BitSet;
import java.util.Locale;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.docs.man.ManParagraph.Next;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.run.WorkBudget;
import org.doccov.spi.Options;
import org.jspecify.annotations.Nullable;

/** The layout of a page, in the terms that the man and mdoc macros have in common. */
final class PageLayout {

  private final Outline outline;
  private final WorkBudget budget;
  private final PageEntries entries;
  private final ManParagraph paragraph;
  private final UnfilledBlock unfilled;
  private final ListLeadIns leadIns;
  private final NameSection names;
  private final SynopsisSection synopsis;

  /** The page as an entry: it documents the names under NAME and SYNOPSIS. */
  private @Nullable EntryBody whole;

  private @Nullable ManTable table;
  private boolean inCell;
  private boolean isMdoc;
  private boolean inNames;
  private boolean inSynopsis;
  private boolean filling = true;
  private int indent;
  private int indentOfParagraph;
  private int indentOfTag;
  private String lastTag = "";

  /** The indentations of the paragraphs that are tags. Their text ends with the block beneath. */
  private final BitSet blockTags = new BitSet();

  PageLayout(Options options, Outline outline, WorkBudget budget) {
    this.outline = outline;
    this.budget = budget;
    this.entries = new PageEntries(outline);
    this.paragraph = new ManParagraph(outline, entries);
    this.unfilled = new UnfilledBlock(outline, entries);
    this.leadIns = new ListLeadIns(options, outline, entries);
    this.names = new NameSection(outline);
    this.synopsis = new SynopsisSection(outline);
  }

  void useMdoc() {
    isMdoc = true;
  }

  boolean inSynopsis() {
    return inSynopsis;
  }

  void heading(int level, String text, Location where) {
    finish();
    entries.heading(level, text, where);
    leadIns.startSection();
    whole = whole == null ? new EntryBody(where, true) : whole;
    String title = EntryHeuristics.squeeze(text).toUpperCase(Locale.ROOT);
    paragraph.startSection(level, title, isMdoc);
    inNames = level == 1 && NameSection.hasTitle(title);
    inSynopsis = level == 1 ? SynopsisSection.hasTitle(title) : inSynopsis;
    filling = true;
    indent = 0;
    indentOfParagraph = 0;
    blockTags.clear();
  }

  /** In mdoc the outermost list is itself a block; in man it stands at the margin. */
  private void moveTo(int at) {
    entries.moveTo(at, Math.min(Limits.NESTING, isMdoc ? at : at + 1));
  }

  /** Starts an entry; {@code stacked} says that no space parts it from a tag right above. */
  void tag(String text, Location where, boolean stacked) {
    if (inCell) {
      entries.tagInCell(text, where);
      text(text + "\n", where, false);
      return;
    }
    endBlocks();
    if (indent == 0) {
      leadIns.startList();
    }
    leadIns.afterText(null);
    if (indent > indentOfTag) {
      outline.text();
    }
    String tag = EntryHeuristics.squeeze(text);
    boolean sharesText =
        stacked || (indent == indentOfTag && StackedTags.belongTogether(lastTag, tag));
    indentOfTag = indent;
    lastTag = tag;
    blockTags.clear(indent);
    entries.tag(text, where, sharesText);
    if (EntryHeuristics.startsWithOption(tag) && !EntryHeuristics.isOptionList(tag)) {
      entries.text(tag);
    }
    collect(text + "\n", where);
    paragraph.noteClearTag();
    paragraph.startBody();
  }

  void listItem() {
    if (!inCell) {
      endBlocks();
      paragraph.startListItem();
    }
  }

  /** Starts a list that has markup around it, as in mdoc. */
  void startList() {
    if (indent == 0) {
      leadIns.startList();
    }
    indent();
  }

  /** Ends such a list: what follows describes none of its tags. */
  void endList() {
    endBlocks();
    entries.endList(indent);
    outdent();
    if (indent == 0) {
      leadIns.endList();
    }
  }

  /** Takes running text, which ends in a line break unless the next text joins it. */
  void text(String text, Location where, boolean marked) {
    if (inCell && table != null) {
      collect(text, where);
      table.append(text, where, marked);
      return;
    }
    if (indent > indentOfParagraph && !paragraph.isEmpty()) {
      handOver(filling ? Next.INDENTED_TEXT : Next.INDENTED_BLOCK);
      paragraph.startBody();
    }
    indentOfParagraph = indent;
    collect(text, where);
    if (!filling) {
      unfilled.append(text, where, marked);
      leadIns.afterText(null);
    } else if (!inNames) {
      paragraph.append(text, where, marked);
    } else if (!text.isBlank()) {
      outline.text();
    }
  }

  /** Takes a run in bold or constant width. In an example, the whole line is code already. */
  void codeSpan(String text, Location where) {
    if (filling || inCell) {
      outline.codeSpan(text, where);
    } else {
      outline.boldSpan(text, where);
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
    unfilled.blankLine();
    if (whole != null) {
      names.endParagraph(whole);
      synopsis.endParagraph(whole);
    }
  }

  /** Starts a paragraph at the margin, which is no part of a tag that hangs there. */
  void plainParagraph() {
    endParagraph();
    if (!inCell && !blockTags.get(indent)) {
      entries.plainParagraph(indent);
    }
  }

  /** Ends a paragraph that the text to come is indented beneath, with no block around it. */
  void indentedParagraph() {
    handOver(Next.INDENTED_BLOCK);
    endParagraph();
    blockTags.clear(indent);
    paragraph.startBody();
  }

  private void handOver(Next next) {
    if (!paragraph.isEmpty()) {
      if (indentOfParagraph > indentOfTag) {
        outline.text();
      }
      indentOfTag = indentOfParagraph;
      lastTag = "";
      moveTo(indentOfParagraph);
      leadIns.afterText(indentOfParagraph == 0 ? paragraph.lastLineOfProse() : null);
    }
    boolean isTag =
        paragraph.end(inSynopsis ? Next.OTHER : next, indentOfParagraph > 0 || inSynopsis);
    if (isTag && next != Next.OTHER) {
      blockTags.set(indentOfParagraph);
    }
    moveTo(indent);
  }

  private void endBlocks() {
    endParagraph();
    unfilled.end(!inSynopsis);
    if (table != null && table.hasRow() && !inCell) {
      table.flush();
    }
  }

  void indent() {
    paragraph.breakLine();
    indent++;
  }

  void outdent() {
    endParagraph();
    indent = Math.max(0, indent - 1);
    if (!inCell) {
      entries.endFrom(blockTags.get(indent) ? indent : indent + 1);
      blockTags.clear(indent, Math.max(indent, blockTags.length()));
    }
  }

  void setFilling(boolean fill) {
    if (fill != filling && !inCell) {
      handOver(indent > indentOfParagraph ? Next.INDENTED_BLOCK : Next.OTHER);
      unfilled.end(!inSynopsis);
      filling = fill;
    }
  }

  /** Starts a table; see {@link ManTable}. */
  ManTable startTable(boolean firstCellsAreTags) {
    endTable();
    table = new ManTable(entries, budget, firstCellsAreTags);
    return table;
  }

  boolean isInTable(ManTable which) {
    return table == which;
  }

  /** Says whether the text to come belongs to the table's last cell. */
  void setInCell(boolean within) {
    inCell = within && table != null && table.hasRow();
  }

  void endTable() {
    inCell = false;
    endBlocks();
    table = null;
  }

  /** Ends the section that the reader is in. */
  void finish() {
    endTable();
    if (whole != null) {
      synopsis.endSection(whole);
    }
  }
}
