package org.doccov.internal.extractors.docs.rst;

import java.util.List;
import java.util.Set;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PartSelection;
import org.doccov.internal.run.WorkBudget;
import org.doccov.spi.InputFile;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;

/** Splits reStructuredText into blocks, by the same tests and in the same order as docutils. */
final class RstReader {
  /** docutils takes an underline of this length even if the title is longer. */
  private static final int SHORTEST_FREE_UNDERLINE = 4;

  private final Outline outline;
  private final WorkBudget budget = WorkBudget.forDocument();
  private final RstFiles files;
  private final RstOutliner parts;
  private final RstDirectiveHandler directives;

  RstReader(Source source, Outline outline) {
    this.outline = outline;
    this.files = new RstFiles(source, outline, budget);
    this.parts = new RstOutliner(outline, files, PartSelection.readsAsOptions(source.options()));
    this.directives = new RstDirectiveHandler(source, outline, parts, files, this::readBlocks);
  }

  void read(SourceText file) {
    files.read(file, 0, file.text().length(), this::readBlocks);
  }

  /** Reads lines that stand in a file of another format. */
  void read(InputFile file, List<RstLine> lines) {
    files.read(file, lines, this::readBlocks);
  }

  private void readBlocks(List<RstLine> lines) {
    if (lines.isEmpty()) {
      return;
    }
    parts.enter(lines.get(0).location());
    // Each marker on a line makes a copy of the rest of it.
    budget.spend(lines.get(0).text().length(), lines.get(0).location());
    int margin = RstLine.margin(lines);
    for (int at = 0; at < lines.size(); ) {
      if (lines.get(at).isBlank()) {
        at++;
      } else if (lines.get(at).indent() > margin) {
        int end = RstLine.indentedEnd(lines, at, margin);
        readBlocks(lines.subList(at, end));
        at = end;
      } else {
        at = readBlock(lines, at);
      }
    }
    parts.leave();
  }

  private void readBody(List<RstLine> lines) {
    parts.within(() -> readBlocks(lines));
  }

  /** The directives that declare names, of all that were met. */
  Set<String> declaringDirectives() {
    return directives.declaringDirectives();
  }

  /** Reads the block that starts at an index, and returns its end. */
  private int readBlock(List<RstLine> lines, int at) {
    RstLine line = lines.get(at);
    String text = line.text();
    int end = RstLine.indentedEnd(lines, at + 1, line.indent());
    List<RstLine> block = lines.subList(at, end);
    if (RstMarkers.isExplicit(text)) {
      return explicitMarkup(lines, at, end);
    }
    int marker = Math.max(RstMarkers.bullet(text), enumerator(lines, at));
    if (marker > 0) {
      List<RstLine> item = RstLine.body(block, marker, true);
      parts.listItem(item);
      readBody(item);
    } else if (RstMarkers.field(text) > 0) {
      marker = RstMarkers.field(text);
      parts.name(
          PartKind.FIELD, new RstLine(0, text.substring(1, marker - 1), line.location()), false);
      readBody(RstLine.body(block, marker, false));
    } else if (isOptionListItem(block)) {
      marker = RstMarkers.options(text);
      parts.optionListItem(text.substring(0, marker), line.location());
      readBody(RstLine.body(block, marker, false));
    } else {
      return tableOrText(lines, at, end);
    }
    return end;
  }

  /** "A. Einstein was..." starts no list if its second line is not indented. */
  private static int enumerator(List<RstLine> lines, int at) {
    int marker = RstMarkers.enumerator(lines.get(at).text());
    RstLine next = at + 1 < lines.size() ? lines.get(at + 1) : null;
    boolean continuesAsText =
        marker > 0
            && next != null
            && !next.isBlank()
            && next.indent() == lines.get(at).indent()
            && RstMarkers.enumerator(next.text()) == 0;
    return continuesAsText ? 0 : marker;
  }

  private static boolean isOptionListItem(List<RstLine> block) {
    String text = block.get(0).text();
    int marker = RstMarkers.options(text);
    return marker > 0
        && (marker < text.length()
            || RstLine.margin(block.subList(1, block.size())) < Integer.MAX_VALUE);
  }

  private int explicitMarkup(List<RstLine> lines, int at, int end) {
    RstLine line = lines.get(at);
    List<RstLine> block = lines.subList(at, end);
    int marker = RstDirective.markerLength(line.text());
    if (marker > 0) {
      boolean stacked = at > 0 && !lines.get(at - 1).isBlank();
      directives.run(
          RstDirective.nameOf(line.text(), marker), RstLine.body(block, marker, false), stacked);
    } else if (line.text().startsWith(".. [") && line.text().indexOf(']') > 0) {
      readBlocks(RstLine.body(block, line.text().indexOf(']') + 1, false));
    } else if (line.text().equals("..") && block.size() > 1 && block.get(1).isBlank()) {
      // An empty comment does not include the indented block after it.
      return at + 1;
    } else {
      for (RstLine comment : block) {
        outline.comment(comment.text(), comment.location(), true);
      }
    }
    return end;
  }

  private int tableOrText(List<RstLine> lines, int at, int indentedEnd) {
    RstLine line = lines.get(at);
    RstLine next = at + 1 < lines.size() ? lines.get(at + 1) : new RstLine(0, "", line.location());
    int end;
    if (line.text().startsWith(">>>")) {
      end = at;
      while (end < lines.size() && !lines.get(end).isBlank()) {
        end++;
      }
      parts.codeBlock("pycon", lines.subList(at, end));
    } else if (RstTable.isGridBorder(line.text())) {
      end = RstTable.gridEnd(lines, at);
      parts.table(RstTable.grid(lines.subList(at, end), budget), this::readBlocks);
    } else if (RstTable.isSimpleBorder(line.text())) {
      end = RstTable.simpleEnd(lines, at);
      parts.table(RstTable.simple(lines.subList(at, end), budget), this::readBlocks);
    } else if (RstMarkers.isAdornment(line.text())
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
      parts.name(PartKind.TERM, line, false);
      readBody(lines.subList(at + 1, indentedEnd));
      end = indentedEnd;
    } else {
      end = paragraph(lines, at);
    }
    return end;
  }

  private static boolean isUnderlined(RstLine line, RstLine next) {
    return next.indent() == line.indent()
        && RstMarkers.isAdornment(next.text())
        && next.text().length() >= Math.min(line.text().length(), SHORTEST_FREE_UNDERLINE);
  }

  private int paragraph(List<RstLine> lines, int at) {
    int end = RstLine.paragraphEnd(lines, at);
    boolean isTransition =
        end == at + 1
            && lines.get(at).text().length() > 2
            && RstMarkers.isAdornment(lines.get(at).text());
    if (!isTransition) {
      parts.paragraph(lines.subList(at, end));
    }
    if (isTransition || !lines.get(end - 1).text().endsWith("::")) {
      return end;
    }
    int literalEnd = literalBlockEnd(lines, end, lines.get(at).indent());
    // The block belongs to the entry that its paragraph belongs to.
    parts.enter(lines.get(at).location());
    parts.codeBlock(directives.defaultLanguage(), lines.subList(end, literalEnd));
    parts.leave();
    return literalEnd;
  }

  /** A literal block is indented, or else each of its lines starts with the same punctuation. */
  private static int literalBlockEnd(List<RstLine> lines, int from, int margin) {
    int end = RstLine.indentedEnd(lines, from, margin);
    if (end == lines.size() || RstLine.margin(lines.subList(from, end)) < Integer.MAX_VALUE) {
      return end;
    }
    String quote = lines.get(end).text().substring(0, 1);
    // A directive after "::" means that the author left the block out.
    if (RstMarkers.isAdornment(quote) && !RstMarkers.isExplicit(lines.get(end).text())) {
      while (end < lines.size() && lines.get(end).text().startsWith(quote)) {
        end++;
      }
    }
    return end;
  }
}
