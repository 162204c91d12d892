package org.doccov.internal.extractors.code.treesitter;

import java.util.List;
import java.util.function.Consumer;
import org.doccov.internal.extractors.code.treesitter.Construct.Kind;
import org.doccov.internal.extractors.code.treesitter.Construct.Part;

/** Reads a list or a map as a row, and as keys or elements. */
final class TableConstructs {
  private final Grammar grammar;
  private final ConstructParts parts;
  private final ConstructWalker.Scope scope;
  private final Consumer<Construct> sink;

  TableConstructs(
      Grammar grammar,
      ConstructParts parts,
      ConstructWalker.Scope scope,
      Consumer<Construct> sink) {
    this.grammar = grammar;
    this.parts = parts;
    this.scope = scope;
    this.sink = sink;
  }

  void find(SyntaxNode list) {
    if (!(scope.wants(Kind.ROW) || scope.wants(Kind.KEY) || scope.wants(Kind.ELEMENT))
        || !list.content().equals(list)) {
      return;
    }
    SyntaxNode user = list.user();
    if (user != null && user.role == NodeRole.BINDING && user.slotHolds(0, list)) {
      return;
    }
    SyntaxNode table = user != null && user.role == NodeRole.PAIR ? user.parent : user;
    boolean isInTable = table != null && table.role == NodeRole.LIST;
    boolean hasFields = list.children().stream().anyMatch(child -> child.role == NodeRole.PAIR);
    String type =
        list.parent != null && list.parent.role == NodeRole.TYPED ? list.parent.slotName(0) : "";
    if (scope.wants(Kind.ROW) && (isInTable || hasFields)) {
      List<String> owners = List.of(holderOf(isInTable && table != null ? table : list), type);
      sink.accept(
          new Construct(Kind.ROW, owners, "", list.start, list, true, () -> parts.ofRow(list)));
    }
    List<String> owners = List.of(holderOf(list));
    for (SyntaxNode item : list.children()) {
      // The keys of a row in a list are the titles of its columns.
      if (item.role == NodeRole.PAIR
          && scope.wants(Kind.KEY)
          && (user == null || user.role != NodeRole.LIST)) {
        sink.accept(
            new Construct(Kind.KEY, owners, "", item.start, item, true, () -> parts.ofKey(item)));
      } else if (!hasFields && item.content().role != NodeRole.LIST && scope.wants(Kind.ELEMENT)) {
        sink.accept(
            new Construct(
                Kind.ELEMENT,
                owners,
                "",
                item.start,
                item,
                true,
                () -> List.of(Part.expression("name", item))));
      }
    }
  }

  /** The variable, field, key or function that a list belongs to. */
  private String holderOf(SyntaxNode list) {
    for (SyntaxNode above = list.parent; above != null; above = above.parent) {
      String name =
          above.role == NodeRole.TYPED
                  || (above.role == NodeRole.CALL
                      && grammar.conversions.contains(above.slotName(0)))
              ? ""
              : ownName(above);
      if (!name.isEmpty()) {
        return name;
      }
    }
    return "";
  }

  /** The name that a node gives to what it holds; empty if none. */
  static String ownName(SyntaxNode node) {
    return switch (node.role) {
      case FUNCTION, TYPE, NAMESPACE, BINDING, FIELD -> node.name();
      case CALL, TYPED -> node.slotName(0);
      case PAIR -> keyName(node);
      default -> "";
    };
  }

  /** Only a word can be found in the text before it is parsed, so only a word is an owner. */
  private static String keyName(SyntaxNode pair) {
    SyntaxNode key = pair.slot(0);
    String text = key != null && key.content().role == NodeRole.STRING ? key.text() : "";
    return text.matches("[\"']\\w+[\"']") ? text.substring(1, text.length() - 1) : pair.name();
  }
}
