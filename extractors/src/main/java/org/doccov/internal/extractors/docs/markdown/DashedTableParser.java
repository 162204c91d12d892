package org.doccov.internal.extractors.docs.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.doccov.internal.extractors.docs.outline.PlacedLine;

/** Parses Pandoc's simple and multiline tables, whose columns a line of dashes marks. */
final class DashedTableParser extends AbstractBlockParser {
  /** A table, as the Markdown of each cell. The first row is the header. */
  static final class DashedTable extends CustomBlock {
    final List<List<PlacedLine>> rows = new ArrayList<>();
  }

  /** Runs of one or two dashes, as in "- - -", are a rule across the page. */
  private static final Pattern COLUMNS = Pattern.compile(" *-{3,}+(?: +-{2,}+){1,100} *");

  private final DashedTable block = new DashedTable();
  private final MarkdownPage page;
  private final List<Integer> starts = new ArrayList<>();
  private final boolean isMultiline;
  private boolean inRow;

  private DashedTableParser(MarkdownPage page, int dashes, int headerLines) {
    this.page = page;
    String line = page.line(dashes);
    for (int at = 0; at < line.length(); at++) {
      if (line.charAt(at) == '-' && (at == 0 || line.charAt(at - 1) != '-')) {
        starts.add(at);
      }
    }
    this.isMultiline = dashes > headerLines && isBorder(page.line(dashes - headerLines - 1));
    for (int index = dashes - headerLines; index < dashes; index++) {
      addRowLine(index);
      inRow = true;
    }
    inRow = false;
  }

  static BlockStart tryStart(ParserState state, MatchedBlockParser matched, MarkdownPage page) {
    CharSequence line = state.getLine().getContent();
    if (line.charAt(state.getNextNonSpaceIndex()) != '-') {
      return BlockStart.none();
    }
    int headerLines = matched.getParagraphLines().getLines().size();
    if (headerLines == 0 || !COLUMNS.matcher(line).matches()) {
      return BlockStart.none();
    }
    int index = state.getLine().getSourceSpan().getLineIndex();
    return index + 1 == page.lineCount() || page.line(index + 1).isBlank()
        ? BlockStart.none()
        : BlockStart.of(new DashedTableParser(page, index, headerLines))
            .atIndex(line.length())
            .replaceParagraphLines(headerLines);
  }

  private static boolean isBorder(String line) {
    return line.contains("---") && line.replace('-', ' ').isBlank();
  }

  @Override
  public Block getBlock() {
    return block;
  }

  @Override
  public BlockContinue tryContinue(ParserState state) {
    int index = state.getLine().getSourceSpan().getLineIndex();
    if (isBorder(page.line(index))) {
      return BlockContinue.finished();
    } else if (page.line(index).startsWith("# ")
        || page.line(index).startsWith("##")
        || (state.isBlank() && !isMultiline)) {
      return BlockContinue.none();
    } else if (!state.isBlank()) {
      addRowLine(index);
    }
    inRow = isMultiline && !state.isBlank();
    return BlockContinue.atIndex(state.getIndex());
  }

  private void addRowLine(int index) {
    String line = page.line(index);
    List<String> cells = new ArrayList<>();
    int from = 0;
    for (int column = 1; column <= starts.size(); column++) {
      int to =
          column == starts.size() ? line.length() : Math.min(line.length(), starts.get(column));
      // A cell that is wider than its dashes keeps its last word whole.
      while (to > 0 && to < line.length() && line.charAt(to - 1) != ' ' && line.charAt(to) != ' ') {
        to++;
      }
      cells.add(line.substring(from, Math.max(from, to)));
      from = Math.max(from, to);
    }
    DrawnTables.addLine(block.rows, cells, page.location(index), inRow);
  }
}
