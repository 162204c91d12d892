package org.doccov.internal.init.groups;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;

/**
 * The names that one source yields from some files of code.
 *
 * @param names those that need an entry
 * @param hidden those that exist and need none
 * @param othersAlike how many names the same keys yield from files in which none is documented
 */
public record CodeGroup(
    Map<String, Object> keys,
    List<String> files,
    NameGroup.Kind kind,
    String label,
    Set<String> names,
    Set<String> hidden,
    List<Map<String, Object>> factKeys,
    int othersAlike) {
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
        0);
  }

  /** Joins groups with equal keys. */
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
        first.keys,
        groups.stream().flatMap(group -> group.files.stream()).distinct().toList(),
        first.kind,
        first.label,
        names,
        hidden,
        groups.stream().flatMap(group -> group.factKeys.stream()).distinct().toList(),
        othersAlike);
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
