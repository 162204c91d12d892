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
import java.util.stream.Collectors;
import org.doccov.internal.extractors.code.treesitter.Construct.Kind;
import org.doccov.internal.extractors.code.treesitter.Construct.Part;
import org.doccov.internal.extractors.code.treesitter.GroupOffers.Found;
import org.doccov.spi.Discovery;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;

/** Sorts the constructs of one file into groups, by the keys that select them. */
final class ConstructGroups implements ConstructWalker.Scope {

  /** A string that sets a variable of the environment, such as {@code NAME=%d}. */
  private static final Pattern ASSIGNMENT = Pattern.compile("^([A-Z][A-Z0-9]*_[A-Z0-9_]+)=");

  /** A row or a call with more parts is data, and has no columns of names. */
  private static final int MOST_PARTS = 30;

  /** Later arguments are defaults and help texts. */
  private static final Pattern EARLY_PART = Pattern.compile("[1-3]|[A-Za-z_][\\w.]*");

  /** A function that compares one value so often has a list there, apart from its other cases. */
  private static final int LEAST_IN_SWITCH = 6;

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
    this.offers = new GroupOffers(file, sink);
  }

  List<NameGroup> find() {
    markStringsAndConstants();
    new ConstructWalker(file.tree, file.values, this, this::collect).walk();
    Set<Object> switching = new HashSet<>();
    groups.forEach(
        (keys, found) -> {
          if (keys.containsKey("receiver") && found.size() >= LEAST_IN_SWITCH) {
            switching.add(
                GroupSelectors.keys(Kind.CASE, "of", Objects.requireNonNull(keys.get("of"))));
          }
        });
    groups.keySet().removeAll(switching);
    groups
        .entrySet()
        .removeIf(
            group ->
                GroupSelectors.isFamily(group.getKey())
                    && group.getValue().stream()
                            .map(found -> found.construct().owners())
                            .distinct()
                            .count()
                        < 2);
    groups.forEach(offers::offer);
    offerPresetsWithHelpers();
    offers.add(
        GroupSelectors.keys(Kind.STRING, "pick", ASSIGNMENT.pattern()),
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
        || node.role == NodeRole.LIST
        || ConstructWalker.isConstructor(node.scope());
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
      if (GroupSelectors.namesItsType(construct)) {
        groups
            .computeIfAbsent(
                GroupSelectors.keys(kind, "of", construct.owners().get(0)),
                first -> new ArrayList<>())
            .add(new Found(construct, construct.parts().get()));
      }
    } else if (kind == Kind.CALL || !isReadByPreset(construct)) {
      Found found = new Found(construct, construct.parts().get());
      Set<Map<String, Object>> all = new LinkedHashSet<>();
      for (Part part : found.parts().size() > MOST_PARTS ? List.<Part>of() : found.parts()) {
        if (EARLY_PART.matcher(part.name()).matches() && mayHoldName(part)) {
          all.addAll(
              isReadByPreset(construct) ? List.of() : GroupSelectors.of(construct, part.name()));
          all.addAll(GroupSelectors.ofFamilies(construct, part.name()));
        }
      }
      all.forEach(keys -> groups.computeIfAbsent(keys, first -> new ArrayList<>()).add(found));
    }
  }

  private boolean isReadByPreset(Construct construct) {
    for (Grammar.PresetOffer preset : presets) {
      for (String owner : construct.owners()) {
        if (preset.owners().matcher(owner).matches()
            || (preset.kind() == NameGroup.Kind.ENVIRONMENT_VARIABLES
                && preset.owners().matcher(construct.receiver()).matches())) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean mayHoldName(Part part) {
    if (part.name().startsWith("outer.") || part.name().equals("type") || "".equals(part.text())) {
      return false;
    }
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

  /** A program may declare some of its options through a function of its own. */
  private void offerPresetsWithHelpers() {
    Pattern takesHelpers = file.tree.grammar.pattern("presets-with-helpers");
    String helpers =
        offers.all().stream()
            .map(group -> group.keys())
            .filter(
                keys ->
                    "call".equals(keys.get("select"))
                        && "written".equals(keys.get("dashes"))
                        && !keys.containsKey("receiver")
                        && !GroupSelectors.isFamily(keys))
            .map(keys -> "|" + keys.get("of"))
            .distinct()
            .collect(Collectors.joining());
    for (Grammar.PresetOffer preset : presets) {
      if (!helpers.isEmpty()
          && takesHelpers != null
          && takesHelpers.matcher(preset.name()).matches()) {
        offers
            .all()
            .add(
                new NameGroup(
                    NameGroup.keys("preset", preset.name(), "of", preset.owners() + helpers),
                    file.tree.file.file().name(),
                    null,
                    preset.kind(),
                    preset.name()));
      }
    }
  }
}
