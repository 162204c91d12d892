package org.doccov.internal.schema;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.Extractors;
import org.doccov.internal.rules.Preset;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.rules.tree.Node;
import org.doccov.spi.Extractor;
import org.doccov.spi.Key;

/** The schema of a rules file, made from the keys that validation uses. */
final class RulesSchema {
  private RulesSchema() {}

  static Schema build() {
    Map<String, Schema> definitions = KeySchemas.definitions();
    definitions.put("class", ofClass());
    definitions.put("source", source());
    definitions.put("rewrite", KeySchemas.withKeys(Schema.object(), RuleKeys.REWRITE));
    for (String name : Extractors.names()) {
      definitions.put(definitionOf(name), ofExtractor(requireNonNull(Extractors.named(name))));
    }
    Schema top =
        Schema.document("doccov rules file")
            .required(
                "version",
                "The version of this file's format.",
                Schema.of("const", RuleKeys.VERSION))
            .optional("texinfo", "How Texinfo manuals are read.", mapping(RuleKeys.TEXINFO))
            .optional(
                "classes",
                "The classes of items to compare.",
                Schema.of("if", Schema.type("null"))
                    .with("else", KeySchemas.oneOrMany(Schema.ref("class"))))
            .optional(
                "editorial",
                "The editorial checks to run as part of 'check'.",
                KeySchemas.withKeys(Schema.object(), RuleKeys.EDITORIAL));
    return KeySchemas.withKeys(top, RuleKeys.TOP)
        .with("anyOf", List.of(new Schema().require("classes"), new Schema().require("editorial")))
        .with("definitions", definitions);
  }

  /** A key without a value counts as an empty mapping. */
  private static Schema mapping(List<? extends Key<?>> keys) {
    return KeySchemas.withKeys(Schema.type("object", "null"), keys);
  }

  private static Schema ofClass() {
    Schema withSign =
        Schema.type("string").with("pattern", "^(100(\\.0+)?|\\d{1,2}(\\.\\d+)?)( ?%)?$");
    return KeySchemas.withKeys(Schema.object(), RuleKeys.CLASS)
        .required("code", "The sources that read the items of the code.", side())
        .required("docs", "The sources that read the documented items.", side())
        .optional("severity", "How much each kind of finding weighs.", mapping(RuleKeys.SEVERITY))
        .optional(
            "min-coverage",
            "Missing items fail the class only below this percentage.",
            Schema.anyOf(Schema.percentage(), withSign))
        .optional(
            "min-items",
            "With fewer items on the code side, the check could not look.",
            Schema.integer(0).with("default", 1));
  }

  private static Schema side() {
    return KeySchemas.oneOrMany(Schema.ref("source")).with("minItems", 1);
  }

  private static Schema source() {
    List<Schema> cases = new ArrayList<>();
    for (String name : Extractors.names()) {
      cases.add(when("extractor", name, Schema.ref(definitionOf(name))));
    }
    for (String name : Preset.names()) {
      cases.add(when("preset", name, ofPreset(requireNonNull(Preset.named(name)))));
    }
    return Schema.object()
        .optional("extractor", "What reads the input.", Schema.words(Extractors.names()))
        .optional(
            "preset",
            "A shipped source definition, whose keys those given here override.",
            Schema.words(Preset.names()))
        .with("oneOf", List.of(new Schema().require("extractor"), new Schema().require("preset")))
        .with("allOf", cases);
  }

  private static Schema when(String key, String value, Schema then) {
    Schema condition = new Schema().optional(key, Schema.of("const", value)).require(key);
    return Schema.of("if", condition).with("then", then);
  }

  private static Schema ofExtractor(Extractor extractor) {
    Schema source = Schema.object().optional("extractor", new Schema());
    return KeySchemas.withKeys(source, RuleKeys.ofSource(extractor))
        .optional(
            "rewrite",
            "Replacements made in each identifier, after 'pick'.",
            KeySchemas.oneOrMany(Schema.ref("rewrite")));
  }

  /** Takes the keys of all its extractors, and needs those that the preset leaves open. */
  private static Schema ofPreset(Preset preset) {
    Schema source = new Schema().optional("preset", Schema.of("description", preset.summary()));
    for (Node.Mapping shipped : preset.sources()) {
      Node.Field field = requireNonNull(shipped.fields().get("extractor"));
      String extractor = ((Node.Scalar) field.value()).text();
      String keys = definitionOf(extractor) + "/properties/";
      for (Key<?> key : RuleKeys.ofSource(requireNonNull(Extractors.named(extractor)))) {
        source.optional(key.name(), Schema.ref(keys + key.name()));
        if (key.isRequired() && !shipped.fields().containsKey(key.name())) {
          source.require(key.name());
        }
      }
      source.optional("rewrite", Schema.ref(keys + "rewrite"));
    }
    return source.closed();
  }

  /** A third party's name may hold what a reference cannot. */
  private static String definitionOf(String extractor) {
    return "extractor-" + extractor.replaceAll("[^\\w.-]", "_");
  }
}
