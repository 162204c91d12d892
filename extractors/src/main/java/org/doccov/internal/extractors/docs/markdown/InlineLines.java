package org.doccov.internal.extractors.docs.markdown;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.Code;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PlacedLine;

/**
 * The plain text of a paragraph, heading or cell. Its code spans and comments go to the outline.
 */
final class InlineLines {
  /**
   * One line of the text.
   *
   * @param marked whether it starts in code or bold type
   */
  record Line(String text, Location location, boolean marked) {}

  private final Outline outline;
  private final List<Line> lines = new ArrayList<>();
  private final List<PlacedLine> codeSpans = new ArrayList<>();
  private final StringBuilder line = new StringBuilder();
  private Location location;
  private boolean started;
  private boolean marked;
  private int htmlCodeStart = -1;

  InlineLines(Node block, Location start, Outline outline) {
    this.outline = outline;
    this.location = start;
    appendChildren(block, 0);
    endLine();
  }

  List<Line> lines() {
    return lines;
  }

  List<PlacedLine> codeSpans() {
    return codeSpans;
  }

  String text() {
    StringBuilder all = new StringBuilder();
    for (Line each : lines) {
      all.append(all.isEmpty() ? "" : " ").append(each.text());
    }
    return all.toString();
  }

  private void appendChildren(Node parent, int depth) {
    Limits.checkNesting(depth, location);
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof Text text) {
        append(text.getLiteral(), node);
      } else if (node instanceof Code code) {
        marked |= !started;
        append(code.getLiteral(), node);
        codeSpans.add(new PlacedLine(code.getLiteral(), locate(node)));
      } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
        endLine();
      } else if (node instanceof HtmlInline html) {
        appendHtml(html);
      } else if (!(node instanceof Image)) {
        marked |= !started && node instanceof StrongEmphasis;
        appendChildren(node, depth + 1);
      }
    }
  }

  private void appendHtml(HtmlInline html) {
    String tag = html.getLiteral();
    if (tag.startsWith("<!--")) {
      boolean alone =
          !started && (html.getNext() == null || html.getNext() instanceof SoftLineBreak);
      outline.comment(tag, locate(html), alone);
      return;
    }
    switch (HtmlBlocks.tagName(tag)) {
      case "br", "p", "li" -> line.append(' ');
      case "b", "strong" -> marked |= !started;
      case "code", "tt" -> {
        marked |= !started;
        htmlCodeStart = line.length();
      }
      case "/code", "/tt" -> {
        if (htmlCodeStart >= 0) {
          codeSpans.add(new PlacedLine(line.substring(htmlCodeStart), locate(html)));
        }
        htmlCodeStart = -1;
      }
      default -> {}
    }
  }

  private void append(String text, Node node) {
    if (!started && !text.isBlank()) {
      started = true;
      location = locate(node);
    }
    line.append(text);
  }

  private Location locate(Node node) {
    return MarkdownReader.locate(node, location);
  }

  private void endLine() {
    if (started) {
      lines.add(new Line(EntryHeuristics.squeeze(line), location, marked));
    }
    line.setLength(0);
    started = false;
    marked = false;
    htmlCodeStart = -1;
  }
}
