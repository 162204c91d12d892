package org.doccov.internal.extractors.docs.outline;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.doccov.internal.text.Spelling;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** The keys that manual formats have in common, and the reading of a source by them. */
public final class PartSelection {
  public static final Key<List<String>> SECTION =
      Key.texts("section", "Keep to what lies beneath the headings with these texts.");
  public static final Key<Integer> COLUMN =
      Key.number("column", "The column that table-cell reads, from 1.").orElse(1);
  public static final Key<Regex> HEADER =
      Key.regex("header", "Makes table-cell read the columns whose whole header matches.");

  private final Set<PartKind> kinds;
  private final Options options;
  private boolean wantsText;
  private final List<String> sections = new ArrayList<>();

  public PartSelection(Set<PartKind> kinds, Options options) {
    this.kinds = kinds;
    this.options = options;
    for (String title : options.get(SECTION)) {
      sections.add(EntryHeuristics.squeeze(title));
    }
  }

  /** The {@code select} key of a format that has these parts. The first is the default. */
  public static Key<List<String>> selectKey(PartKind... kinds) {
    String[] words = new String[kinds.length];
    for (int i = 0; i < kinds.length; i++) {
      words[i] = kinds[i].word();
    }
    return Key.texts("select", "The parts of the document to read.")
        .oneOf(words)
        .orElse(List.of(words[0]));
  }

  public static Set<PartKind> kindsOf(List<String> words) {
    Set<PartKind> kinds = EnumSet.noneOf(PartKind.class);
    for (PartKind kind : PartKind.values()) {
      if (words.contains(kind.word())) {
        kinds.add(kind);
      }
    }
    return kinds;
  }

  /** Refuses table keys that would have no effect. */
  public static void validateTableKeys(Set<PartKind> kinds, Options options) {
    for (Key<?> key : List.of(COLUMN, HEADER)) {
      if (options.has(key) && !kinds.contains(PartKind.TABLE_CELL)) {
        throw options.reject(key, "this applies to tables; add 'select: table-cell', or remove it");
      }
    }
  }

  boolean wants(PartKind kind) {
    return kinds.contains(kind);
  }

  boolean wantsText() {
    return wantsText;
  }

  boolean wantsColumn(int column, @Nullable PlacedLine header) {
    Regex wanted = options.find(HEADER);
    if ((wanted == null || options.has(COLUMN)) && column == options.get(COLUMN)) {
      return true;
    }
    return wanted != null
        && header != null
        && wanted.matchesWhole(EntryHeuristics.squeeze(header.text()), header.location());
  }

  boolean names(String title) {
    return sections.contains(title);
  }

  boolean keepsToSections() {
    return !sections.isEmpty();
  }

  private record Document(List<Item> items, Set<String> titles) {}

  /** Reads each file of the source into an outline, and returns the selected parts. */
  public List<Item> extract(Source source, BiConsumer<SourceText, Outline> reader) {
    wantsText = source.wants(Source.Detail.ENTRY_TEXT);
    List<Document> documents =
        source.eachFile(
            text -> {
              Outline outline = new Outline(this);
              reader.accept(text, outline);
              return List.of(
                  new Document(outline.items(), sections.isEmpty() ? Set.of() : outline.titles()));
            });
    List<Item> items = new ArrayList<>();
    Set<String> titles = new LinkedHashSet<>();
    Set<String> seen = new HashSet<>();
    for (Document document : documents) {
      titles.addAll(document.titles());
      for (Item item : document.items()) {
        // A file may be both listed and included, or included by many.
        if (seen.add(item.toString())) {
          items.add(item);
        }
      }
    }
    requireSections(titles);
    return items;
  }

  private void requireSections(Set<String> titles) {
    for (String wanted : sections) {
      if (!titles.contains(wanted)) {
        String nearest = Spelling.nearest(wanted, titles);
        throw options.reject(
            SECTION,
            "no heading in these files reads '"
                + wanted
                + (nearest == null
                    ? "'; they have no headings, so remove 'section' or check 'files'"
                    : "'; the nearest is '" + nearest + "'"));
      }
    }
  }
}
