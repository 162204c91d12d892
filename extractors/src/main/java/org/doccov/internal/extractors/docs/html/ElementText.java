package org.doccov.internal.extractors.docs.html;

import java.util.List;
import java.util.Set;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** The text that a reader sees in an element, without the code blocks within it. */
final class ElementText {
  static final Set<String> CODE_BLOCKS = Set.of("pre", "programlisting", "screen", "source");

  private static final Set<String> UNSEEN =
      Set.of("script", "style", "template", "indexterm", "footnote", "remark");
  private static final Set<String> BLOCKS =
      Set.of(
          "br",
          "p",
          "div",
          "li",
          "dt",
          "dd",
          "td",
          "th",
          "tr",
          "ul",
          "ol",
          "dl",
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6",
          "para",
          "simpara",
          "term",
          "listitem",
          "entry",
          "title",
          "sbr");

  private static final int NODE_COST = 8;

  private final StringBuilder text = new StringBuilder();
  private int line;
  private int nodes;

  ElementText(Element element) {
    appendChildren(element);
    if (line == 0) {
      line = lineOf(element);
    }
  }

  String text() {
    return EntryHeuristics.squeeze(text);
  }

  /** The work that reading it took. */
  long cost() {
    return text.length() + (long) nodes * NODE_COST;
  }

  /** The line of the first visible character. */
  int line() {
    return line;
  }

  /** Elements that the parser supplies have no line of their own. */
  static int lineOf(Node node) {
    return Math.max(1, node.sourceRange().start().lineNumber());
  }

  static boolean isUnseen(Element element) {
    return UNSEEN.contains(element.normalName());
  }

  private void appendChildren(Element parent) {
    for (Node node = parent.firstChild(); node != null; node = node.nextSibling()) {
      nodes++;
      if (node instanceof TextNode leaf) {
        append(leaf);
      } else if (node instanceof Element child && !isUnseen(child) && !isPermalink(child)) {
        boolean isCode = CODE_BLOCKS.contains(child.normalName());
        String gap = isCode || BLOCKS.contains(child.normalName()) ? " " : "";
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
    if (line == 0 && !whole.isBlank()) {
      line = lineOf(leaf);
      for (int i = 0; Character.isWhitespace(whole.charAt(i)); i++) {
        line += whole.charAt(i) == '\n' ? 1 : 0;
      }
    }
    text.append(whole);
  }

  /** The sign that site generators append to a heading or a term. */
  private static boolean isPermalink(Element element) {
    return element.nameIs("a")
        && element.childNodeSize() == 1
        && element.firstChild() instanceof TextNode sign
        && List.of("¶", "#", "§", "🔗", "\uF0C1").contains(sign.getWholeText().strip());
  }
}
