package org.doccov.internal.extractors.docs.texinfo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.doccov.api.Location;
import org.doccov.internal.facts.UnreadableSignature;
import org.doccov.internal.texinfo.Manual;
import org.doccov.internal.texinfo.outline.DefinitionLine;
import org.doccov.internal.texinfo.outline.EntryDescription;
import org.doccov.internal.texinfo.outline.ManualBlock;
import org.doccov.internal.texinfo.outline.ManualEntry;
import org.doccov.internal.texinfo.outline.Passage;
import org.doccov.internal.texinfo.syntax.CommandRole;
import org.doccov.internal.text.LeadingSpans;
import org.doccov.internal.text.Spelling;
import org.doccov.spi.Entry;
import org.doccov.spi.Item;
import org.doccov.spi.Regex;
import org.doccov.spi.Signature;
import org.doccov.spi.Source;
import org.jspecify.annotations.Nullable;

/** Turns the selected entries of one source into items. */
final class EntryItems {
  private static final Signature UNREADABLE =
      new UnreadableSignature("write it as C, and end a line that goes on with @");

  private final Source source;
  private final @Nullable Regex category;
  private final boolean namesFromPrototypes;
  private final DefinitionPrototypes prototypes;
  private final Map<String, Boolean> categoryMatches = new TreeMap<>();
  private final IdentityHashMap<Manual, NavigableMap<Integer, Passage>> firstCells =
      new IdentityHashMap<>();
  private final List<Item> items = new ArrayList<>();

  private @Nullable EntryTexts texts;

  EntryItems(Source source) {
    this.source = source;
    this.category = source.options().find(TexinfoExtractor.CATEGORY);
    this.namesFromPrototypes = source.options().get(TexinfoExtractor.PROTOTYPES);
    this.prototypes =
        source.shared("texinfo prototypes", DefinitionPrototypes.class, DefinitionPrototypes::new);
  }

  void add(Manual manual, ManualEntry entry) {
    ManualEntry.Heading heading = entry.heading();
    DefinitionLine line = heading.definition();
    if (line != null && heading.name().isEmpty()) {
      source.warn(
          heading.location(),
          "definition without a name",
          "this definition has no name, so it documents nothing; look for a missing category or type before the name");
    }
    if (line != null && !categoryMatches(heading)) {
      return;
    }
    if (heading.written().contains("@value{")) {
      source.warn(
          heading.location(),
          "flag in a name",
          "the name '"
              + heading.written()
              + "' uses a flag that is not set; give its value under 'texinfo: set'");
    }
    items.add(itemOf(manual, entry, namesFromPrototypes));
  }

  /** Whether some names are wrong without {@code prototypes}, and that key spoils no other. */
  boolean needPrototypes(List<ManualEntry> definitions) {
    boolean needed = false;
    for (ManualEntry entry : definitions) {
      ManualEntry.Heading heading = entry.heading();
      DefinitionLine line = requireNonNull(heading.definition());
      if (line.form().hasType() && DefinitionPrototypes.hint(heading.name(), line) == null) {
        continue;
      }
      if (!prototypes
          .renamed(Item.of(heading.name(), heading.location()), line)
          .id()
          .equals(heading.name())) {
        if (DefinitionPrototypes.hint(heading.name(), line) == null) {
          return false;
        }
        needed = true;
      }
    }
    return needed;
  }

  Item itemOf(Manual manual, ManualEntry entry, boolean asPrototype) {
    ManualEntry.Heading heading = headingOf(manual, entry);
    DefinitionLine line = heading.definition();
    Item item = Item.of(heading.name(), heading.location()).withExempt(entry.exempt());
    if (line != null) {
      item =
          asPrototype
              ? prototypes.renamed(item, line)
              : item.withHint(DefinitionPrototypes.hint(heading.name(), line));
      if (source.wants(Source.Detail.SIGNATURES) && (asPrototype || line.form().hasType())) {
        Signature signature = prototypes.signature(item, line);
        item =
            item.withSignature(
                signature == null && DefinitionPrototypes.looksComparable(line)
                    ? UNREADABLE
                    : signature);
      }
    } else if (heading.written().indexOf('@') >= 0 && entry.mark().role() == CommandRole.ITEM) {
      item = withLeadingSpans(item, heading);
    }
    EntryDescription description = entry.description();
    if (source.wants(Source.Detail.ENTRY_TEXT)) {
      texts = texts == null ? new EntryTexts() : texts;
      item = item.withEntry(texts.entryOf(manual, entry));
    } else if (description != null && source.wants(Source.Detail.ENTRIES)) {
      item = item.withEntry(new Entry(description.start(), description.hasText()));
    }
    return item;
  }

  /** The first cell of a row may start on the line below its {@code @item}. */
  private ManualEntry.Heading headingOf(Manual manual, ManualEntry entry) {
    ManualEntry.Heading heading = entry.heading();
    if (!heading.name().isEmpty() || !entry.table().equals("multitable")) {
      return heading;
    }
    Map.Entry<Integer, Passage> row =
        firstCells
            .computeIfAbsent(manual, EntryItems::firstCellsOf)
            .ceilingEntry(entry.mark().start());
    if (row == null || !manual.location(row.getKey()).equals(heading.location())) {
      return heading;
    }
    Passage cell = row.getValue();
    Location where = manual.location(cell.textStart());
    return new ManualEntry.Heading(where, cell.plain(where), cell.written().strip(), "", null);
  }

  private static NavigableMap<Integer, Passage> firstCellsOf(Manual manual) {
    NavigableMap<Integer, Passage> cells = new TreeMap<>();
    for (ManualBlock block : manual.blocks()) {
      if (block.kind() == ManualBlock.Kind.ROW) {
        cells.put(block.start(), block.text());
      }
    }
    return cells;
  }

  private static Item withLeadingSpans(Item item, ManualEntry.Heading heading) {
    List<String> spans = new ArrayList<>();
    for (Passage.Span span : new Passage(heading.written(), 0).spans()) {
      spans.add(span.text().plain(heading.location()));
    }
    return spans.isEmpty()
        ? item
        : item.withFact(LeadingSpans.FACT, LeadingSpans.in(item.id(), spans));
  }

  private boolean categoryMatches(ManualEntry.Heading heading) {
    if (category == null) {
      return true;
    }
    Boolean matches = categoryMatches.get(heading.category());
    if (matches == null) {
      matches = category.matchesWhole(heading.category(), heading.location());
      categoryMatches.put(heading.category(), matches);
    }
    return matches;
  }

  /** The items; warns if {@code category} turned every definition away. */
  List<Item> finish() {
    if (category != null && !categoryMatches.isEmpty() && !categoryMatches.containsValue(true)) {
      source.warn(
          source.options().where(TexinfoExtractor.CATEGORY),
          "no definition has a category that matches '"
              + category
              + "'; the nearest is '"
              + Spelling.nearest(category.toString(), categoryMatches.keySet())
              + "'");
    }
    return items;
  }
}
