package org.doccov.internal.extractors.docs.html;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.run.WorkBudget;
import org.doccov.spi.InputFile;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Walks one HTML or XML file for the selected elements, their sections and their entries. */
final class HtmlReader {
  private static final Set<String> MAKE_THEIR_OWN_TEXT =
      Set.of("xref", "link", "ulink", "olink", "img", "imagedata");

  private final Source source;
  private final SourceText file;
  private final Outline outline;
  private final WorkBudget budget = WorkBudget.forDocument();
  private final String selector;
  private final boolean wantsEntries;
  private final List<String> selectorWords;
  private Set<Element> matches = Set.of();
  private int lastUsedLine;

  /**
   * What surrounds an element.
   *
   * @param body the entry that a name here belongs to
   */
  private record Context(int depth, @Nullable EntryBody body, Place place, boolean inCode) {}

  private enum Place {
    /** In a heading or a term, whose text describes nothing. */
    NAME,
    /** Right within an element that has a title; only the title names its entry. */
    SECTION,
    TEXT
  }

  HtmlReader(Source source, SourceText file, Outline outline) {
    this.source = source;
    this.file = file;
    this.outline = outline;
    this.wantsEntries = source.wants(Source.Detail.ENTRIES);
    this.selector = source.options().get(HtmlExtractor.SELECTOR);
    this.selectorWords = List.of(selector.toLowerCase(Locale.ROOT).split("[^\\w-]+", -1));
  }

  void read() {
    boolean isXml = MarkupParser.isXml(file, source.options().find(HtmlExtractor.SYNTAX));
    String text = isXml ? new XmlEntities(file).expand() : file.text();
    Document document = MarkupParser.parse(text, isXml);
    checkDepth(document, 0);
    matches = SelectorMatches.find(selector, document, file);
    readChildren(document, new Context(0, null, Place.TEXT, false));
  }

  private void checkDepth(Element element, int depth) {
    Limits.checkNesting(depth, locate(element));
    for (Element e = element.firstElementChild(); e != null; e = e.nextElementSibling()) {
      checkDepth(e, depth + 1);
    }
  }

  private void readChildren(Element parent, Context context) {
    for (Node node = parent.firstChild(); node != null; node = node.nextSibling()) {
      if (node instanceof Element element) {
        readElement(element, context);
      } else if (node instanceof Comment comment) {
        comment(comment);
      } else if (node instanceof TextNode leaf
          && context.place() != Place.NAME
          && !leaf.getWholeText().replace('\u00A0', ' ').isBlank()) {
        outline.text();
      }
    }
  }

  private void comment(Comment comment) {
    Location where = locate(comment);
    // A name often starts some lines below its tag, so a comment before it reaches forward.
    outline.comment(comment.getData(), where, lastUsedLine != where.line());
  }

  private void readElement(Element element, Context outer) {
    String name = element.normalName();
    boolean isChosen = matches.contains(element);
    if (ElementText.isUnseen(element) && !isChosen && !selectorWords.contains(name)) {
      return;
    }
    if (name.equals("xi:include")
        && element.hasAttr("href")
        && !element.attr("parse").equals("text")) {
      warnUnlessListed(element.attr("href"), locate(element));
      outline.text();
    }
    if (outer.place() != Place.NAME && MAKE_THEIR_OWN_TEXT.contains(name)) {
      outline.text();
    }
    String title = titleOf(element);
    Context context = enter(element, title, outer);
    if (isChosen && !outer.inCode()) {
      ElementText text = textOf(element);
      lastUsedLine = text.line();
      outline.add(PartKind.CHOSEN, text.text(), file.location(text.line() - 1), context.body());
    }
    readChildren(element, context);
    Element next = element.nextElementSibling();
    boolean lastDefinition = name.equals("dd") && (next == null || !next.nameIs("dd"));
    if (lastDefinition || name.equals("dl") || name.equals("varlistentry")) {
      outline.endEntry();
    }
    if (title != null) {
      outline.endSections(levelOf(context.depth()));
    }
  }

  private Context enter(Element element, @Nullable String title, Context outer) {
    int depth = outer.depth() + 1;
    String name = element.normalName();
    // The selector reaches into code blocks only if it names them.
    boolean inCode =
        outer.inCode() || (ElementText.CODE_BLOCKS.contains(name) && !selectorWords.contains(name));
    if (title != null) {
      EntryBody body = outline.heading(levelOf(depth), title, locate(element));
      return new Context(depth, body, Place.SECTION, inCode);
    }
    return switch (name) {
      case "h1", "h2", "h3", "h4", "h5", "h6" -> {
        ElementText text = textOf(element);
        Location where = file.location(text.line() - 1);
        yield new Context(
            depth, outline.heading(name.charAt(1) - '0', text.text(), where), Place.NAME, inCode);
      }
      case "title" -> new Context(depth, outer.body(), Place.NAME, inCode);
      case "info" -> new Context(depth, outer.body(), outer.place(), inCode);
      case "dt", "term" -> {
        ElementText text = textOf(element);
        Location where = file.location(text.line() - 1);
        if (!matches.contains(element) && element.childrenSize() == 0) {
          outline.skip(where);
        }
        yield new Context(depth, outline.entry(text.text(), where, true), Place.NAME, inCode);
      }
      case "dl", "variablelist" -> {
        outline.text();
        yield new Context(depth, null, Place.TEXT, inCode);
      }
      case "tr", "row" ->
          new Context(depth, wantsEntries ? rowBody(element) : null, Place.TEXT, inCode);
      case "li" ->
          new Context(depth, wantsEntries ? listItemBody(element) : null, Place.TEXT, inCode);
      default ->
          outer.place() == Place.SECTION
              ? new Context(depth, null, Place.TEXT, inCode)
              : new Context(depth, outer.body(), outer.place(), inCode);
    };
  }

  private @Nullable EntryBody rowBody(Element row) {
    int filled = 0;
    for (Element cell = row.firstElementChild(); cell != null; cell = cell.nextElementSibling()) {
      filled += textOf(cell).text().isEmpty() ? 0 : 1;
    }
    return row.childrenSize() > 1 ? new EntryBody(locate(row), filled > 1) : null;
  }

  private EntryBody listItemBody(Element item) {
    return new EntryBody(locate(item), EntryHeuristics.describesItself(textOf(item).text()));
  }

  /** The title of an element that is a section: DocBook's title child, or xdoc's name attribute. */
  private @Nullable String titleOf(Element element) {
    if (element.normalName().endsWith("section") && element.hasAttr("name")) {
      return element.attr("name");
    }
    if (element.nameIs("head") || element.normalName().endsWith("info")) {
      return null;
    }
    Element child = element.firstElementChild();
    if (child != null && child.normalName().endsWith("info")) {
      Element inInfo = child.firstElementChild();
      child = inInfo != null && inInfo.nameIs("title") ? inInfo : child.nextElementSibling();
    }
    return child != null && child.nameIs("title") ? textOf(child).text() : null;
  }

  /** Sections that are elements rank above the headings h1 to h6, which they may hold. */
  private static int levelOf(int depth) {
    return depth - Limits.NESTING - 1;
  }

  private ElementText textOf(Element element) {
    ElementText text = new ElementText(element);
    // The text of an element is read again for each one around it.
    budget.spend(text.cost(), locate(element));
    return text;
  }

  private Location locate(Node node) {
    return file.location(ElementText.lineOf(node) - 1);
  }

  private void warnUnlessListed(String path, Location where) {
    if (!outline.isInScope()) {
      return;
    }
    String name = "/" + path.substring(path.lastIndexOf('/') + 1);
    for (InputFile listed : source.files()) {
      if (("/" + listed.name()).endsWith(name)) {
        return;
      }
    }
    source.warn(
        where,
        "'" + path + "' is not read, as doccov follows no entity or XInclude; add it to 'files'");
  }
}
