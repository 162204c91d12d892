package org.doccov.internal.extractors.docs.markdown;

import java.util.List;
import java.util.Locale;
import org.commonmark.ext.gfm.tables.TableBlock;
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
import org.commonmark.node.ThematicBreak;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.docs.markdown.DefinitionParser.Definition;
import org.doccov.internal.extractors.docs.markdown.InlineLines.Line;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** Walks the blocks of one Markdown file. */
final class MarkdownReader {
  private final Source source;
  private final Outline outline;
  private final MarkdownEntries entries;
  private final MarkdownTables tables;
  private final HtmlBlocks html;
  private final MarkdownPage page;

  private MarkdownReader(Source source, MarkdownPage page, Outline outline) {
    this.source = source;
    this.page = page;
    this.outline = outline;
    this.entries = new MarkdownEntries(outline);
    this.tables = new MarkdownTables(outline);
    this.html = new HtmlBlocks(outline, entries);
  }

  static void read(Source source, SourceText text, Outline outline) {
    FrontMatter frontMatter = FrontMatter.of(text);
    outline.frontMatter(frontMatter.fields());
    MarkdownPage page =
        new MarkdownPage(text.file(), MarkdownPage.linesOf(text, frontMatter.lineCount()));
    MarkdownReader reader = new MarkdownReader(source, page, outline);
    reader.readChildren(MarkdownParser.parse(page), text.location(0), 0);
    reader.html.finish();
  }

  private void readChildren(Node parent, Location start, int depth) {
    Limits.checkNesting(depth, start);
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      Location where = page.locate(node, start);
      if (node instanceof ListItem) {
        entries.enter(new EntryBody(where, false));
        readChildren(node, where, depth + 1);
        entries.leave(true);
      } else if (node instanceof Definition) {
        definition(node, where, depth);
      } else if (!readLeaf(node, where)) {
        readChildren(node, where, depth + 1);
      }
    }
  }

  private boolean readLeaf(Node node, Location where) {
    if (node instanceof Heading heading) {
      InlineLines title = new InlineLines(node, where, page, outline);
      html.endElement();
      outline.heading(heading.getLevel(), withoutAnchor(title.text()), where);
      title.addSpans();
    } else if (node instanceof Paragraph) {
      paragraph(node, where);
    } else if (node instanceof TableBlock table) {
      tables.read(table, page);
    } else if (node instanceof HtmlBlock block) {
      String plain = html.read(page.place(block.getLiteral(), MarkdownPage.indexOf(node)));
      if (startsListItem(node) && !plain.isBlank()) {
        entries.listItem(EntryHeuristics.squeeze(plain), where, node.getNext() != null, false);
      }
    } else if (node instanceof LinkReferenceDefinition link) {
      // [//]: # (text) is the usual way to write a comment without HTML.
      outline.comment(link.getDestination() + " " + link.getTitle(), where, true);
    } else if (node instanceof FencedCodeBlock code) {
      fence(code, where);
    } else if (node instanceof IndentedCodeBlock code) {
      codeBlock("", code.getLiteral(), MarkdownPage.indexOf(node));
    } else if (node instanceof ThematicBreak) {
      entries.rule();
    } else {
      return false;
    }
    return true;
  }

  private void fence(FencedCodeBlock code, Location where) {
    codeBlock(languageOf(code.getInfo()), code.getLiteral(), MarkdownPage.indexOf(code) + 1);
    if (code.getClosingFenceLength() == null
        && code.getParent() instanceof Document
        && !code.getLiteral().isBlank()) {
      source.warn(
          where, "this code block is never closed, so it hides the rest of the file; close it");
    }
  }

  /** "yaml" for "yaml title=a", "{.yaml}" and "yaml:a.yml". */
  private static String languageOf(String info) {
    int start = 0;
    while (start < info.length() && "{. ".indexOf(info.charAt(start)) >= 0) {
      start++;
    }
    int end = start;
    while (end < info.length() && " ,:{}=".indexOf(info.charAt(end)) < 0) {
      end++;
    }
    return info.startsWith("=", end) ? "" : info.substring(start, end).toLowerCase(Locale.ROOT);
  }

  private void codeBlock(String language, String literal, int firstIndex) {
    if (outline.wantsCodeBlocks()) {
      outline.codeBlock(language, page.place(literal, firstIndex));
    } else {
      outline.text();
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
    InlineLines inline = new InlineLines(paragraph, where, page, outline);
    List<Line> lines = inline.lines();
    if (lines.isEmpty()) {
      return;
    }
    if (html.isInElement()) {
      html.append(inline.text() + " ", lines.get(0).location());
    } else if (paragraph.getNext() instanceof Definition) {
      entries.terms(lines);
    } else if (startsListItem(paragraph)) {
      boolean isLink = paragraph.getFirstChild() instanceof Link link && link.getNext() == null;
      entries.listItem(inline.text(), lines.get(0).location(), paragraph.getNext() != null, isLink);
    } else {
      int textEnd = lines.size() - (endsInTerm(paragraph, lines) ? 1 : 0);
      nextTerm = textEnd < lines.size() ? lines.get(textEnd) : null;
      if (paragraph.getParent() instanceof Definition && paragraph.getPrevious() == null) {
        outline.text(InlineLines.join(lines.subList(0, textEnd)));
      } else {
        entries.paragraph(lines.subList(0, textEnd));
      }
    }
    inline.addSpans();
  }

  /** The term that the last definition's paragraph ran on into. */
  private @Nullable Line nextTerm;

  /** With no blank line before it, a term looks like the last line of the definition above. */
  private boolean endsInTerm(Node paragraph, List<Line> lines) {
    if (lines.size() < 2
        || paragraph.getNext() != null
        || !(paragraph.getParent() instanceof Definition above
            && above.getNext() instanceof Definition)) {
      return false;
    }
    String written = page.line(lines.get(lines.size() - 1).index());
    return written.length() > above.markColumn
        && !Character.isWhitespace(written.charAt(above.markColumn));
  }

  private void definition(Node definition, Location where, int depth) {
    if (definition.getFirstChild() != null) {
      outline.text();
    }
    EntryBody term = entries.lastTerm(where);
    entries.enter(term);
    readChildren(definition, where, depth + 1);
    Line next = nextTerm;
    nextTerm = null;
    entries.leave(next != null || !(definition.getNext() instanceof Definition));
    if (next != null) {
      entries.terms(List.of(next));
    }
  }

  private static boolean startsListItem(Node block) {
    return block.getParent() instanceof ListItem && block.getPrevious() == null;
  }
}
