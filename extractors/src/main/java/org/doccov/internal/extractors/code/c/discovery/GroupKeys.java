package org.doccov.internal.extractors.code.c.discovery;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.run.ParsedOptions;
import org.doccov.spi.NameGroup;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;

/** The keys of a group, as a rules file has them and as an extractor takes them. */
final class GroupKeys {
  private static final Set<String> REGEXES =
      Set.of(
          "type",
          "variable",
          "constants",
          "within",
          "function",
          "against",
          "exempt",
          "alias",
          "unless");

  private GroupKeys() {}

  static Options options(Map<String, Object> keys) {
    Map<String, Object> values = new HashMap<>();
    keys.forEach(
        (key, value) ->
            values.put(
                key,
                REGEXES.contains(key)
                    ? new Regex(Pattern.compile((String) value))
                    : key.equals("field") || key.equals("rows") ? value.toString() : value));
    return new ParsedOptions(values, Map.of(), new Location("doccov init", 1));
  }

  static Map<String, Object> with(Map<String, Object> keys, Object... more) {
    Map<String, Object> all = new LinkedHashMap<>(keys);
    all.putAll(NameGroup.keys(more));
    return all;
  }
}
