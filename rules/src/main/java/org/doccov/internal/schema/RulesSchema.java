package org.doccov.internal.schema;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.doccov.internal.extractors.Extractors;
import org.doccov.internal.rules.Preset;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.rules.tree.ConfigNode;
import org.doccov.internal.run.RulesSection;
import org.doccov.spi.Extractor;
import org.doccov.spi.Key;

/** The schema of a rules file, made from the keys that validation uses. */
final class RulesSchema {
  private RulesSchema() {}

  static SchemaNode build() {
    Map<String, SchemaNode> definitions = KeySchemas.definitions();
    definitions.put("class", ofClass());
    definitions.put("source", source());
    definitions.put(
        "rewrite",
        KeySchemas.withKeys(SchemaNode.object(), RuleKeys.REWRITE)
            .with("minProperties", 1)
            .with(
                "dependencies",
                new TreeMap<>(Map.of("from", List.of("to"), "to", List.of("from")))));
    for (String name : Extractors.names()) {
      definitions.put(definitionOf(name), ofExtractor(requireNonNull(Extractors.named(name))));
    }
    SchemaNode top =
        SchemaNode.document("doccov rules file")
            .required(
                "version",
                "The version of this file's format.",
                SchemaNode.of("const", RuleKeys.VERSION))
            .optional(
                "classes",
                "The classes of items to compare.",
                SchemaNode.of("if", SchemaNode.type("null"))
                    .with("else", KeySchemas.oneOrMany(SchemaNode.ref("class"))));
    List<SchemaNode> checksSomething =
        new ArrayList<>(List.of(new SchemaNode().require("classes")));
    for (RulesSection section : Extractors.sections()) {
      if (section instanceof RulesSection.WithChecks) {
        top.optional(
            section.name(),
            section.description(),
            KeySchemas.withKeys(SchemaNode.object(), section.keys()));
        checksSomething.add(new SchemaNode().require(section.name()));
      } else {
        top.optional(section.name(), section.description(), mapping(section.keys()));
      }
    }
    return KeySchemas.withKeys(top, RuleKeys.TOP)
        .with("anyOf", checksSomething)
        .with("definitions", definitions);
  }

  /** A key without a value counts as an empty mapping. */
  private static SchemaNode mapping(List<? extends Key<?>> keys) {
    return KeySchemas.withKeys(SchemaNode.type("object", "null"), keys);
  }

  private static SchemaNode ofClass() {
    SchemaNode withSign =
        SchemaNode.type("string").with("pattern", "^(100(\\.0+)?|\\d{1,2}(\\.\\d+)?)( ?%)?$");
    return KeySchemas.withKeys(SchemaNode.object(), RuleKeys.CLASS)
        .required("code", "The sources that read the items of the code.", side())
        .required("docs", "The sources that read the documented items.", side())
        .optional(
            "mentions",
            "Which names in the prose and examples of the docs must exist.",
            KeySchemas.withKeys(SchemaNode.object(), RuleKeys.MENTIONS).with("minProperties", 1))
        .optional("severity", "How much each kind of finding weighs.", mapping(RuleKeys.SEVERITY))
        .optional(
            "min-coverage",
            "Missing items fail the class only below this percentage.",
            SchemaNode.anyOf(SchemaNode.percentage(), withSign))
        .optional(
            "min-items",
            "With fewer items on the code side, the check could not look.",
            SchemaNode.integer(0).with("default", 1));
  }

  private static SchemaNode side() {
    return KeySchemas.oneOrMany(SchemaNode.ref("source")).with("minItems", 1);
  }

  private static SchemaNode source() {
    List<SchemaNode> cases = new ArrayList<>();
    for (String name : Extractors.names()) {
      cases.add(when("extractor", name, SchemaNode.ref(definitionOf(name))));
    }
    for (String name : Preset.names()) {
      cases.add(when("preset", name, ofPreset(requireNonNull(Preset.named(name)))));
    }
    return SchemaNode.object()
        .optional("extractor", "What reads the input.", SchemaNode.words(Extractors.names()))
        .optional(
            "preset",
            "A shipped source definition, whose keys those given here override.",
            SchemaNode.words(Preset.names()))
        .with(
            "oneOf",
            List.of(new SchemaNode().require("extractor"), new SchemaNode().require("preset")))
        .with("allOf", cases);
  }

  private static SchemaNode when(String key, String value, SchemaNode then) {
    SchemaNode condition =
        new SchemaNode().optional(key, SchemaNode.of("const", value)).require(key);
    return SchemaNode.of("if", condition).with("then", then);
  }

  private static SchemaNode ofExtractor(Extractor extractor) {
    SchemaNode source = SchemaNode.object().optional("extractor", new SchemaNode());
    return KeySchemas.withKeys(source, RuleKeys.ofSource(extractor))
        .optional(
            "rewrite",
            "Replacements made in each identifier, after 'pick'.",
            KeySchemas.oneOrMany(SchemaNode.ref("rewrite")));
  }

  /** Takes the keys of all its extractors, and needs those that the preset leaves open. */
  private static SchemaNode ofPreset(Preset preset) {
    SchemaNode source =
        new SchemaNode().optional("preset", SchemaNode.of("description", preset.summary()));
    for (ConfigNode.Mapping shipped : preset.sources()) {
      ConfigNode.Field field = requireNonNull(shipped.fields().get("extractor"));
      String extractor = ((ConfigNode.Scalar) field.value()).text();
      String keys = definitionOf(extractor) + "/properties/";
      for (Key<?> key : RuleKeys.ofSource(requireNonNull(Extractors.named(extractor)))) {
        source.optional(key.name(), SchemaNode.ref(keys + key.name()));
        if (key.isRequired() && !shipped.fields().containsKey(key.name())) {
          source.require(key.name());
        }
      }
      source.optional("rewrite", SchemaNode.ref(keys + "rewrite"));
    }
    return source.closed();
  }

  /** A third party's extractor name may have characters that a $ref cannot hold. */
  private static String definitionOf(String extractor) {
    return "extractor-" + extractor.replaceAll("[^\\w.-]", "_");
  }
}
