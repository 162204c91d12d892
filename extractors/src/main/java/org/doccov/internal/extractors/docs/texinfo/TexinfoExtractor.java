package org.doccov.internal.extractors.docs.texinfo;

import java.util.BitSet;
import java.util.List;
import org.doccov.internal.texinfo.Manual;
import org.doccov.internal.texinfo.TexinfoSection;
import org.doccov.internal.texinfo.outline.ManualEntry;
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
  static final Key<Boolean> PROTOTYPES =
      Key.flag("prototypes", "Reads each definition line as a C declaration to find its name.");

  @Override
  public String name() {
    return "texinfo";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(COMMANDS, CATEGORY, NODE, PROTOTYPES);
  }

  @Override
  public void validate(Options options) {
    new CommandSelection(options).validate();
  }

  @Override
  public List<Item> extract(Source source) {
    List<Manual> manuals =
        TexinfoSection.manuals(source).readAll(source.files(), source.encoding());
    CommandSelection selection = new CommandSelection(source.options());
    selection.requireIndexes(manuals);
    NodeSelection scope = new NodeSelection(source.options(), manuals);
    EntryItems items = new EntryItems(source);
    for (Manual manual : manuals) {
      BitSet offsets = scope.offsets(manual);
      for (ManualEntry entry : manual.entries()) {
        if (selection.includes(entry) && (offsets == null || offsets.get(entry.mark().start()))) {
          items.add(entry);
        }
      }
    }
    return items.finish();
  }
}
