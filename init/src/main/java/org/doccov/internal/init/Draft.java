package org.doccov.internal.init;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.internal.text.Printable;

/**
 * A source that may go into the rules.
 *
 * @param keys all but {@code files}; each value is a text, a flag, or a list or map of texts
 */
record Draft(Map<String, Object> keys, List<String> files) {
  static Draft extractor(String name, List<String> files) {
    return new Draft(Map.of("extractor", name), files);
  }

  static Draft preset(String name, List<String> files) {
    return new Draft(Map.of("preset", name), files);
  }

  Draft with(String key, Object value) {
    Map<String, Object> changed = new LinkedHashMap<>(keys);
    changed.put(key, value);
    return new Draft(changed, files);
  }

  Draft withFiles(Collection<String> chosen) {
    return new Draft(keys, List.copyOf(new TreeSet<>(chosen)));
  }

  /** The name of its extractor or preset. */
  String reader() {
    return String.valueOf(keys.values().iterator().next());
  }

  /** The lines of its YAML mapping, with these patterns for its files. */
  List<String> lines(FileGlobs patterns) {
    List<String> lines = new ArrayList<>();
    keys.forEach(
        (key, value) -> {
          lines.add(key + ": " + yaml(value));
          if (lines.size() == 1) {
            lines.addAll(listLines("files", patterns.files()));
            if (!patterns.exclude().isEmpty()) {
              lines.addAll(listLines("exclude", patterns.exclude()));
            }
          }
        });
    return lines;
  }

  /** A key and its list: on one line if that is short, else one line an element. */
  static List<String> listLines(String key, Collection<String> values) {
    String flow = key + ": " + yaml(List.copyOf(values));
    if (flow.length() <= 90) {
      return List.of(flow);
    }
    return Stream.concat(Stream.of(key + ":"), values.stream().map(value -> "  - " + yaml(value)))
        .toList();
  }

  static String yaml(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Draft::yaml).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(pair -> pair.getKey() + ": " + yaml(pair.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    String text = value.toString();
    return text.matches("\\w[\\w./-]*( \\w+)*")
        ? text
        : "'" + Printable.line(text).replace("'", "''") + "'";
  }
}
