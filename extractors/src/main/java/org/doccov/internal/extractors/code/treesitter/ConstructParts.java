package org.doccov.internal.extractors.code.treesitter;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.internal.extractors.code.treesitter.Construct.Part;
import org.jspecify.annotations.Nullable;

/** Lists the parts of calls, rows and members. */
final class ConstructParts {
  private static final Pattern TAG = Pattern.compile("([\\w-]++):\"([^\",]*+)[^\"]*+\"");
  private static final Pattern SETTING =
      Pattern.compile("\\s*+(\\w++)\\s*+=?\\s*+(.*)", Pattern.DOTALL);

  /** The start of a macro's arguments that reads like a usage line, up to its help text. */
  private static final Pattern USAGE =
      Pattern.compile(
          "(?:\"?[\\w-]++\"?:)?\\s*+([-<\\[](?:[\\w\\s.<>\\[\\]-]|(?<=[-<\\[])\"[^\"]*+\"|'.')*+)");

  private final SyntaxTree tree;
  private final ValueReader values;

  ConstructParts(SyntaxTree tree, ValueReader values) {
    this.tree = tree;
    this.values = values;
  }

  /**
   * Arguments by position and by name, the fields of objects among them, and the calls or the
   * assignment that follow.
   */
  List<Part> ofCall(SyntaxNode call) {
    List<Part> parts = new ArrayList<>();
    SyntaxNode list = call.slot(1);
    Matcher usage =
        list != null && list.role == NodeRole.TOKENS
            ? USAGE.matcher(list.text()).region(1, list.end - list.start)
            : null;
    if (usage != null && list != null && usage.lookingAt()) {
      parts.add(Part.word("1", list, usage.group(1).replaceAll("[\"']", "").strip()));
    } else {
      addItems(call.arguments(), parts);
      for (SyntaxNode argument : call.arguments()) {
        addFields(argument, parts, 0);
      }
    }
    String name = call.slotName(0);
    // A second call of the same method starts another declaration.
    for (SyntaxNode next = nextInChain(call);
        next != null && !next.slotName(0).equals(name);
        next = nextInChain(next)) {
      String method = "." + next.slotName(0);
      parts.add(
          next.arguments().isEmpty()
              ? Part.bare(method, next)
              : Part.expression(method, next.arguments().get(0)));
    }
    SyntaxNode property = call.user();
    SyntaxNode assignment =
        property != null && property.role == NodeRole.MEMBER ? property.user() : null;
    SyntaxNode assigned =
        assignment != null && assignment.role == NodeRole.BINDING && assignment.slotHolds(0, call)
            ? assignment.slot(1)
            : null;
    if (property != null && assigned != null) {
      parts.add(Part.expression("." + property.name(), assigned));
    }
    return parts;
  }

  private static @Nullable SyntaxNode nextInChain(SyntaxNode call) {
    SyntaxNode member = call.user();
    SyntaxNode next = member != null && member.role == NodeRole.MEMBER ? member.user() : null;
    return next != null && next.role == NodeRole.CALL && next.slotHolds(0, call) ? next : null;
  }

  /** The fields of an object, and the positions of a tuple. */
  List<Part> ofRow(SyntaxNode list) {
    List<Part> parts = new ArrayList<>();
    addItems(list.children(), parts);
    return parts;
  }

  List<Part> ofKey(SyntaxNode pair) {
    List<Part> parts = new ArrayList<>();
    for (ValueReader.Value key : values.keyOf(pair, 0)) {
      parts.add(
          key.text() == null
              ? Part.expression("name", key.node())
              : Part.word("name", key.node(), key.text()));
    }
    SyntaxNode value = pair.slot(1);
    if (value != null) {
      parts.add(Part.expression("value", value));
      List<Part> fields = new ArrayList<>();
      addFields(value, fields, 0);
      fields.removeIf(field -> field.name().equals("name") || field.name().equals("value"));
      parts.addAll(fields);
    }
    return parts;
  }

  private void addItems(List<SyntaxNode> items, List<Part> parts) {
    int position = 0;
    for (SyntaxNode item : items) {
      if (item.role == NodeRole.PAIR) {
        addPair(item, parts);
      } else if (item.role == NodeRole.SPREAD && item.text().startsWith("**")) {
        parts.add(Part.bare("**", item));
        addFields(item, parts, 0);
      } else {
        parts.add(Part.expression(String.valueOf(++position), item));
      }
    }
  }

  /** If the node is an object, or names one. */
  private void addFields(SyntaxNode node, List<Part> parts, int depth) {
    SyntaxNode inner = node.role == NodeRole.SPREAD ? node.slot(0) : node;
    // Only JavaScript passes settings in objects that have a name, and looking each name up is
    // slow.
    boolean mayNameObject = node.role == NodeRole.SPREAD || !tree.grammar.lookUps.contains("-");
    SyntaxNode object =
        inner == null ? node : mayNameObject ? values.followed(inner) : inner.content();
    for (SyntaxNode item :
        object.role == NodeRole.LIST ? object.children() : List.<SyntaxNode>of()) {
      if (item.role == NodeRole.PAIR) {
        addPair(item, parts);
      } else if (item.role == NodeRole.SPREAD && depth == 0) {
        addFields(item, parts, 1);
      }
    }
  }

  private void addPair(SyntaxNode pair, List<Part> parts) {
    SyntaxNode value = pair.slot(1);
    List<ValueReader.Value> keys = values.keyOf(pair, 0);
    String key = keys.size() == 1 ? keys.get(0).text() : null;
    if (value != null && key != null) {
      parts.add(Part.expression(key, value));
    }
  }

  /** Its name, value and type; its tags; and the settings of its attributes and of its type's. */
  List<Part> ofMember(SyntaxNode member, SyntaxNode name) {
    List<Part> parts = new ArrayList<>();
    parts.add(
        name.role == NodeRole.STRING
            ? Part.expression("name", name)
            : Part.word("name", name, name.name().replace("r#", "")));
    SyntaxNode value = member.slot(1);
    if (value != null) {
      parts.add(Part.expression("value", value));
    }
    SyntaxNode type = member.slot(2);
    if (type != null) {
      parts.add(Part.word("type", type, type.text()));
    }
    SyntaxNode tags = member.slot(3);
    String tagText = tags == null ? null : values.literal(tags);
    for (Matcher tag = TAG.matcher(tagText == null ? "" : tagText); tags != null && tag.find(); ) {
      if (!tag.group(2).isEmpty() && !tag.group(2).equals("-")) {
        parts.add(Part.word("tag." + tag.group(1), tags, tag.group(2)));
      }
    }
    addAttributes("outer.", member.scope(), parts);
    addAttributes("", member, parts);
    return parts;
  }

  /** The attributes that stand before a declaration. */
  static List<SyntaxNode> attributesOf(SyntaxNode declaration) {
    List<SyntaxNode> earlier = declaration.earlierSiblings();
    int first = earlier.size();
    while (first > 0 && earlier.get(first - 1).role == NodeRole.ATTRIBUTE) {
      first--;
    }
    return earlier.subList(first, earlier.size());
  }

  private void addAttributes(String prefix, SyntaxNode declaration, List<Part> parts) {
    for (SyntaxNode attribute : attributesOf(declaration)) {
      parts.add(Part.bare(prefix + attribute.name(), attribute));
      SyntaxNode tokens = attribute.slot(1);
      if (tokens != null) {
        addSettings(prefix, attribute.name(), tokens, parts);
      }
    }
  }

  /** Splits {@code (long = "x", short, aliases(["y"]))} at its commas. */
  private void addSettings(String prefix, String attribute, SyntaxNode tokens, List<Part> parts) {
    String text = tree.file.text();
    int start = tokens.start + 1;
    for (int at = start; at < tokens.end; at++) {
      SyntaxNode child = tokens.childAt(at);
      if (child != null) {
        start =
            child.role == NodeRole.COMMENT && text.substring(start, at).isBlank()
                ? child.end
                : start;
        at = child.end - 1;
      } else if (text.charAt(at) == ',' || at == tokens.end - 1) {
        Matcher setting = SETTING.matcher(text).region(start, at);
        if (setting.matches()) {
          addSetting(prefix, attribute, setting, tokens, parts);
        }
        start = at + 1;
      }
    }
  }

  private void addSetting(
      String prefix, String attribute, Matcher setting, SyntaxNode tokens, List<Part> parts) {
    String name = prefix + attribute + "." + setting.group(1);
    List<SyntaxNode> value =
        tokens.children().stream()
            .filter(child -> child.start >= setting.start(2) && child.end <= setting.end(2))
            .toList();
    SyntaxNode last = value.isEmpty() ? null : value.get(value.size() - 1);
    if (last == null) {
      parts.add(
          Part.bare(name, Objects.requireNonNullElse(tokens.childAt(setting.start(1)), tokens)));
    } else if (attribute.equals("cfg_attr") && last.role == NodeRole.TOKENS) {
      addSettings(prefix, setting.group(1), last, parts);
    } else {
      // Of several tokens, only a path such as names::HEAT has the value of its last one.
      String written = setting.group(2).strip();
      boolean isValue = value.size() == 1 ? !written.startsWith("-") : written.matches("[\\w:]+");
      String shown =
          last.role == NodeRole.TOKENS && written.startsWith("(")
              ? written.substring(1, written.length() - 1)
              : written;
      parts.add(
          new Part(name, isValue ? last : Objects.requireNonNull(tokens.parent), shown, true));
    }
  }
}
