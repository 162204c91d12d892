package org.doccov.internal.extractors.code.treesitter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.doccov.internal.extractors.code.treesitter.Construct.Kind;
import org.doccov.internal.extractors.code.treesitter.Construct.Part;
import org.doccov.internal.run.ParsedOptions;
import org.doccov.spi.Discovery;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;
import org.doccov.spi.Regex;

/**
 * Decides whether a group may be a list of names, and of what. Its items come from the same code as
 * those of a check.
 */
final class GroupOffers {
  private static final Pattern NAME =
      Pattern.compile("[-+]{0,2}[\\p{L}\\d_][\\p{L}\\d_.:/+-]*|-\\S");
  private static final Pattern VARIABLE = Pattern.compile("[A-Z][A-Z\\d_]+");
  private static final Pattern ENVIRONMENT =
      Pattern.compile("(?i)environ|getenv|\\benv(?:\\b|_?var)");
  private static final Pattern HIDDEN =
      Pattern.compile(
          "(?i)\\.?(hidden|hide|internal|deprecated)=(true)?|\\.?(cli|public|visible|documented)=false");
  private static final Pattern DEFAULT_PART =
      Pattern.compile("(?i)(tag)?\\.?def(ault)?(_?val(ue)?)?");
  private static final Pattern LETTER_PART = Pattern.compile("(?i)(\\w+\\.)?short(hand|_?name)?");
  private static final Pattern LONG_PART =
      Pattern.compile("(?i)(\\w+\\\\\\.)?(long(_?name)?|name|flag)");

  /** A group is of one sort if this share of its strings look like that. */
  private static final double MOST = 0.7;

  /**
   * A table with fewer names agrees with the docs by chance. A call may bring one from each file.
   */
  private static final int LEAST_IN_TABLE = 3;

  record Found(Construct construct, List<Part> parts) {}

  private final OpenFile file;
  private final Discovery.Sink sink;

  private final List<NameGroup> offered = new ArrayList<>();

  GroupOffers(OpenFile file, Discovery.Sink sink) {
    this.file = file;
    this.sink = sink;
  }

  List<NameGroup> all() {
    return offered;
  }

  void offer(Map<String, Object> plain, List<Found> found) {
    List<String> ids = itemsOf(plain, found).stream().map(Item::id).toList();
    Kind kind = found.get(0).construct().kind();
    boolean mayBeAlone =
        kind == Kind.CALL || kind == Kind.ROW || kind == Kind.MEMBER || kind == Kind.STRING;
    if ((!mayBeAlone && ids.size() < LEAST_IN_TABLE)
        || ids.stream().noneMatch(id -> sink.mayBeDocumented(id) || id.startsWith("-"))) {
      return;
    }
    Set<String> parts = new LinkedHashSet<>();
    found.forEach(one -> one.parts().forEach(part -> parts.add(part.name())));
    Map<String, Object> keys = withMarks(plain, found, parts);
    long options = ids.stream().filter(id -> !WrittenOptions.in(id).isEmpty()).count();
    if (options > 0 && (kind == Kind.CASE || 2 * options > ids.size())) {
      offer(asWrittenOptions(keys, kind), found, NameGroup.Kind.OPTIONS, parts);
    }
    // All the cases of a file are one list only if they are options.
    if (2 * options > ids.size()
        || (kind == Kind.CASE && !keys.containsKey("of"))
        || !mostMatch(ids, NAME)) {
      return;
    }
    String letter = parts.stream().filter(LETTER_PART.asMatchPredicate()).findFirst().orElse(null);
    if (letter != null && LONG_PART.matcher(String.valueOf(keys.get("part"))).matches()) {
      keys.putAll(NameGroup.keys("letter", quoted(letter), "dashes", "two"));
      offer(keys, found, NameGroup.Kind.OPTIONS, parts);
    } else {
      offer(keys, found, kindOf(keys, found.get(0).construct(), ids), parts);
    }
  }

  private Map<String, Object> withMarks(
      Map<String, Object> plain, List<Found> found, Set<String> parts) {
    Map<String, Object> keys = new LinkedHashMap<>(plain);
    String hidden =
        found.stream()
            .flatMap(one -> one.parts().stream())
            .map(Part::condition)
            .filter(HIDDEN.asMatchPredicate())
            .map(GroupOffers::quoted)
            .distinct()
            .sorted()
            .collect(Collectors.joining("|"));
    if (!hidden.isEmpty()) {
      keys.put("hidden", hidden);
    }
    if (!keys.containsKey("part") && parts.contains("serde.rename")) {
      keys.put("part", List.of(quoted("serde.rename"), "name"));
    }
    return keys;
  }

  /** An option's letter and its long name may be any of the arguments. */
  private static Map<String, Object> asWrittenOptions(Map<String, Object> keys, Kind kind) {
    Map<String, Object> written = new LinkedHashMap<>(keys);
    if (kind == Kind.CALL || kind == Kind.ROW) {
      written.compute(
          "part", (key, part) -> part == null || part.toString().matches("\\d") ? "\\d" : part);
    }
    written.put("dashes", "written");
    return written;
  }

  private NameGroup.Kind kindOf(Map<String, Object> keys, Construct first, List<String> ids) {
    Kind kind = first.kind();
    boolean isAboutEnvironment =
        (first.owners() + " " + keys.get("part") + " " + keys.get("receiver"))
                .matches("(?i:.*(\\b|_|get)env.*)|.*Env.*")
            || (kind == Kind.CONSTANT && ENVIRONMENT.matcher(file.tree.file.text()).find());
    if (isAboutEnvironment && mostMatch(ids, VARIABLE)) {
      return NameGroup.Kind.ENVIRONMENT_VARIABLES;
    }
    return kind == Kind.CONSTANT ? NameGroup.Kind.CONSTANTS : NameGroup.Kind.NAMES;
  }

  private static boolean mostMatch(List<String> ids, Pattern pattern) {
    return ids.stream().filter(pattern.asMatchPredicate()).count() >= MOST * ids.size();
  }

  private void offer(
      Map<String, Object> keys, List<Found> found, NameGroup.Kind kind, Set<String> parts) {
    Kind construct = found.get(0).construct().kind();
    List<Map<String, Object>> facts =
        parts.stream()
            .filter(
                name ->
                    DEFAULT_PART.matcher(name).matches()
                        || (name.equals("value")
                            && construct != Kind.CONSTANT
                            && !name.equals(keys.get("part"))))
            .map(name -> NameGroup.keys("default", quoted(name)))
            .toList();
    add(
        keys,
        itemsOf(keys, found),
        kind,
        GroupSelectors.isFamily(keys) ? "" : String.valueOf(keys.getOrDefault("of", "")),
        facts);
  }

  static String quoted(String part) {
    return part.replace(".", "\\.");
  }

  List<Item> itemsOf(Map<String, Object> keys, List<Found> found) {
    Map<String, Object> values = new HashMap<>(keys);
    values.computeIfPresent(
        "part",
        (key, part) ->
            (part instanceof List<?> several ? several : List.of(part))
                .stream().map(GroupOffers::regex).toList());
    values.computeIfPresent("where", (key, condition) -> List.of(regex(condition)));
    values.computeIfPresent("letter", (key, letter) -> regex(letter));
    values.computeIfPresent("hidden", (key, condition) -> regex(condition));
    ConstructItems reader =
        new ConstructItems(
            new ParsedOptions(values, Map.of(), file.tree.file.locationAt(0)), false);
    List<Item> items = new ArrayList<>();
    found.forEach(one -> items.addAll(reader.of(one.construct(), one.parts(), file)));
    return items;
  }

  private static Regex regex(Object pattern) {
    return new Regex(Pattern.compile(pattern.toString()));
  }

  void add(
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
