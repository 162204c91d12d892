package org.doccov.internal.extractors.docs.man;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.NestedEntries;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedLine;

/** Hands a page's entries and text to the outline, each at the indentation that it stands at. */
final class PageEntries {
  private final Outline outline;
  private final NestedEntries nested;
  private final Set<String> taggedOptions = new HashSet<>();
  private int indent;

  /** The last tag is a line of its own, and the next plain paragraph is its text. */
  private boolean awaitsParagraph;

  PageEntries(Outline outline) {
    this.outline = outline;
    this.nested = new NestedEntries(outline);
  }

  /** Sets the indentation and the list depth of the parts to come. */
  void moveTo(int newIndent, int depth) {
    indent = newIndent;
    outline.setDepth(depth);
  }

  /** Pages put bullets beneath a tag without indenting them, so they lie a level further in. */
  private static int tagLevel(int indent) {
    return 2 * indent + 1;
  }

  void heading(int level, String text, Location where) {
    nested.heading(level, text, where);
    awaitsParagraph = false;
  }

  void tag(String text, Location where, boolean stacked) {
    outline.add(PartKind.TAG, text, where, nested.entry(tagLevel(indent), text, where, stacked));
    taggedOptions.addAll(optionsIn(text));
    awaitsParagraph = false;
  }

  /** Adds a tag of a list within a table's cell, whose text the row has. */
  void tagInCell(String text, Location where) {
    outline.add(PartKind.TAG, text, where, new EntryBody(where, true));
  }

  /** Adds an option that a sentence starts with. It is no entry, so it is never a duplicate. */
  void optionInProse(String text, Location where) {
    outline.add(PartKind.TAG, text, where, null);
    taggedOptions.addAll(optionsIn(text));
  }

  /** Whether a tag above has one of the options in a text. */
  boolean hasTagFor(String text) {
    return !Collections.disjoint(taggedOptions, optionsIn(text));
  }

  private static List<String> optionsIn(String tag) {
    List<String> options = new ArrayList<>();
    for (String word : EntryHeuristics.squeeze(tag).split("[ ,=|\\[]", -1)) {
      if (EntryHeuristics.startsWithOption(word)) {
        options.add(word);
      }
    }
    return options;
  }

  void awaitParagraph() {
    awaitsParagraph = true;
  }

  void listItem(String text, Location where, boolean hasMore) {
    EntryBody body = new EntryBody(where, hasMore || EntryHeuristics.describesItself(text));
    nested.listItem(tagLevel(indent) + 1, text, where, body);
  }

  /** Adds the lines that start in another font, each as an entry with the rest as its text. */
  void labels(List<OutputLine> lines) {
    for (OutputLine line : lines) {
      if (line.marked() && outline.wants(PartKind.LABEL)) {
        nested.labelledLine(line.squeezed(), line.location());
      } else if (!line.text().isBlank()) {
        text(line.text());
      }
    }
  }

  /** Adds a line that only names what the paragraphs after it describe. */
  void label(OutputLine line) {
    if (outline.wants(PartKind.LABEL)) {
      EntryBody body = nested.entry(tagLevel(indent), line.text(), line.location(), false);
      outline.add(PartKind.LABEL, line.text(), line.location(), body);
      awaitsParagraph = true;
    } else {
      text(line.text());
    }
  }

  void text(CharSequence plain) {
    nested.text(plain);
  }

  void codeBlock(List<PlacedLine> lines) {
    nested.codeBlock("", lines);
  }

  void row(List<PlacedLine> cells, List<PlacedLine> header) {
    nested.row(cells, header);
  }

  /** Text at the margin of this indentation follows, which is no part of a tag that hangs there. */
  void plainParagraph(int at) {
    if (!awaitsParagraph) {
      endFrom(at);
    }
  }

  /** Ends a list at this indentation, and its last tag even if that has no text. */
  void endList(int at) {
    nested.endFrom(tagLevel(at));
  }

  /** Ends the text of the entries at this indentation and further in. */
  void endFrom(int at) {
    nested.closeFrom(tagLevel(at));
  }
}
