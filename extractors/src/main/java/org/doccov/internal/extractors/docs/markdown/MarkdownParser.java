package org.doccov.internal.extractors.docs.markdown;

import java.util.List;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.docs.markdown.site.MarkdownDialect;

/** Parses CommonMark with GitHub's tables, and with the blocks that a page's dialect adds. */
final class MarkdownParser {
  /** The indentation that starts a code block (CommonMark 4.4). */
  static final int CODE_INDENT = 4;

  private MarkdownParser() {}

  static Node parse(MarkdownPage page) {
    MarkdownDialect dialect = page.dialect();
    Parser.Builder builder =
        Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            // The parser reads deeper blocks as text. The reader stops at its own limit first.
            .maxOpenBlockParsers(Limits.NESTING + 2)
            .customBlockParserFactory((state, matched) -> tryStart(state, matched, page))
            .extensions(List.of(TablesExtension.create()));
    if (dialect == MarkdownDialect.MKDOCS
        || dialect == MarkdownDialect.MYST
        || dialect == MarkdownDialect.JEKYLL) {
      builder.customInlineContentParserFactory(new BraceInlineParser(dialect));
    }
    try {
      return builder.build().parse(page.text());
    } catch (IllegalArgumentException tooManyCells) {
      throw new DoccovException(
          Problem.in(
              page.file().name(),
              "cannot read this Markdown: "
                  + tooManyCells.getMessage()
                  + "; split the file, or add it to 'exclude'"));
    }
  }

  private static BlockStart tryStart(
      ParserState state, MatchedBlockParser matched, MarkdownPage page) {
    BlockStart start =
        switch (page.dialect()) {
          case MKDOCS -> IndentedBlockParser.tryStartAdmonition(state, matched);
          case MDX -> IndentedBlockParser.tryStartIndented(state, matched);
          case MYST -> MystDirectiveParser.tryStart(state, page);
          default -> BlockStart.none();
        };
    start = start != null ? start : MarkerLineParser.tryStart(state, page.dialect());
    start = start != null ? start : DefinitionParser.tryStart(state, matched);
    return start != null ? start : DashedTableParser.tryStart(state, matched, page);
  }
}
