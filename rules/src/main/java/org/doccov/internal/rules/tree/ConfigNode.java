package org.doccov.internal.rules.tree;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doccov.api.Location;

/** A value of a rules file, YAML or JSON, with its line. Every scalar is kept as text. */
public sealed interface ConfigNode {
  Location where();

  /**
   * A text.
   *
   * @param absent whether no value was written at all
   */
  record Scalar(String text, boolean absent, Location where) implements ConfigNode {}

  /** A list. */
  record Sequence(List<ConfigNode> elements, Location where) implements ConfigNode {}

  /** Keys and their values, in the order of the file. */
  record Mapping(Map<String, Field> fields, Location where) implements ConfigNode {}

  /**
   * A key and its value.
   *
   * @param where the line of the key
   */
  record Field(String key, Location where, ConfigNode value) {}

  /** A node for a value of a program: a map, a collection, or anything else as its text. */
  static ConfigNode of(Object value, Location where) {
    if (value instanceof Map<?, ?> map) {
      Map<String, Field> fields = new LinkedHashMap<>();
      map.forEach(
          (key, held) ->
              fields.put(key.toString(), new Field(key.toString(), where, of(held, where))));
      return new Mapping(fields, where);
    } else if (value instanceof Collection<?> elements) {
      return new Sequence(elements.stream().map(element -> of(element, where)).toList(), where);
    }
    return new Scalar(value.toString(), false, where);
  }
}
