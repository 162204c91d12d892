package org.doccov.internal.schema;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON Schema under construction, in draft 7, which editors know best. */
final class SchemaNode {
  private final Map<String, Object> keywords = new LinkedHashMap<>();
  private final Map<String, SchemaNode> properties = new LinkedHashMap<>();
  private final List<String> required = new ArrayList<>();

  static SchemaNode document(String title) {
    return new SchemaNode()
        .with("$schema", "http://json-schema.org/draft-07/schema#")
        .with("title", title)
        .with("type", "object");
  }

  static SchemaNode of(String keyword, Object value) {
    return new SchemaNode().with(keyword, value);
  }

  static SchemaNode type(String... types) {
    return of("type", types.length == 1 ? types[0] : List.of(types));
  }

  static SchemaNode object() {
    return type("object");
  }

  static SchemaNode integer(int minimum) {
    return type("integer").with("minimum", minimum);
  }

  static SchemaNode percentage() {
    return type("number").with("minimum", 0).with("maximum", 100);
  }

  static SchemaNode words(List<String> words) {
    return of("enum", words);
  }

  static SchemaNode arrayOf(SchemaNode item) {
    return type("array").with("items", item);
  }

  static SchemaNode anyOf(SchemaNode... choices) {
    return of("anyOf", List.of(choices));
  }

  static SchemaNode ref(String definition) {
    return of("$ref", "#/definitions/" + definition);
  }

  /** The value is a schema, a map, a list, a string, a whole number or a flag. */
  SchemaNode with(String keyword, Object value) {
    keywords.put(keyword, value);
    return this;
  }

  SchemaNode optional(String name, SchemaNode value) {
    properties.put(name, value);
    keywords.put("properties", properties);
    return this;
  }

  SchemaNode optional(String name, String description, SchemaNode value) {
    return optional(name, value.described(description));
  }

  SchemaNode required(String name, String description, SchemaNode value) {
    return optional(name, description, value).require(name);
  }

  SchemaNode require(String name) {
    if (!required.contains(name)) {
      required.add(name);
    }
    return with("required", required);
  }

  /** Refuses every property that was not named. */
  SchemaNode closed() {
    return with("additionalProperties", false);
  }

  SchemaNode described(String description) {
    SchemaNode described = of("description", description);
    // Draft 7 ignores whatever stands beside a reference.
    described.keywords.putAll(
        keywords.containsKey("$ref") ? Map.of("allOf", List.of(this)) : keywords);
    return described;
  }

  @JsonValue
  Map<String, Object> keywords() {
    return keywords;
  }
}
