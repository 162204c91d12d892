package org.doccov.internal.extractors.docs.texinfo;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.doccov.internal.texinfo.Manual;
import org.doccov.internal.texinfo.outline.ManualNode;
import org.doccov.internal.text.Spelling;
import org.doccov.spi.Options;
import org.jspecify.annotations.Nullable;

/** The parts of the manuals that the keys {@code node} and {@code exclude-node} select. */
final class NodeSelection {
  private final List<String> names = new ArrayList<>();

  private final List<String> excluded = new ArrayList<>();

  /** Selects the whole of each manual. */
  NodeSelection() {}

  /** Refuses a name under {@code node} that is no node of any of the manuals. */
  NodeSelection(Options options, List<Manual> manuals) {
    for (String name : options.get(TexinfoExtractor.EXCLUDE_NODE)) {
      excluded.add(name);
      excluded.add(ManualNode.plainName(name, options.where(TexinfoExtractor.EXCLUDE_NODE)));
    }
    for (String wanted : options.get(TexinfoExtractor.NODE)) {
      Set<String> known = new TreeSet<>();
      for (Manual manual : manuals) {
        for (ManualNode node : manual.nodes()) {
          known.add(node.name());
        }
      }
      String name =
          known.contains(wanted)
              ? wanted
              : ManualNode.plainName(wanted, options.where(TexinfoExtractor.NODE));
      if (!known.contains(name)) {
        String nearest = Spelling.nearest(name, known);
        throw options.reject(
            TexinfoExtractor.NODE,
            "there is no node '"
                + wanted
                + (manuals.size() == 1
                    ? "' in " + manuals.get(0).file().name()
                    : "' in these files")
                + (nearest == null ? "; remove this key" : "; did you mean '" + nearest + "'?"));
      }
      names.add(name);
    }
  }

  /** The selected offsets of a manual's expanded text; null if the whole of it is selected. */
  @Nullable BitSet offsets(Manual manual) {
    if (names.isEmpty() && excluded.isEmpty()) {
      return null;
    }
    BitSet offsets = new BitSet();
    offsets.set(0, manual.expansion().text().length(), names.isEmpty());
    for (ManualNode node : manual.nodes()) {
      if (names.contains(node.name())) {
        offsets.set(node.start(), node.sectionEnd());
      }
    }
    for (ManualNode node : manual.nodes()) {
      if (excluded.contains(node.name())) {
        offsets.clear(node.start(), node.sectionEnd());
      }
    }
    return offsets;
  }
}
