package org.doccov.internal.extractors.docs.markdown;

import java.util.List;
import java.util.Map;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Document;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.ThematicBreak;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.docs.markdown.DashedTableParser.DashedTable;
import org.doccov.internal.extractors.docs.markdown.DefinitionParser.Definition;
import org.doccov.internal.extractors.docs.markdown.InlineLines.Line;
import org.doccov.internal.extractors.docs.markdown.MarkerLineParser.MarkerLine;
import org.doccov.internal.extractors.docs.markdown.MystDirectiveParser.MystDirective;
import org.doccov.internal.extractors.docs.markdown.site.MarkdownDialect;
import org.doccov.internal.extractors.docs.markdown.site.PageExpander;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.spi.InputFile;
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
  private final SourceText text;
  private final PageExpander expander;
  private final PageNotes notes;
  private @Nullable MystDirectives directives;
  private MarkdownPage page;

  /** What an include adds to the levels of its headings. */
  private int headingOffset;

  private int nesting;

  /** The term that the last definition's paragraph ran on into. */
  private @Nullable Line nextTerm;

  MarkdownReader(Source source, SourceText text, Outline outline, PageExpander expander) {
    this.source = source;
    this.text = text;
    this.outline = outline;
    this.expander = expander;
    this.entries = new MarkdownEntries(outline);
    this.tables = new MarkdownTables(outline, expander, text.file());
    this.html = new HtmlBlocks(outline, entries);
    this.notes = new PageNotes(source, outline, expander);
    this.page = new MarkdownPage(text.file(), List.of(), expander.dialect());
  }

  void read() {
    outline.frontMatter(expander.frontMatter().fields());
    readPage(text.file(), PlacedLine.linesOf(text, expander.frontMatter().lineCount()), 0);
    html.finish();
    notes.takeRest();
  }

  /** Reads the page itself, or a part of a file that a directive includes. */
  void readPage(InputFile file, List<PlacedLine> lines, int offset) {
    MarkdownPage including = page;
    page = new MarkdownPage(file, expander.expand(lines, Map.of()), expander.dialect());
    headingOffset += offset;
    readChildren(MarkdownParser.parse(page), page.location(0));
    notes.takeBefore(page.lineCount(), page);
    headingOffset -= offset;
    page = including;
  }

  void readChildren(Node parent, Location start) {
    Limits.checkNesting(nesting++, start);
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      Location where = page.locate(node, start);
      notes.takeBefore(MarkdownPage.indexOf(node) + (node instanceof Heading ? 0 : 1), page);
      if (node instanceof ListItem) {
        entries.enter(new EntryBody(where, false));
        readChildren(node, where);
        entries.leave(true);
      } else if (node instanceof Definition) {
        definition(node, where);
      } else if (!readLeaf(node, where) && !readExtension(node, where)) {
        readChildren(node, where);
      }
    }
    nesting--;
  }

  /** Reads the blocks that dialects add. */
  private boolean readExtension(Node node, Location where) {
    if (node instanceof MystDirective directive) {
      directives =
          directives != null
              ? directives
              : new MystDirectives(this, source, text.file(), outline, expander, entries, tables);
      directives.run(directive, page, where);
      notes.take(where);
      warnIfOpen(directive, directive.isClosed || directive.lines.isEmpty(), where);
    } else if (node instanceof DashedTable table) {
      tables.readCells(table.rows, 1);
    } else if (node instanceof MarkerLine marker) {
      outline.comment(marker.text.startsWith("%") ? marker.text : "", where, true);

      if (page.dialect() == MarkdownDialect.MKDOCS && marker.text.matches("::: +[\\w.-]+ *")) {
        notes.pluginBlock(marker.text.substring(":::".length()).strip(), where);
      }
    } else {
      // Kramdown replaces the list before this mark with a table of contents.
      return node instanceof ListBlock
          && node.getNext() instanceof MarkerLine next
          && next.text.matches("\\{: ?toc\\b.*");
    }
    return true;
  }

  boolean selectsDirective(String name) {
    return notes.selectsDirective(name);
  }

  void readHtml(List<PlacedLine> lines) {
    html.read(lines);
  }

  /** A glossary is a definition list, or has each definition indented beneath its terms. */
  void readGlossary(Node glossary, Location start) {
    boolean hasDefinitions = false;
    for (Node node = glossary.getFirstChild(); node != null; node = node.getNext()) {
      hasDefinitions |= node instanceof Definition;
    }
    if (hasDefinitions) {
      readChildren(glossary, start);
      return;
    }
    for (Node node = glossary.getFirstChild(); node != null; node = node.getNext()) {
      for (Line line : new InlineLines(node, page.locate(node, start), page, outline).lines()) {
        if (page.line(line.index()).startsWith(" ")) {
          outline.text(line.text());
        } else {
          entries.terms(List.of(line));
        }
      }
    }
  }

  private boolean readLeaf(Node node, Location where) {
    if (node instanceof Heading heading) {
      InlineLines title = new InlineLines(node, where, page, outline);
      html.endElement();
      tables.endSection();
      outline.heading(
          Math.max(1, heading.getLevel() + headingOffset),
          MarkdownAttributes.titleOf(title.text()),
          where);
      title.addSpans();
    } else if (node instanceof Paragraph) {
      if (!tables.readDrawn(node, page)) {
        paragraph(node, where);
      }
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
      indentedCode(code);
    } else if (node instanceof ThematicBreak) {
      entries.rule();
    } else {
      return false;
    }
    return true;
  }

  private void fence(FencedCodeBlock code, Location where) {
    codeBlock(
        MarkdownAttributes.languageOf(code.getInfo()),
        code.getLiteral(),
        MarkdownPage.indexOf(code) + 1);
    warnIfOpen(code, code.getClosingFenceLength() != null || code.getLiteral().isBlank(), where);
  }

  private void warnIfOpen(Node block, boolean hidesNothing, Location where) {
    if (!hidesNothing && block.getParent() instanceof Document) {
      source.warn(
          where, "this code block is never closed, so it hides the rest of the file; close it");
    }
  }

  /**
   * For Python-Markdown and kramdown, a blank line does not end a table that is written in HTML.
   */
  private void indentedCode(IndentedCodeBlock code) {
    if (html.isInStructure()
        && code.getLiteral().stripLeading().startsWith("<")
        && page.dialect() != MarkdownDialect.COMMONMARK) {
      html.read(page.place(code.getLiteral(), MarkdownPage.indexOf(code)));
    } else {
      codeBlock("", code.getLiteral(), MarkdownPage.indexOf(code));
    }
  }

  private void codeBlock(String language, String literal, int firstIndex) {
    if (outline.wantsCodeBlocks()) {
      outline.codeBlock(language, page.place(literal, firstIndex));
    } else {
      outline.text();
    }
  }

  private void paragraph(Node paragraph, Location where) {
    InlineLines inline = new InlineLines(paragraph, where, page, outline);
    List<Line> lines = inline.lines();
    if (lines.isEmpty()) {
      return;
    }
    if (html.isInElement()) {
      html.appendMarkdown(inline);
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

  private void definition(Node definition, Location where) {
    if (definition.getFirstChild() != null) {
      outline.text();
    }
    EntryBody term =
        definition.getPrevious() instanceof HtmlBlock
            ? new EntryBody(where, true)
            : entries.lastTerm(where);
    entries.enter(term);
    readChildren(definition, where);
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
