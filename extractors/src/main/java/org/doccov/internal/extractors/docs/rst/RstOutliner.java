package org.doccov.internal.extractors.docs.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.extractors.docs.outline.PlacedText;

/** Hands what the block reader finds to the outline, and knows which entry a text lies in. */
final class RstOutliner {
  /** The depth of an entry that any text after it describes. */
  private static final int ANY_DEPTH = -1;

  private final Outline outline;
  private final RstFiles files;
  private final List<String> titleStyles = new ArrayList<>();
  private int depth;
  private int entryDepth = ANY_DEPTH;
  private int openTables;

  RstOutliner(Outline outline, RstFiles files) {
    this.outline = outline;
    this.files = files;
  }

  void enter(Location where) {
    Limits.checkNesting(++depth, where);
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

  EntryBody entry(String name, Location where, boolean stacked) {
    if (depth > entryDepth && entryDepth != ANY_DEPTH) {
      outline.text();
    }
    entryDepth = depth;
    // In a table, the rest of the row is the description.
    return openTables > 0 ? new EntryBody(where, true) : outline.entry(name, where, stacked);
  }

  /** Styles rank in the order in which the document first uses them. */
  void title(RstLine line, String style) {
    if (!titleStyles.contains(style)) {
      titleStyles.add(style);
    }
    outline.heading(titleStyles.indexOf(style) + 1, plain(line), line.location());
    addCodeSpans(List.of(line));
  }

  /** Adds a term of a definition list, without its classifiers, or the name of a field. */
  void name(PartKind kind, RstLine line, boolean stacked) {
    String plain = plain(line);
    int classifier = plain.indexOf(" : ");
    String name = classifier < 0 ? plain : plain.substring(0, classifier);
    outline.add(kind, name, line.location(), entry(name, line.location(), stacked));
    addCodeSpans(List.of(line));
  }

  void optionListItem(String options, Location where) {
    EntryBody body = entry(options, where, false);
    for (SphinxSignatures.Name name : SphinxSignatures.optionNames(options)) {
      outline.add(PartKind.OPTION, name.text(), where, body);
    }
  }

  void listItem(List<RstLine> item) {
    text();
    RstLine first = item.get(0);
    if (!outline.wants(PartKind.LIST_ITEM)) {
      outline.skip(first.location());
    } else if (!RstMarkers.isExplicit(first.text()) && RstMarkers.bullet(first.text()) == 0) {
      PlacedLine lead = lead(item);
      int end = RstLine.paragraphEnd(item, 0);
      boolean hasMore = RstLine.margin(item.subList(end, item.size())) < Integer.MAX_VALUE;
      EntryBody body =
          new EntryBody(first.location(), hasMore || EntryHeuristics.describesItself(lead.text()));
      outline.add(PartKind.LIST_ITEM, lead.text(), lead.location(), body);
    }
  }

  void paragraph(List<RstLine> lines) {
    int labels = 0;
    while (outline.wants(PartKind.LABEL) && openTables == 0 && labels < lines.size()) {
      RstLine line = lines.get(labels);
      String text = plain(line);
      if (!EntryHeuristics.isLabel(
          text, line.text().startsWith("**") || line.text().startsWith("``"))) {
        break;
      }
      outline.add(
          PartKind.LABEL, text, line.location(), entry(text, line.location(), labels++ > 0));
      entryDepth = ANY_DEPTH;
    }
    if (labels < lines.size()) {
      text();
      if (outline.wantsText()) {
        outline.text(
            files
                .inline(
                    String.join("\n", lines.stream().skip(labels).map(RstLine::text).toList()),
                    lines.get(0).location())
                .plain());
      }
    }
    addCodeSpans(lines);
  }

  /** Adds the rows, and has the block reader look into each cell. */
  void table(RstTable table, Consumer<List<RstLine>> blockReader) {
    text();
    openTables++;
    List<PlacedLine> header = List.of();
    for (int i = 0; i < table.rows().size(); i++) {
      List<PlacedLine> cells = new ArrayList<>();
      for (List<RstLine> cell : table.rows().get(i)) {
        cells.add(
            outline.wants(PartKind.TABLE_CELL)
                ? lead(cell)
                : new PlacedLine("", cell.get(0).location()));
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
  private PlacedLine lead(List<RstLine> lines) {
    int start = 0;
    while (start + 1 < lines.size()
        && (lines.get(start).isBlank() || isComment(lines.get(start)))) {
      start++;
    }
    StringBuilder text = new StringBuilder();
    for (RstLine line : lines.subList(start, RstLine.paragraphEnd(lines, start))) {
      String part = line.text();
      if (RstMarkers.isExplicit(part)) {
        part = isComment(line) ? "" : part.substring(RstDirective.markerLength(part));
      }
      text.append(part.startsWith("| ") ? part.substring(2) : part).append('\n');
    }
    Location where = lines.get(text.isEmpty() ? 0 : start).location();
    String plain = files.inline(text.toString(), where).plain();
    // Of the two colons that announce a literal block, one shows, unless they stand apart.
    int hidden = plain.endsWith(" ::") ? 3 : plain.endsWith("::") ? 1 : 0;
    return new PlacedLine(plain.substring(0, plain.length() - hidden), where);
  }

  private static boolean isComment(RstLine line) {
    return RstMarkers.isExplicit(line.text()) && RstDirective.markerLength(line.text()) == 0;
  }

  private String plain(RstLine line) {
    return files.inline(line.text(), line.location()).plain();
  }

  private void addCodeSpans(List<RstLine> lines) {
    if (outline.wants(PartKind.CODE_SPAN)) {
      PlacedText written = new PlacedText();
      for (RstLine line : lines) {
        written.append(line.text() + "\n", line.location());
      }
      files.inline(written.text(), lines.get(0).location()).addCodeSpans(outline, written);
    }
  }
}
