package org.doccov.internal.extractors.docs.html;

import java.util.Set;
import org.jsoup.nodes.Element;

/** What the elements of HTML, DocBook and Maven's xdoc are for. */
final class MarkupRoles {
  static final Set<String> CODE_BLOCKS = Set.of("pre", "programlisting", "screen", "source");

  /** Further elements that keep their lines. Unlike {@link #CODE_BLOCKS}, they hide nothing. */
  static final Set<String> PREFORMATTED = Set.of("literallayout", "synopsis", "funcsynopsisinfo");

  static final Set<String> CODE_SPANS =
      Set.of(
          "code",
          "tt",
          "kbd",
          "samp",
          "literal",
          "option",
          "envar",
          "function",
          "command",
          "varname",
          "constant",
          "userinput",
          "property",
          "symbol",
          "type",
          "structname",
          "structfield",
          "classname",
          "methodname");

  static final Set<String> BOLD = Set.of("b", "strong");

  static final Set<String> LISTS =
      Set.of(
          "ul",
          "ol",
          "dl",
          "itemizedlist",
          "orderedlist",
          "variablelist",
          "simplelist",
          "glosslist");

  static final Set<String> TABLES = Set.of("table", "informaltable", "tgroup", "entrytbl");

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

  private MarkupRoles() {}

  static boolean isUnseen(Element element) {
    return UNSEEN.contains(element.normalName());
  }

  /** Whether the element's text stands apart from the text around it. */
  static boolean isBlock(String name) {
    return BLOCKS.contains(name) || CODE_BLOCKS.contains(name);
  }

  /** Whether an element is one of DocBook's divisions, which have no text of their own. */
  static boolean holdsOnlyBlocks(Element element) {
    return element
        .normalName()
        .matches("book|part|article|chapter|appendix|reference|refentry|(?:ref)?sect(?:ion|\\d)");
  }

  static boolean isTerm(Element element) {
    return element.nameIs("dt")
        || element.nameIs("term")
        || (element.nameIs("glossterm") && hasParent(element, "glossentry"));
  }

  static boolean isListItem(Element element) {
    return element.nameIs("li")
        || element.nameIs("member")
        || (element.nameIs("listitem") && !hasParent(element, "varlistentry"));
  }

  private static boolean hasParent(Element element, String name) {
    Element parent = element.parent();
    return parent != null && parent.nameIs(name);
  }
}
