package org.doccov.internal.extractors.code.treesitter;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.doccov.internal.extractors.code.treesitter.Construct.Kind;
import org.doccov.internal.extractors.code.treesitter.Construct.Part;
import org.jspecify.annotations.Nullable;

/** Reads the declarations of functions and types, and tells which are public. */
final class PublicDeclarations {
  private static final Pattern NOT_PUBLIC = Pattern.compile("\\b(private|protected)\\s");
  private static final Pattern DELETED_OR_INHERITED =
      Pattern.compile("=\\s*+delete\\b|\\boverride\\b");

  private final SyntaxTree tree;
  private final ValueReader values;
  private @Nullable List<String> exported;

  PublicDeclarations(SyntaxTree tree, ValueReader values) {
    this.tree = tree;
    this.values = values;
  }

  /** Null if the node declares no function or type, or a local one. */
  @Nullable Construct of(SyntaxNode node) {
    SyntaxNode declaration = declarationOf(node);
    SyntaxNode name = declaration == null ? null : node.nameNode();
    if (declaration == null || name == null || declaration.enclosing(NodeRole.FUNCTION) != null) {
      return null;
    }
    List<String> path = new ArrayList<>(List.of(name.text()));
    boolean isPublic = isPublic(declaration, name) && !isSpecial(node, declaration, name);
    for (SyntaxNode outer = declaration.scope(); outer.parent != null; outer = outer.scope()) {
      SyntaxNode outerName = outer.nameNode();
      isPublic &=
          outerName != null
              && (outer.role == NodeRole.NAMESPACE
                  ? !isPrivateName(outerName.text())
                  : isPublic(outer, outerName));
      if (outer.role == NodeRole.TYPE || outer.text().startsWith("impl")) {
        path.add(0, outer.name());
      }
    }
    String receiver = node.role == NodeRole.FUNCTION ? node.slotName(3) : "";
    if (!receiver.isEmpty()) {
      path.add(0, receiver);
      isPublic &= !isPrivateName(receiver);
    }
    List<Part> parts =
        List.of(
            Part.word("name", name, name.text()),
            Part.word("qualified", name, String.join(tree.grammar.separator, path)));
    String owner = path.size() > 1 ? path.get(path.size() - 2) : declaration.scope().name();
    return new Construct(
        node.role == NodeRole.TYPE ? Kind.TYPE : Kind.FUNCTION,
        List.of(owner),
        "",
        withPrefix(declaration).start,
        name,
        isPublic,
        () -> parts);
  }

  private static @Nullable SyntaxNode declarationOf(SyntaxNode node) {
    SyntaxNode inner =
        node.role == NodeRole.PROTOTYPE || node.role == NodeRole.FUNCTION
            ? node.slot(0)
            : node.role == NodeRole.BINDING ? node.slot(1) : null;
    return switch (node.role) {
      case TYPE -> node.hasSlot(1) && node.slot(1) == null ? null : node;
      case FUNCTION ->
          inner != null
                  && inner.role == NodeRole.NAME
                  && (node.parent == null || node.parent.role != NodeRole.LIST)
              ? node
              : null;
      case BINDING -> inner != null && inner.content().role == NodeRole.FUNCTION ? node : null;
      // A name in brackets is a pointer, and a qualified one was declared before.
      case PROTOTYPE ->
          inner != null
                  && inner.content().role == NodeRole.NAME
                  && node.enclosing(NodeRole.PROTOTYPE) == null
                  && node.enclosing(NodeRole.FOREIGN) == null
                  && (node.user() == null
                      || Objects.requireNonNull(node.user()).role != NodeRole.TYPE)
              ? node.user()
              : null;
      default -> null;
    };
  }

  /**
   * Constructors belong to their class's entry, an override to its base's, a deleted function is
   * none, and a name in capitals is a macro.
   */
  private static boolean isSpecial(SyntaxNode node, SyntaxNode declaration, SyntaxNode name) {
    String word = name.text();
    return (node.role != NodeRole.TYPE
            && (word.equals("constructor") || word.equals(declaration.scope().name())))
        || (node.role == NodeRole.PROTOTYPE
            && (word.equals(word.toUpperCase(Locale.ROOT))
                || DELETED_OR_INHERITED.matcher(declaration.text()).find()));
  }

  private static SyntaxNode withPrefix(SyntaxNode declaration) {
    SyntaxNode whole =
        declaration.role == NodeRole.BINDING && declaration.parent != null
            ? declaration.parent
            : declaration;
    while (whole.parent != null && whole.parent.role == NodeRole.PREFIXED) {
      whole = whole.parent;
    }
    return whole;
  }

  private boolean isPublic(SyntaxNode declaration, SyntaxNode name) {
    SyntaxNode scope = declaration.scope();
    if (scope.parent == null && !exported().isEmpty()) {
      return exported().contains(name.text());
    }
    String before =
        tree.file
            .text()
            .substring(Math.min(name.start, withPrefix(declaration).start), name.start)
            .replace('\n', ' ');
    Pattern publicStart = tree.grammar.pattern("public-start");
    if (scope.role == NodeRole.TYPE) {
      return !isPrivateName(name.text())
          && !NOT_PUBLIC.matcher(before).find()
          && hasPublicLabel(declaration, scope);
    }
    return !isPrivateName(name.text())
        && (publicStart == null || publicStart.matcher(before).matches());
  }

  private boolean isPrivateName(String name) {
    Pattern privateName = tree.grammar.pattern("private-name");
    return privateName != null && privateName.matcher(name).matches();
  }

  private boolean hasPublicLabel(SyntaxNode member, SyntaxNode type) {
    Pattern privateStart = tree.grammar.pattern("private-start");
    if (privateStart == null) {
      return true;
    }
    for (SyntaxNode level = member;
        level.parent != null && !level.parent.equals(type);
        level = level.parent) {
      List<SyntaxNode> earlier = level.earlierSiblings();
      for (int i = earlier.size() - 1; i >= 0; i--) {
        if (earlier.get(i).role == NodeRole.ACCESS) {
          return earlier.get(i).text().equals("public");
        }
      }
    }
    return !privateStart.matcher(tree.file.text()).region(type.start, type.end).lookingAt();
  }

  private List<String> exported() {
    if (exported == null) {
      String list = tree.grammar.text("export-list");
      exported =
          list == null || !tree.file.text().contains(list) ? List.of() : values.constant("", list);
    }
    return exported;
  }
}
