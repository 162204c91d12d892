package org.doccov.internal.extractors.docs.markdown;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.docs.markdown.site.MarkdownDialect;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.LabelLine;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.text.LeadingSpans;

/** The plain text of a paragraph, heading or cell. Its comments go to the outline. */
final class InlineLines {
  /**
   * One line of the text.
   *
   * @param marked whether it starts in code or bold type, perhaps after an icon
   * @param index the line of the page that it starts on
   */
  record Line(String text, Location location, boolean marked, int index) {}

  private final MarkdownPage page;
  private final Outline outline;
  private final List<Line> lines = new ArrayList<>();
  private final List<PlacedLine> codeSpans = new ArrayList<>();
  private final List<PlacedLine> boldSpans = new ArrayList<>();
  private final StringBuilder line = new StringBuilder();
  private Location location;
  private int index;
  private boolean started;
  private boolean marked;
  private int htmlCodeStart = -1;
  private int htmlBoldStart = -1;

  InlineLines(Node block, Location start, MarkdownPage page, Outline outline) {
    this.page = page;
    this.outline = outline;
    this.location = start;
    appendChildren(block, 0);
    endLine();
  }

  List<Line> lines() {
    return lines;
  }

  String text() {
    return join(lines);
  }

  static String join(List<Line> some) {
    StringBuilder all = new StringBuilder();
    for (Line each : some) {
      all.append(all.isEmpty() ? "" : " ").append(each.text());
    }
    return all.toString();
  }

  /** Call it after the part that holds the spans is added. */
  void addSpans() {
    for (PlacedLine span : codeSpans) {
      outline.codeSpan(span.text(), span.location());
    }
    for (PlacedLine span : boldSpans) {
      outline.boldSpan(span.text(), span.location());
    }
  }

  private void appendChildren(Node parent, int depth) {
    Limits.checkNesting(depth, location);
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof Text text) {
        append(withoutFootnotes(text), node);
      } else if (node instanceof Code code) {
        noteMark();
        // In MkDocs, "#!python " only chooses the colours.
        boolean namesLanguage =
            page.dialect() == MarkdownDialect.MKDOCS && code.getLiteral().startsWith("#!");
        String literal =
            namesLanguage ? code.getLiteral().replaceFirst("^#!\\w+ +", "") : code.getLiteral();
        append(literal, node);
        codeSpans.add(new PlacedLine(literal, locate(node)));
      } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
        endLine();
      } else if (node instanceof HtmlInline html) {
        appendHtml(html);
      } else if (node instanceof StrongEmphasis || node instanceof Emphasis) {
        appendEmphasis(node, depth);
      } else if (!(node instanceof Image)) {
        appendChildren(node, depth + 1);
      }
    }
  }

  /** A footnote of one word is a link to CommonMark, so that its mark has lost its brackets. */
  private static String withoutFootnotes(Text text) {
    String literal = text.getLiteral();
    if (literal.indexOf('^') < 0) {
      return literal;
    }
    return text.getParent() instanceof Link && literal.matches("\\^[\\w-]+")
        ? ""
        : literal.replaceAll("\\[\\^[\\w-]+\\](?!:)", "");
  }

  /** Italics mark a name only at the start: further on they mark its argument. */
  private void appendEmphasis(Node emphasis, int depth) {
    boolean marksName = emphasis instanceof StrongEmphasis || (!started && lines.isEmpty());
    if (emphasis instanceof StrongEmphasis) {
      noteMark();
    }
    int start = line.length();
    int linesBefore = lines.size();
    int spansBefore = codeSpans.size();
    appendChildren(emphasis, depth + 1);
    // Bold type around several code spans must not make one name of them.
    if (marksName
        && lines.size() == linesBefore
        && !isCodeSpans(line.substring(start), spansBefore)) {
      boldSpans.add(new PlacedLine(line.substring(start), locate(emphasis)));
    }
  }

  private boolean isCodeSpans(String text, int firstSpan) {
    List<String> spans = new ArrayList<>();
    for (int i = firstSpan; i < codeSpans.size() && spans.size() < LeadingSpans.MOST; i++) {
      spans.add(codeSpans.get(i).text());
    }
    LeadingSpans leading = LeadingSpans.in(text, spans);
    return leading != null && (leading.isWhole() || leading.texts().size() > 1);
  }

  private void noteMark() {
    marked |= !started || LabelLine.isIcon(line);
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
      case "br", "/br" -> endLine();
      case "p", "li" -> line.append(' ');
      case "b", "strong" -> {
        noteMark();
        htmlBoldStart = line.length();
      }
      case "code", "tt" -> {
        noteMark();
        htmlCodeStart = line.length();
      }
      case "/b", "/strong" -> htmlBoldStart = endSpan(htmlBoldStart, boldSpans, html);
      case "/code", "/tt" -> htmlCodeStart = endSpan(htmlCodeStart, codeSpans, html);
      default -> {
        // To ronn, a word in angle brackets is a variable.
        if (page.dialect() == MarkdownDialect.RONN
            && tag.matches("<[\\w -]+>")
            && !tag.matches("<(?:a|i|u|em|var|kbd|sub|sup)>")) {
          append(tag, html);
        }
      }
    }
  }

  private int endSpan(int start, List<PlacedLine> spans, Node tag) {
    if (start >= 0) {
      spans.add(new PlacedLine(line.substring(start), locate(tag)));
    }
    return -1;
  }

  private void append(String text, Node node) {
    if (!started && !text.isBlank()) {
      started = true;
      location = locate(node);
      index = Math.max(index, MarkdownPage.indexOf(node));
    }
    line.append(text);
  }

  private Location locate(Node node) {
    return page.locate(node, location);
  }

  private void endLine() {
    if (started) {
      lines.add(new Line(EntryHeuristics.squeeze(line), location, marked, index));
    }
    line.setLength(0);
    started = false;
    marked = false;
    htmlCodeStart = -1;
    htmlBoldStart = -1;
  }
}
