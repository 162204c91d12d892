package org.doccov.internal.extractors.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.doccov.api.Location;
import org.doccov.internal.extractors.outline.Body;
import org.doccov.internal.extractors.outline.Budget;
import org.doccov.internal.extractors.outline.Cell;
import org.doccov.internal.extractors.outline.Kind;
import org.doccov.internal.extractors.outline.Outline;
import org.doccov.internal.extractors.outline.PlacedText;
import org.doccov.internal.extractors.outline.Words;

/** Hands what the block reader finds to the outline, and knows which entry a text lies in. */
final class Parts {
  /** The depth of an entry that any text after it describes. */
  private static final int ANY_DEPTH = -1;

  private final Outline outline;
  private final RstFiles files;
  private final List<String> titleStyles = new ArrayList<>();
  private int depth;
  private int entryDepth = ANY_DEPTH;
  private int openTables;

  Parts(Outline outline, RstFiles files) {
    this.outline = outline;
    this.files = files;
  }

  void enter(Location where) {
    Budget.checkNesting(++depth, where);
  }

  void leave() {
    depth--;
  }

  /** Notes running text. It describes an entry only from within the entry's block. */
  void text() {
    if (depth <= entryDepth) {
      outline.endEntry();
    }
    outline.text();
  }

  Body entry(String name, Location where, boolean stacked) {
    if (depth > entryDepth && entryDepth != ANY_DEPTH) {
      outline.text();
    }
    entryDepth = depth;
    // In a table, the rest of the row is the description.
    return openTables > 0 ? new Body(where, true) : outline.entry(name, where, stacked);
  }

  /** Styles rank in the order in which the document first uses them. */
  void title(Line line, String style) {
    if (!titleStyles.contains(style)) {
      titleStyles.add(style);
    }
    outline.heading(titleStyles.indexOf(style), plain(line), line.location());
    addCodeSpans(List.of(line));
  }

  /** Adds a term of a definition list, without its classifiers, or the name of a field. */
  void name(Kind kind, Line line, boolean stacked) {
    String plain = plain(line);
    int classifier = plain.indexOf(" : ");
    String name = classifier < 0 ? plain : plain.substring(0, classifier);
    outline.add(kind, name, line.location(), entry(name, line.location(), stacked));
    addCodeSpans(List.of(line));
  }

  void optionListItem(String options, Location where) {
    Body body = entry(options, where, false);
    for (Declarations.Name name : Declarations.optionNames(options)) {
      outline.add(Kind.OPTION, name.text(), where, body);
    }
  }

  void listItem(List<Line> item) {
    text();
    Line first = item.get(0);
    if (!outline.wants(Kind.LIST_ITEM)) {
      outline.skip(first.location());
    } else if (!Markers.isExplicit(first.text()) && Markers.bullet(first.text()) == 0) {
      Cell lead = lead(item);
      int end = Line.paragraphEnd(item, 0);
      boolean hasMore = Line.margin(item.subList(end, item.size())) < Integer.MAX_VALUE;
      Body body = new Body(first.location(), hasMore || Words.describesItself(lead.text()));
      outline.add(Kind.LIST_ITEM, lead.text(), lead.location(), body);
    }
  }

  void paragraph(List<Line> lines) {
    int labels = 0;
    while (outline.wants(Kind.LABEL) && openTables == 0 && labels < lines.size()) {
      Line line = lines.get(labels);
      String text = plain(line);
      if (!Words.isLabel(text, line.text().startsWith("**") || line.text().startsWith("``"))) {
        break;
      }
      outline.add(Kind.LABEL, text, line.location(), entry(text, line.location(), labels++ > 0));
      entryDepth = ANY_DEPTH;
    }
    if (labels < lines.size()) {
      text();
    }
    addCodeSpans(lines);
  }

  /** Adds the rows, and has the block reader look into each cell. */
  void table(Table table, Consumer<List<Line>> blockReader) {
    text();
    openTables++;
    List<Cell> header = List.of();
    for (int i = 0; i < table.rows().size(); i++) {
      List<Cell> cells = new ArrayList<>();
      for (List<Line> cell : table.rows().get(i)) {
        cells.add(
            outline.wants(Kind.TABLE_CELL) ? lead(cell) : new Cell("", cell.get(0).location()));
      }
      if (i < table.headerRows()) {
        header = cells;
      } else {
        outline.row(cells, header);
      }
      table.rows().get(i).forEach(blockReader);
    }
    openTables--;
  }

  /** The plain text of the first paragraph, or of the arguments of a directive in its place. */
  private Cell lead(List<Line> lines) {
    int start = 0;
    while (start + 1 < lines.size()
        && (lines.get(start).isBlank() || isComment(lines.get(start)))) {
      start++;
    }
    StringBuilder text = new StringBuilder();
    for (Line line : lines.subList(start, Line.paragraphEnd(lines, start))) {
      String part = line.text();
      if (Markers.isExplicit(part)) {
        part = isComment(line) ? "" : part.substring(Directive.markerLength(part));
      }
      text.append(part.startsWith("| ") ? part.substring(2) : part).append('\n');
    }
    Location where = lines.get(text.isEmpty() ? 0 : start).location();
    String plain = files.inline(text.toString(), where).plain();
    // Of the two colons that announce a literal block, one shows, unless they stand apart.
    int hidden = plain.endsWith(" ::") ? 3 : plain.endsWith("::") ? 1 : 0;
    return new Cell(plain.substring(0, plain.length() - hidden), where);
  }

  private static boolean isComment(Line line) {
    return Markers.isExplicit(line.text()) && Directive.markerLength(line.text()) == 0;
  }

  private String plain(Line line) {
    return files.inline(line.text(), line.location()).plain();
  }

  private void addCodeSpans(List<Line> lines) {
    if (outline.wants(Kind.CODE_SPAN)) {
      PlacedText written = new PlacedText();
      for (Line line : lines) {
        written.append(line.text() + "\n", line.location());
      }
      files.inline(written.text(), lines.get(0).location()).addCodeSpans(outline, written);
    }
  }
}
