package org.doccov.internal.extractors.docs.html;

import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.run.WorkBudget;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** The text that a reader sees in an element, without the code blocks within it. */
final class ElementText {
  /** What visiting a node costs in a {@link WorkBudget}, as a number of characters. */
  private static final int NODE_COST = 8;

  /** A name and its facts stand at the start. A table for layout has whole pages in its cells. */
  private static final int LONGEST_PART = 10_000;

  /** How much of an element to read. */
  enum Extent {
    WHOLE,
    START,
    FIRST_PARAGRAPH
  }

  private final Extent extent;
  private boolean ended;
  private Node start;
  private int linesBeforeText = -1;

  private final StringBuilder text = new StringBuilder();

  private int nodes;

  ElementText(Element element, Extent extent) {
    this.extent = extent;
    this.start = element;
    appendChildren(element);
  }

  String text() {
    return EntryHeuristics.squeeze(text);
  }

  /** The work that reading it took. */
  long cost() {
    return text.length() + (long) nodes * NODE_COST;
  }

  /** Where the first visible character stands. */
  Location location(MarkupDocument document) {
    return document.locate(start, Math.max(0, linesBeforeText));
  }

  private void appendChildren(Element parent) {
    for (Node node = parent.firstChild(); node != null && !ended; node = node.nextSibling()) {
      nodes++;
      if (node instanceof TextNode leaf) {
        append(leaf);
      } else if (node instanceof Element child
          && !MarkupRoles.isUnseen(child)
          && !isPermalink(child)) {
        boolean isCode = MarkupRoles.CODE_BLOCKS.contains(child.normalName());
        String gap = MarkupRoles.isBlock(child.normalName()) ? " " : "";
        ended =
            extent == Extent.FIRST_PARAGRAPH
                && (MarkupRoles.LISTS.contains(child.normalName())
                    || (linesBeforeText >= 0 && !gap.isEmpty() && !child.nameIs("br")));
        text.append(standsApart(child) ? " " : gap);
        if (!isCode) {
          appendChildren(child);
          text.append(gap);
        }
      }
    }
  }

  /**
   * DocBook leaves it to its style sheets to part alternatives, and an option from its argument.
   */
  private boolean standsApart(Element element) {
    return switch (element.normalName()) {
      case "arg", "option" -> element.previousSibling() instanceof Element;
      case "var", "replaceable", "i", "em" -> EntryHeuristics.endsInShortOption(text);
      default -> false;
    };
  }

  private void append(TextNode leaf) {
    String whole = leaf.getWholeText();
    if (linesBeforeText < 0 && !whole.isBlank()) {
      start = leaf;
      linesBeforeText = 0;
      for (int i = 0; Character.isWhitespace(whole.charAt(i)); i++) {
        linesBeforeText += whole.charAt(i) == '\n' ? 1 : 0;
      }
    }
    text.append(whole);
    ended = extent != Extent.WHOLE && text.length() > LONGEST_PART;
  }

  /** The sign that site generators append to a heading or a term. */
  private static boolean isPermalink(Element element) {
    return element.nameIs("a")
        && element.childNodeSize() == 1
        && element.firstChild() instanceof TextNode sign
        && List.of("¶", "#", "§", "🔗", "\uF0C1").contains(sign.getWholeText().strip());
  }
}
