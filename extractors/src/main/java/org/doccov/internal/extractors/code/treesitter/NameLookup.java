package org.doccov.internal.extractors.code.treesitter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds what a name stands for within its own file. */
final class NameLookup {
  /** The name is bound here, but not to one value: a parameter, or a variable that changes. */
  static final List<SyntaxNode> VARIES = List.of();

  /** For more names, an index of all words is faster than a search for each. */
  private static final int MOST_SEARCHES = 20;

  private final SyntaxTree tree;
  private final Map<String, Map<SyntaxNode, List<SyntaxNode>>> bindingsByName = new HashMap<>();
  private @Nullable Map<String, List<Integer>> places;

  NameLookup(SyntaxTree tree) {
    this.tree = tree;
  }

  /**
   * The values of a name or of a path such as {@code Names.HEAT}: one for a constant, and several
   * for the variable of a loop. Null if this file does not bind it.
   */
  @Nullable List<SyntaxNode> valuesOf(SyntaxNode use, int depth) {
    if (depth > ValueReader.MOST_STEPS) {
      return VARIES;
    }
    return use.role == NodeRole.MEMBER ? ofMember(use, depth) : ofName(use, depth);
  }

  /** A name of the top level, or of a type, namespace or object of that level. */
  @Nullable List<SyntaxNode> ofTopLevel(String qualifier, String name) {
    for (Map.Entry<SyntaxNode, List<SyntaxNode>> bound : bindingsOf(name).entrySet()) {
      if (bound.getKey().role != NodeRole.FUNCTION && bound.getKey().name().equals(qualifier)) {
        return valueOfOnly(bound.getValue());
      }
    }
    List<SyntaxNode> objects = bindingsOf(qualifier).get(tree.root);
    return objects == null ? null : fieldOfEach(valueOfOnly(objects), name);
  }

  private @Nullable List<SyntaxNode> ofName(SyntaxNode use, int depth) {
    String name = use.text();
    for (SyntaxNode above = use.parent; above != null; above = above.parent) {
      SyntaxNode variable =
          above.role == NodeRole.LOOP && !above.slotHolds(1, use) ? above.slot(0) : null;
      if (variable != null && FileWords.indexOf(variable.text(), name, 0) >= 0) {
        return ofLoop(above, variable, name, depth);
      }
      SyntaxNode parameters = above.role == NodeRole.FUNCTION ? above.slot(1) : null;
      if (parameters != null
          && !parameters.contains(use.start)
          && declares(parameters.text(), name)) {
        return VARIES;
      }
      List<SyntaxNode> bindings =
          above.role.isScope() || above.parent == null ? bindingsOf(name).get(above) : null;
      if (bindings != null) {
        return valueOfOnly(bindings);
      }
    }
    return null;
  }

  /** A word after an equals sign or a dot is only a parameter's default. */
  private static boolean declares(String parameters, String name) {
    int at = FileWords.indexOf(parameters, name, 0);
    String before = at < 0 ? "" : parameters.substring(0, at).stripTrailing();
    return at >= 0 && !before.endsWith("=") && !before.endsWith(".");
  }

  private @Nullable List<SyntaxNode> ofMember(SyntaxNode use, int depth) {
    SyntaxNode object = use.slot(0);
    if (object == null || object.name().isEmpty()) {
      return VARIES;
    }
    String qualifier = object.name();
    if (List.of("self", "Self", "this", "cls").contains(qualifier)) {
      SyntaxNode owner = use.scope();
      while (owner.role == NodeRole.FUNCTION) {
        owner = owner.scope();
      }
      return valueOfOnly(bindingsOf(use.name()).getOrDefault(owner, List.of()));
    }
    List<SyntaxNode> objects = valuesOf(object.content(), depth + 1);
    return objects != null ? fieldOfEach(objects, use.name()) : ofTopLevel(qualifier, use.name());
  }

  private static List<SyntaxNode> fieldOfEach(List<SyntaxNode> objects, String name) {
    List<SyntaxNode> values = new ArrayList<>();
    for (SyntaxNode object : objects) {
      SyntaxNode list = object.content();
      if (list.role == NodeRole.CALL
          && list.slotName(0).equals("freeze")
          && !list.arguments().isEmpty()) {
        list = list.arguments().get(0).content();
      }
      int before = values.size();
      for (SyntaxNode pair : list.role == NodeRole.LIST ? list.children() : List.<SyntaxNode>of()) {
        SyntaxNode value =
            pair.role == NodeRole.PAIR && pair.name().equals(name) ? pair.slot(1) : null;
        if (value != null) {
          values.add(value);
        }
      }
      if (values.size() == before) {
        return VARIES;
      }
    }
    return values;
  }

  private List<SyntaxNode> ofLoop(SyntaxNode loop, SyntaxNode variable, String name, int depth) {
    SyntaxNode range = loop.slot(1);
    if (range == null) {
      return VARIES;
    }
    SyntaxNode list = range.content();
    if (list.role == NodeRole.NAME || list.role == NodeRole.MEMBER) {
      List<SyntaxNode> bound = valuesOf(list, depth + 1);
      list = bound != null && bound.size() == 1 ? bound.get(0).content() : list;
    }
    if (variable.content().role != NodeRole.LIST) {
      return list.role == NodeRole.LIST ? list.children() : List.of(list);
    }
    int column =
        variable.content().children().stream().map(SyntaxNode::name).toList().indexOf(name);
    List<SyntaxNode> values = new ArrayList<>();
    for (SyntaxNode row : list.role == NodeRole.LIST ? list.children() : List.<SyntaxNode>of()) {
      if (column < 0
          || row.content().role != NodeRole.LIST
          || column >= row.content().children().size()) {
        return VARIES;
      }
      values.add(row.content().children().get(column));
    }
    return values;
  }

  private static List<SyntaxNode> valueOfOnly(List<SyntaxNode> bindings) {
    SyntaxNode value =
        bindings.size() == 1 && bindings.get(0).declaredNames().size() == 1
            ? bindings.get(0).slot(1)
            : null;
    return value == null || bindings.get(0).name().isEmpty() ? VARIES : List.of(value);
  }

  /** The declarations and assignments of a name, by their scope. */
  private Map<SyntaxNode, List<SyntaxNode>> bindingsOf(String name) {
    Map<SyntaxNode, List<SyntaxNode>> byScope = bindingsByName.get(name);
    if (byScope == null) {
      byScope = new LinkedHashMap<>();
      for (int at : placesOf(name)) {
        SyntaxNode word = tree.root.innermostAt(at);
        SyntaxNode binding = word.role == NodeRole.NAME ? word.user() : null;
        while (binding != null
            && (binding.role == NodeRole.LIST || binding.role == NodeRole.PAIR)) {
          binding = binding.user();
        }
        if (binding != null
            && (binding.role == NodeRole.BINDING || binding.role == NodeRole.FIELD)
            && binding.slotHolds(0, word)) {
          byScope.computeIfAbsent(binding.scope(), first -> new ArrayList<>()).add(binding);
        }
      }
      bindingsByName.put(name, byScope);
    }
    return byScope;
  }

  private List<Integer> placesOf(String name) {
    String text = tree.file.text();
    if (bindingsByName.size() < MOST_SEARCHES) {
      List<Integer> found = new ArrayList<>();
      for (int at = FileWords.indexOf(text, name, 0);
          at >= 0;
          at = FileWords.indexOf(text, name, at + 1)) {
        if (FileWords.mayBeBound(text, at)) {
          found.add(at);
        }
      }
      return found;
    }
    if (places == null) {
      Map<String, List<Integer>> found = new HashMap<>();
      FileWords.each(
          text,
          (word, at) -> {
            if (FileWords.mayBeBound(text, at)) {
              found.computeIfAbsent(word, first -> new ArrayList<>()).add(at);
            }
          });
      places = found;
    }
    return places.getOrDefault(name, List.of());
  }
}
