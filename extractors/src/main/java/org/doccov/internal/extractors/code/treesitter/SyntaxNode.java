package org.doccov.internal.extractors.code.treesitter;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.Limits;
import org.jspecify.annotations.Nullable;
import org.treesitter.TSNode;

/** A named node of an open {@link SyntaxTree}, seen through its role. Compared by identity. */
final class SyntaxNode {
  /** One level of brackets in the text is up to this many levels of nodes. */
  private static final int NODES_A_LEVEL = 4;

  final NodeRole role;
  final int start;
  final int end;
  final @Nullable SyntaxNode parent;
  private final SyntaxTree tree;
  private final TSNode handle;
  private final Grammar.NodeShape shape;
  private final String field;
  private final int depth;
  private @Nullable List<SyntaxNode> children;
  private List<SyntaxNode> comments = List.of();

  SyntaxNode(
      SyntaxTree tree,
      @Nullable SyntaxNode parent,
      TSNode handle,
      Grammar.NodeShape shape,
      String field,
      SyntaxTree.Span span) {
    this.tree = tree;
    this.parent = parent;
    this.handle = handle;
    this.shape = shape;
    this.role = shape.role();
    this.field = field;
    this.start = span.start();
    this.end = span.end();
    this.depth = parent == null ? 0 : parent.depth + 1;
  }

  String text() {
    return tree.file.text().substring(start, end);
  }

  boolean hasError() {
    return handle.hasError();
  }

  boolean contains(int offset) {
    return start <= offset && offset < end;
  }

  /** Less the comments. */
  List<SyntaxNode> children() {
    if (children == null) {
      if (depth / NODES_A_LEVEL > Limits.NESTING) {
        Limits.checkNesting(depth / NODES_A_LEVEL, tree.file.locationAt(start));
      }
      children = new ArrayList<>();
      comments = new ArrayList<>(0);
      if (role != NodeRole.NAME && role != NodeRole.COMMENT) {
        for (SyntaxNode child : tree.childrenOf(this, handle)) {
          (child.role == NodeRole.COMMENT ? comments : children).add(child);
        }
      }
    }
    return children;
  }

  /** The child or comment that holds a character. */
  @Nullable SyntaxNode childAt(int offset) {
    SyntaxNode child = search(children(), offset);
    return child != null ? child : search(comments, offset);
  }

  /** The innermost node that holds a character. */
  SyntaxNode innermostAt(int offset) {
    SyntaxNode node = this;
    for (SyntaxNode child = childAt(offset); child != null; child = node.childAt(offset)) {
      node = child;
    }
    return node;
  }

  private static @Nullable SyntaxNode search(List<SyntaxNode> nodes, int offset) {
    int index = firstEndingAfter(nodes, offset);
    return index < nodes.size() && nodes.get(index).contains(offset) ? nodes.get(index) : null;
  }

  private static int firstEndingAfter(List<SyntaxNode> nodes, int offset) {
    int low = 0;
    for (int high = nodes.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (nodes.get(middle).end > offset) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** The siblings before this node. */
  List<SyntaxNode> earlierSiblings() {
    return parent == null
        ? List.of()
        : parent.children().subList(0, firstEndingAfter(parent.children(), start));
  }

  /** Whether the table gives this type of node the slot, filled or not. */
  boolean hasSlot(int index) {
    return index < shape.slots().size() && !shape.slots().get(index).isEmpty();
  }

  /** See {@link NodeRole} for what each index holds. */
  @Nullable SyntaxNode slot(int index) {
    for (String[] path : hasSlot(index) ? shape.slots().get(index) : List.<String[]>of()) {
      SyntaxNode node = this;
      for (int step = 0; step < path.length && node != null; step++) {
        node = node.child(path[step]);
      }
      if (node != null) {
        return node;
      }
    }
    return null;
  }

  /** The first slot, and the further names of a declaration such as {@code A, B int}. */
  List<SyntaxNode> declaredNames() {
    SyntaxNode first = slot(0);
    List<SyntaxNode> names = new ArrayList<>();
    for (SyntaxNode child : first == null ? List.<SyntaxNode>of() : children()) {
      if (first != null && child.field.equals(first.field)) {
        names.add(child);
      }
    }
    return names;
  }

  boolean slotHolds(int index, SyntaxNode node) {
    SyntaxNode slot = slot(index);
    return slot != null && slot.contains(node.start);
  }

  private @Nullable SyntaxNode child(String step) {
    List<SyntaxNode> all = children();
    if (!Character.isLetter(step.charAt(0))) {
      int index = step.equals("-1") ? all.size() - 1 : Integer.parseInt(step);
      return index >= 0 && index < all.size() ? all.get(index) : null;
    }
    for (SyntaxNode child : all) {
      if (child.field.equals(step)) {
        return child;
      }
    }
    return null;
  }

  /** Go puts even one value in a list, which has no brackets. */
  private boolean onlyWraps() {
    return role == NodeRole.WRAPPER
        || (role == NodeRole.LIST
            && children().size() == 1
            && children().get(0).start == start
            && children().get(0).end == end);
  }

  /** What this node stands for, without brackets, casts and the type of a literal. */
  SyntaxNode content() {
    SyntaxNode inner =
        role == NodeRole.TYPED
            ? slot(1)
            : !onlyWraps() ? null : role == NodeRole.LIST ? children().get(0) : slot(0);
    return inner == null ? this : inner.content();
  }

  /** The nearest node above that does more than wrap this one. */
  @Nullable SyntaxNode user() {
    SyntaxNode above = parent;
    while (above != null && (above.role == NodeRole.TYPED || above.onlyWraps())) {
      above = above.parent;
    }
    return above;
  }

  /** The nearest node above with a role. */
  @Nullable SyntaxNode enclosing(NodeRole wanted) {
    SyntaxNode above = parent;
    while (above != null && above.role != wanted) {
      above = above.parent;
    }
    return above;
  }

  /** The nearest function, type or namespace above, else the root. */
  SyntaxNode scope() {
    SyntaxNode above = parent == null ? this : parent;
    while (above.parent != null && !above.role.isScope()) {
      above = above.parent;
    }
    return above;
  }

  /** The node of the last word of a name such as {@code a.b}, or of the name that is declared. */
  @Nullable SyntaxNode nameNode() {
    SyntaxNode node = content();
    SyntaxNode inner =
        switch (node.role) {
          case MEMBER -> node.slot(1);
          case PROTOTYPE, FUNCTION, TYPE, NAMESPACE, BINDING, FIELD, ATTRIBUTE, PAIR ->
              node.slot(0);
          default -> null;
        };
    return node.role == NodeRole.NAME ? node : inner == null ? null : inner.nameNode();
  }

  /** Empty if it has none. */
  String name() {
    SyntaxNode name = nameNode();
    return name == null ? "" : name.text();
  }

  String slotName(int index) {
    SyntaxNode slot = slot(index);
    return slot == null ? "" : slot.name();
  }

  /** The text between the first two children. */
  String operator() {
    List<SyntaxNode> all = children();
    return all.size() < 2
        ? ""
        : tree.file.text().substring(all.get(0).end, all.get(1).start).replace('\\', ' ').strip();
  }

  /** Of a call. */
  List<SyntaxNode> arguments() {
    SyntaxNode list = slot(1);
    if (list != null) {
      return list.role == NodeRole.ARGUMENTS || list.role == NodeRole.TOKENS
          ? list.children()
          : List.of(list);
    }
    return hasSlot(1) || children().isEmpty()
        ? List.of()
        : children().subList(1, children().size());
  }

  /** Of a call: what stands before the dot. */
  @Nullable SyntaxNode receiver() {
    SyntaxNode callee = slot(0);
    return callee != null && callee.content().role == NodeRole.MEMBER
        ? callee.content().slot(0)
        : null;
  }
}
