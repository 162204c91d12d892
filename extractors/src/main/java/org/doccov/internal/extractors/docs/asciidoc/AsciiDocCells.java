package org.doccov.internal.extractors.docs.asciidoc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.doccov.internal.extractors.docs.outline.NestedEntries;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PlacedLine;

/** Hands the rows of a table to the outline. */
final class AsciiDocCells {
  private final Outline outline;
  private final NestedEntries entries;
  private final AsciiDocText text;

  AsciiDocCells(Outline outline, NestedEntries entries, AsciiDocText text) {
    this.outline = outline;
    this.entries = entries;
    this.text = text;
  }

  /** The block reader takes each cell of the style {@code a}, which is a document of its own. */
  void add(AsciiDocTable table, Consumer<List<PlacedLine>> blockReader) {
    List<PlacedLine> header = table.hasHeader() ? null : List.of();
    for (List<AsciiDocTable.Cell> row : table.rows()) {
      List<PlacedLine> cells = new ArrayList<>();
      List<PlacedLine> further = new ArrayList<>();
      for (AsciiDocTable.Cell cell : row) {
        List<PlacedLine> lines = withoutCode(cell.lines());
        PlacedLine lead = lead(lines, further);
        cells.add(lead);
        if (cell.style() != 'a' || header == null) {
          text.addSpans(lines);
        }
        if (cell.style() == 'm' || cell.style() == 's') {
          outline.boldSpan(lead.text(), lead.location());
        }
      }
      if (header == null) {
        header = cells;
      } else {
        entries.row(
            cells, header, outline.wantsText() && !further.isEmpty() ? text.plain(further) : "");
        row.stream()
            .filter(cell -> cell.style() == 'a')
            .forEach(cell -> blockReader.accept(asDocument(cell.lines())));
      }
    }
  }

  private static List<PlacedLine> asDocument(List<PlacedLine> cell) {
    List<PlacedLine> lines = new ArrayList<>();
    for (PlacedLine line : cell) {
      String written = lines.isEmpty() ? line.text().strip() : line.text().stripTrailing();
      lines.add(new PlacedLine(written.replace("\\|", "|"), line.location()));
    }
    return lines;
  }

  /** A cell's lines, with the code blocks in it blanked out. */
  private static List<PlacedLine> withoutCode(List<PlacedLine> cell) {
    List<PlacedLine> lines = new ArrayList<>();
    String closer = null;
    for (PlacedLine line : cell) {
      String written = line.text().strip();
      boolean hidden = closer != null || (cell.size() > 1 && written.startsWith("[source"));
      if (closer != null) {
        closer = written.equals(closer) ? null : closer;
      } else if (!lines.isEmpty()
          && (written.startsWith("----")
              || written.startsWith("....")
              || written.startsWith("```"))) {
        closer = AsciiDocSyntax.closerOf(written);
      }
      lines.add(
          new PlacedLine(
              hidden || closer != null ? "" : written.replace("\\|", "|"), line.location()));
    }
    return lines;
  }

  /** The plain text of the first paragraph. The lines after it go to {@code further}. */
  private PlacedLine lead(List<PlacedLine> lines, List<PlacedLine> further) {
    int start = 0;
    while (start < lines.size() && lines.get(start).text().isEmpty()) {
      start++;
    }
    int end = start;
    while (end < lines.size() && !lines.get(end).text().isEmpty()) {
      end++;
    }
    further.addAll(lines.subList(end, lines.size()));
    return start == end
        ? lines.get(0)
        : new PlacedLine(text.name(lines.subList(start, end)), lines.get(start).location());
  }
}
