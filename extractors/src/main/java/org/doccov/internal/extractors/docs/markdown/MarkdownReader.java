package org.doccov.internal.extractors.docs.markdown;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.ext.front.matter.YamlFrontMatterBlock;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.node.Document;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.docs.markdown.InlineLines.Line;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;

/** Walks the blocks of one Markdown file. */
final class MarkdownReader {
  private final Source source;
  private final SourceText text;
  private final Outline outline;
  private final HtmlBlocks html;

  MarkdownReader(Source source, SourceText text, Outline outline) {
    this.source = source;
    this.text = text;
    this.outline = outline;
    this.html = new HtmlBlocks(outline);
  }

  void read() {
    readChildren(MarkdownParser.parse(text), text.location(0), 0);
    html.finish();
  }

  /** Where a node starts; nodes without text have no place of their own. */
  static Location locate(Node node, Location fallback) {
    List<SourceSpan> spans = node.getSourceSpans();
    return spans.isEmpty()
        ? fallback
        : new Location(fallback.file(), spans.get(0).getLineIndex() + 1);
  }

  private void readChildren(Node parent, Location start, int depth) {
    Limits.checkNesting(depth, start);
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      Location where = locate(node, start);
      if (node instanceof Heading heading) {
        InlineLines title = new InlineLines(node, where, outline);
        html.endElement();
        outline.heading(heading.getLevel(), withoutAnchor(title.text()), where);
        addCodeSpans(title);
      } else if (node instanceof Paragraph) {
        paragraph(node, where);
      } else if (node instanceof TableBlock) {
        table(node, where);
      } else if (node instanceof HtmlBlock block) {
        String plain = html.read(block.getLiteral(), where);
        if (startsListItem(node) && !plain.isBlank()) {
          listItem(node, EntryHeuristics.squeeze(plain), where);
        }
      } else if (node instanceof LinkReferenceDefinition link) {
        // [//]: # (text) is the usual way to write a comment without HTML.
        outline.comment(link.getDestination() + " " + link.getTitle(), where, true);
      } else if (node instanceof FencedCodeBlock code) {
        fence(code, where);
      } else if (node instanceof IndentedCodeBlock) {
        outline.text();
      } else if (!(node instanceof YamlFrontMatterBlock)) {
        readChildren(node, where, depth + 1);
        if (node instanceof ListItem) {
          outline.endListItem();
        }
      }
    }
  }

  private void fence(FencedCodeBlock code, Location where) {
    outline.text();
    if (code.getClosingFenceLength() == null
        && code.getParent() instanceof Document
        && !code.getLiteral().isBlank()) {
      source.warn(
          where, "this code block is never closed, so it hides the rest of the file; close it");
    }
  }

  /** Drops the {#id} that Pandoc, kramdown and most site generators allow after a heading. */
  private static String withoutAnchor(String title) {
    int brace = title.lastIndexOf('{');
    boolean isAnchor =
        title.endsWith("}")
            && (title.startsWith("{#", brace)
                || title.startsWith("{:", brace)
                || title.startsWith("{ #", brace));
    return isAnchor ? title.substring(0, brace) : title;
  }

  private void paragraph(Node paragraph, Location where) {
    InlineLines inline = new InlineLines(paragraph, where, outline);
    List<Line> lines = inline.lines();
    if (lines.isEmpty()) {
      return;
    }
    if (html.isInElement()) {
      html.append(inline.text() + " ", lines.get(0).location());
    } else if (!definitions(paragraph, lines)) {
      if (startsListItem(paragraph)) {
        listItem(paragraph, inline.text(), lines.get(0).location());
      } else {
        labels(lines);
      }
    }
    addCodeSpans(inline);
  }

  private static boolean startsListItem(Node block) {
    return block.getParent() instanceof ListItem && block.getPrevious() == null;
  }

  private void listItem(Node block, String plain, Location where) {
    boolean isTask = plain.startsWith("[ ] ") || plain.startsWith("[x] ");
    String item = isTask ? plain.substring("[ ] ".length()) : plain;
    // A table of contents points at entries and is none itself.
    boolean isPointer = block.getFirstChild() instanceof Link link && link.getNext() == null;
    EntryBody body =
        isPointer
            ? null
            : new EntryBody(
                where, block.getNext() != null || EntryHeuristics.describesItself(item));
    outline.text();
    outline.add(PartKind.LIST_ITEM, item, where, body);
  }

  /** Reads Pandoc's definition lists: lines of terms, then a line that starts with a colon. */
  private boolean definitions(Node paragraph, List<Line> lines) {
    int termsEnd = 0;
    while (termsEnd < lines.size() && !isDefinition(lines.get(termsEnd).location())) {
      termsEnd++;
    }
    boolean definitionFollows =
        paragraph.getNext() instanceof Paragraph next
            && isDefinition(locate(next, text.location(0)));
    if (termsEnd == 0 || (termsEnd == lines.size() && !definitionFollows)) {
      return false;
    }
    outline.endEntry();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      if (isDefinition(line.location())) {
        if (line.text().length() > 1) {
          outline.text(line.text().substring(1));
        }
      } else if (i < termsEnd
          || (i + 1 < lines.size()
              && isDefinition(lines.get(i + 1).location())
              && !text.line(line.location().line() - 1).startsWith(" "))) {
        addEntry(PartKind.TERM, line, true);
      }
    }
    return true;
  }

  private boolean isDefinition(Location where) {
    String line = text.line(where.line() - 1).stripLeading();
    return line.equals(":")
        || line.startsWith(": ")
        || line.startsWith(":\t")
        || line.startsWith("~ ");
  }

  private void labels(List<Line> lines) {
    int count = 0;
    while (count < lines.size() && isLabel(lines.get(count))) {
      addEntry(PartKind.LABEL, lines.get(count), count > 0);
      count++;
    }
    if (count < lines.size()) {
      outline.text(
          outline.wantsText()
              ? String.join(" ", lines.stream().skip(count).map(Line::text).toList())
              : "");
    }
  }

  private static boolean isLabel(Line line) {
    return EntryHeuristics.isLabel(line.text(), line.marked());
  }

  private void addEntry(PartKind kind, Line line, boolean stacked) {
    EntryBody body = outline.entry(line.text(), line.location(), stacked);
    outline.add(kind, line.text(), line.location(), body);
  }

  private void table(Node table, Location start) {
    List<PlacedLine> header = List.of();
    for (Node group = table.getFirstChild(); group != null; group = group.getNext()) {
      for (Node row = group.getFirstChild(); row != null; row = row.getNext()) {
        List<PlacedLine> cells = cells(row, locate(row, start));
        if (group instanceof TableHead) {
          header = cells;
        } else {
          outline.row(cells, header);
        }
      }
    }
  }

  private List<PlacedLine> cells(Node row, Location where) {
    List<PlacedLine> cells = new ArrayList<>();
    for (Node cell = row.getFirstChild(); cell != null; cell = cell.getNext()) {
      InlineLines inline = new InlineLines(cell, where, outline);
      cells.add(new PlacedLine(inline.text(), where));
      addCodeSpans(inline);
    }
    // The parser drops what follows the last cell.
    String line = text.line(where.line() - 1);
    int comment = line.lastIndexOf("<!--");
    if (comment > line.lastIndexOf('|')) {
      outline.comment(line.substring(comment), where, false);
    }
    return cells;
  }

  private void addCodeSpans(InlineLines inline) {
    for (PlacedLine span : inline.codeSpans()) {
      outline.codeSpan(span.text(), span.location());
    }
  }
}
