package org.doccov.internal.extractors.code.treesitter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.doccov.internal.extractors.code.treesitter.Construct.Kind;
import org.doccov.internal.extractors.code.treesitter.Construct.Part;
import org.doccov.internal.extractors.code.treesitter.GroupOffers.Found;
import org.doccov.spi.Discovery;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;

/** Sorts the constructs of one file into groups, by the keys that select them. */
final class ConstructGroups implements ConstructWalker.Scope {
  private static final Pattern WORD = Pattern.compile("[\\w.]+");

  /** A string that sets a variable of the environment, such as {@code NAME=%d}. */
  private static final Pattern ASSIGNMENT = Pattern.compile("^([A-Z][A-Z0-9]*_[A-Z0-9_]+)=");

  /** A row or a call with more parts is data, and has no columns of names. */
  private static final int MOST_PARTS = 30;

  /** Later arguments are defaults and help texts. */
  private static final Pattern EARLY_PART = Pattern.compile("[1-3]|[A-Za-z_][\\w.]*");

  /** A function that compares one value so often has a list there, apart from its other cases. */
  private static final int LEAST_IN_SWITCH = 6;

  /** Methods of every map and list. Only their receiver tells what the strings are. */
  private static final Set<String> COMMON_METHODS =
      Set.of(
          "get",
          "set",
          "has",
          "pop",
          "setdefault",
          "append",
          "push",
          "insert",
          "contains",
          "includes",
          "Get",
          "Set");

  private final OpenFile file;
  private final List<Grammar.PresetOffer> presets;
  private final GroupOffers offers;
  private final BitSet marks = new BitSet();
  private final Map<Map<String, Object>, List<Found>> groups = new LinkedHashMap<>();
  private final List<Item> assignments = new ArrayList<>();
  private final List<Found> declarations = new ArrayList<>();

  ConstructGroups(OpenFile file, List<Grammar.PresetOffer> presets, Discovery.Sink sink) {
    this.file = file;
    this.presets = presets;
    this.offers =
        new GroupOffers(
            file,
            sink,
            presets.stream()
                .anyMatch(preset -> preset.kind() == NameGroup.Kind.ENVIRONMENT_VARIABLES));
  }

  List<NameGroup> find() {
    markStringsAndConstants();
    new ConstructWalker(file.tree, file.values, this, this::collect).walk();
    Set<Object> switching = new HashSet<>();
    groups.forEach(
        (keys, found) -> {
          if (keys.containsKey("receiver") && found.size() >= LEAST_IN_SWITCH) {
            switching.add(keys(Kind.CASE, "of", Objects.requireNonNull(keys.get("of"))));
          }
        });
    groups.keySet().removeAll(switching);
    groups.forEach(offers::offer);
    offers.add(
        keys(Kind.STRING, "pick", ASSIGNMENT.pattern()),
        assignments,
        NameGroup.Kind.NAMES,
        "environment",
        List.of());
    String api = file.tree.grammar.text("api");
    if (api != null) {
      offerApi(api);
    }
    return offers.all();
  }

  /**
   * Within functions, only code with a string or with one of the file's constants can have a name.
   */
  private void markStringsAndConstants() {
    String text = file.tree.file.text();
    Set<String> constants = new HashSet<>();
    Matcher constant =
        Pattern.compile("(?m)\\b(\\w++)(?::? ++[\\w&' ]*+)?= *+[\"'`]").matcher(text);
    while (constant.find()) {
      constants.add(constant.group(1));
    }
    FileWords.each(text, (word, at) -> marks.set(at, constants.contains(word)));
    for (int at = 0; at < text.length(); at++) {
      if ("\"'`".indexOf(text.charAt(at)) >= 0) {
        marks.set(at);
      }
    }
  }

  @Override
  public boolean wants(Kind kind) {
    return true;
  }

  @Override
  public boolean enters(SyntaxNode node) {
    int next = marks.nextSetBit(node.start);
    return (next >= 0 && next < node.end)
        || node.scope().role != NodeRole.FUNCTION
        || node.role == NodeRole.LIST;
  }

  @Override
  public boolean opens(String name, SyntaxNode node) {
    return false;
  }

  private void collect(Construct construct) {
    Kind kind = construct.kind();
    if (kind == Kind.FUNCTION || kind == Kind.TYPE) {
      declarations.add(new Found(construct, construct.parts().get()));
    } else if (kind == Kind.STRING) {
      collectAssignment(construct);
    } else if (!isReadByPreset(construct)) {
      Found found = new Found(construct, construct.parts().get());
      Set<Map<String, Object>> all = new LinkedHashSet<>();
      for (Part part : found.parts().size() > MOST_PARTS ? List.<Part>of() : found.parts()) {
        if (EARLY_PART.matcher(part.name()).matches()
            && mayHoldName(part)
            && !part.name().startsWith("outer.")
            && !part.name().equals("type")
            && !"".equals(part.text())) {
          addKeys(construct, part.name(), all);
        }
      }
      all.forEach(keys -> groups.computeIfAbsent(keys, first -> new ArrayList<>()).add(found));
    }
  }

  private boolean isReadByPreset(Construct construct) {
    for (Grammar.PresetOffer preset : presets) {
      for (String owner : construct.owners()) {
        if (preset.owners().matcher(owner).matches()) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean mayHoldName(Part part) {
    for (ValueReader.Value value : part.values(file.values)) {
      if (value.text() != null) {
        return true;
      }
    }
    return false;
  }

  private void collectAssignment(Construct string) {
    if (string.node().text().indexOf('=') > 0) {
      for (ValueReader.Value value : file.values.strings(string.node())) {
        Matcher name = ASSIGNMENT.matcher(Objects.toString(value.text(), ""));
        if (name.find()) {
          assignments.add(file.item(name.group(1), string.node(), false));
        }
      }
    }
  }

  private static void addKeys(Construct construct, String part, Set<Map<String, Object>> all) {
    Kind kind = construct.kind();
    List<Object> partKey =
        part.equals(kind.usualPart()) ? List.of() : List.of("part", GroupOffers.quoted(part));
    // The fields of a key's value are those of a row, and users see a constant's value only.
    if ((kind == Kind.KEY && !part.equals("name") && !part.equals("value"))
        || (kind == Kind.CONSTANT && !part.equals("value"))) {
      return;
    }
    for (String owner : kind == Kind.CONSTANT ? List.<String>of() : construct.owners()) {
      if (kind == Kind.CALL && COMMON_METHODS.contains(owner)) {
        if (part.equals("1") && WORD.matcher(construct.receiver()).matches()) {
          all.add(keys(kind, "of", owner, "receiver", construct.receiver()));
        }
      } else if (WORD.matcher(owner).matches()) {
        all.add(keys(kind, Stream.concat(Stream.of("of", owner), partKey.stream()).toArray()));
        if (kind == Kind.CASE && WORD.matcher(construct.receiver()).matches()) {
          all.add(keys(kind, "of", owner, "receiver", construct.receiver()));
        }
      }
    }
    if (kind == Kind.CONSTANT
        || kind == Kind.CASE
        || (kind == Kind.MEMBER && part.startsWith("tag."))) {
      all.add(keys(kind, partKey.toArray()));
    }
  }

  private static Map<String, Object> keys(Kind kind, Object... more) {
    Map<String, Object> keys = NameGroup.keys("extractor", "tree-sitter", "select", kind.key());
    keys.putAll(NameGroup.keys(more));
    return keys;
  }

  /** A manual may name methods with or without their class, or leave them to the class's entry. */
  private void offerApi(String preset) {
    // Without a list of exports, a name that is not private may still be no part of the API.
    String exports = file.tree.grammar.text("export-list");
    NameGroup.Kind kind =
        exports != null && file.tree.file.text().contains(exports)
            ? NameGroup.Kind.FUNCTIONS
            : NameGroup.Kind.TYPES;
    List<Item> all = offers.itemsOf(NameGroup.keys("part", "qualified"), declarations);
    List<Item> topLevel = all.stream().filter(item -> item.id().matches("\\w+")).toList();
    offers.add(
        NameGroup.keys("preset", preset, "where", "qualified=\\w+"),
        topLevel,
        kind,
        "API",
        List.of());
    offers.add(NameGroup.keys("preset", preset), all, kind, "API", List.of());
    if (topLevel.size() < all.size()) {
      offers.add(
          NameGroup.keys("preset", preset, "part", "name"),
          offers.itemsOf(Map.of(), declarations),
          kind,
          "API",
          List.of());
    }
  }
}
