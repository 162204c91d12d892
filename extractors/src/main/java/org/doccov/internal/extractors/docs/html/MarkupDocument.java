package org.doccov.internal.extractors.docs.html;

import static java.util.Objects.requireNonNull;

import java.io.File;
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
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.extractors.docs.outline.UnbuiltDiscovery;
import org.doccov.internal.run.WorkBudget;
import org.doccov.spi.InputFile;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** A parsed file with the project's files that it includes, and the place of each node. */
final class MarkupDocument {
  /** The pointers that manuals use: an id, alone or in XPath, perhaps followed by its children. */
  private static final Pattern POINTER =
      Pattern.compile(
          "([\\w.:-]++)|element\\(([\\w.:-]++)\\)|xpointer\\((?:id\\(['\"]([^'\"]++)['\"]\\)|[/\\w*:]*+\\[@(?:xml:)?id=['\"]([^'\"]++)['\"]\\])(/\\*)?\\)");

  /** Parsed elements take far more memory than their text. */
  private static final int COST_OF_A_CHARACTER = 4;

  /** An entity may name any file, and a report must not show what a key file or a log holds. */
  private static final Pattern MARKUP_FILE =
      Pattern.compile("(?i)\\.(xml|sgml|ent|dtd|mod|dbk|docbook|x?html?)(\\.in)?$");

  private final Source source;
  private final SourceText file;
  private final WorkBudget budget = WorkBudget.forDocument();
  private final DocumentIncludes includes;
  private final IdentityHashMap<Node, SourceText> includedFrom = new IdentityHashMap<>();
  private final Map<InputFile, Document> parsedIncludes = new HashMap<>();
  private final Map<InputFile, XmlEntities> entities = new HashMap<>();
  private final Document root;

  MarkupDocument(Source source, SourceText file) {
    this.source = source;
    this.file = file;
    this.includes = new DocumentIncludes(source, budget);
    boolean isXml = MarkupParser.isXml(file, source.options().find(HtmlExtractor.SYNTAX));
    this.root =
        isXml
            ? parse(file, new XmlEntities(file, this::loadEntity))
            : MarkupParser.parse(file.text(), false);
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
    return fileOf(node)
        .location(Math.max(1, node.sourceRange().start().lineNumber()) - 1 + linesFurther);
  }

  private SourceText fileOf(Node node) {
    SourceText from = null;
    for (Node at = node; at != null && from == null && !includedFrom.isEmpty(); at = at.parent()) {
      from = includedFrom.get(at);
    }
    return from == null ? file : from;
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
    List<? extends Node> included =
        !element.nameIs("xi:include")
            ? null
            : element.hasAttr(XmlEntities.ENTITY_MARK)
                ? includeEntity(element, from, openFiles)
                : include(element, from, openFiles);
    if (included != null) {
      for (Node part : included) {
        if (part instanceof Element inner) {
          resolve(inner, requireNonNull(includedFrom.get(part)), depth + 1, openFiles + 1);
        }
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
    boolean isReadable = !link.attr("parse").equals("text") && isInProject(folder, name);
    SourceText text = isReadable ? includes.find(name, List.of(folder), openFiles, where) : null;
    if (text == null) {
      return null;
    }
    Document parsed = parseOnce(text, new XmlEntities(text, this::loadEntity), where);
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

  /** The same for an external entity, which may also be plain text, or empty. */
  private @Nullable List<Node> includeEntity(Element link, SourceText from, int openFiles) {
    Location where = locate(link);
    XmlEntities declared = entities.get(from.file());
    XmlEntities.External entity =
        declared == null ? null : declared.external(link.attr(XmlEntities.ENTITY_MARK));
    SourceText text =
        entity == null ? null : loadEntity(entity.folder(), entity.name(), openFiles, where);
    if (declared == null || text == null) {
      return null;
    }
    Document parsed = parseOnce(text, declared.within(text), where);
    budget.spendLines(parsed.getAllElements().size(), 0, where);
    List<Node> parts = new ArrayList<>();
    for (Node node : parsed.childNodes()) {
      Node copy = node.clone();
      includedFrom.put(copy, text);
      link.before(copy);
      parts.add(copy);
    }
    link.remove();
    return parts;
  }

  private @Nullable SourceText loadEntity(Path folder, String name, int depth, Location where) {
    return MARKUP_FILE.matcher(name).find() && isInProject(folder, name)
        ? includes.find(name, List.of(folder), depth, where)
        : null;
  }

  private Document parseOnce(SourceText text, XmlEntities itsEntities, Location where) {
    budget.spend(
        (long) text.text().length()
            * (parsedIncludes.containsKey(text.file()) ? 1 : COST_OF_A_CHARACTER),
        where);
    return parsedIncludes.computeIfAbsent(text.file(), first -> parse(text, itsEntities));
  }

  private Document parse(SourceText text, XmlEntities itsEntities) {
    entities.put(text.file(), itsEntities);
    return MarkupParser.parse(itsEntities.expand(), true);
  }

  /** Whether the rules let an unread file be absent, or the rules that init is writing will. */
  boolean mayBeAbsent(Element link, Outline outline) {
    String name = link.attr("href");
    Path folder = fileOf(link).file().path().resolveSibling("");
    // A URL, or a file that is there and still unread, is nothing that the build generates.
    return !name.contains(":")
        && !name.startsWith("/")
        && !new File(folder.toFile(), name).exists()
        && (UnbuiltDiscovery.excuses(source, outline, file.file(), name)
            || includes.isOptional(name));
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
