package org.doccov.internal.extractors.docs.markdown;

import java.util.List;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.internal.Limits;

/** Parses CommonMark with GitHub's tables and with definition lists. */
final class MarkdownParser {
  /** The indentation that starts a code block (CommonMark 4.4). */
  static final int CODE_INDENT = 4;

  private MarkdownParser() {}

  static Node parse(MarkdownPage page) {
    Parser parser =
        Parser.builder()
            .extensions(List.of(TablesExtension.create()))
            .customBlockParserFactory(DefinitionParser::tryStart)
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            // Past this the parser takes blocks for text; the reader refuses them before that.
            .maxOpenBlockParsers(Limits.NESTING + 2)
            .build();
    try {
      return parser.parse(page.text());
    } catch (IllegalArgumentException tooManyCells) {
      throw new DoccovException(
          Problem.in(
              page.file().name(),
              "cannot read this Markdown: "
                  + tooManyCells.getMessage()
                  + "; split the file, or add it to 'exclude'"));
    }
  }
}
