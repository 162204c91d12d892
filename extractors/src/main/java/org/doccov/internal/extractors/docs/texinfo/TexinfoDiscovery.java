package org.doccov.internal.extractors.docs.texinfo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.OutlineDiscovery;
import org.doccov.internal.run.Workspace;
import org.doccov.internal.texinfo.Manual;
import org.doccov.internal.texinfo.TexinfoSection;
import org.doccov.internal.texinfo.UnbuiltCheckout;
import org.doccov.internal.texinfo.outline.DefinitionLine;
import org.doccov.internal.texinfo.outline.ManualEntry;
import org.doccov.internal.text.Regexes;
import org.doccov.spi.Discovery;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;
import org.doccov.spi.Source;

/** The groups of Texinfo manuals: within each node, its definitions, items, indexes and parts. */
final class TexinfoDiscovery implements Discovery {
  private static final Pattern NAME = Pattern.compile("\\.(texi|texinfo|txi)(\\.in)?$");

  /** A chapter counts too, as a build may generate the file that includes it. */
  private static final Pattern START =
      Pattern.compile("(?m)^(\\\\input[ \\t]+texinfo|@(setfilename|bye|chapter|appendix)\\b)");

  private static final Pattern CALLABLE =
      Pattern.compile("(?i).*\\b(function|macro|method|procedure)");

  @Override
  public Side side() {
    return Side.DOCS;
  }

  @Override
  public boolean accepts(String path, Supplier<String> text) {
    return NAME.matcher(path).find() && START.matcher(text.get()).find();
  }

  @Override
  public ScopeKeys scopeKeys() {
    return new ScopeKeys(TexinfoExtractor.NODE.name(), TexinfoExtractor.EXCLUDE_NODE.name(), null);
  }

  @Override
  public Map<String, Map<String, Object>> sections(Source source, List<String> allFiles) {
    Map<String, Object> keys =
        UnbuiltCheckout.settings(source.service(Workspace.class), source.files(), allFiles);
    return keys.isEmpty() ? Map.of() : Map.of(TexinfoSection.NAME, keys);
  }

  @Override
  public void findGroups(Source source, Sink sink) {
    Map<String, Manual> manuals = new LinkedHashMap<>();
    for (Manual manual :
        TexinfoSection.manuals(source)
            .readAll(source.files(), source.encoding(), new TreeSet<>())) {
      manuals.put(manual.file().name(), manual);
    }
    source
        .eachFile(
            text -> {
              Manual manual = manuals.get(text.file().name());
              return manual == null ? List.<NameGroup>of() : entryGroups(source, manual);
            })
        .forEach(sink::add);
    findParts(source, manuals, sink);
  }

  private static List<NameGroup> entryGroups(Source source, Manual manual) {
    Map<Map<String, Object>, List<ManualEntry>> byKeys = new LinkedHashMap<>();
    for (ManualEntry entry : manual.entries()) {
      if (!entry.table().equals("multitable") && !entry.heading().name().isEmpty()) {
        byKeys.computeIfAbsent(keysOf(entry), first -> new ArrayList<>()).add(entry);
      }
    }
    EntryItems items = new EntryItems(source);
    NodeGroups groups = new NodeGroups(manual);
    byKeys.forEach(
        (shared, entries) -> {
          ManualEntry first = entries.get(0);
          boolean isDefinition = first.heading().definition() != null;
          boolean prototypes = isDefinition && items.needPrototypes(entries);
          Map<String, Object> keys = new LinkedHashMap<>(shared);
          if (prototypes) {
            keys.put(TexinfoExtractor.PROTOTYPES.name(), true);
          }
          String label =
              isDefinition
                  ? first.heading().category()
                  : first.table().isEmpty() ? first.mark().name() : "";
          NameGroup model = new NameGroup(keys, manual.file().name(), null, kindOf(first), label);
          for (ManualEntry entry : entries) {
            groups.add(model, items.itemOf(manual, entry, prototypes), entry.mark().start());
          }
        });
    return groups.all();
  }

  private static Map<String, Object> keysOf(ManualEntry entry) {
    String commands = TexinfoExtractor.COMMANDS.name();
    return switch (entry.mark().role()) {
      case DEFINITION ->
          NameGroup.keys(
              "extractor",
              "texinfo",
              TexinfoExtractor.CATEGORY.name(),
              Regexes.literal(entry.heading().category()));
      case ITEM ->
          NameGroup.keys(
              "extractor",
              "texinfo",
              commands,
              "item",
              TexinfoExtractor.DEPTH.name(),
              entry.depth());
      default -> NameGroup.keys("extractor", "texinfo", commands, entry.mark().name());
    };
  }

  private static NameGroup.Kind kindOf(ManualEntry entry) {
    DefinitionLine line = entry.heading().definition();
    String category = entry.heading().category();
    if (line == null) {
      return NameGroup.Kind.ENTRIES;
    } else if (entry.mark().name().startsWith("deftp")) {
      return NameGroup.Kind.TYPES;
    } else if (line.form().takesArguments()) {
      boolean isPrototype = line.form().hasType() && line.rest().contains("(");
      return isPrototype || CALLABLE.matcher(category).matches()
          ? NameGroup.Kind.FUNCTIONS
          : NameGroup.Kind.ENTRIES;
    }
    return category.equalsIgnoreCase("variable")
        ? NameGroup.Kind.VARIABLES
        : NameGroup.Kind.ENTRIES;
  }

  /** The outline knows no nodes, so its groups are split by the places of their items. */
  private static void findParts(Source source, Map<String, Manual> manuals, Sink sink) {
    Map<String, Map<Location, Integer>> offsets = new ConcurrentHashMap<>();
    OutlineDiscovery.DocumentReader reader =
        (unused, text, outline) -> {
          Manual manual = manuals.get(text.file().name());
          if (manual != null) {
            offsets.put(
                text.file().name(),
                new ManualOutliner(source, manual, outline, new NodeSelection()).read());
          }
        };
    new OutlineDiscovery("texinfo", (path, text) -> true, reader)
        .findGroups(
            source,
            new Sink() {
              @Override
              public void add(NameGroup group) {
                NodeGroups groups = new NodeGroups(requireNonNull(manuals.get(group.file())));
                Map<Location, Integer> ofManual = requireNonNull(offsets.get(group.file()));
                for (Item item : requireNonNull(group.items())) {
                  groups.add(group, item, ofManual.getOrDefault(item.location(), 0));
                }
                groups.all().forEach(sink::add);
              }

              @Override
              public boolean mayBeDocumented(String name) {
                return true;
              }
            });
  }
}
