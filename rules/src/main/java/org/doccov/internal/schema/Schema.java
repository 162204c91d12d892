package org.doccov.internal.schema;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.report.Json;

/** A JSON Schema under construction, in draft 7, which editors know best. */
final class Schema {
  private final Map<String, Object> keywords = new LinkedHashMap<>();
  private final Map<String, Schema> properties = new LinkedHashMap<>();
  private final List<String> required = new ArrayList<>();

  static Schema document(String title) {
    return new Schema()
        .with("$schema", "http://json-schema.org/draft-07/schema#")
        .with("title", title)
        .with("type", "object");
  }

  static Schema of(String keyword, Object value) {
    return new Schema().with(keyword, value);
  }

  static Schema type(String... types) {
    return of("type", types.length == 1 ? types[0] : List.of(types));
  }

  static Schema object() {
    return type("object");
  }

  static Schema integer(int minimum) {
    return type("integer").with("minimum", minimum);
  }

  static Schema percentage() {
    return type("number").with("minimum", 0).with("maximum", 100);
  }

  static Schema words(List<String> words) {
    return of("enum", words);
  }

  static Schema arrayOf(Schema item) {
    return type("array").with("items", item);
  }

  static Schema anyOf(Schema... choices) {
    return of("anyOf", List.of(choices));
  }

  static Schema ref(String definition) {
    return of("$ref", "#/definitions/" + definition);
  }

  /** The value is a schema, a map, a list, a string, a whole number or a flag. */
  Schema with(String keyword, Object value) {
    keywords.put(keyword, value);
    return this;
  }

  Schema optional(String name, Schema value) {
    properties.put(name, value);
    keywords.put("properties", properties);
    return this;
  }

  Schema optional(String name, String description, Schema value) {
    return optional(name, value.described(description));
  }

  Schema required(String name, String description, Schema value) {
    return optional(name, description, value).require(name);
  }

  Schema require(String name) {
    if (!required.contains(name)) {
      required.add(name);
    }
    return with("required", required);
  }

  /** Refuses every property that was not named. */
  Schema closed() {
    return with("additionalProperties", false);
  }

  Schema described(String description) {
    Schema described = of("description", description);
    // Draft 7 ignores whatever stands beside a reference.
    described.keywords.putAll(
        keywords.containsKey("$ref") ? Map.of("allOf", List.of(this)) : keywords);
    return described;
  }

  void write(Writer out) throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      write(this, json);
    }
    out.write('\n');
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Schema schema) {
      write(schema.keywords, json);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object element : list) {
        write(element, json);
      }
      json.writeEndArray();
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof Integer number) {
      json.writeNumber(number);
    } else {
      json.writeString(value.toString());
    }
  }
}
