package org.doccov.internal.extractors.docs.markdown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.extractors.docs.outline.PlacedText;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * Reads the headings, tables and lists that a Markdown file writes in HTML. A blank line ends an
 * HTML block, so one table comes in many pieces with Markdown between them, which no HTML parser
 * takes.
 */
final class HtmlBlocks {
  private final Outline outline;
  private final MarkdownEntries entries;
  private final StringBuilder elementText = new StringBuilder();
  private final StringBuilder looseText = new StringBuilder();
  private final List<PlacedLine> row = new ArrayList<>();
  private List<PlacedLine> header = List.of();
  private boolean rowIsHeader = true;
  private boolean inTable;
  private boolean inTableHead;
  private int openLists;

  /** The last item or term of each list that is open, by the list's depth. */
  private final Map<Integer, EntryBody> lastEntries = new HashMap<>();

  /** The tag whose text is being collected, and where that text starts. */
  private String element = "";

  private @Nullable Location elementStart;
  private boolean elementIsMarked;

  /** The closing tag that ends the code block or script that the reader is in. */
  private String hiddenUntil = "";

  private final List<PlacedLine> preformatted = new ArrayList<>();

  private @Nullable StringBuilder code;
  private @Nullable StringBuilder bold;

  HtmlBlocks(Outline outline, MarkdownEntries entries) {
    this.outline = outline;
    this.entries = entries;
  }

  /** The lower-case name of a tag, with its slash if it closes an element. */
  static String tagName(String tag) {
    int end = tag.startsWith("</") ? 2 : 1;
    while (end < tag.length() && Character.isLetterOrDigit(tag.charAt(end))) {
      end++;
    }
    return tag.substring(1, end).toLowerCase(Locale.ROOT);
  }

  /** Reads a block and returns its plain text. */
  String read(List<PlacedLine> lines) {
    PlacedText placed = new PlacedText();
    for (PlacedLine line : lines) {
      placed.append(line.text() + "\n", line.location());
    }
    String block = placed.text();
    StringBuilder plain = new StringBuilder();
    Location lastUsedLine = null;
    for (int at = 0; at < block.length(); ) {
      int end = tokenEnd(block, at);
      String token = block.substring(at, end);
      Location where = placed.locationAt(at);
      if (token.startsWith("<!--")) {
        outline.comment(token, where, lastUsedLine == null || lastUsedLine.line() != where.line());
      } else if (isTag(block, at)) {
        tag(tagName(token), where);
      } else {
        plain.append(visibleText(token, where));
      }
      lastUsedLine = token.isBlank() || token.startsWith("<!--") ? lastUsedLine : where;
      at = end;
    }
    endLooseText();
    return plain.toString();
  }

  private static boolean isTag(String block, int at) {
    return block.charAt(at) == '<'
        && at + 1 < block.length()
        && (Character.isLetter(block.charAt(at + 1)) || "/!?".indexOf(block.charAt(at + 1)) >= 0);
  }

  /** The end of a comment, a tag, or the text up to the next tag or line. */
  private static int tokenEnd(String block, int at) {
    if (isTag(block, at)) {
      String closer = block.startsWith("<!--", at) ? "-->" : ">";
      int end = block.indexOf(closer, at);
      return end < 0 ? block.length() : end + closer.length();
    }
    int end = at + 1;
    while (end < block.length() && block.charAt(end - 1) != '\n' && !isTag(block, end)) {
      end++;
    }
    return end;
  }

  private String visibleText(String token, Location where) {
    String text = token.indexOf('&') < 0 ? token : Parser.unescapeEntities(token, false);
    if (!hiddenUntil.isEmpty()) {
      if (hiddenUntil.equals("/pre") && outline.wantsCodeBlocks()) {
        preformatted.add(new PlacedLine(text, where));
      }
      return "";
    }
    for (StringBuilder span : Arrays.asList(code, bold)) {
      if (span != null) {
        span.append(text);
      }
    }
    if (isInElement()) {
      append(text, where);
    } else {
      looseText.append(text);
    }
    return text;
  }

  private void endLooseText() {
    if (!looseText.toString().isBlank()) {
      outline.text(looseText);
    }
    looseText.setLength(0);
  }

  /** Whether a table or a list is open. */
  boolean isInStructure() {
    return inTable || openLists > 0;
  }

  /** Adds a paragraph of Markdown to the open element. */
  void appendMarkdown(InlineLines paragraph) {
    boolean isFirst = elementText.isEmpty();
    append(paragraph.text() + " ", paragraph.lines().get(0).location());
    elementIsMarked |= isFirst && paragraph.lines().get(0).marked();
  }

  boolean isInElement() {
    return !element.isEmpty();
  }

  private void append(String text, Location where) {
    if (isInElement() && !(elementText.isEmpty() && text.isBlank())) {
      if (elementText.isEmpty()) {
        elementStart = where;
        elementIsMarked = code != null || bold != null;
      }
      elementText.append(text);
    }
  }

  private void tag(String name, Location where) {
    if (!hiddenUntil.isEmpty()) {
      if (name.equals(hiddenUntil)) {
        endHidden();
      }
      return;
    }
    switch (name) {
      case "pre", "script", "style", "textarea" -> {
        hiddenUntil = "/" + name;
        outline.text();
      }
      case "code", "tt" -> code = new StringBuilder();
      case "b", "strong" -> bold = new StringBuilder();
      case "/code", "/tt" -> {
        outline.codeSpan(code == null ? "" : code.toString(), where);
        code = null;
      }
      case "/b", "/strong" -> {
        outline.boldSpan(bold == null ? "" : bold.toString(), where);
        bold = null;
      }
      case "br", "p", "/p", "div", "/div" -> {
        append(" ", where);
        endLooseText();
      }
      case "td", "th" -> startElement(name, where);
      case "/td", "/th" -> endElement();
      case "tr", "/tr", "table", "/table", "thead", "/thead", "tbody" -> {
        finish();
        inTable = !name.equals("/table");
        inTableHead = name.equals("thead") || (inTableHead && name.endsWith("tr"));
        header = name.endsWith("table") ? List.of() : header;
      }
      default -> blockTag(name, where);
    }
  }

  private void endHidden() {
    hiddenUntil = "";
    outline.codeBlock("", PlacedLine.joinPieces(preformatted));
    preformatted.clear();
  }

  private void blockTag(String name, Location where) {
    if (element.equals("td") || element.equals("th")) {
      append(name.endsWith("li") ? " " : "", where);
      return;
    }
    switch (name) {
      case "h1", "h2", "h3", "h4", "h5", "h6", "dt", "li", "summary" -> startElement(name, where);
      case "/h1", "/h2", "/h3", "/h4", "/h5", "/h6", "/dt", "dd", "/summary" -> endElement();
      case "ul", "ol", "dl" -> {
        endElement();
        openLists++;
      }
      case "/ul", "/ol", "/dl" -> {
        endEntry();
        openLists = Math.max(0, openLists - 1);
      }
      case "/li", "/dd", "/details" -> endEntry();
      default -> {}
    }
  }

  private void startElement(String name, Location where) {
    endElement();
    element = name;
    elementStart = where;
  }

  void endElement() {
    endLooseText();
    Location where = elementStart;
    if (where == null) {
      return;
    }
    String text = EntryHeuristics.squeeze(elementText);
    outline.setDepth(entries.depth() + Math.max(0, openLists - 1));
    switch (element) {
      case "td", "th" -> {
        row.add(new PlacedLine(text, where));
        rowIsHeader &= inTableHead || element.equals("th");
      }
      case "dt" -> addEntry(PartKind.TERM, text, where);
      case "summary" -> {
        if (outline.wants(PartKind.LABEL) && EntryHeuristics.isLabel(text, elementIsMarked)) {
          addEntry(PartKind.LABEL, text, where);
        } else {
          outline.text(text);
        }
      }
      case "li" -> {
        outline.text();
        EntryBody body = new EntryBody(where, EntryHeuristics.describesItself(text));
        lastEntries.put(openLists, body);
        outline.add(PartKind.LIST_ITEM, text, where, body);
      }
      default -> outline.heading(element.charAt(1) - '0', text, where);
    }
    element = "";
    elementStart = null;
    elementText.setLength(0);
  }

  private void addEntry(PartKind kind, String text, Location where) {
    EntryBody body = outline.entry(text, where, kind == PartKind.TERM);
    lastEntries.put(openLists, body);
    outline.add(kind, text, where, body);
  }

  private void endEntry() {
    endElement();
    EntryBody body = lastEntries.remove(openLists);
    if (body != null) {
      outline.endEntry(body);
    }
  }

  /** Ends the open element and row. */
  void finish() {
    endElement();
    if (!rowIsHeader) {
      outline.row(row, header);
    } else if (!row.isEmpty()) {
      header = List.copyOf(row);
    }
    row.clear();
    rowIsHeader = true;
  }
}
