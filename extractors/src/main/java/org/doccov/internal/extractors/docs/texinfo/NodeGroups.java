package org.doccov.internal.extractors.docs.texinfo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.texinfo.Manual;
import org.doccov.internal.texinfo.outline.ManualNode;
import org.doccov.internal.texinfo.outline.NodeCollector;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;

/** Sorts the items of one manual into a group for each set of keys and each node. */
final class NodeGroups {
  private final List<ManualNode> nodes;
  private final Map<List<Object>, NameGroup> groups = new LinkedHashMap<>();

  NodeGroups(Manual manual) {
    this.nodes = manual.nodes();
  }

  /** Adds an item to the group that is like the model, in the node at an offset. */
  void add(NameGroup model, Item item, int offset) {
    int node = NodeCollector.indexAt(nodes, offset);
    List<String> scopes = scopesOf(node);
    NameGroup group =
        groups.computeIfAbsent(
            List.of(model.keys(), scopes),
            first ->
                new NameGroup(
                    model.keys(),
                    model.file(),
                    new ArrayList<>(),
                    model.kind(),
                    model.label(),
                    scopes,
                    model.factKeys()));
    requireNonNull(group.items()).add(item);
  }

  private List<String> scopesOf(int node) {
    List<String> scopes = new ArrayList<>();
    for (int at = node;
        at >= 0 && !nodes.get(at).name().equals("Top");
        at = nodes.get(at).parent()) {
      scopes.add(0, nodes.get(at).name());
    }
    return scopes;
  }

  List<NameGroup> all() {
    return new ArrayList<>(groups.values());
  }
}
