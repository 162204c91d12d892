package org.doccov.internal.extractors.docs.html;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.docs.man.SynopsisSection;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.LeafNode;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Walks one HTML or XML file for the selected elements, their sections and their entries. */
final class HtmlReader {
  private static final Set<String> MAKE_THEIR_OWN_TEXT =
      Set.of("xref", "link", "ulink", "olink", "img", "imagedata");

  private final Outline outline;
  private final MarkupDocument document;
  private final MarkupOutliner parts;
  private final MarkupCode code;
  private final UnreadMarkup unread;
  private final boolean hasSelector;
  private final List<String> selectorWords;
  private final Set<Element> matches;
  private @Nullable Location lastUsed;
  private boolean inSynopsis;
  private int openCodeBlocks;
  private int openCodeSpans;

  /**
   * What surrounds an element.
   *
   * @param body the entry that a name here belongs to
   * @param hidden whether the selector does not reach here
   */
  private record Context(int depth, @Nullable EntryBody body, Place place, boolean hidden) {}

  private enum Place {
    /** In a heading or a term, whose text describes nothing. */
    NAME,
    /** Right within an element that has a title; only the title names its entry. */
    SECTION,
    TEXT
  }

  HtmlReader(Source source, SourceText file, Outline outline) {
    String selector =
        outline.wants(PartKind.CHOSEN) ? source.options().find(HtmlExtractor.SELECTOR) : null;
    this.outline = outline;
    this.document = new MarkupDocument(source, file);
    this.parts = new MarkupOutliner(source, document, outline);
    this.code = new MarkupCode(document, outline);
    this.unread = new UnreadMarkup(source, outline);
    this.hasSelector = selector != null;
    this.selectorWords =
        selector == null
            ? List.of()
            : List.of(selector.toLowerCase(Locale.ROOT).split("[^\\w-]+", -1));
    this.matches =
        selector == null ? Set.of() : SelectorMatches.find(selector, document.root(), file);
  }

  void read() {
    readChildren(document.root(), new Context(0, null, Place.TEXT, false));
    parts.endParagraph();
  }

  private void readChildren(Element parent, Context context) {
    for (Node node = parent.firstChild(); node != null; node = node.nextSibling()) {
      if (node instanceof Element element) {
        readElement(element, context);
      } else if (node instanceof Comment comment) {
        Location where = document.locate(comment);
        // A name often starts some lines below its tag, so a comment before it reaches forward.
        outline.comment(comment.getData(), where, !where.equals(lastUsed));
        unread.checkPlaceholder(comment.getData(), parent, () -> where);
      } else if (node instanceof TextNode leaf) {
        if (openCodeBlocks == 0 && openCodeSpans == 0) {
          String text = leaf.getWholeText();
          unread.checkPlaceholder(text, parent, () -> document.locateText(leaf));
        }
        text(leaf, context);
      } else if (node instanceof LeafNode instruction) {
        unread.checkPlaceholder(
            instruction.outerHtml(), parent, () -> document.locate(instruction));
      }
    }
  }

  private void text(TextNode leaf, Context context) {
    String text = leaf.getWholeText();
    if (!hasSelector && !text.isBlank()) {
      lastUsed =
          document.locate(leaf, (int) text.stripTrailing().chars().filter(c -> c == '\n').count());
    }
    if (context.place() != Place.NAME && openCodeBlocks == 0) {
      parts.text(text);
    } else if (context.place() != Place.NAME && !text.isBlank()) {
      outline.text();
    }
  }

  private void readElement(Element element, Context outer) {
    String name = element.normalName();
    boolean isChosen = matches.contains(element);
    if (MarkupRoles.isUnseen(element) && !isChosen && !selectorWords.contains(name)) {
      return;
    } else if (name.equals("xi:include") && element.hasAttr("href")) {
      if (!document.mayBeAbsent(element, outline)) {
        unread.include(element, document.locate(element));
      }
      outline.text();
    } else if (name.equals("macro")) {
      unread.checkMacro(element.attr("name"), document.locate(element));
    } else if (outer.place() != Place.NAME && MAKE_THEIR_OWN_TEXT.contains(name)) {
      outline.text();
    } else if (MarkupRoles.isBlock(name) && !name.equals("br")) {
      parts.endParagraph();
    }
    PlacedLine title = titleOf(element);
    Context context = enter(element, title, outer);
    if (isChosen && !outer.hidden()) {
      PlacedLine text = document.text(element, ElementText.Extent.WHOLE);
      lastUsed = text.location();
      parts.chosen(text, context.body());
    }
    readWithin(element, context);
    Element next = element.nextElementSibling();
    boolean lastDefinition = name.equals("dd") && (next == null || !next.nameIs("dd"));
    if (lastDefinition || name.equals("varlistentry") || name.equals("glossentry")) {
      parts.endParagraph();
      parts.endEntry();
    }
    if (title != null) {
      parts.endSections(rankOf(context.depth()));
    }
  }

  private void readWithin(Element element, Context context) {
    String name = element.normalName();
    boolean isSpan = openCodeBlocks == 0 && code.element(element, openCodeSpans > 0, inSynopsis);
    boolean isCode = MarkupRoles.CODE_BLOCKS.contains(name);
    boolean isTable = MarkupRoles.TABLES.contains(name);
    boolean isList = isTable || MarkupRoles.LISTS.contains(name);
    boolean wasInSynopsis = inSynopsis;
    inSynopsis |= name.equals("refsynopsisdiv");
    openCodeSpans += isSpan ? 1 : 0;
    openCodeBlocks += isCode ? 1 : 0;
    if (isList) {
      parts.enterList(isTable);
    }
    readChildren(element, context);
    if (isList) {
      parts.leaveList(isTable);
    } else if (name.equals("br")) {
      parts.text(" ");
    } else if (MarkupRoles.isBlock(name)) {
      parts.endParagraph();
    }
    openCodeSpans -= isSpan ? 1 : 0;
    openCodeBlocks -= isCode ? 1 : 0;
    inSynopsis = name.equals("refsynopsisdiv") ? wasInSynopsis : inSynopsis;
  }

  private Context enter(Element element, @Nullable PlacedLine title, Context outer) {
    int depth = outer.depth() + 1;
    String name = element.normalName();
    // The selector reaches into code blocks only if it names them.
    boolean hidden =
        outer.hidden() || (MarkupRoles.CODE_BLOCKS.contains(name) && !selectorWords.contains(name));
    if (title != null) {
      return new Context(depth, heading(rankOf(depth), title), Place.SECTION, hidden);
    } else if (MarkupRoles.isTerm(element)) {
      boolean mayBeChosen =
          hasSelector && (matches.contains(element) || element.childrenSize() > 0);
      return new Context(depth, parts.term(element, mayBeChosen), Place.NAME, hidden);
    } else if (hasSelector ? name.equals("li") : MarkupRoles.isListItem(element)) {
      return new Context(depth, parts.listItem(element, hasSelector), Place.TEXT, hidden);
    } else if (name.equals("p") || name.equals("para") || name.equals("simpara")) {
      parts.paragraph(element);
    }
    return switch (name) {
      case "h1", "h2", "h3", "h4", "h5", "h6" ->
          new Context(
              depth,
              heading(name.charAt(1) - '0', document.text(element, ElementText.Extent.START)),
              Place.NAME,
              hidden);
      case "title" -> new Context(depth, outer.body(), Place.NAME, hidden);
      case "info" -> new Context(depth, outer.body(), outer.place(), hidden);
      case "dl", "variablelist" -> {
        outline.text();
        yield new Context(depth, null, Place.TEXT, hidden);
      }
      case "tr", "row" -> new Context(depth, parts.row(element, hasSelector), Place.TEXT, hidden);
      default ->
          outer.place() == Place.SECTION
              ? new Context(depth, null, Place.TEXT, hidden)
              : new Context(depth, outer.body(), outer.place(), hidden);
    };
  }

  private EntryBody heading(int rank, PlacedLine title) {
    inSynopsis = SynopsisSection.hasTitle(title.text().toUpperCase(Locale.ROOT));
    return parts.heading(rank, title);
  }

  /** The title of an element that is a section: DocBook's title child, or xdoc's name attribute. */
  private @Nullable PlacedLine titleOf(Element element) {
    if (element.normalName().endsWith("section") && element.hasAttr("name")) {
      return new PlacedLine(element.attr("name"), document.locate(element));
    }
    if (element.nameIs("head") || element.normalName().endsWith("info")) {
      return null;
    }
    Element child = element.firstElementChild();
    if (child != null && child.normalName().endsWith("info")) {
      Element inInfo = child.firstElementChild();
      child = inInfo != null && inInfo.nameIs("title") ? inInfo : child.nextElementSibling();
    }
    if (child == null || !child.nameIs("title")) {
      return null;
    }
    return document.text(child, ElementText.Extent.START);
  }

  /** Sections that are elements rank above the headings h1 to h6, which they may hold. */
  private static int rankOf(int depth) {
    return depth - Limits.NESTING - 1;
  }
}
