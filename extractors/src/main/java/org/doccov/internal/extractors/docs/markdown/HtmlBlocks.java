package org.doccov.internal.extractors.docs.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * Reads the headings, tables and lists that a Markdown file writes in HTML. A blank line ends an
 * HTML block, so one table comes in many pieces with Markdown between them, which no HTML parser
 * takes.
 */
final class HtmlBlocks {
  private final Outline outline;
  private final StringBuilder elementText = new StringBuilder();
  private final List<PlacedLine> row = new ArrayList<>();
  private List<PlacedLine> header = List.of();
  private boolean rowIsHeader = true;
  private boolean inTableHead;

  /** The tag whose text is being collected, and where that text starts. */
  private String element = "";

  private @Nullable Location elementStart;

  /** The closing tag that ends the code block or script that the reader is in. */
  private String hiddenUntil = "";

  private @Nullable StringBuilder code;

  HtmlBlocks(Outline outline) {
    this.outline = outline;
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
  String read(String block, Location start) {
    StringBuilder plain = new StringBuilder();
    int line = start.line();
    int lastUsedLine = 0;
    for (int at = 0; at < block.length(); ) {
      int end = tokenEnd(block, at);
      String token = block.substring(at, end);
      Location where = new Location(start.file(), line);
      if (token.startsWith("<!--")) {
        outline.comment(token, where, lastUsedLine != line);
      } else if (!token.isBlank()) {
        lastUsedLine = line;
        if (isTag(block, at)) {
          tag(tagName(token), where);
        } else {
          plain.append(visibleText(token, where));
        }
      } else {
        plain.append(visibleText(token, where));
      }
      for (int i = at; i < end; i++) {
        line += block.charAt(i) == '\n' ? 1 : 0;
      }
      at = end;
    }
    append(" ", start);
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
    if (!hiddenUntil.isEmpty()) {
      return "";
    }
    String text = token.indexOf('&') < 0 ? token : Parser.unescapeEntities(token, false);
    if (code != null) {
      code.append(text);
    }
    if (isInElement()) {
      append(text, where);
    } else if (!text.isBlank()) {
      outline.text();
    }
    return text;
  }

  boolean isInElement() {
    return !element.isEmpty();
  }

  void append(String text, Location where) {
    if (isInElement() && !(elementText.isEmpty() && text.isBlank())) {
      if (elementText.isEmpty()) {
        elementStart = where;
      }
      elementText.append(text);
    }
  }

  private void tag(String name, Location where) {
    if (!hiddenUntil.isEmpty()) {
      hiddenUntil = name.equals(hiddenUntil) ? "" : hiddenUntil;
      return;
    }
    switch (name) {
      case "pre", "script", "style", "textarea" -> {
        hiddenUntil = "/" + name;
        outline.text();
      }
      case "code", "tt" -> code = new StringBuilder();
      case "/code", "/tt" -> {
        if (code != null && outline.wants(PartKind.CODE_SPAN)) {
          outline.add(PartKind.CODE_SPAN, code.toString(), where, null);
        }
        code = null;
      }
      case "br", "p", "/p", "div", "/div" -> append(" ", where);
      case "td", "th" -> startElement(name, where);
      case "/td", "/th" -> endElement();
      case "tr", "/tr", "table", "/table", "thead", "/thead", "tbody" -> {
        finish();
        inTableHead = name.equals("thead") || (inTableHead && name.endsWith("tr"));
        header = name.endsWith("table") ? List.of() : header;
      }
      default -> blockTag(name, where);
    }
  }

  private void blockTag(String name, Location where) {
    if (element.equals("td") || element.equals("th")) {
      append(name.endsWith("li") ? " " : "", where);
      return;
    }
    switch (name) {
      case "h1", "h2", "h3", "h4", "h5", "h6", "dt", "li" -> startElement(name, where);
      case "/h1", "/h2", "/h3", "/h4", "/h5", "/h6", "/dt", "dd", "/li", "ul", "/ul", "ol", "/ol" ->
          endElement();
      case "/dd", "/dl" -> {
        endElement();
        outline.endEntry();
      }
      default -> {}
    }
  }

  private void startElement(String name, Location where) {
    endElement();
    element = name;
    elementStart = where;
  }

  void endElement() {
    Location where = elementStart;
    if (where == null) {
      return;
    }
    String text = EntryHeuristics.squeeze(elementText);
    switch (element) {
      case "td", "th" -> {
        row.add(new PlacedLine(text, where));
        rowIsHeader &= inTableHead || element.equals("th");
      }
      case "dt" -> outline.add(PartKind.TERM, text, where, outline.entry(text, where, true));
      case "li" -> {
        outline.text();
        outline.add(
            PartKind.LIST_ITEM,
            text,
            where,
            new EntryBody(where, EntryHeuristics.describesItself(text)));
      }
      default -> outline.heading(element.charAt(1) - '0', text, where);
    }
    element = "";
    elementStart = null;
    elementText.setLength(0);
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
