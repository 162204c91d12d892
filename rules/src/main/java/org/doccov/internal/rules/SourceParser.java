package org.doccov.internal.rules;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.extractors.Extractors;
import org.doccov.internal.rules.names.IdentifierSteps;
import org.doccov.internal.rules.names.LetterCase;
import org.doccov.internal.rules.tree.ConfigNode;
import org.doccov.internal.run.FailureMessages;
import org.doccov.internal.text.Spelling;
import org.doccov.internal.text.TextDecoder;
import org.doccov.spi.Extractor;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.jspecify.annotations.Nullable;

/** Validates the sources of a rules file. */
final class SourceParser {
  private static final String EXAMPLE = "{extractor: c, files: [api.h]}";

  private final NodeConverter values;

  SourceParser(NodeConverter values) {
    this.values = values;
  }

  /** The sources of one side. After a fault, some are left out. */
  List<Rules.OfSource> side(ConfigNode.Field side) {
    List<ConfigNode> elements = NodeConverter.elements(side.value());
    if (elements.isEmpty()) {
      values.fault(side, "give at least one source, as in " + EXAMPLE);
    }
    List<Rules.OfSource> sources = new ArrayList<>();
    for (ConfigNode element : elements) {
      ConfigNode.Mapping mapping = values.mapping(side.key(), element, EXAMPLE);
      if (mapping != null) {
        sources.add(new Rules.OfSource(mapping.where(), readers(mapping)));
      }
    }
    return sources;
  }

  private List<Rules.Reader> readers(ConfigNode.Mapping source) {
    ConfigNode.Field preset = source.fields().get("preset");
    if (preset != null && source.fields().containsKey("extractor")) {
      values.fault(preset, "a source has an extractor or a preset, not both; remove one");
      return List.of();
    } else if (preset != null) {
      return fromPreset(preset, source);
    }
    Extractor extractor = extractorOf(source);
    return extractor == null
        ? List.of()
        : List.of(reader(extractor, source, "a '" + extractor.name() + "' source"));
  }

  private @Nullable Extractor extractorOf(ConfigNode.Mapping source) {
    ConfigNode.Field field = source.fields().get("extractor");
    if (field == null) {
      for (ConfigNode.Field other : source.fields().values()) {
        String guess = Spelling.didYouMean(other.key(), List.of("extractor", "preset"));
        if (!guess.isEmpty()) {
          values.fault(other.where(), "unknown key '" + other.key() + "' in a source" + guess);
          return null;
        }
      }
      values.fault(
          source.where(), "a source needs the key 'extractor' or 'preset', as in " + EXAMPLE);
      return null;
    }
    String name = values.text(field.key(), field.value());
    Extractor extractor = name == null ? null : Extractors.named(name);
    if (name != null && extractor == null) {
      values.fault(
          field,
          Preset.names().contains(name)
              ? "'" + name + "' is a preset; write 'preset: " + name + "'"
              : Spelling.notOneOf(name, Extractors.names()));
    }
    return extractor;
  }

  /** Each of the user's keys goes to those of the preset's sources that take it. */
  private List<Rules.Reader> fromPreset(ConfigNode.Field field, ConfigNode.Mapping users) {
    String name = values.text(field.key(), field.value());
    Preset preset = name == null ? null : Preset.named(name);
    if (preset == null) {
      if (name != null) {
        values.fault(field, Preset.unknown(name));
      }
      return List.of();
    }
    String owner = "a '" + name + "' source";
    Set<String> takenByAny = new LinkedHashSet<>();
    List<Rules.Reader> readers = new ArrayList<>();
    for (ConfigNode.Mapping shipped : preset.sources()) {
      Extractor extractor = requireNonNull(extractorOf(shipped));
      Set<String> taken = new LinkedHashSet<>(RuleKeys.SOURCE_OTHERS);
      for (Key<?> key : RuleKeys.ofSource(extractor)) {
        taken.add(key.name());
      }
      Map<String, ConfigNode.Field> merged = new LinkedHashMap<>();
      for (ConfigNode.Field own : shipped.fields().values()) {
        merged.put(own.key(), new ConfigNode.Field(own.key(), field.where(), own.value()));
      }
      merged.putAll(users.fields());
      merged.keySet().retainAll(taken);
      readers.add(reader(extractor, new ConfigNode.Mapping(merged, users.where()), owner));
      takenByAny.addAll(taken);
    }
    values.refuseUnknown(users, takenByAny, owner);
    return readers;
  }

  private Rules.Reader reader(Extractor extractor, ConfigNode.Mapping source, String owner) {
    int before = values.problems().size();
    Options options =
        values.options(source, RuleKeys.ofSource(extractor), RuleKeys.SOURCE_OTHERS, owner);
    if (options.has(RuleKeys.FILES) && options.get(RuleKeys.FILES).isEmpty()) {
      values.fault(
          options.where(RuleKeys.FILES), "files: the list is empty; name at least one file");
    }
    if (values.problems().size() == before) {
      try {
        extractor.validate(options);
      } catch (DoccovException rejected) {
        values.problems().addAll(FailureMessages.placed(rejected, source.where()));
      }
    }
    IdentifierSteps refinement =
        new IdentifierSteps(
            IdentifierSteps.ReadAs.valueOf(options.get(RuleKeys.READ_AS).toUpperCase(Locale.ROOT)),
            options.find(RuleKeys.PICK),
            rewrites(source.fields().get("rewrite")));
    return new Rules.Reader(extractor, options, encoding(options), refinement);
  }

  private @Nullable Charset encoding(Options options) {
    String name = options.find(RuleKeys.ENCODING);
    Charset charset = name == null ? null : TextDecoder.charsetNamed(name);
    if (name != null && charset == null) {
      values.fault(
          options.where(RuleKeys.ENCODING),
          "encoding: '" + name + "' is unknown; use a name such as UTF-8, ISO-8859-2 or Shift_JIS");
    }
    return charset;
  }

  private List<IdentifierSteps.Rewrite> rewrites(ConfigNode.@Nullable Field field) {
    List<IdentifierSteps.Rewrite> rewrites = new ArrayList<>();
    for (ConfigNode element :
        field == null ? List.<ConfigNode>of() : NodeConverter.elements(field.value())) {
      ConfigNode.Mapping step = values.mapping("rewrite", element, "{from: '_', to: '-'}");
      if (step == null) {
        continue;
      }
      Options options = values.options(step, RuleKeys.REWRITE, List.of(), "a rewrite");
      Regex from = options.find(RuleKeys.FROM);
      String to = options.find(RuleKeys.TO);
      String letterCase = options.find(RuleKeys.CASE);
      boolean hasFrom = step.fields().containsKey(RuleKeys.FROM.name());
      if (hasFrom != step.fields().containsKey(RuleKeys.TO.name()) || step.fields().isEmpty()) {
        values.fault(
            step.where(),
            "a rewrite needs the key '"
                + (hasFrom ? "to" : "from")
                + "'; give 'from' and 'to', or 'case', or all three");
      } else if (from != null && to != null) {
        checkReplacement(from, to, options.where(RuleKeys.TO));
      }
      rewrites.add(
          new IdentifierSteps.Rewrite(
              from,
              Objects.toString(to, ""),
              letterCase == null ? null : LetterCase.of(letterCase)));
    }
    return rewrites;
  }

  /**
   * Java reports a wrong group number only on a match, so this tries the replacement on an empty
   * match.
   */
  private void checkReplacement(Regex from, String to, Location where) {
    if (to.matches("(?s)(.*[^\\\\])?\\\\[1-9].*")) {
      values.fault(where, "to: a group is written $1, not \\1");
    }
    try {
      var unused = Pattern.compile("|" + from).matcher("").replaceFirst(to);
    } catch (IllegalArgumentException | IndexOutOfBoundsException wrong) {
      values.fault(
          where,
          "to: " + wrong.getMessage() + "; $1 is the first group of 'from', and \\$ a dollar sign");
    }
  }
}
