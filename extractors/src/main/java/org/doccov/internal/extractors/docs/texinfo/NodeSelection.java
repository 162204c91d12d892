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

/** The parts of the manuals that the {@code node} key selects. */
final class NodeSelection {
  private final List<String> names = new ArrayList<>();

  /** Refuses a name that is no node of any of the manuals. */
  NodeSelection(Options options, List<Manual> manuals) {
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
    if (names.isEmpty()) {
      return null;
    }
    BitSet offsets = new BitSet();
    for (ManualNode node : manual.nodes()) {
      if (names.contains(node.name())) {
        offsets.set(node.start(), node.sectionEnd());
      }
    }
    return offsets;
  }
}
