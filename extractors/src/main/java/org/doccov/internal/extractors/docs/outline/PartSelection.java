package org.doccov.internal.extractors.docs.outline;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.doccov.internal.run.ParsedOptions;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;

/** The keys that manual formats have in common, and the reading of a source by them. */
public final class PartSelection {
  public static final Key<Integer> COLUMN =
      Key.number("column", "The column that table-cell reads, from 1.").orElse(1);
  public static final Key<Regex> HEADER =
      Key.regex("header", "Makes table-cell read the columns whose whole header matches.");
  public static final Key<Integer> LEVEL =
      Key.number("level", "Keep only the headings of this level, from 1.");
  public static final Key<Integer> DEPTH =
      Key.number(
          "depth",
          "Keep only the list items, terms and tags of this depth; 1 is the outermost list.");

  public static final Key<List<String>> FIELD =
      Key.texts(
          "field",
          "The keys that front-matter reads, or the word before the colon in a cell such as 'flag: --port'.");

  /** Every source has this key; the rules module declares it. */
  private static final Key<String> READ_AS = Key.text("read-as", "");

  private final Set<PartKind> kinds;
  private final PartCensus census = new PartCensus();
  private final Options options;
  private final SectionSelection sections;
  private final boolean wantsText;
  private final boolean everything;

  private PartSelection(
      Set<PartKind> kinds, Options options, boolean wantsText, boolean everything) {
    this.kinds = kinds;
    this.options = options;
    this.wantsText = wantsText;
    this.everything = everything;
    this.sections = new SectionSelection(options);
  }

  /** Every part, for {@code init}. */
  static PartSelection everything(Options options) {
    return new PartSelection(
        EnumSet.complementOf(EnumSet.of(PartKind.CHOSEN, PartKind.EXAMPLE)), options, false, true);
  }

  /** A format's own keys, followed by those that all formats have. */
  public static List<Key<?>> withCommonKeys(Key<?>... own) {
    List<Key<?>> keys = new ArrayList<>(List.of(own));
    keys.addAll(
        List.of(
            SectionSelection.SECTION,
            SectionSelection.SECTION_PATTERN,
            SectionSelection.EXCLUDE_SECTION,
            LEVEL,
            DEPTH,
            COLUMN,
            HEADER,
            FIELD));
    return keys;
  }

  /**
   * The {@code select} key of a format that has these parts, besides those of code blocks. The
   * first is the default.
   */
  public static Key<List<String>> selectKey(PartKind... kinds) {
    Set<String> words = new LinkedHashSet<>();
    for (PartKind kind : kinds) {
      words.add(kind.word());
    }
    for (PartKind kind : EnumSet.range(PartKind.HELP_OPTION, PartKind.EXAMPLE)) {
      words.add(kind.word());
    }
    return Key.texts("select", "The parts of the document to read.")
        .oneOf(words.toArray(new String[0]))
        .orElse(List.of(kinds[0].word()));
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

  /** Whether the source takes its texts for command-line options. */
  public static boolean readsAsOptions(Options options) {
    return "options".equals(options.find(READ_AS));
  }

  /** Refuses table keys that would have no effect. */
  public static void validateTableKeys(Set<PartKind> kinds, Options options) {
    for (Key<?> key : List.of(COLUMN, HEADER)) {
      if (options.has(key) && !kinds.contains(PartKind.TABLE_CELL)) {
        throw options.reject(key, "this applies to tables; add 'select: table-cell', or remove it");
      }
    }
    if (options.has(FIELD)
        && !kinds.contains(PartKind.TABLE_CELL)
        && !kinds.contains(PartKind.FRONT_MATTER)) {
      throw options.reject(
          FIELD, "this applies to front matter and tables; select one of them, or remove it");
    }
  }

  /** Reads each file of the source into an outline, and returns the selected parts. */
  public static List<Item> extract(
      Source source, Set<PartKind> kinds, BiConsumer<SourceText, Outline> reader) {
    PartSelection selection =
        source.wants(Source.Detail.MENTIONS)
            ? new PartSelection(
                EnumSet.of(PartKind.CODE_SPAN, PartKind.EXAMPLE),
                new ParsedOptions(Map.of(), Map.of(), source.options().where(LEVEL)),
                false,
                false)
            : new PartSelection(
                kinds, source.options(), source.wants(Source.Detail.ENTRY_TEXT), false);
    List<SelectedItem> selected =
        source.eachFile(
            text -> {
              Outline outline = new Outline(selection);
              reader.accept(text, outline);
              UnreadText.warnOfSamples(source, outline);
              List<SelectedItem> ofFile = new ArrayList<>();
              for (OutlinePart part : outline.selected().parts()) {
                ofFile.add(
                    new SelectedItem(
                        outline.selected().itemOf(part), part.kind() == PartKind.HELP_OPTION));
              }
              return ofFile;
            });
    selection.sections.requireFound();
    if (selected.isEmpty()) {
      source.explainIfEmpty(selection.census.explain(selection.sections.keepsToSections()));
    }
    return itemsOf(selected);
  }

  private record SelectedItem(Item item, boolean isHelp) {}

  private static List<Item> itemsOf(List<SelectedItem> selected) {
    RepeatedHelp help = null;
    List<Item> items = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (SelectedItem each : selected) {
      // A file may be both listed and included, or included by many.
      if (!seen.add(each.item().toString())) {
        continue;
      }
      if (each.isHelp() && help == null) {
        help = new RepeatedHelp();
        for (SelectedItem other : selected) {
          if (!other.isHelp()) {
            help.noteEntry(other.item());
          }
        }
      }
      items.add(help != null && each.isHelp() ? help.join(each.item()) : each.item());
    }
    return items;
  }

  PartCensus census() {
    return census;
  }

  /** Whether the fields of table cells are wanted. */
  boolean wantsFields() {
    return everything || options.has(FIELD);
  }

  SectionSelection sections() {
    return sections;
  }

  boolean wants(PartKind kind) {
    return kinds.contains(kind);
  }

  boolean wantsText() {
    return wantsText;
  }

  boolean wantsEverything() {
    return everything;
  }

  /** Whether a part has the column, level or depth that the keys ask for. */
  boolean wantsPosition(OutlinePart part) {
    if (everything) {
      return true;
    }

    if (part.role() == OutlinePart.Role.NUMBER && readsAsOptions(options)) {
      return false;
    }
    return switch (part.kind()) {
      case TABLE_CELL -> wantsColumn(part) && wantsField(part, "");
      case FRONT_MATTER -> wantsField(part, "title");
      case HEADING -> isUnsetOr(LEVEL, part.position());
      case SAMPLE_KEY ->
          options.has(DEPTH)
              ? isUnsetOr(DEPTH, part.position())
              : part.role() != OutlinePart.Role.GROUP;
      case LIST_ITEM, TERM, LABEL, TAG, OPTION, FIELD, DIRECTIVE, HELP_COMMAND, SAMPLE_ELEMENT ->
          isUnsetOr(DEPTH, part.position());
      case CODE_SPAN, NAME, SYNOPSIS, PROTOTYPE, HELP_OPTION, HELP_VARIABLE, EXAMPLE, CHOSEN ->
          true;
    };
  }

  private boolean wantsField(OutlinePart part, String byDefault) {
    for (String field : options.has(FIELD) ? options.get(FIELD) : List.of(byDefault)) {
      if (field.equalsIgnoreCase(part.field())) {
        return true;
      }
    }
    return false;
  }

  private boolean isUnsetOr(Key<Integer> key, int value) {
    return !options.has(key) || options.get(key) == value;
  }

  private boolean wantsColumn(OutlinePart cell) {
    Regex wanted = options.find(HEADER);
    return ((wanted == null || options.has(COLUMN)) && cell.position() == options.get(COLUMN))
        || (wanted != null
            && !cell.label().isEmpty()
            && wanted.matchesWhole(cell.label(), cell.location()));
  }
}
