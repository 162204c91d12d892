package org.doccov.internal.extractors.docs.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.NestedEntries;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.extractors.docs.outline.PlacedText;
import org.jspecify.annotations.Nullable;

/** Hands what the block reader finds to the outline, and knows which entry a text lies in. */
final class RstOutliner {
  /** The depth of an entry that any text after it describes. */
  private static final int ANY_DEPTH = -1;

  /** Bold type or code, perhaps after icons, which are emoji or substitutions. */
  private static final Pattern MARKED_START =
      Pattern.compile("(?:[^\\p{ASCII}]| |\\|[\\w:-]++\\|)*+(?:\\*\\*|``)");

  private final Outline outline;
  private final RstFiles files;
  private final boolean showsArguments;
  private final List<String> titleStyles = new ArrayList<>();
  private int depth;
  private int entryDepth = ANY_DEPTH;
  private int openTables;
  private final NestedEntries entries;

  /** How many items, terms, fields and declarations lie around the block being read. */
  private int openItems;

  /** The first line of the last list item, whose paragraph the item's text already has. */
  private @Nullable RstLine keptLead;

  /**
   * With {@code showsArguments}, an option list's item is one text, for {@code read-as: options}.
   */
  RstOutliner(Outline outline, RstFiles files, boolean showsArguments) {
    this.showsArguments = showsArguments;
    this.outline = outline;
    this.files = files;
    this.entries = new NestedEntries(outline);
  }

  void enter(Location where) {
    Limits.checkNesting(++depth, where);
  }

  void leave() {
    depth--;
  }

  /** Reads the body of an item, whose own lists lie one deeper. */
  void within(Runnable body) {
    outline.setDepth(++openItems + 1);
    body.run();
    outline.setDepth(--openItems + 1);
  }

  /** A label lies one level further out, since the paragraphs beside it are its text. */
  private int entryLevel() {
    return 2 * depth;
  }

  /** Notes running text. It describes an entry only from within the entry's block. */
  void text() {
    entries.endFrom(entryLevel());
    outline.text();
  }

  /** Adds to the text of the open entry, as a directive's options do. */
  void keep(String written, Location where) {
    if (outline.wantsText() && openTables == 0 && !written.isEmpty()) {
      entries.text(files.inline(written, where).plain());
    }
  }

  void codeBlock(String language, List<RstLine> lines) {
    text();
    int margin = RstLine.margin(lines);
    if (outline.wantsCodeBlocks() && margin < Integer.MAX_VALUE) {
      List<PlacedLine> code = new ArrayList<>();
      for (RstLine line : lines) {
        if (!line.isBlank() || !code.isEmpty()) {
          code.add(
              new PlacedLine(
                  " ".repeat(Math.max(0, line.indent() - margin)) + line.text(), line.location()));
        }
      }
      while (code.get(code.size() - 1).text().isBlank()) {
        code.remove(code.size() - 1);
      }
      entries.codeBlock(language.toLowerCase(Locale.ROOT), code);
    }
  }

  EntryBody entry(String name, Location where, boolean stacked) {
    return entry(entryLevel(), name, where, stacked);
  }

  private EntryBody entry(int level, String name, Location where, boolean stacked) {
    if (depth > entryDepth && entryDepth != ANY_DEPTH) {
      outline.text();
    }
    entryDepth = depth;
    // In a table, the rest of the row is the description.
    return openTables > 0 ? new EntryBody(where, true) : entries.entry(level, name, where, stacked);
  }

  /** Styles rank in the order in which the document first uses them. */
  void title(RstLine line, String style) {
    if (!titleStyles.contains(style)) {
      titleStyles.add(style);
    }
    entries.heading(titleStyles.indexOf(style) + 1, plain(line), line.location());
    addSpans(List.of(line));
  }

  /** Adds a term of a definition list, without its classifiers, or the name of a field. */
  void name(PartKind kind, RstLine line, boolean stacked) {
    String plain = plain(line);
    int classifier = plain.indexOf(" : ");
    String name = classifier < 0 ? plain : plain.substring(0, classifier);
    outline.add(kind, name, line.location(), entry(name, line.location(), stacked));
    addSpans(List.of(line));
  }

  void optionListItem(String options, Location where) {
    EntryBody body = entry(options, where, false);
    for (SphinxSignatures.Name name : OptionSignatures.read(options, showsArguments)) {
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
      entries.listItem(entryLevel(), lead.text(), lead.location(), body);
      keptLead = first;
    }
  }

  void paragraph(List<RstLine> lines) {
    int labels = 0;
    while (outline.wants(PartKind.LABEL) && openTables == 0 && labels < lines.size()) {
      RstLine line = lines.get(labels);
      String text = plain(line).replaceFirst("^\\|[\\w:-]+\\| ", "");
      if (!EntryHeuristics.isLabel(text, MARKED_START.matcher(line.text()).lookingAt())) {
        break;
      }
      outline.add(
          PartKind.LABEL,
          text,
          line.location(),
          entry(entryLevel() - 1, text, line.location(), labels++ > 0));
      entryDepth = ANY_DEPTH;
    }
    if (labels < lines.size()) {
      text();
      if (outline.wantsText() && !lines.get(0).equals(keptLead)) {
        keep(joined(lines.subList(labels, lines.size())).text(), lines.get(0).location());
      }
    }
    addSpans(lines);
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
            outline.wants(PartKind.TABLE_CELL) || outline.wantsText()
                ? lead(cell)
                : new PlacedLine("", cell.get(0).location()));
      }
      if (i < table.headerRows()) {
        header = cells;
      } else {
        entries.row(cells, header, outline.wantsText() ? furtherText(table.rows().get(i)) : "");
      }
      table.rows().get(i).forEach(blockReader);
    }
    openTables--;
  }

  /** What the cells of a row say after their first paragraphs. */
  private String furtherText(List<List<RstLine>> row) {
    List<RstLine> further = new ArrayList<>();
    for (List<RstLine> cell : row) {
      int start = 0;
      while (start < cell.size() && cell.get(start).isBlank()) {
        start++;
      }
      further.addAll(cell.subList(RstLine.paragraphEnd(cell, start), cell.size()));
    }
    return further.isEmpty()
        ? ""
        : files.inline(joined(further).text(), further.get(0).location()).plain();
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

  /** Spans mark names only in a text that starts with one. */
  private void addSpans(List<RstLine> lines) {
    String first = lines.get(0).text();
    if (outline.wants(PartKind.CODE_SPAN)
        || first.startsWith("`")
        || first.startsWith("**")
        || first.startsWith(":")) {
      PlacedText written = joined(lines);
      files.inline(written.text(), lines.get(0).location()).addSpans(outline, written);
    }
  }

  private static PlacedText joined(List<RstLine> lines) {
    PlacedText written = new PlacedText();
    for (RstLine line : lines) {
      written.append(line.text() + "\n", line.location());
    }
    return written;
  }
}
