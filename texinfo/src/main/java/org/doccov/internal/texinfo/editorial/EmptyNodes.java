package org.doccov.internal.texinfo.editorial;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.doccov.api.Location;
import org.doccov.internal.texinfo.Manual;
import org.doccov.internal.texinfo.expand.ExpansionTrace;
import org.doccov.internal.texinfo.outline.ManualNode;
import org.doccov.internal.texinfo.outline.NodeCollector;
import org.doccov.internal.texinfo.outline.TextPresence;

/** Finds the nodes that have no text, or are marked {@code @WRITEME}. */
final class EmptyNodes {
  private EmptyNodes() {}

  /** The place and message of each empty node in the named files. */
  static SortedMap<Location, String> find(
      List<Manual> manuals, Set<String> files, List<EditorialAnnotation> annotations) {
    SortedMap<Location, String> found = new TreeMap<>();
    Map<Location, String> markedNodes = new TreeMap<>();
    for (Manual manual : manuals) {
      List<ManualNode> nodes = manual.nodes();
      BitSet marked = new BitSet();
      for (ExpansionTrace.Annotation annotation : manual.expansion().trace().annotations()) {
        int index = NodeCollector.indexAt(nodes, annotation.offset());
        if (annotation.command().equals("WRITEME") && index >= 0) {
          marked.set(index);
          markedNodes.put(annotation.location(), nodes.get(index).written());
        }
      }
      for (int i = 0; i < nodes.size(); i++) {
        ManualNode node = nodes.get(i);
        if (!marked.get(i) && files.contains(node.location().file()) && isEmpty(manual, i)) {
          found.put(node.location(), node.written());
        }
      }
    }
    for (EditorialAnnotation annotation : annotations) {
      if (annotation.command().equals("WRITEME")) {
        String node = markedNodes.getOrDefault(annotation.location(), annotation.node());
        found.put(annotation.location(), ("(@WRITEME) " + node).strip());
      }
    }
    return found;
  }

  /** A menu is text, and makeinfo gives one to a node that has nodes beneath it. */
  private static boolean isEmpty(Manual manual, int index) {
    List<ManualNode> nodes = manual.nodes();
    ManualNode node = nodes.get(index);
    boolean hasMenu =
        node.level() != ManualNode.NO_LEVEL
            && index + 1 < nodes.size()
            && nodes.get(index + 1).level() > node.level();
    return !hasMenu && !TextPresence.hasText(manual.expansion(), node.start(), node.end());
  }
}
