package org.doccov.internal.extractors.docs.markdown;

import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;
import org.doccov.internal.extractors.docs.markdown.site.MarkdownDialect;

/** Parses the lines that show nothing, but end the paragraph or the table before them. */
final class MarkerLineParser extends AbstractBlockParser {
  /** One such line. */
  static final class MarkerLine extends CustomBlock {
    final String text;

    MarkerLine(String text) {
      this.text = text;
    }
  }

  /**
   * A ":::" fence of Docusaurus, VitePress or Pandoc, and the attributes of a block in kramdown or
   * Hugo.
   */
  private static final Pattern ANYWHERE =
      Pattern.compile(":{3,}.*|\\{(?::| ?[.#][a-z])[^{}]*\\} *");

  /** A block of PyMdown, and an abbreviation. */
  private static final Pattern IN_MKDOCS = Pattern.compile("/{3,}(?: .*)?|\\*\\[[^\\]]+\\]:.*");

  /** A comment, a target and a break between cells. */
  private static final Pattern IN_MYST = Pattern.compile("%.*|\\([^()]+\\)= *|\\+\\+\\+.*");

  private final MarkerLine block;
  private final boolean hasOptions;

  private MarkerLineParser(String text, boolean hasOptions) {
    this.block = new MarkerLine(text);
    this.hasOptions = hasOptions;
  }

  static BlockStart tryStart(ParserState state, MarkdownDialect dialect) {
    CharSequence line = state.getLine().getContent();
    int start = state.getNextNonSpaceIndex();
    if (state.getIndent() >= MarkdownParser.CODE_INDENT
        || ":{/*%(+".indexOf(line.charAt(start)) < 0) {
      return BlockStart.none();
    }
    String text = line.subSequence(start, line.length()).toString();
    boolean isMarker =
        ANYWHERE.matcher(text).matches()
            || (dialect == MarkdownDialect.MKDOCS && IN_MKDOCS.matcher(text).matches())
            || (dialect == MarkdownDialect.MYST && IN_MYST.matcher(text).matches());
    return isMarker
        ? BlockStart.of(
                new MarkerLineParser(
                    text, dialect == MarkdownDialect.MKDOCS && text.matches("[:/]{3,} .*")))
            .atIndex(line.length())
        : BlockStart.none();
  }

  @Override
  public Block getBlock() {
    return block;
  }

  /** In MkDocs, a block's options are indented right beneath it. */
  @Override
  public BlockContinue tryContinue(ParserState state) {
    return hasOptions && !state.isBlank() && state.getIndent() >= MarkdownParser.CODE_INDENT
        ? BlockContinue.atIndex(state.getIndex())
        : BlockContinue.none();
  }
}
