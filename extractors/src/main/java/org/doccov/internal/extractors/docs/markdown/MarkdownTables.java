package org.doccov.internal.extractors.docs.markdown;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.markdown.site.PageExpander;
import org.doccov.internal.extractors.docs.outline.LabelLine;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.run.WorkBudget;
import org.doccov.spi.InputFile;
import org.jspecify.annotations.Nullable;

/** Hands tables to the outline. */
final class MarkdownTables {
  private final Outline outline;

  private final PageExpander expander;
  private final InputFile file;

  /** The header of the last table, which rows that come after a gap in it still have. */
  private List<PlacedLine> lastHeader = List.of();

  MarkdownTables(Outline outline, PageExpander expander, InputFile file) {
    this.outline = outline;
    this.expander = expander;
    this.file = file;
  }

  /** A heading ends the last table. */
  void endSection() {
    lastHeader = List.of();
  }

  /** Reads a paragraph if it is a table that is drawn with bars. */
  boolean readDrawn(Node paragraph, MarkdownPage page) {
    boolean startsAsTable =
        paragraph.getFirstChild() instanceof Text start
            && (start.getLiteral().startsWith("|") || start.getLiteral().startsWith("+"));
    List<PlacedLine> lines = startsAsTable ? page.written(paragraph) : List.of();
    DrawnTables.Cells cells = lines.isEmpty() ? null : DrawnTables.of(lines);
    if (cells != null) {
      readCells(cells.rows(), cells.headerRows());
    }
    return cells != null;
  }

  /** Reads a table whose cells are still Markdown. */
  void readCells(List<List<PlacedLine>> written, int headerRows) {
    List<List<PlacedLine>> rows = new ArrayList<>();
    for (List<PlacedLine> row : written) {
      List<PlacedLine> cells = new ArrayList<>();
      for (PlacedLine cell : row) {
        expander.budget().spend(WorkBudget.CELL_COST, cell.location());
        // After an escaped space, no cell can start a list or a heading.
        MarkdownPage page =
            new MarkdownPage(
                file,
                List.of(new PlacedLine("&#32;" + cell.text(), cell.location())),
                expander.dialect());
        cells.add(plainCell(MarkdownParser.parse(page), cell.location(), page));
      }
      rows.add(cells);
    }
    addRows(rows, headerRows);
  }

  /** Reads MyST's table that is written as a list of lists. */
  void readListTable(Node directive, int headerRows, MarkdownPage page, Location start) {
    List<List<PlacedLine>> rows = new ArrayList<>();
    for (Node row = firstItem(directive); row != null; row = row.getNext()) {
      List<PlacedLine> cells = new ArrayList<>();
      for (Node cell = firstItem(row); cell != null; cell = cell.getNext()) {
        cells.add(plainCell(cell, page.locate(cell, start), page));
      }
      rows.add(cells);
    }
    addRows(rows, headerRows);
  }

  private static @Nullable Node firstItem(Node parent) {
    Node list = parent.getFirstChild();
    while (list != null && !(list instanceof ListBlock)) {
      list = list.getNext();
    }
    return list == null ? null : list.getFirstChild();
  }

  /** The first paragraph within a node. */
  private PlacedLine plainCell(Node cell, Location where, MarkdownPage page) {
    Node first = cell.getFirstChild();
    if (first instanceof FencedCodeBlock code) {
      return new PlacedLine(code.getLiteral(), where);
    }
    InlineLines inline = new InlineLines(first == null ? cell : first, where, page, outline);
    inline.addSpans();
    return new PlacedLine(
        inline.text(), inline.lines().isEmpty() ? where : inline.lines().get(0).location());
  }

  private void addRows(List<List<PlacedLine>> rows, int headerRows) {
    int bodyStart = Math.max(0, Math.min(headerRows, rows.size()));
    if (bodyStart > 0 || rows.isEmpty() || rows.get(0).size() != lastHeader.size()) {
      lastHeader = bodyStart > 0 ? rows.get(bodyStart - 1) : List.of();
    }
    for (List<PlacedLine> row : rows.subList(bodyStart, rows.size())) {
      outline.row(row, lastHeader);
    }
    addText(lastHeader, rows.subList(bodyStart, rows.size()));
  }

  void read(TableBlock table, MarkdownPage page) {
    List<PlacedLine> header = List.of();
    List<List<PlacedLine>> rows = new ArrayList<>();
    for (Node group = table.getFirstChild(); group != null; group = group.getNext()) {
      for (Node row = group.getFirstChild(); row != null; row = row.getNext()) {
        List<PlacedLine> cells =
            cells(row, Math.max(MarkdownPage.indexOf(row), MarkdownPage.indexOf(table)), page);
        if (group instanceof TableHead) {
          header = cells;
        } else {
          outline.row(cells, header);
          rows.add(cells);
        }
      }
    }
    lastHeader = header;
    addText(header, rows);
  }

  private List<PlacedLine> cells(Node row, int index, MarkdownPage page) {
    Location where = page.location(index);
    List<PlacedLine> cells = new ArrayList<>();
    for (Node cell = row.getFirstChild(); cell != null; cell = cell.getNext()) {
      InlineLines inline = new InlineLines(cell, where, page, outline);
      cells.add(new PlacedLine(inline.text(), where));
      inline.addSpans();
    }
    // The parser drops what follows the last cell.
    String line = page.line(index);
    int comment = line.lastIndexOf("<!--");
    if (comment > line.lastIndexOf('|')) {
      outline.comment(line.substring(comment), where, false);
    }
    return cells;
  }

  /** A table of an entry's fields, across or down, belongs to its text, as in "Default: 5". */
  private void addText(List<PlacedLine> header, List<List<PlacedLine>> rows) {
    if (!outline.wantsText() || header.isEmpty()) {
      return;
    }
    boolean isDown = header.size() == 2 && !LabelLine.isField(header.get(1).text());
    if (isDown) {
      addField(header.get(0), header.get(1));
    }
    for (List<PlacedLine> row : rows) {
      if (row.size() == 2 && LabelLine.isField(row.get(0).text())) {
        addField(row.get(0), row.get(1));
      } else if (rows.size() == 1 && LabelLine.isField(header.get(0).text())) {
        for (int i = 0; i < Math.min(header.size(), row.size()); i++) {
          addField(header.get(i), row.get(i));
        }
      }
    }
  }

  private void addField(PlacedLine name, PlacedLine value) {
    if (LabelLine.isField(name.text())) {
      outline.text(name.text().replaceFirst(" ?:$", "") + ": " + value.text());
    }
  }
}
