package org.doccov.internal.extractors.docs.html;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.docs.outline.DocumentIncludes;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.run.WorkBudget;
import org.doccov.spi.InputFile;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** A parsed file with the project's files that it XIncludes, and the place of each node. */
final class MarkupDocument {
  /** The pointers that manuals use: an id, alone or in XPath, perhaps followed by its children. */
  private static final Pattern POINTER =
      Pattern.compile(
          "([\\w.:-]++)|element\\(([\\w.:-]++)\\)|xpointer\\((?:id\\(['\"]([^'\"]++)['\"]\\)|[/\\w*:]*+\\[@(?:xml:)?id=['\"]([^'\"]++)['\"]\\])(/\\*)?\\)");

  /** Parsed elements take far more memory than their text. */
  private static final int COST_OF_A_CHARACTER = 4;

  private final Source source;
  private final SourceText file;
  private final WorkBudget budget = WorkBudget.forDocument();
  private final DocumentIncludes includes;
  private final IdentityHashMap<Node, SourceText> includedFrom = new IdentityHashMap<>();
  private final Map<InputFile, Document> parsedIncludes = new HashMap<>();
  private final Document root;

  MarkupDocument(Source source, SourceText file) {
    this.source = source;
    this.file = file;
    this.includes = new DocumentIncludes(source, budget);
    boolean isXml = MarkupParser.isXml(file, source.options().find(HtmlExtractor.SYNTAX));
    this.root = MarkupParser.parse(isXml ? new XmlEntities(file).expand() : file.text(), isXml);
    resolve(root, file, 0, 1);
  }

  Document root() {
    return root;
  }

  Location locate(Node node) {
    return locate(node, 0);
  }

  /** Elements that the parser supplies have no line of their own, and count as the first. */
  Location locate(Node node, int linesFurther) {
    SourceText from = null;
    for (Node at = node; at != null && from == null && !includedFrom.isEmpty(); at = at.parent()) {
      from = includedFrom.get(at);
    }
    return (from == null ? file : from)
        .location(Math.max(1, node.sourceRange().start().lineNumber()) - 1 + linesFurther);
  }

  /** The place of a text's first word. */
  Location locateText(TextNode leaf) {
    String text = leaf.getWholeText();
    String leadingSpace = text.substring(0, text.length() - text.stripLeading().length());
    return locate(leaf, (int) leadingSpace.chars().filter(c -> c == '\n').count());
  }

  PlacedLine text(Element element, ElementText.Extent extent) {
    ElementText text = new ElementText(element, extent);
    Location where = text.location(this);
    // The text of an element is read again for each one around it.
    budget.spend(text.cost(), where);
    return new PlacedLine(text.text(), where);
  }

  void spend(long characters, Location where) {
    budget.spend(characters, where);
  }

  private void resolve(Element element, SourceText from, int depth, int openFiles) {
    Limits.checkNesting(depth, locate(element));
    List<Element> included =
        element.nameIs("xi:include") ? include(element, from, openFiles) : null;
    if (included != null) {
      for (Element part : included) {
        resolve(part, requireNonNull(includedFrom.get(part)), depth + 1, openFiles + 1);
      }
      return;
    }
    for (Element child = element.firstElementChild(); child != null; ) {
      Element next = child.nextElementSibling();
      resolve(child, from, depth + 1, openFiles);
      child = next;
    }
  }

  /**
   * Puts what an XInclude names in its place. Null if it is not read, and then the element stays.
   */
  private @Nullable List<Element> include(Element link, SourceText from, int openFiles) {
    Location where = locate(link);
    String name = link.attr("href");
    Path folder = from.file().path().resolveSibling("");
    boolean isReadable =
        !link.hasAttr(XmlEntities.ENTITY_MARK)
            && !link.attr("parse").equals("text")
            && isInProject(folder, name);
    SourceText text = isReadable ? includes.find(name, List.of(folder), openFiles, where) : null;
    if (text == null) {
      return null;
    }
    budget.spend(
        (long) text.text().length()
            * (parsedIncludes.containsKey(text.file()) ? 1 : COST_OF_A_CHARACTER),
        where);
    Document parsed =
        parsedIncludes.computeIfAbsent(
            text.file(), first -> MarkupParser.parse(new XmlEntities(text).expand(), true));
    List<Element> parts = new ArrayList<>();
    for (Element chosen : pointedAt(parsed, link.attr("xpointer"))) {
      budget.spendLines(chosen.getAllElements().size(), 0, where);
      Element copy = chosen.clone();
      includedFrom.put(copy, text);
      link.before(copy);
      parts.add(copy);
    }
    if (parts.isEmpty()) {
      return null;
    }
    link.remove();
    return parts;
  }

  /** A document may not make doccov read a file outside the project, through a link either. */
  private boolean isInProject(Path folder, String name) {
    try {
      return folder.resolve(name).toRealPath().startsWith(source.root().toRealPath());
    } catch (IOException | InvalidPathException absent) {
      return false;
    }
  }

  private static List<Element> pointedAt(Document document, String pointer) {
    Matcher parts = POINTER.matcher(pointer);
    if (pointer.isEmpty() || document.childrenSize() == 0) {
      return document.children();
    } else if (pointer.equals("xpointer(/*/*)")) {
      return document.child(0).children();
    } else if (!parts.matches()) {
      return List.of();
    }
    String id =
        Stream.of(parts.group(1), parts.group(2), parts.group(3), parts.group(4))
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    for (Element element : document.getAllElements()) {
      if (id.equals(element.attr("id")) || id.equals(element.attr("xml:id"))) {
        return parts.group(5) == null ? List.of(element) : element.children();
      }
    }
    return List.of();
  }
}
