package org.doccov.internal.extractors.rst;

import java.util.List;
import org.doccov.internal.extractors.outline.Budget;
import org.doccov.internal.extractors.outline.Kind;
import org.doccov.internal.extractors.outline.Outline;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;

/** Splits reStructuredText into blocks, by the same tests and in the same order as docutils. */
final class RstReader {
  private static final int SHORTEST_FREE_UNDERLINE = 4;

  private final Outline outline;
  private final Budget budget = new Budget();
  private final RstFiles files;
  private final Parts parts;
  private final Directives directives;

  RstReader(Source source, Outline outline) {
    this.outline = outline;
    this.files = new RstFiles(source, budget);
    this.parts = new Parts(outline, files);
    this.directives = new Directives(source.options(), outline, parts, files, this::readBlocks);
  }

  void read(SourceText file) {
    files.read(file, 0, file.text().length(), this::readBlocks);
  }

  private void readBlocks(List<Line> lines) {
    if (lines.isEmpty()) {
      return;
    }
    parts.enter(lines.get(0).location());
    // Each marker on a line makes a copy of the rest of it.
    budget.spend(lines.get(0).text().length(), lines.get(0).location());
    int margin = Line.margin(lines);
    for (int at = 0; at < lines.size(); ) {
      if (lines.get(at).isBlank()) {
        at++;
      } else if (lines.get(at).indent() > margin) {
        int end = Line.indentedEnd(lines, at, margin);
        readBlocks(lines.subList(at, end));
        at = end;
      } else {
        at = readBlock(lines, at);
      }
    }
    parts.leave();
  }

  /** Reads the block that starts at an index, and returns its end. */
  private int readBlock(List<Line> lines, int at) {
    Line line = lines.get(at);
    String text = line.text();
    int end = Line.indentedEnd(lines, at + 1, line.indent());
    List<Line> block = lines.subList(at, end);
    if (Markers.isExplicit(text)) {
      return explicitMarkup(lines, at, end);
    }
    int marker = Math.max(Markers.bullet(text), enumerator(lines, at));
    if (marker > 0) {
      List<Line> item = Line.body(block, marker, true);
      parts.listItem(item);
      readBlocks(item);
    } else if (Markers.field(text) > 0) {
      marker = Markers.field(text);
      parts.name(Kind.FIELD, new Line(0, text.substring(1, marker - 1), line.location()), false);
      readBlocks(Line.body(block, marker, false));
    } else if (isOptionListItem(block)) {
      marker = Markers.options(text);
      parts.optionListItem(text.substring(0, marker), line.location());
      readBlocks(Line.body(block, marker, false));
    } else {
      return tableOrText(lines, at, end);
    }
    return end;
  }

  /** "A. Einstein was..." starts no list if its second line is not indented. */
  private static int enumerator(List<Line> lines, int at) {
    int marker = Markers.enumerator(lines.get(at).text());
    Line next = at + 1 < lines.size() ? lines.get(at + 1) : null;
    boolean continuesAsText =
        marker > 0
            && next != null
            && !next.isBlank()
            && next.indent() == lines.get(at).indent()
            && Markers.enumerator(next.text()) == 0;
    return continuesAsText ? 0 : marker;
  }

  private static boolean isOptionListItem(List<Line> block) {
    String text = block.get(0).text();
    int marker = Markers.options(text);
    return marker > 0
        && (marker < text.length()
            || Line.margin(block.subList(1, block.size())) < Integer.MAX_VALUE);
  }

  private int explicitMarkup(List<Line> lines, int at, int end) {
    Line line = lines.get(at);
    List<Line> block = lines.subList(at, end);
    int marker = Directive.markerLength(line.text());
    if (marker > 0) {
      boolean stacked = at > 0 && !lines.get(at - 1).isBlank();
      directives.run(
          Directive.nameOf(line.text(), marker), Line.body(block, marker, false), stacked);
    } else if (line.text().startsWith(".. [") && line.text().indexOf(']') > 0) {
      readBlocks(Line.body(block, line.text().indexOf(']') + 1, false));
    } else if (line.text().equals("..") && block.size() > 1 && block.get(1).isBlank()) {
      // An empty comment takes nothing with it.
      return at + 1;
    } else {
      for (Line comment : block) {
        outline.comment(comment.text(), comment.location(), true);
      }
    }
    return end;
  }

  private int tableOrText(List<Line> lines, int at, int indentedEnd) {
    Line line = lines.get(at);
    Line next = at + 1 < lines.size() ? lines.get(at + 1) : new Line(0, "", line.location());
    int end;
    if (line.text().startsWith(">>>")) {
      parts.text();
      end = at;
      while (end < lines.size() && !lines.get(end).isBlank()) {
        end++;
      }
    } else if (Table.isGridBorder(line.text())) {
      end = Table.gridEnd(lines, at);
      parts.table(Table.grid(lines.subList(at, end), budget), this::readBlocks);
    } else if (Table.isSimpleBorder(line.text())) {
      end = Table.simpleEnd(lines, at);
      parts.table(Table.simple(lines.subList(at, end), budget), this::readBlocks);
    } else if (Markers.isAdornment(line.text())
        && !next.isBlank()
        && at + 2 < lines.size()
        && lines.get(at + 2).text().equals(line.text())) {
      parts.title(next, "over " + line.text().charAt(0));
      end = at + 3;
    } else if (isUnderlined(line, next)) {
      parts.title(line, next.text().substring(0, 1));
      end = at + 2;
    } else if (!next.isBlank()
        && next.indent() > line.indent()
        && !line.text().endsWith("::")
        && !line.text().startsWith("| ")) {
      parts.name(Kind.TERM, line, false);
      readBlocks(lines.subList(at + 1, indentedEnd));
      end = indentedEnd;
    } else {
      end = paragraph(lines, at);
    }
    return end;
  }

  private static boolean isUnderlined(Line line, Line next) {
    return next.indent() == line.indent()
        && Markers.isAdornment(next.text())
        && next.text().length() >= Math.min(line.text().length(), SHORTEST_FREE_UNDERLINE);
  }

  private int paragraph(List<Line> lines, int at) {
    int end = Line.paragraphEnd(lines, at);
    boolean isTransition =
        end == at + 1
            && lines.get(at).text().length() > 2
            && Markers.isAdornment(lines.get(at).text());
    if (!isTransition) {
      parts.paragraph(lines.subList(at, end));
    }
    return !isTransition && lines.get(end - 1).text().endsWith("::")
        ? literalBlockEnd(lines, end, lines.get(at).indent())
        : end;
  }

  /** A literal block is indented, or else each of its lines starts with the same punctuation. */
  private static int literalBlockEnd(List<Line> lines, int from, int margin) {
    int end = Line.indentedEnd(lines, from, margin);
    if (end == lines.size() || Line.margin(lines.subList(from, end)) < Integer.MAX_VALUE) {
      return end;
    }
    String quote = lines.get(end).text().substring(0, 1);
    // A directive after "::" means that the author left the block out.
    if (Markers.isAdornment(quote) && !Markers.isExplicit(lines.get(end).text())) {
      while (end < lines.size() && lines.get(end).text().startsWith(quote)) {
        end++;
      }
    }
    return end;
  }
}
