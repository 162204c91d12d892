package org.doccov.internal.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doccov.spi.Key;

/** The values that a {@link Key} takes, as the reader of the rules file takes them. */
final class KeySchemas {
  private KeySchemas() {}

  /** What the schemas of keys refer to. */
  static Map<String, Schema> definitions() {
    Map<String, Schema> definitions = new LinkedHashMap<>();
    // doccov reads 1.10 and true as text; other YAML readers do not.
    definitions.put("text", Schema.type("string", "number", "boolean"));
    definitions.put("texts", oneOrMany(Schema.ref("text")));
    Schema word = Schema.words(List.of("yes", "no", "on", "off", "true", "false"));
    definitions.put("flag", Schema.anyOf(Schema.type("boolean"), word));
    Schema value = Schema.type("string", "number", "boolean", "null");
    Schema pairs = Schema.object().with("additionalProperties", value);
    definitions.put("map", Schema.anyOf(pairs, Schema.ref("texts")));
    return definitions;
  }

  /** A list, or the single value that stands for one. A validator then reports on one branch. */
  static Schema oneOrMany(Schema item) {
    return Schema.of("if", Schema.type("array"))
        .with("then", Schema.of("items", item))
        .with("else", item);
  }

  static Schema withKeys(Schema owner, List<? extends Key<?>> keys) {
    for (Key<?> key : keys) {
      Schema value = valueOf(key).described(key.description());
      Object fallback = key.defaultValue();
      boolean empty = List.of().equals(fallback) || Map.of().equals(fallback);
      owner.optional(
          key.name(), fallback == null || empty ? value : value.with("default", fallback));
      if (key.isRequired()) {
        owner.require(key.name());
      }
    }
    return owner.closed();
  }

  private static Schema valueOf(Key<?> key) {
    boolean free = key.choices().isEmpty();
    return switch (key.shape()) {
      case TEXT, REGEX -> free ? Schema.ref("text") : Schema.words(key.choices());
      case TEXTS, REGEXES -> free ? Schema.ref("texts") : oneOrMany(Schema.words(key.choices()));
      case FLAG -> Schema.ref("flag");
      case NUMBER -> Schema.integer(1);
      case MAP -> Schema.ref("map");
    };
  }
}
