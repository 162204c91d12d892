package org.doccov.internal.extractors.docs.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps those parts of one document that its source selects. */
final class PartCollector {
  /** A cell such as "flag: --port toml: port": names, each after a word and a colon. */
  private static final Pattern CELL_FIELD =
      Pattern.compile("\\G(\\p{L}[\\w-]*): ((?:[^ ]+, ){0,9}[^ ]+)(?: |$)");

  private final PartSelection selection;
  private final SelectedParts selected = new SelectedParts();

  PartCollector(PartSelection selection) {
    this.selection = selection;
  }

  PartSelection selection() {
    return selection;
  }

  SelectedParts selected() {
    return selected;
  }

  boolean isInScope(@Nullable OutlineSection section) {
    return (!selection.sections().keepsToSections() || (section != null && section.named()))
        && (section == null || !section.excluded());
  }

  void collect(OutlinePart part) {
    boolean wanted = selection.wants(part.kind());
    boolean positioned = selection.wantsPosition(part);
    // An ignore comment above a row exempts the selected cell, whichever column that is in.
    if (positioned || part.kind() != PartKind.TABLE_CELL || !wanted) {
      selected.noteLine(part.location());
    }
    if (!part.text().isEmpty() && isInScope(part.section())) {
      selection.census().count(part);
      if (wanted && positioned) {
        selected.add(part);
      }
    }
  }

  /** Adds the fields of front matter, and returns the entry that they share, if they are wanted. */
  @Nullable EntryBody collectFrontMatter(Map<String, PlacedLine> fields) {
    if (fields.isEmpty() || !selection.wants(PartKind.FRONT_MATTER)) {
      return null;
    }
    EntryBody page = new EntryBody(fields.values().iterator().next().location(), false);
    Map<String, String> cells = new LinkedHashMap<>();
    for (Map.Entry<String, PlacedLine> field : fields.entrySet()) {
      String value = EntryHeuristics.squeeze(field.getValue().text());
      cells.put(field.getKey(), value);
      collect(
          OutlinePart.of(PartKind.FRONT_MATTER, "", field.getValue().location(), page, null)
              .withField(field.getKey(), value));
    }
    page.setCells(selection.wantsText() ? Collections.unmodifiableMap(cells) : Map.of());
    return page;
  }

  /** The cells of a row, with their columns, their headers and the entry that they share. */
  List<OutlinePart> cellsOf(List<PlacedLine> cells, List<PlacedLine> header) {
    List<OutlinePart> parts = new ArrayList<>(cells.size());
    List<String> texts = new ArrayList<>(cells.size());
    int filled = 0;
    for (PlacedLine cell : cells) {
      String text = EntryHeuristics.squeeze(cell.text());
      texts.add(text);
      filled += text.isEmpty() ? 0 : 1;
    }
    EntryBody body = cells.size() > 1 ? new EntryBody(cells.get(0).location(), filled > 1) : null;
    Map<String, String> byHeader = new LinkedHashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      String title = i < header.size() ? EntryHeuristics.squeeze(header.get(i).text()) : "";
      if (body != null && selection.wantsText()) {
        body.addParagraph(texts.get(i));
        if (i < header.size()) {
          byHeader.putIfAbsent(title, texts.get(i));
        }
      }
      parts.add(
          OutlinePart.of(PartKind.TABLE_CELL, texts.get(i), cells.get(i).location(), body, null)
              .at(i + 1)
              .labelled(title));
    }
    if (body != null && !byHeader.isEmpty()) {
      body.setCells(Collections.unmodifiableMap(byHeader));
    }
    return parts;
  }

  /** Adds a cell, and its fields if it consists of some. */
  void collectCell(OutlinePart cell) {
    collect(cell);
    if (!selection.wantsFields() || !cell.text().contains(": ")) {
      return;
    }
    List<OutlinePart> fields = new ArrayList<>();
    int end = 0;
    for (Matcher field = CELL_FIELD.matcher(cell.text()); field.find(); end = field.end()) {
      fields.add(cell.withField(field.group(1), field.group(2)));
    }
    if (end == cell.text().length()) {
      fields.forEach(this::collect);
    }
  }
}
