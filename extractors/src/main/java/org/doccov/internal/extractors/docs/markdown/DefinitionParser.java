package org.doccov.internal.extractors.docs.markdown;

import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;

/**
 * Parses a definition of Pandoc, PHP Markdown Extra and kramdown: a colon, then blocks that are
 * indented as those of a list item are. The paragraph before it holds the terms.
 */
final class DefinitionParser extends AbstractBlockParser {
  /** The blocks of one definition. */
  static final class Definition extends CustomBlock {
    /** The column of the colon. */
    final int markColumn;

    Definition(int markColumn) {
      this.markColumn = markColumn;
    }
  }

  private final Definition block;
  private final int contentIndent;

  private DefinitionParser(int markColumn, int contentIndent) {
    this.block = new Definition(markColumn);
    this.contentIndent = contentIndent;
  }

  static BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
    CharSequence line = state.getLine().getContent();
    int mark = state.getNextNonSpaceIndex();
    if (state.getIndent() >= MarkdownParser.CODE_INDENT || ":~".indexOf(line.charAt(mark)) < 0) {
      return BlockStart.none();
    }
    int content = mark + 1;
    while (content < line.length()
        && (line.charAt(content) == ' ' || line.charAt(content) == '\t')) {
      content++;
    }
    Block around = matched.getMatchedBlockParser().getBlock();
    Node before = around instanceof Paragraph ? around : around.getLastChild();
    boolean isMark = content > mark + 1 || (content == line.length() && line.charAt(mark) == ':');
    // A comment stands in place of the term where the build fills that in.
    if (!isMark
        || !(before instanceof Paragraph
            || before instanceof Definition
            || before instanceof HtmlBlock)) {
      return BlockStart.none();
    }
    boolean hasTab = content > mark + 1 && line.charAt(mark + 1) == '\t';
    int indent =
        hasTab
            ? MarkdownParser.CODE_INDENT
            : Math.min(MarkdownParser.CODE_INDENT, state.getIndent() + Math.max(2, content - mark));
    return BlockStart.of(new DefinitionParser(mark, indent)).atIndex(content);
  }

  @Override
  public Block getBlock() {
    return block;
  }

  @Override
  public boolean isContainer() {
    return true;
  }

  @Override
  public boolean canContain(Block child) {
    return true;
  }

  @Override
  public BlockContinue tryContinue(ParserState state) {
    return continueIndented(state, contentIndent);
  }

  /** Goes on with a block over blank lines and lines of this indentation. */
  static BlockContinue continueIndented(ParserState state, int contentIndent) {
    if (state.isBlank()) {
      return BlockContinue.atIndex(state.getNextNonSpaceIndex());
    }
    return state.getIndent() >= contentIndent
        ? BlockContinue.atColumn(state.getColumn() + contentIndent)
        : BlockContinue.none();
  }
}
