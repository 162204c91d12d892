package org.doccov.internal.init.groups;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;

/**
 * The names that one source yields from some files of code.
 *
 * @param names those that need an entry
 * @param hidden those that exist and need none
 * @param othersAlike how many names the same keys yield from files in which none is documented
 * @param isOfAnyData as in {@link NameGroup}
 */
public record CodeGroup(
    Map<String, Object> keys,
    List<String> files,
    NameGroup.Kind kind,
    String label,
    Set<String> names,
    Set<String> hidden,
    List<Map<String, Object>> factKeys,
    int othersAlike,
    boolean isOfAnyData) {
  private static final Set<String> OF_THE_FILE = Set.of("exempt", "same", "unresolved");

  public static CodeGroup of(NameGroup group, List<Item> items) {
    Set<String> names = new LinkedHashSet<>();
    Set<String> hidden = new HashSet<>();
    items.forEach(item -> (item.exempt() ? hidden : names).add(item.id()));
    names.removeAll(hidden);
    return new CodeGroup(
        group.keys(),
        List.of(group.file()),
        group.kind(),
        group.label(),
        names,
        hidden,
        group.factKeys(),
        0,
        group.isOfAnyData());
  }

  /**
   * Its keys without those that only tell what its own file has: marks, aliases and computed names.
   */
  public Map<String, Object> selection() {
    Map<String, Object> selection = new HashMap<>(keys);
    selection.keySet().removeAll(OF_THE_FILE);
    return selection;
  }

  private static Map<String, Object> keysForAll(List<CodeGroup> groups) {
    Map<String, Object> keys = new LinkedHashMap<>(groups.get(0).keys);
    if (groups.stream()
        .anyMatch(group -> !Objects.equals(group.keys.get("same"), keys.get("same")))) {
      keys.remove("same");
    }
    groups.stream()
        .map(group -> group.keys.get("unresolved"))
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(value -> keys.put("unresolved", value));
    String exempt =
        groups.stream()
            .map(group -> group.keys.get("exempt"))
            .filter(Objects::nonNull)
            .flatMap(words -> Arrays.stream(words.toString().split("\\|")))
            .distinct()
            .collect(Collectors.joining("|"));
    if (!exempt.isEmpty()) {
      keys.put("exempt", exempt);
    }
    return keys;
  }

  /** Joins groups of one {@link #selection}. */
  public static CodeGroup join(List<CodeGroup> groups, int othersAlike) {
    CodeGroup first = groups.get(0);
    Set<String> names = new LinkedHashSet<>();
    Set<String> hidden = new HashSet<>();
    groups.forEach(
        group -> {
          names.addAll(group.names);
          hidden.addAll(group.hidden);
        });
    return new CodeGroup(
        keysForAll(groups),
        groups.stream().flatMap(group -> group.files.stream()).distinct().toList(),
        first.kind,
        first.label,
        names,
        hidden,
        groups.stream().flatMap(group -> group.factKeys.stream()).distinct().toList(),
        othersAlike,
        first.isOfAnyData);
  }

  /** Whether the names are those of setters, methods or fields. */
  public boolean areMembers() {
    return Set.of("setter", "method", "instance-field")
        .contains(String.valueOf(keys().get("kinds")));
  }

  /** Members and constants are often only named after a list that is declared elsewhere. */
  public boolean isTypedByUsers() {
    return !areMembers()
        && kind != NameGroup.Kind.CONSTANTS
        && kind != NameGroup.Kind.VARIABLES
        && kind != NameGroup.Kind.TYPES;
  }

  public boolean isPreset() {
    return keys.containsKey("preset");
  }

  public Stream<String> allNames() {
    return Stream.concat(names.stream(), hidden.stream());
  }
}
