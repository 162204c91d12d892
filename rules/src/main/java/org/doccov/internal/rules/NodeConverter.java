package org.doccov.internal.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.internal.rules.tree.ConfigNode;
import org.doccov.internal.run.ParsedOptions;
import org.doccov.internal.text.Spelling;
import org.doccov.spi.Key;
import org.doccov.spi.Regex;
import org.jspecify.annotations.Nullable;

/** Converts the nodes of a rules file, and gathers every fault so that all are reported at once. */
final class NodeConverter {
  private static final List<String> TRUE = List.of("true", "yes", "on");
  private static final List<String> FALSE = List.of("false", "no", "off");

  private final List<Problem> problems = new ArrayList<>();

  List<Problem> problems() {
    return problems;
  }

  void fault(Location where, String message) {
    problems.add(Problem.at(where, message));
  }

  void fault(ConfigNode.Field field, String message) {
    fault(field.where(), field.key() + ": " + message);
  }

  /** A mapping; a key without a value counts as an empty one. Null after a fault. */
  ConfigNode.@Nullable Mapping mapping(String key, ConfigNode node, String example) {
    if (node instanceof ConfigNode.Mapping mapping) {
      return mapping;
    } else if (node instanceof ConfigNode.Scalar scalar && scalar.absent()) {
      return new ConfigNode.Mapping(Map.of(), node.where());
    }
    fault(node.where(), key + ": keys and values are expected here, as in " + example);
    return null;
  }

  /** The elements of a list, or the single value that stands for one. */
  static List<ConfigNode> elements(ConfigNode node) {
    return node instanceof ConfigNode.Sequence list ? list.elements() : List.of(node);
  }

  /**
   * Converts the fields that have keys, and refuses all others but the named ones.
   *
   * @param owner what holds the fields, for messages
   */
  ParsedOptions options(
      ConfigNode.Mapping mapping, List<Key<?>> keys, List<String> others, String owner) {
    Set<String> known = new LinkedHashSet<>(others);
    Map<String, Object> values = new HashMap<>();
    Map<String, Location> places = new HashMap<>();
    for (Key<?> key : keys) {
      known.add(key.name());
      ConfigNode.Field field = mapping.fields().get(key.name());
      Object value = field == null ? null : convert(key, field);
      if (field != null && value != null) {
        values.put(key.name(), value);
        places.put(key.name(), field.where());
      }
    }
    Set<String> meant = refuseUnknown(mapping, known, owner);
    for (Key<?> key : keys) {
      if (key.isRequired()
          && !mapping.fields().containsKey(key.name())
          && !meant.contains(key.name())) {
        fault(
            mapping.where(),
            owner + " needs the key '" + key.name() + "'; add it. " + key.description());
      }
    }
    return new ParsedOptions(values, places, mapping.where());
  }

  /** Returns the known keys that unknown ones are nearest to. */
  Set<String> refuseUnknown(ConfigNode.Mapping mapping, Collection<String> known, String owner) {
    Set<String> meant = new HashSet<>();
    for (ConfigNode.Field field : mapping.fields().values()) {
      if (!known.contains(field.key())) {
        String nearest = String.valueOf(Spelling.nearest(field.key(), known));
        String guess = Spelling.didYouMean(field.key(), known);
        String advice =
            guess.isEmpty()
                ? "; the nearest is '" + nearest + "', of: " + String.join(", ", known)
                : guess;
        if (field.value() instanceof ConfigNode.Scalar scalar
            && scalar.absent()
            && guess.isEmpty()) {
          advice += ". If it is part of a value with a comma, put that value in single quotes";
        }
        fault(field.where(), "unknown key '" + field.key() + "' in " + owner + advice);
        if (!guess.isEmpty()) {
          meant.add(nearest);
        }
      }
    }
    return meant;
  }

  private @Nullable Object convert(Key<?> key, ConfigNode.Field field) {
    int before = problems.size();
    Object value =
        switch (key.shape()) {
          case TEXT -> choice(key, field.key(), field.value());
          case REGEX -> regex(field.key(), field.value());
          case FLAG -> flag(field);
          case NUMBER -> number(field, 1);
          case MAP -> map(field);
          case TEXTS, REGEXES -> list(key, field);
        };
    return problems.size() == before ? value : null;
  }

  private List<Object> list(Key<?> key, ConfigNode.Field field) {
    List<Object> values = new ArrayList<>();
    for (ConfigNode element : elements(field.value())) {
      Object value =
          key.shape() == Key.Shape.TEXTS
              ? choice(key, field.key(), element)
              : regex(field.key(), element);
      if (value != null) {
        values.add(value);
      }
    }
    return values;
  }

  @Nullable String text(String key, ConfigNode node) {
    if (node instanceof ConfigNode.Scalar scalar && !scalar.absent()) {
      return scalar.text();
    }
    fault(
        node.where(),
        key
            + (node instanceof ConfigNode.Scalar
                ? ": the value is missing; give one, in single quotes if it starts with # or &"
                : ": one text is expected here; if it starts with [ or {, or holds ': ', put it in single quotes"));
    return null;
  }

  private @Nullable String choice(Key<?> key, String name, ConfigNode node) {
    String text = text(name, node);
    if (text != null && !key.choices().isEmpty() && !key.choices().contains(text)) {
      fault(node.where(), name + ": " + Spelling.notOneOf(text, key.choices()));
    }
    return text;
  }

  private @Nullable Regex regex(String key, ConfigNode node) {
    String text = text(key, node);
    if (text == null) {
      return null;
    }
    if (text.indexOf('\b') >= 0) {
      fault(
          node.where(),
          key + ": in double quotes \\b is a backspace; use single quotes, or in JSON write \\\\b");
    }
    try {
      // Only \n ends a line, so that a dot matches U+0085 and similar characters.
      return new Regex(Pattern.compile(text, Pattern.UNIX_LINES));
    } catch (PatternSyntaxException invalid) {
      fault(
          node.where(),
          key
              + ": this is not a Java regex: "
              + invalid.getDescription()
              + (invalid.getIndex() < 0 ? "" : " near character " + (invalid.getIndex() + 1))
              + (text.startsWith("*") ? "; write .* for any text" : "; correct it"));
      return null;
    }
  }

  private @Nullable Boolean flag(ConfigNode.Field field) {
    String text = text(field.key(), field.value());
    if (text == null) {
      return null;
    }
    String word = text.toLowerCase(Locale.ROOT);
    if (!TRUE.contains(word) && !FALSE.contains(word)) {
      fault(field, "'" + text + "' is neither true nor false; write one of them");
    }
    return TRUE.contains(word);
  }

  @Nullable Integer number(ConfigNode.Field field, int least) {
    String text = text(field.key(), field.value());
    if (text == null) {
      return null;
    }
    try {
      int number = Integer.parseInt(text);
      if (number >= least) {
        return number;
      }
    } catch (NumberFormatException notWhole) {
      // Reported below, with the range.
    }
    fault(field, "'" + text + "' is not a whole number from " + least + "; write one");
    return null;
  }

  /** A mapping, or a list of {@code NAME} and {@code NAME=VALUE} as -D takes them. */
  private Map<String, String> map(ConfigNode.Field field) {
    Map<String, String> map = new LinkedHashMap<>();
    if (field.value() instanceof ConfigNode.Mapping mapping) {
      for (ConfigNode.Field pair : mapping.fields().values()) {
        String value =
            pair.value() instanceof ConfigNode.Scalar scalar
                ? scalar.text()
                : text(pair.key(), pair.value());
        map.put(pair.key(), Objects.toString(value, ""));
      }
      return map;
    }
    for (ConfigNode element : elements(field.value())) {
      String[] pair = Objects.toString(text(field.key(), element), "").split("=", 2);
      map.put(pair[0], pair.length > 1 ? pair[1] : "1");
    }
    return map;
  }
}
