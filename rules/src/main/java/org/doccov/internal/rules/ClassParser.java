package org.doccov.internal.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.doccov.api.DoccovException;
import org.doccov.api.FindingKind;
import org.doccov.api.Location;
import org.doccov.api.Severity;
import org.doccov.internal.diff.AliasPolicy;
import org.doccov.internal.diff.ClassPolicy;
import org.doccov.internal.diff.FactComparison;
import org.doccov.internal.facts.FactComparisons;
import org.doccov.internal.rules.tree.ConfigNode;
import org.doccov.internal.text.Spelling;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Signature;
import org.jspecify.annotations.Nullable;

/** Validates the classes of a rules file. */
final class ClassParser {
  private final NodeConverter values;
  private final SourceParser sources;
  private final Map<String, Location> placesByName = new HashMap<>();

  ClassParser(NodeConverter values) {
    this.values = values;
    this.sources = new SourceParser(values);
  }

  Rules.OfClass read(ConfigNode.Mapping mapping) {
    Options options = values.options(mapping, RuleKeys.CLASS, RuleKeys.CLASS_OTHERS, "a class");
    Map<String, ConfigNode.Field> fields = mapping.fields();
    ConfigNode.Field minItems = fields.get("min-items");
    List<FactComparison> compare = comparisons(options);
    ClassPolicy policy =
        new ClassPolicy(
            name(options),
            mapping.where(),
            ignore(options, fields.get(RuleKeys.IGNORE.name())),
            review(options, fields.get(RuleKeys.REVIEW.name())),
            severities(fields.get("severity"), !compare.isEmpty()),
            compare,
            AliasPolicy.valueOf(options.get(RuleKeys.ALIASES).toUpperCase(Locale.ROOT)),
            options.get(RuleKeys.IGNORE_CASE),
            minCoverage(fields.get("min-coverage")),
            minItems == null ? 1 : Objects.requireNonNullElse(values.number(minItems, 0), 1));
    return new Rules.OfClass(
        policy, side(mapping, "code"), side(mapping, "docs"), mentions(fields.get("mentions")));
  }

  private static List<FactComparison> comparisons(Options options) {
    List<FactComparison> chosen = new ArrayList<>();
    for (FactComparison comparison : FactComparisons.ALL) {
      if (options.get(RuleKeys.COMPARE).contains(comparison.fact().name())
          || (comparison.fact() == Signature.FACT && options.get(RuleKeys.SIGNATURES))) {
        chosen.add(comparison);
      }
    }
    return chosen;
  }

  private Rules.@Nullable OfMentions mentions(ConfigNode.@Nullable Field field) {
    ConfigNode.Mapping mapping =
        field == null ? null : values.mapping("mentions", field.value(), "{prefix: kite_}");
    if (mapping == null) {
      return null;
    }
    int before = values.problems().size();
    Options options = values.options(mapping, RuleKeys.MENTIONS, List.of(), "'mentions'");
    Rules.OfMentions mentions =
        new Rules.OfMentions(
            options.get(RuleKeys.PREFIX),
            options.get(RuleKeys.PROGRAM),
            options.get(RuleKeys.BEFORE_OPERANDS),
            mapping.where());
    boolean saysNothing =
        (mentions.prefixes().isEmpty() && mentions.programs().isEmpty())
            || mentions.prefixes().contains("")
            || mentions.programs().contains("");
    if (saysNothing && values.problems().size() == before) {
      values.fault(
          mapping.where(), "mentions: give a 'prefix' or a 'program', as in {prefix: kite_}");
    }
    return mentions;
  }

  private String name(Options options) {
    String name = options.find(RuleKeys.NAME);
    if (name == null) {
      return "";
    }
    Location where = options.where(RuleKeys.NAME);
    Location earlier = placesByName.putIfAbsent(name, where);
    if (name.isBlank()) {
      values.fault(where, "name: it is empty; give the class a name");
    } else if (earlier != null) {
      values.fault(
          where,
          "name: the class on line "
              + earlier.line()
              + " is called '"
              + name
              + "' too; rename one");
    }
    return name;
  }

  private List<Rules.OfSource> side(ConfigNode.Mapping owner, String key) {
    ConfigNode.Field side = owner.fields().get(key);
    if (side != null) {
      return sources.side(side);
    }
    boolean misspelt =
        owner.fields().keySet().stream().anyMatch(other -> Spelling.distance(other, key) == 1);
    if (!misspelt) {
      values.fault(
          owner.where(),
          "a class needs the key '" + key + "'; add it, with the source that reads that side");
    }
    return List.of();
  }

  private static List<ClassPolicy.IgnorePattern> ignore(
      Options options, ConfigNode.@Nullable Field field) {
    List<ClassPolicy.IgnorePattern> patterns = new ArrayList<>();
    List<String> globs = options.get(RuleKeys.IGNORE);
    for (int i = 0; field != null && i < globs.size(); i++) {
      patterns.add(
          new ClassPolicy.IgnorePattern(
              globs.get(i), NodeConverter.elements(field.value()).get(i).where()));
    }
    return patterns;
  }

  private static Map<String, Location> review(Options options, ConfigNode.@Nullable Field field) {
    Map<String, Location> places = new LinkedHashMap<>();
    List<String> names = options.get(RuleKeys.REVIEW);
    for (int i = 0; field != null && i < names.size(); i++) {
      places.putIfAbsent(names.get(i), NodeConverter.elements(field.value()).get(i).where());
    }
    return places;
  }

  private Map<FindingKind, Severity> severities(
      ConfigNode.@Nullable Field field, boolean comparesFacts) {
    Map<FindingKind, Severity> severities = new HashMap<>();
    severities.put(FindingKind.MISSING, Severity.ERROR);
    severities.put(FindingKind.NONEXISTENT, Severity.ERROR);
    severities.put(FindingKind.MISMATCHED, comparesFacts ? Severity.ERROR : Severity.OFF);
    ConfigNode.Mapping mapping =
        field == null ? null : values.mapping("severity", field.value(), "{nonexistent: warning}");
    if (mapping == null) {
      return severities;
    }
    Options given =
        values.options(mapping, List.copyOf(RuleKeys.SEVERITY), List.of(), "'severity'");
    for (FindingKind kind : FindingKind.values()) {
      Key<String> key = RuleKeys.severityOf(kind);
      String word = given.find(key);
      if (word != null) {
        severities.put(kind, Severity.valueOf(word.toUpperCase(Locale.ROOT)));
      }
      if (kind == FindingKind.MISMATCHED
          && !comparesFacts
          && severities.get(kind) != Severity.OFF) {
        values.fault(
            given.where(key),
            "mismatched: nothing is compared without 'compare' or 'signatures: true'; add one to the class");
      }
    }
    return severities;
  }

  private @Nullable Double minCoverage(ConfigNode.@Nullable Field field) {
    String text = field == null ? null : values.text(field.key(), field.value());
    if (field == null || text == null) {
      return null;
    }
    try {
      return RunOptions.percentage(text);
    } catch (DoccovException wrong) {
      values.fault(field, wrong.getMessage());
      return null;
    }
  }
}
