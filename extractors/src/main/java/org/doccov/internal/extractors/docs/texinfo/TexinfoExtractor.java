package org.doccov.internal.extractors.docs.texinfo;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.doccov.internal.extractors.docs.outline.PartSelection;
import org.doccov.internal.texinfo.Manual;
import org.doccov.internal.texinfo.TexinfoSection;
import org.doccov.internal.texinfo.expand.ExpansionTrace;
import org.doccov.internal.texinfo.outline.ManualEntry;
import org.doccov.spi.Discovery;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.doccov.spi.Source;

/** The {@code texinfo} extractor: the names of definitions, table items and index entries. */
public final class TexinfoExtractor implements Extractor {
  static final Key<List<String>> COMMANDS =
      Key.texts(
          "commands",
          "The commands whose entries count: @def commands (all by default), item, a kind of table, or"
              + " an index command.");
  static final Key<Regex> CATEGORY =
      Key.regex("category", "Keeps the definitions whose whole category matches.");
  static final Key<List<String>> NODE =
      Key.texts("node", "Keeps to these nodes and the sections beneath them.");
  static final Key<List<String>> EXCLUDE_NODE =
      Key.texts("exclude-node", "Leaves out these nodes and the sections beneath them.");
  static final Key<Boolean> PROTOTYPES =
      Key.flag("prototypes", "Reads each definition line as a C declaration to find its name.");

  // These repeat PartSelection's keys, since loading that class would slow every plain check.
  static final Key<List<String>> SELECT =
      Key.texts("select", "Other parts of the manual to read.")
          .oneOf(
              "heading",
              "table-cell",
              "list-item",
              "code-span",
              "help-option",
              "help-command",
              "help-variable",
              "sample-key",
              "sample-element",
              "prototype",
              "example");
  static final Key<Integer> DEPTH =
      Key.number("depth", "Keeps only the items of this depth; 1 is the outermost table or list.");
  private static final Key<Integer> LEVEL =
      Key.number("level", "Keeps only the headings of this level; 1 is a chapter.");
  private static final Key<Integer> COLUMN =
      Key.number("column", "The column that table-cell reads, from 1.").orElse(1);
  private static final Key<Regex> HEADER =
      Key.regex("header", "Makes table-cell read the columns whose whole header matches.");
  private static final Key<List<String>> FIELD =
      Key.texts("field", "The word before the colon in a cell such as 'flag: --port'.");

  @Override
  public String name() {
    return "texinfo";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(
        COMMANDS,
        CATEGORY,
        NODE,
        EXCLUDE_NODE,
        PROTOTYPES,
        SELECT,
        DEPTH,
        LEVEL,
        COLUMN,
        HEADER,
        FIELD);
  }

  @Override
  public void validate(Options options) {
    new CommandSelection(options).validate();
    if (options.has(COLUMN) || options.has(HEADER) || options.has(FIELD)) {
      PartSelection.validateTableKeys(PartSelection.kindsOf(options.get(SELECT)), options);
    }
  }

  @Override
  public List<Item> extract(Source source) {
    List<Manual> manuals =
        TexinfoSection.manuals(source).readAll(source.files(), source.encoding());
    if (source.wants(Source.Detail.MENTIONS)) {
      return ManualOutliner.extract(source, manuals, new NodeSelection());
    }
    Options options = source.options();
    NodeSelection scope = new NodeSelection(options, manuals);
    List<Item> items = new ArrayList<>();
    if (options.has(COMMANDS) || !options.has(SELECT)) {
      items.addAll(entries(source, manuals, scope));
    }
    if (options.has(SELECT)) {
      items.addAll(ManualOutliner.extract(source, manuals, scope));
    }
    return items;
  }

  private static List<Item> entries(Source source, List<Manual> manuals, NodeSelection scope) {
    CommandSelection selection = new CommandSelection(source.options());
    selection.requireIndexes(manuals);
    EntryItems items = new EntryItems(source);
    for (Manual manual : manuals) {
      BitSet offsets = scope.offsets(manual);
      for (ManualEntry entry : manual.entries()) {
        if (selection.includes(entry) && (offsets == null || offsets.get(entry.mark().start()))) {
          items.add(manual, entry);
        }
      }
      for (ExpansionTrace.UnknownEntry unknown : manual.expansion().trace().unknownEntries()) {
        if (selection.mayInclude(unknown.command())
            && (offsets == null || offsets.get(unknown.offset()))) {
          source.warn(
              unknown.location(),
              "undefined @" + unknown.command(),
              "@"
                  + unknown.command()
                  + " is not defined, so it makes no entry; correct it, or list the main file of the manual that defines it");
        }
      }
    }
    List<Item> found = items.finish();
    if (found.isEmpty()) {
      source.explainIfEmpty(selection.explainEmpty(manuals, scope));
    }
    return found;
  }

  @Override
  public Discovery discovery() {
    return new TexinfoDiscovery();
  }
}
