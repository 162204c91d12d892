package org.doccov.internal.extractors.code.treesitter;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.doccov.internal.extractors.code.treesitter.Construct.Kind;
import org.doccov.internal.extractors.code.treesitter.Construct.Part;
import org.jspecify.annotations.Nullable;

/** Finds the constructs of a tree. It enters only the nodes that can hold one that is wanted. */
final class ConstructWalker {
  private static final Set<String> COMPARISONS = Set.of("==", "!=", "===", "!==", "in", "not in");

  /** The wanted constructs of a file. */
  interface Scope {
    boolean wants(Kind kind);

    /** Whether a node can hold one. */
    boolean enters(SyntaxNode node);

    /** Whether all that a function, type, table or call of this name holds may be wanted. */
    boolean opens(String name, SyntaxNode node);
  }

  private final SyntaxTree tree;
  private final ValueReader values;
  private final ConstructParts parts;
  private final PublicDeclarations declarations;
  private final TableConstructs tables;
  private final Scope scope;
  private final Consumer<Construct> sink;

  ConstructWalker(SyntaxTree tree, ValueReader values, Scope scope, Consumer<Construct> sink) {
    this.tree = tree;
    this.values = values;
    this.parts = new ConstructParts(tree, values);
    this.declarations = new PublicDeclarations(tree, values);
    this.tables = new TableConstructs(tree.grammar, parts, scope, sink);
    this.scope = scope;
    this.sink = sink;
  }

  void walk() {
    walk(tree.root, false);
  }

  private void walk(SyntaxNode node, boolean isOpen) {
    if (node.role == NodeRole.NAME
        || node.role == NodeRole.SCALAR
        || !(isOpen || scope.enters(node))) {
      return;
    }
    if (node.role.isScope() && isTest(node)) {
      return;
    }
    // A chain of calls is nested backwards, so a call comes after its children.
    if (node.role != NodeRole.CALL) {
      visit(node);
    }
    if (node.role != NodeRole.STRING || node.text().indexOf('{') >= 0) {
      boolean opens = isOpen || scope.opens(TableConstructs.ownName(node), node);
      for (SyntaxNode child : node.children()) {
        walk(child, opens);
      }
    }
    if (node.role == NodeRole.CALL) {
      visit(node);
    }
  }

  /** Rust keeps its tests in the files of the code. */
  private boolean isTest(SyntaxNode scope) {
    Pattern test = tree.grammar.pattern("test-attribute");
    for (SyntaxNode attribute :
        test == null ? List.<SyntaxNode>of() : ConstructParts.attributesOf(scope)) {
      if (test != null && test.matcher(attribute.text()).matches()) {
        return true;
      }
    }
    return false;
  }

  private void visit(SyntaxNode node) {
    switch (node.role) {
      case CALL -> call(node);
      case INDEX, MEMBER -> lookUp(node);
      case LIST -> tables.find(node);
      case CASE ->
          label(
              node,
              node.slot(0),
              node.enclosing(NodeRole.SWITCH) == null
                  ? null
                  : Objects.requireNonNull(node.enclosing(NodeRole.SWITCH)).slot(0));
      case BINARY -> comparison(node);
      case FIELD, BINDING -> variable(node);
      case ENUMERATORS ->
          node.children().stream()
              .filter(child -> child.role == NodeRole.NAME)
              .forEach(name -> member(Kind.MEMBER, name, name));
      case STRING -> single(Kind.STRING, node, node, "");
      default -> {}
    }
    if (scope.wants(Kind.FUNCTION) || scope.wants(Kind.TYPE)) {
      Construct declaration = declarations.of(node);
      if (declaration != null && scope.wants(declaration.kind())) {
        sink.accept(declaration);
      }
    }
  }

  private void call(SyntaxNode call) {
    SyntaxNode name =
        scope.wants(Kind.CALL) && call.slot(0) != null
            ? Objects.requireNonNull(call.slot(0)).nameNode()
            : null;
    if (name != null) {
      sink.accept(
          new Construct(
              Kind.CALL,
              List.of(name.text()),
              lastName(call.receiver()),
              name.start,
              Objects.requireNonNullElse(call.slot(1), call),
              true,
              () -> parts.ofCall(call)));
    }
  }

  /** {@code environ["X"]}, {@code env.X} and {@code {X} = env} are read as calls. */
  private void lookUp(SyntaxNode node) {
    if (!scope.wants(Kind.CALL)) {
      return;
    }
    SyntaxNode object = node.slot(0);
    SyntaxNode key = node.slot(1);
    SyntaxNode user = node.user();
    if (object == null
        || key == null
        || (user != null
            && (user.role == NodeRole.BINDING || user.role == NodeRole.CALL)
            && user.slotHolds(0, node))) {
      return;
    }
    if (node.role == NodeRole.INDEX) {
      lookUp(object, node, Part.expression("1", key));
    } else if (tree.grammar.lookUps.contains(object.name())) {
      lookUp(object, node, Part.word("1", key, key.text()));
    } else if (tree.grammar.lookUps.contains(node.name())
        && user != null
        && user.role == NodeRole.BINDING) {
      SyntaxNode pattern = user.slot(0);
      for (SyntaxNode name :
          pattern != null && pattern.role == NodeRole.LIST
              ? pattern.children()
              : List.<SyntaxNode>of()) {
        lookUp(node, name, Part.word("1", name, name.name()));
      }
    }
  }

  private void lookUp(SyntaxNode object, SyntaxNode node, Part key) {
    String receiver =
        object.content().role == NodeRole.MEMBER ? lastName(object.content().slot(0)) : "";
    sink.accept(
        new Construct(
            Kind.CALL,
            List.of(object.name()),
            receiver,
            node.start,
            node,
            true,
            () -> List.of(key)));
  }

  private static String lastName(@Nullable SyntaxNode node) {
    return node == null
        ? ""
        : node.content().role == NodeRole.CALL || node.content().role == NodeRole.INDEX
            ? node.content().slotName(0)
            : node.name();
  }

  private void comparison(SyntaxNode node) {
    if (scope.wants(Kind.CASE) && COMPARISONS.contains(node.operator())) {
      SyntaxNode left = node.children().get(0);
      SyntaxNode right = node.children().get(1);
      boolean isReversed = left.content().role == NodeRole.STRING;
      SyntaxNode label = isReversed ? left : right;
      // Two variables are compared for all sorts of reasons.
      NodeRole role = values.followed(label).role;
      if (role == NodeRole.STRING
          || (role == NodeRole.LIST && label.content().role == NodeRole.LIST)) {
        label(node, label, isReversed ? right : left);
      }
    }
  }

  private void label(SyntaxNode node, @Nullable SyntaxNode label, @Nullable SyntaxNode subject) {
    if (label != null && !label.text().equals("_")) {
      single(Kind.CASE, node, label, lastName(subject));
    }
  }

  private void single(Kind kind, SyntaxNode node, SyntaxNode value, String receiver) {
    if (scope.wants(kind)) {
      SyntaxNode owner = node.parent;
      while (owner != null
          && !(owner.role == NodeRole.FUNCTION && !owner.name().isEmpty())
          && !(owner.role == NodeRole.BINDING && owner.scope().role != NodeRole.FUNCTION)) {
        owner = owner.parent;
      }
      sink.accept(
          new Construct(
              kind,
              List.of(owner == null ? "" : owner.name()),
              receiver,
              node.start,
              value,
              true,
              () -> List.of(Part.expression("name", value))));
    }
  }

  private void variable(SyntaxNode node) {
    NodeRole within = node.scope().role;
    SyntaxNode target =
        scope.wants(Kind.MEMBER) && isConstructor(node.scope()) ? node.slot(0) : null;
    if (target != null
        && target.role == NodeRole.MEMBER
        && List.of("self", "this").contains(target.slotName(0))) {
      sink.accept(
          new Construct(
              Kind.MEMBER,
              List.of(node.scope().scope().name()),
              "",
              node.start,
              node,
              !target.name().startsWith("_"),
              () -> parts.ofMember(node, target)));
    }
    Kind kind =
        node.role == NodeRole.FIELD || within == NodeRole.TYPE ? Kind.MEMBER : Kind.CONSTANT;
    if (scope.wants(kind)
        && (within != NodeRole.FUNCTION || node.role == NodeRole.FIELD)
        && !(kind == Kind.CONSTANT && holdsTable(node))) {
      for (SyntaxNode name : node.declaredNames()) {
        if (name.content().role == NodeRole.NAME || name.role == NodeRole.STRING) {
          member(kind, node, name);
        }
      }
    }
  }

  private boolean holdsTable(SyntaxNode binding) {
    SyntaxNode value = binding.slot(1);
    return value != null
        && (value.content().role == NodeRole.LIST || values.strings(value).size() > 1);
  }

  private void member(Kind kind, SyntaxNode node, SyntaxNode name) {
    if (scope.wants(kind)) {
      List<SyntaxNode> attributes = ConstructParts.attributesOf(node);
      int start = attributes.isEmpty() ? node.start : attributes.get(0).start;
      sink.accept(
          new Construct(
              kind,
              List.of(node.scope().name()),
              "",
              start,
              node,
              true,
              () -> parts.ofMember(node, name)));
    }
  }

  static boolean isConstructor(SyntaxNode scope) {
    return scope.role == NodeRole.FUNCTION
        && List.of("__init__", "constructor").contains(scope.name());
  }
}
