package org.doccov.internal.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doccov.spi.Key;

/** The JSON Schema for the values of a {@link Key}. It accepts what the rules parser accepts. */
final class KeySchemas {
  private KeySchemas() {}

  /** What the schemas of keys refer to. */
  static Map<String, SchemaNode> definitions() {
    Map<String, SchemaNode> definitions = new LinkedHashMap<>();
    // doccov reads 1.10 and true as text; other YAML readers do not.
    definitions.put("text", SchemaNode.type("string", "number", "boolean"));
    definitions.put("texts", oneOrMany(SchemaNode.ref("text")));
    SchemaNode word = SchemaNode.words(List.of("yes", "no", "on", "off", "true", "false"));
    definitions.put("flag", SchemaNode.anyOf(SchemaNode.type("boolean"), word));
    SchemaNode value = SchemaNode.type("string", "number", "boolean", "null");
    SchemaNode pairs = SchemaNode.object().with("additionalProperties", value);
    definitions.put("map", SchemaNode.anyOf(pairs, SchemaNode.ref("texts")));
    return definitions;
  }

  /** A list, or a single value. With if/else, validators give clearer errors than with anyOf. */
  static SchemaNode oneOrMany(SchemaNode item) {
    return SchemaNode.of("if", SchemaNode.type("array"))
        .with("then", SchemaNode.of("items", item))
        .with("else", item);
  }

  static SchemaNode withKeys(SchemaNode owner, List<? extends Key<?>> keys) {
    for (Key<?> key : keys) {
      SchemaNode value = valueOf(key).described(key.description());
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

  private static SchemaNode valueOf(Key<?> key) {
    boolean free = key.choices().isEmpty();
    return switch (key.shape()) {
      case TEXT, REGEX -> free ? SchemaNode.ref("text") : SchemaNode.words(key.choices());
      case TEXTS, REGEXES ->
          free ? SchemaNode.ref("texts") : oneOrMany(SchemaNode.words(key.choices()));
      case FLAG -> SchemaNode.ref("flag");
      case NUMBER -> SchemaNode.integer(1);
      case MAP -> SchemaNode.ref("map");
    };
  }
}
