package org.doccov.internal.init.output;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.doccov.internal.text.Printable;

/** Writes values as YAML that a person would be glad to edit. */
final class YamlText {
  /** A longer line is broken up. */
  static final int WIDTH = 110;

  private static final Pattern PLAIN =
      Pattern.compile(
          "(?!(?i:y|n|yes|no|on|off|true|false|null)$)[A-Za-z_][\\w./-]*( \\w[\\w.-]*)*");

  private YamlText() {}

  /** On one line. A list of one is written as that one. */
  static String flow(Object value) {
    if (value instanceof Collection<?> list) {
      return list.size() == 1
          ? flow(list.iterator().next())
          : list.stream().map(YamlText::flow).collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(pair -> flow(pair.getKey()) + ": " + flow(pair.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    String text = value.toString();
    return !(value instanceof String) || PLAIN.matcher(text).matches()
        ? text
        : "'" + Printable.line(text).replace("'", "''") + "'";
  }

  /** One line for each key, and one for each element of a long list. */
  static List<String> block(Map<String, ?> keys, int indent) {
    List<String> lines = new ArrayList<>();
    keys.forEach(
        (key, value) -> {
          String line = key + ": " + flow(value);
          if (indent + line.length() > WIDTH
              && value instanceof Collection<?> list
              && list.size() > 1) {
            lines.add(key + ":");
            list.forEach(element -> lines.add("  - " + flow(element)));
          } else {
            lines.add(line);
          }
        });
    return lines;
  }
}
