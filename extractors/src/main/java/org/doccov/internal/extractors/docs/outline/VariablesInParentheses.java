package org.doccov.internal.extractors.docs.outline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.internal.text.LeadingSpans;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;
import org.jspecify.annotations.Nullable;

/** A second list within a list: the variables in terms such as "cache_dir (ZK_DIR)". */
final class VariablesInParentheses {
  private static final Pattern VARIABLE =
      Pattern.compile("^\\S+ \\(\\$?([A-Z][A-Z0-9]*_[A-Z0-9_]+)");

  /** Fewer are remarks on single entries. */
  private static final int FEWEST = 3;

  private VariablesInParentheses() {}

  /** Null unless most of the group's items name a variable. */
  static @Nullable NameGroup of(NameGroup group) {
    List<Item> items = requireNonNull(group.items());
    List<Item> variables = new ArrayList<>();
    for (Item item : items) {
      Matcher variable = VARIABLE.matcher(item.id());
      if (variable.lookingAt()) {
        variables.add(item.withId(variable.group(1)).withFact(LeadingSpans.FACT, null));
      }
    }
    if (variables.size() < FEWEST || variables.size() * 2 <= items.size()) {
      return null;
    }
    Map<String, Object> keys = new LinkedHashMap<>(group.keys());
    keys.put("pick", VARIABLE.pattern());
    return new NameGroup(
        keys,
        group.file(),
        variables,
        NameGroup.Kind.ENVIRONMENT_VARIABLES,
        group.label(),
        group.scopes(),
        group.factKeys());
  }
}
