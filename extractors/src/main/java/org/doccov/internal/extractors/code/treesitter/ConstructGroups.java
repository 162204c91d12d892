package org.doccov.internal.extractors.code.treesitter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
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
import org.doccov.api.Location;
import org.doccov.internal.extractors.code.treesitter.Construct.Kind;
import org.doccov.internal.extractors.code.treesitter.Construct.Part;
import org.doccov.internal.run.ParsedOptions;
import org.doccov.spi.Discovery;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;

/** Lists the groups of one file. Their items come from the same code as those of a check. */
final class ConstructGroups implements ConstructWalker.Scope {
  private static final Pattern NAME =
      Pattern.compile("[-+]{0,2}[\\p{L}\\d_][\\p{L}\\d_.:/+-]*|-\\S");
  private static final Pattern WORD = Pattern.compile("[\\w.]+");
  private static final Regex HIDDEN =
      new Regex(Pattern.compile("(?i)\\.?(hidden|hide|internal|deprecated)=(true)?"));
  private static final Pattern DEFAULT_PART =
      Pattern.compile("(?i)(tag)?\\.?def(ault)?(_?val(ue)?)?");
  private static final Pattern LETTER_PART = Pattern.compile("(?i)(tag)?\\.?short(hand|_?name)?");

  /** A string that sets a variable of the environment, such as {@code NAME=%d}. */
  private static final Pattern ASSIGNMENT = Pattern.compile("^([A-Z][A-Z0-9]*_[A-Z0-9_]+)=");

  /** A group of strings is a list of names only if this share of them look like one. */
  private static final double NAMES_SHARE = 0.7;

  /** A row or a call with more parts is data, and has no columns of names. */
  private static final int MOST_PARTS = 30;

  /** Later arguments are defaults and help texts. */
  private static final Pattern EARLY_PART = Pattern.compile("[1-3]|[A-Za-z_][\\w.]*");

  /**
   * A table with fewer names agrees with the docs by chance. A call may bring one from each file.
   */
  private static final int LEAST_IN_TABLE = 3;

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

  private record Found(Construct construct, List<Part> parts) {}

  private final OpenFile file;
  private final List<Grammar.PresetOffer> presets;
  private final Discovery.Sink sink;
  private final List<NameGroup> offered = new ArrayList<>();
  private final BitSet marks = new BitSet();
  private final Map<Map<String, Object>, List<Found>> groups = new LinkedHashMap<>();
  private final List<Item> assignments = new ArrayList<>();
  private final List<Construct> declarations = new ArrayList<>();

  ConstructGroups(OpenFile file, List<Grammar.PresetOffer> presets, Discovery.Sink sink) {
    this.file = file;
    this.presets = presets;
    this.sink = sink;
  }

  List<NameGroup> find() {
    markStringsAndConstants();
    new ConstructWalker(file.tree, file.values, this, this::collect).walk();
    groups.forEach(this::offer);
    add(
        keys(Kind.STRING, "pick", ASSIGNMENT.pattern()),
        assignments,
        NameGroup.Kind.NAMES,
        "NAME=",
        List.of());
    String api = file.tree.grammar.text("api");
    if (api != null) {
      ConstructItems reader = new ConstructItems(options(NameGroup.keys("part", "qualified")));
      List<Item> items =
          declarations.stream()
              .flatMap(declaration -> reader.of(declaration, file).stream())
              .toList();
      add(NameGroup.keys("preset", api), items, NameGroup.Kind.FUNCTIONS, api, List.of());
    }
    return offered;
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
      declarations.add(construct);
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
        part.equals(kind.usualPart()) ? List.of() : List.of("part", part.replace(".", "\\."));
    // The fields of a key's value are those of a row.
    if (kind == Kind.KEY && !part.equals("name") && !part.equals("value")) {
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

  private void offer(Map<String, Object> plain, List<Found> found) {
    List<Item> items = itemsOf(plain, found);
    Kind kind = found.get(0).construct().kind();
    boolean mayBeAlone = kind == Kind.CALL || kind == Kind.ROW || kind == Kind.MEMBER;
    if ((!mayBeAlone && items.size() < LEAST_IN_TABLE)
        || items.stream()
            .noneMatch(item -> sink.mayBeDocumented(item.id()) || item.id().startsWith("-"))) {
      return;
    }
    Map<String, Object> keys = new LinkedHashMap<>(plain);
    Location start = file.tree.file.locationAt(0);
    List<Part> parts = found.stream().flatMap(one -> one.parts().stream()).toList();
    if (parts.stream().anyMatch(part -> HIDDEN.matchesWhole(part.condition(), start))) {
      keys.put("hidden", HIDDEN.toString());
    }
    if (kind == Kind.MEMBER
        && !keys.containsKey("part")
        && parts.stream().anyMatch(part -> part.name().equals("serde.rename"))) {
      keys.put("part", List.of("serde\\.rename", "name"));
    }
    List<Map<String, Object>> facts =
        parts.stream()
            .map(Part::name)
            .distinct()
            .filter(
                name ->
                    DEFAULT_PART.matcher(name).matches()
                        || (kind.isDeclaration() && name.equals("value")))
            .map(name -> NameGroup.keys("default", name.replace(".", "\\.")))
            .toList();
    String label = String.valueOf(keys.getOrDefault("of", kind.key()));
    long options = items.stream().filter(item -> !WrittenOptions.in(item.id()).isEmpty()).count();
    if (options > 0 && (kind == Kind.CASE || 2 * options > items.size())) {
      Map<String, Object> written = new LinkedHashMap<>(keys);
      if (kind == Kind.CALL || kind == Kind.ROW) {
        written.compute(
            "part", (key, part) -> part == null || part.toString().matches("\\d") ? "\\d" : part);
      }
      written.put("dashes", "written");
      add(written, itemsOf(written, found), NameGroup.Kind.OPTIONS, label, facts);
    }
    // All the cases of a file are one list only if they are options.
    if (2 * options <= items.size()
        && (kind != Kind.CASE || keys.containsKey("of"))
        && items.stream().filter(item -> NAME.matcher(item.id()).matches()).count()
            >= NAMES_SHARE * items.size()) {
      add(
          keys,
          keys.equals(plain) ? items : itemsOf(keys, found),
          kind == Kind.CONSTANT ? NameGroup.Kind.CONSTANTS : NameGroup.Kind.NAMES,
          label,
          facts);
    }
  }

  private List<Item> itemsOf(Map<String, Object> keys, List<Found> found) {
    ConstructItems reader = new ConstructItems(options(keys));
    List<Item> items = new ArrayList<>();
    found.forEach(one -> items.addAll(reader.of(one.construct(), one.parts(), file)));
    return items;
  }

  private Options options(Map<String, Object> keys) {
    Map<String, Object> values = new HashMap<>(keys);
    values.computeIfPresent(
        "part",
        (key, part) ->
            (part instanceof List<?> several ? several : List.of(part))
                .stream().map(name -> new Regex(Pattern.compile(name.toString()))).toList());
    values.computeIfPresent("hidden", (key, regex) -> HIDDEN);
    return new ParsedOptions(values, Map.of(), file.tree.file.locationAt(0));
  }

  private void add(
      Map<String, Object> keys,
      List<Item> items,
      NameGroup.Kind kind,
      String label,
      List<Map<String, Object>> facts) {
    if (!items.isEmpty()) {
      offered.add(
          new NameGroup(keys, file.tree.file.file().name(), items, kind, label)
              .withFactKeys(facts));
    }
  }
}
