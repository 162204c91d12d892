package org.doccov.internal.extractors.docs.rst;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.spi.SourceText;

/**
 * A line of reStructuredText.
 *
 * @param text without white space at either end
 */
record RstLine(int indent, String text, Location location) {

  /** See "Whitespace" in the reStructuredText specification. */
  private static final int TAB_WIDTH = 8;

  static RstLine of(String written, Location location) {
    String line = written.indexOf('\t') < 0 ? written : withoutTabs(written);
    int indent = 0;
    while (indent < line.length() && line.charAt(indent) == ' ') {
      indent++;
    }
    return new RstLine(indent, line.strip(), location);
  }

  /** The lines of a part of a file. A run of blank lines counts as one. */
  static List<RstLine> linesOf(SourceText file, int start, int end) {
    List<RstLine> lines = new ArrayList<>();
    String text = file.text();
    int number = file.lineAt(start);
    for (int at = start; at < end; number++) {
      int lineEnd = text.indexOf('\n', at);
      lineEnd = lineEnd < 0 || lineEnd > end ? end : lineEnd;
      RstLine line = of(text.substring(at, lineEnd), new Location(file.file().name(), number));
      if (!line.isBlank() || (!lines.isEmpty() && !lines.get(lines.size() - 1).isBlank())) {
        lines.add(line);
      }
      at = lineEnd + 1;
    }
    return lines;
  }

  private static String withoutTabs(String line) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) == '\t') {
        out.append(" ".repeat(TAB_WIDTH - out.length() % TAB_WIDTH));
      } else {
        out.append(line.charAt(i));
      }
    }
    return out.toString();
  }

  boolean isBlank() {
    return text.isEmpty();
  }

  /** The least indentation among some lines. */
  static int margin(List<RstLine> lines) {
    int margin = Integer.MAX_VALUE;
    for (RstLine line : lines) {
      margin = line.isBlank() ? margin : Math.min(margin, line.indent);
    }
    return margin;
  }

  /** The end of the lines from an index that are blank or indented beyond a margin. */
  static int indentedEnd(List<RstLine> lines, int from, int margin) {
    int end = from;
    while (end < lines.size() && (lines.get(end).isBlank() || lines.get(end).indent > margin)) {
      end++;
    }
    return end;
  }

  /** The end of the lines from an index that are not blank and stand at the same margin. */
  static int paragraphEnd(List<RstLine> lines, int from) {
    int end = from;
    while (end < lines.size()
        && !lines.get(end).isBlank()
        && lines.get(end).indent == lines.get(from).indent) {
      end++;
    }
    return end;
  }

  /**
   * The body of a list item, a field or the like: what follows the marker on its line, and the
   * lines beneath. The caller reads past those lines, so the marker's line is replaced where it
   * stands.
   *
   * @param keepsColumn whether the text after the marker sets the body's margin, as in a list
   */
  static List<RstLine> body(List<RstLine> block, int markerLength, boolean keepsColumn) {
    RstLine first = block.get(0);
    String rest = first.text.substring(markerLength).strip();
    int column = first.indent + first.text.length() - rest.length();
    int margin = margin(block.subList(1, block.size()));
    block.set(
        0, new RstLine(keepsColumn ? Math.min(column, margin) : margin, rest, first.location));
    return block;
  }
}
