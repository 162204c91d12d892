package org.doccov.internal.extractors.code.treesitter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out the strings that an expression stands for. */
final class ValueReader {
  /** Constants that refer to each other more deeply are taken for a cycle. */
  static final int MOST_STEPS = 12;

  /** One expression may visit this many nodes: sums of constants can double with each step. */
  private static final int MOST_WORK = 200_000;

  /** Nothing longer is put together. It is no name. */
  private static final int LONGEST = 4096;

  private static final Map<String, String> TIME_UNITS =
      Map.of(
          "Nanosecond",
          "ns",
          "Microsecond",
          "us",
          "Millisecond",
          "ms",
          "Second",
          "s",
          "Minute",
          "m",
          "Hour",
          "h");

  /** A string, with the offset at which it is written or used. Null if it cannot be worked out. */
  record Value(@Nullable String text, SyntaxNode node) {}

  /** The constants of other files. */
  interface Elsewhere {
    /** Empty if no other file has it. */
    List<String> find(SyntaxTree user, String qualifier, String name);
  }

  private final SyntaxTree tree;
  private final NameLookup names;
  private final Elsewhere elsewhere;
  private int work;

  ValueReader(SyntaxTree tree, Elsewhere elsewhere) {
    this.tree = tree;
    this.names = new NameLookup(tree);
    this.elsewhere = elsewhere;
  }

  /** One for a string, each for a list, and none for a number or null. */
  List<Value> strings(SyntaxNode expression) {
    work = 0;
    return read(expression, 0);
  }

  /** The strings of a constant of this file; empty unless all are known. */
  List<String> constant(String qualifier, String name) {
    List<String> texts = new ArrayList<>();
    for (SyntaxNode node :
        Objects.requireNonNullElse(names.ofTopLevel(qualifier, name), NameLookup.VARIES)) {
      for (Value value : strings(node)) {
        if (value.text() == null) {
          return List.of();
        }
        texts.add(value.text());
      }
    }
    return texts;
  }

  /** A string, number, boolean or Go duration as a user would write it; else null. */
  @Nullable String literal(SyntaxNode expression) {
    SyntaxNode node = followed(expression);
    String outer = expression.text();
    if (node.role == NodeRole.SCALAR) {
      String text = (outer.startsWith("-") ? outer : node.text()).replace("_", "");
      return text.matches("(?i)true|false|-?(0[xob])?\\d[\\da-f.]*") && !outer.startsWith("!")
          ? text
          : null;
    }
    String unit = node.role == NodeRole.MEMBER ? TIME_UNITS.get(node.name()) : null;
    if (unit != null) {
      return "1" + unit;
    }
    if (node.role == NodeRole.BINARY && node.operator().equals("*")) {
      return duration(node.children().get(0), node.children().get(1));
    }
    List<Value> values = node.role == NodeRole.LIST ? List.of() : strings(node);
    return values.size() == 1 ? values.get(0).text() : null;
  }

  private @Nullable String duration(SyntaxNode left, SyntaxNode right) {
    boolean unitIsFirst = TIME_UNITS.containsKey(left.name());
    String unit = TIME_UNITS.get((unitIsFirst ? left : right).name());
    SyntaxNode count = followed(unitIsFirst ? right : left);
    if (count.role == NodeRole.CALL
        && count.slotName(0).equals("Duration")
        && count.arguments().size() == 1) {
      count = count.arguments().get(0);
    }
    return unit != null && count.role == NodeRole.SCALAR ? count.text() + unit : null;
  }

  /** The expression that a constant of this file stands for, else the content of the node. */
  SyntaxNode followed(SyntaxNode expression) {
    SyntaxNode node = expression.content();
    for (int step = 0;
        step < MOST_STEPS && (node.role == NodeRole.NAME || node.role == NodeRole.MEMBER);
        step++) {
      List<SyntaxNode> bound = names.valuesOf(node, 0);
      if (bound == null || bound.size() != 1 || bound.get(0).text().startsWith("-")) {
        break;
      }
      node = bound.get(0).content();
    }
    return node;
  }

  /** The key of a pair. A bare word is its own name, except in the maps of Python and Go. */
  List<Value> keyOf(SyntaxNode pair, int depth) {
    SyntaxNode key = pair.slot(0);
    if (key == null) {
      return List.of();
    }
    boolean isArgument = pair.parent != null && pair.parent.role == NodeRole.ARGUMENTS;
    SourceLanguage language = tree.grammar.language;
    boolean mayBeConstant =
        !isArgument
            && (language == SourceLanguage.PYTHON
                || (language == SourceLanguage.GO && isInMap(pair)));
    return key.content().role == NodeRole.NAME && !mayBeConstant
        ? List.of(new Value(key.name(), key))
        : depth == 0 ? strings(key) : read(key, depth);
  }

  private static boolean isInMap(SyntaxNode pair) {
    SyntaxNode literal = pair.parent == null ? null : pair.parent.parent;
    SyntaxNode type = literal != null && literal.role == NodeRole.TYPED ? literal.slot(0) : null;
    return type != null && type.text().startsWith("map[");
  }

  private List<Value> read(SyntaxNode expression, int depth) {
    SyntaxNode node = expression.content();
    if (++work > MOST_WORK || depth > MOST_STEPS) {
      return unknown(node);
    }
    return switch (node.role) {
      case STRING -> ofLiteral(node, depth);
      case JOINED -> joined(node, node.children(), depth);
      case BINARY -> node.operator().equals("+") ? sum(node, depth) : unknown(node);
      case LIST, TOKENS -> each(node.children(), depth);
      case SPREAD, COMPUTED, INTERPOLATION ->
          node.slot(0) == null ? unknown(node) : read(Objects.requireNonNull(node.slot(0)), depth);
      case PAIR -> keyOf(node, depth + 1);
      case NAME, MEMBER -> ofReference(node, depth);
      case CALL -> ofCall(node, depth);
      case SCALAR, NOTHING -> List.of();
      default -> unknown(node);
    };
  }

  private static List<Value> unknown(SyntaxNode node) {
    return List.of(new Value(null, node));
  }

  private List<Value> each(List<SyntaxNode> nodes, int depth) {
    List<Value> values = new ArrayList<>();
    for (SyntaxNode node : nodes) {
      values.addAll(read(node, depth));
    }
    return values;
  }

  private List<Value> ofLiteral(SyntaxNode node, int depth) {
    String text = node.text();
    StringLiterals.Form form = StringLiterals.formOf(text, tree.grammar);
    if (form == null) {
      return unknown(node);
    }
    List<Value> values = List.of(new Value("", node));
    int from = form.start();
    for (SyntaxNode child : text.indexOf('{') < 0 ? List.<SyntaxNode>of() : node.children()) {
      int at = child.start - node.start;
      if (child.role == NodeRole.INTERPOLATION
          && at >= from
          && child.end - node.start <= form.end()) {
        values =
            product(
                node,
                values,
                List.of(
                    new Value(
                        StringLiterals.decode(text.substring(from, at), form, tree.grammar),
                        node)));
        values =
            product(
                node, values, child.children().size() == 1 ? read(child, depth) : unknown(node));
        from = child.end - node.start;
      }
    }
    List<Value> rest =
        List.of(
            new Value(
                StringLiterals.decode(text.substring(from, form.end()), form, tree.grammar), node));
    return from == form.start() ? rest : product(node, values, rest);
  }

  private List<Value> sum(SyntaxNode node, int depth) {
    boolean ofLists =
        node.children().stream().anyMatch(operand -> followed(operand).role == NodeRole.LIST);
    return ofLists ? each(node.children(), depth) : joined(node, node.children(), depth);
  }

  private List<Value> joined(SyntaxNode whole, List<SyntaxNode> parts, int depth) {
    List<Value> values = List.of(new Value("", whole));
    for (SyntaxNode part : parts) {
      values = product(whole, values, read(part, depth));
    }
    return values;
  }

  /** A part has several values if it is the variable of a loop. */
  private List<Value> product(SyntaxNode whole, List<Value> starts, List<Value> ends) {
    List<Value> values = new ArrayList<>();
    for (Value start : starts) {
      for (Value end : ends) {
        if (start.text() == null
            || end.text() == null
            || ++work > MOST_WORK
            || start.text().length() + end.text().length() > LONGEST) {
          return unknown(whole);
        }
        values.add(new Value(start.text() + end.text(), whole));
      }
    }
    return values.isEmpty() ? unknown(whole) : values;
  }

  private List<Value> ofReference(SyntaxNode use, int depth) {
    List<SyntaxNode> bound = names.valuesOf(use, 0);
    List<Value> values = new ArrayList<>();
    if (bound == null) {
      for (String text :
          elsewhere.find(tree, use.role == NodeRole.MEMBER ? use.slotName(0) : "", use.name())) {
        values.add(new Value(text, use));
      }
      return values.isEmpty() ? unknown(use) : values;
    }
    values = each(bound, depth + 1);
    // The entries of a list keep their own lines, where a comment can exempt them.
    return bound.isEmpty()
        ? unknown(use)
        : values.size() == 1 ? List.of(new Value(values.get(0).text(), use)) : values;
  }

  private List<Value> ofCall(SyntaxNode call, int depth) {
    String name = call.slotName(0);
    List<SyntaxNode> arguments = call.arguments();
    if (name.equals("concat") && call.receiver() == null) {
      return joined(call, arguments, depth);
    }
    SyntaxNode operand =
        arguments.isEmpty() ? call.receiver() : arguments.size() == 1 ? arguments.get(0) : null;
    return operand != null && tree.grammar.conversions.contains(name)
        ? read(operand, depth)
        : unknown(call);
  }
}
