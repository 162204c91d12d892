package org.doccov.internal.extractors.docs.markdown;

import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;

/** Parses the blocks whose content is only indented, and is no code. */
final class IndentedBlockParser extends AbstractBlockParser {
  /** A tab or an admonition of MkDocs, or the indented content of an MDX component. */
  static final class IndentedBlock extends CustomBlock {}

  private static final Pattern MKDOCS_HEAD =
      Pattern.compile("(?:!!!|\\?\\?\\?\\+?) *[\\w\"].*|===[!+]* +\".*");
  private static final Pattern BLOCK_START =
      Pattern.compile("(?:[-*+] |1[.)] |#{1,6} |```|~~~|:::|[>|]|<!--).*");

  private final IndentedBlock block = new IndentedBlock();
  private final int indent;

  private IndentedBlockParser(int indent) {
    this.indent = indent;
  }

  /** Starts at {@code !!! note}, {@code ??? note} or {@code === "Tab"}. */
  static BlockStart tryStartAdmonition(ParserState state, MatchedBlockParser matched) {
    CharSequence line = state.getLine().getContent();
    int start = state.getNextNonSpaceIndex();
    return state.getIndent() < MarkdownParser.CODE_INDENT
            && "!?=".indexOf(line.charAt(start)) >= 0
            && MKDOCS_HEAD.matcher(line).region(start, line.length()).matches()
        ? BlockStart.of(new IndentedBlockParser(state.getIndent() + MarkdownParser.CODE_INDENT))
            .atIndex(line.length())
        : BlockStart.none();
  }

  /** MDX has no indented code: a block may start at any indentation. */
  static BlockStart tryStartIndented(ParserState state, MatchedBlockParser matched) {
    CharSequence line = state.getLine().getContent();
    boolean goesOn =
        state.getActiveBlockParser().getBlock() instanceof Paragraph
            && !BLOCK_START
                .matcher(line)
                .region(state.getNextNonSpaceIndex(), line.length())
                .matches();
    return state.getIndent() < MarkdownParser.CODE_INDENT || goesOn
        ? BlockStart.none()
        : BlockStart.of(new IndentedBlockParser(state.getIndent()))
            .atIndex(state.getNextNonSpaceIndex());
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
    return DefinitionParser.continueIndented(state, indent);
  }
}
