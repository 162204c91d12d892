package org.doccov.internal.extractors.docs.markdown;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.markdown.site.MarkdownDialect;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.spi.InputFile;
import org.doccov.spi.Lines;

/** The text that the Markdown parser gets: a file with its includes and templates worked out. */
final class MarkdownPage implements Lines {
  private final InputFile file;
  private final List<PlacedLine> lines;
  private final MarkdownDialect dialect;
  private int passedLines;

  MarkdownPage(InputFile file, List<PlacedLine> lines, MarkdownDialect dialect) {
    this.file = file;
    this.lines = lines;
    this.dialect = dialect;
  }

  MarkdownDialect dialect() {
    return dialect;
  }

  /**
   * Notes that the reader has passed the lines before an index, and returns the index that it was
   * at.
   */
  int advanceTo(int index) {
    int before = passedLines;
    passedLines = Math.max(before, index);
    return before;
  }

  InputFile file() {
    return file;
  }

  String text() {
    StringBuilder text = new StringBuilder();
    for (PlacedLine line : lines) {
      text.append(line.text()).append('\n');
    }
    return text.toString();
  }

  @Override
  public int lineCount() {
    return lines.size();
  }

  @Override
  public String line(int index) {
    return lines.get(index).text();
  }

  @Override
  public Location location(int index) {
    return lines.isEmpty()
        ? new Location(file.name(), 1)
        : lines.get(Math.min(index, lines.size() - 1)).location();
  }

  /** The index of a node's first line; -1 for a node without text. */
  static int indexOf(Node node) {
    List<SourceSpan> spans = node.getSourceSpans();
    return spans.isEmpty() ? -1 : spans.get(0).getLineIndex();
  }

  /** Where a node starts; nodes without text have no place of their own. */
  Location locate(Node node, Location fallback) {
    int index = indexOf(node);
    return index < 0 ? fallback : location(index);
  }

  /** Places the lines of a block's literal text, the first of which has this index. */
  List<PlacedLine> place(String literal, int firstIndex) {
    List<PlacedLine> placed = new ArrayList<>();
    for (int start = 0; start < literal.length(); ) {
      int end = literal.indexOf('\n', start) < 0 ? literal.length() : literal.indexOf('\n', start);
      placed.add(
          new PlacedLine(literal.substring(start, end), location(firstIndex + placed.size())));
      start = end + 1;
    }
    return placed;
  }

  /** A block's lines as they are written, without the marks of the blocks around it. */
  List<PlacedLine> written(Node block) {
    List<PlacedLine> written = new ArrayList<>();
    for (SourceSpan span : block.getSourceSpans()) {
      String line = line(span.getLineIndex());
      written.add(
          new PlacedLine(
              line.substring(Math.min(line.length(), span.getColumnIndex())),
              location(span.getLineIndex())));
    }
    return written;
  }
}
