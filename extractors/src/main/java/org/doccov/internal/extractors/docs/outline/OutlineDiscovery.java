package org.doccov.internal.extractors.docs.outline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.doccov.internal.text.Regexes;
import org.doccov.spi.Discovery;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;

/**
 * The groups of a format that is read into an {@link Outline}: its parts by section, kind and
 * position.
 */
public final class OutlineDiscovery implements Discovery {
  /** Reads one document. */
  public interface DocumentReader {
    void read(Source source, SourceText text, Outline outline);
  }

  private final String extractor;
  private final BiPredicate<String, Supplier<String>> accepts;
  private final DocumentReader reader;
  private final Predicate<NameGroup> mayBeList;

  /** Takes the extractor's name, and what {@link #accepts} should answer. */
  public OutlineDiscovery(
      String extractor, BiPredicate<String, Supplier<String>> accepts, DocumentReader reader) {
    this(extractor, accepts, reader, group -> true);
  }

  /** The same, for a format that can tell that some of its groups are no lists of names. */
  public OutlineDiscovery(
      String extractor,
      BiPredicate<String, Supplier<String>> accepts,
      DocumentReader reader,
      Predicate<NameGroup> mayBeList) {
    this.mayBeList = mayBeList;
    this.extractor = extractor;
    this.accepts = accepts;
    this.reader = reader;
  }

  @Override
  public Side side() {
    return Side.DOCS;
  }

  @Override
  public boolean accepts(String path, Supplier<String> text) {
    return accepts.test(path, text);
  }

  @Override
  public ScopeKeys scopeKeys() {
    return new ScopeKeys(
        SectionSelection.SECTION.name(),
        SectionSelection.EXCLUDE_SECTION.name(),
        SectionSelection.PATH_SEPARATOR);
  }

  @Override
  public void findGroups(Source source, Sink sink) {
    PartSelection selection = PartSelection.everything(source.options());
    source
        .eachFile(
            text -> {
              Outline outline = new Outline(selection);
              reader.read(source, text, outline);
              return groupsOf(text.file().name(), outline.selected());
            })
        .forEach(sink::add);
  }

  private List<NameGroup> groupsOf(String file, SelectedParts selected) {
    Map<List<Object>, NameGroup> groups = new LinkedHashMap<>();
    boolean hasNestedKeys =
        selected.parts().stream().anyMatch(part -> part.role() == OutlinePart.Role.GROUP);
    // Beside real entries, the prototypes of code blocks are those of callbacks.
    boolean hasEntries =
        selected.parts().stream()
            .anyMatch(part -> part.signature() != null && part.kind() != PartKind.PROTOTYPE);
    for (OutlinePart part : selected.parts()) {
      if (hasEntries && part.kind() == PartKind.PROTOTYPE) {
        continue;
      }
      List<String> scopes = part.section() == null ? List.of() : part.section().path();
      String label = part.field().isEmpty() ? part.label() : part.field();
      Item item = selected.itemOf(part);
      for (Map<String, Object> keys : sourcesOf(part, hasNestedKeys)) {
        NameGroup group =
            groups.computeIfAbsent(
                List.of(keys, scopes),
                first ->
                    new NameGroup(
                        keys, file, new ArrayList<>(), kindOf(part), label, scopes, List.of()));
        requireNonNull(group.items()).add(item);
      }
    }
    return groups.values().stream().filter(mayBeList).toList();
  }

  /** A nested sample lists both the keys that hold values and the keys of its top level. */
  private List<Map<String, Object>> sourcesOf(OutlinePart part, boolean hasNestedKeys) {
    List<Map<String, Object>> sources = new ArrayList<>();
    // Nested elements belong to many types, and manuals show them only by way of example.
    boolean isNestedElement = part.kind() == PartKind.SAMPLE_ELEMENT && part.position() > 1;
    if (part.role() != OutlinePart.Role.GROUP && !isNestedElement) {
      sources.add(keysOf(part));
    }
    if (part.kind() == PartKind.SAMPLE_KEY && hasNestedKeys && part.position() == 1) {
      Map<String, Object> top = keysOf(part);
      top.put(PartSelection.DEPTH.name(), 1);
      sources.add(top);
    }
    return sources;
  }

  private Map<String, Object> keysOf(OutlinePart part) {
    Map<String, Object> keys =
        part.kind() == PartKind.DIRECTIVE
            ? NameGroup.keys("extractor", extractor, "directives", part.label())
            : NameGroup.keys("extractor", extractor, "select", part.kind().word());
    switch (part.kind()) {
      case HEADING -> keys.put(PartSelection.LEVEL.name(), part.position());
      case LIST_ITEM, TERM, LABEL, TAG, FIELD, HELP_COMMAND, SAMPLE_ELEMENT ->
          keys.put(PartSelection.DEPTH.name(), part.position());
      // A header goes on working when a column is added before it.
      case TABLE_CELL ->
          keys.putAll(
              part.label().isEmpty()
                  ? Map.of(PartSelection.COLUMN.name(), part.position())
                  : Map.of(PartSelection.HEADER.name(), Regexes.literal(part.label())));
      default -> {}
    }
    if (!part.field().isEmpty()) {
      keys.put(PartSelection.FIELD.name(), part.field());
    }
    return keys;
  }

  private static NameGroup.Kind kindOf(OutlinePart part) {
    return switch (part.kind()) {
      case CODE_SPAN -> NameGroup.Kind.MENTIONS;
      case SYNOPSIS, PROTOTYPE -> NameGroup.Kind.FUNCTIONS;
      case HELP_COMMAND -> NameGroup.Kind.COMMANDS;
      case HELP_VARIABLE -> NameGroup.Kind.ENVIRONMENT_VARIABLES;
      case SAMPLE_KEY, SAMPLE_ELEMENT -> NameGroup.Kind.SETTINGS;
      default -> NameGroup.Kind.ENTRIES;
    };
  }
}
