package org.doccov.internal.extractors.docs.markdown;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.node.Node;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.LabelLine;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PlacedLine;

/** Hands tables to the outline. */
final class MarkdownTables {
  private final Outline outline;

  MarkdownTables(Outline outline) {
    this.outline = outline;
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
