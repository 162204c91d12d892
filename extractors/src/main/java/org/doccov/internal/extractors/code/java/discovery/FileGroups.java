package org.doccov.internal.extractors.code.java.discovery;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.doccov.internal.extractors.code.java.constants.HelperCalls;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.constants.JavaSourceSet;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.internal.extractors.code.java.items.JavaCallItems;
import org.doccov.internal.extractors.code.java.items.JavaCallKeys;
import org.doccov.internal.extractors.code.java.items.JavaDeclarationItems;
import org.doccov.internal.extractors.code.java.items.JavaKeys;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.internal.extractors.code.java.model.MethodCall;
import org.doccov.internal.extractors.code.java.scan.PartialJavaReader;
import org.doccov.internal.run.ParsedOptions;
import org.doccov.spi.Discovery;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.NameGroup;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.doccov.spi.Source;

/** Runs proposed keys on one file, and hands the groups that may be documented to init. */
final class FileGroups {
  /** Keys that are worth a try, with what their names would be. */
  record Proposal(
      Map<String, Object> keys,
      NameGroup.Kind kind,
      String label,
      List<Map<String, Object>> factKeys) {
    Proposal(Map<String, Object> keys, NameGroup.Kind kind, String label) {
      this(keys, kind, label, List.of());
    }

    Proposal with(Object... keysAndValues) {
      Map<String, Object> more = new LinkedHashMap<>(keys);
      more.putAll(NameGroup.keys(keysAndValues));
      return new Proposal(more, kind, label, factKeys);
    }

    Proposal labelled(String newLabel) {
      return new Proposal(keys, kind, newLabel, factKeys);
    }

    Proposal ofKind(NameGroup.Kind newKind) {
      return new Proposal(keys, newKind, label, factKeys);
    }

    Proposal withFactKeys(List<Map<String, Object>> newFactKeys) {
      return new Proposal(keys, kind, label, newFactKeys);
    }
  }

  /** What some keys yield, and whether they would warn. */
  record Outcome(List<Item> items, boolean warns) {}

  final JavaFile file;
  final JavaAnalysis analysis;
  private final Source source;
  private final Discovery.Sink sink;
  final HelperCalls helpers;
  private final Set<Map<String, Object>> tried = new HashSet<>();

  FileGroups(Source source, JavaFile file, Discovery.Sink sink) {
    this.source = source;
    this.file = file;
    this.sink = sink;
    this.analysis =
        JavaAnalysis.of(new JavaSourceSet(source, new PartialJavaReader(), List.of(file)));
    this.helpers = new HelperCalls(analysis);
  }

  /** The docs often leave out a prefix that all keys share, as in {@code app.port}. */
  static boolean mayBeDocumented(String name, Discovery.Sink sink) {
    int dot = name.indexOf('.');
    // These are values, and every manual has them.
    boolean isValue =
        name.equals("true") || name.equals("false") || name.chars().noneMatch(Character::isLetter);
    return !isValue
        && (sink.mayBeDocumented(name)
            || (dot > 0
                && dot < name.length() - 1
                && sink.mayBeDocumented(name.substring(dot + 1))));
  }

  boolean mayBeDocumented(String name) {
    return mayBeDocumented(name, sink);
  }

  /** Whether the docs may have this very name, with all its parts. */
  boolean hasInDocs(String name) {
    return sink.mayBeDocumented(name);
  }

  /** Takes the calls that may fit, for keys of {@code java-call}. */
  Outcome run(Map<String, Object> keys, List<MethodCall> calls) {
    UnresolvedValues unresolved = new UnresolvedValues();
    List<Item> items =
        "java".equals(keys.get("extractor"))
            ? new JavaDeclarationItems(source, options(keys, JavaKeys.ALL), analysis, unresolved)
                .collect()
            : new JavaCallItems(
                    source, options(keys, JavaCallKeys.ALL), analysis, helpers.afresh(), unresolved)
                .collect(calls);
    return new Outcome(items, !unresolved.isEmpty());
  }

  private Options options(Map<String, Object> keys, List<Key<?>> known) {
    Map<String, Object> values = new HashMap<>();
    for (Key<?> key : known) {
      Object value = keys.get(key.name());
      if (value instanceof String text && key.shape() == Key.Shape.REGEX) {
        values.put(key.name(), new Regex(Pattern.compile(text)));
      } else if (value != null) {
        values.put(
            key.name(),
            value instanceof String && key.shape() == Key.Shape.TEXTS ? List.of(value) : value);
      }
    }
    return new ParsedOptions(values, Map.of(), file.at(1));
  }

  /**
   * Offers each of several proposals for one context, unless an earlier one yields the same items.
   */
  void offer(List<Proposal> alternatives, List<MethodCall> calls) {
    Set<String> yielded = new HashSet<>();
    for (Proposal proposal : alternatives) {
      if (tried.add(proposal.keys())) {
        Outcome outcome = run(proposal.keys(), calls);
        if (yielded.add(outcome.items().toString())) {
          offer(proposal, outcome);
        }
      }
    }
  }

  /**
   * The same for strings, which may be prose or names of several shapes. Each shape is a group too.
   */
  void offerStrings(List<Proposal> alternatives, List<MethodCall> calls) {
    Set<String> yielded = new HashSet<>();
    for (Proposal proposal : alternatives) {
      Outcome all = tried.add(proposal.keys()) ? run(proposal.keys(), calls) : null;
      if (all != null && hasDocumentedName(all.items()) && yielded.add(all.items().toString())) {
        for (String pattern :
            NameShapes.patternsFor(all.items(), proposal.keys().containsKey("id"))) {
          Proposal shaped = pattern.isEmpty() ? proposal : proposal.with("pattern", pattern);
          offer(shaped, pattern.isEmpty() ? all : run(shaped.keys(), calls));
        }
      }
    }
  }

  private void offer(Proposal proposal, Outcome outcome) {
    if (outcome.items().isEmpty()
        || (proposal.kind() != NameGroup.Kind.TYPES && !hasDocumentedName(outcome.items()))) {
      return;
    }
    NameGroup.Kind kind =
        proposal.kind() == NameGroup.Kind.NAMES
            ? NameShapes.kindOf(outcome.items(), proposal.label())
            : proposal.kind();
    Proposal quiet = outcome.warns() ? proposal.with("unresolved", "off") : proposal;
    sink.add(
        new NameGroup(quiet.keys(), file.input.name(), outcome.items(), kind, proposal.label())
            .withFactKeys(proposal.factKeys()));
  }

  void offerPreset(
      String preset,
      NameGroup.Kind kind,
      List<String> exemptIf,
      boolean warns,
      boolean isOfAnyData) {
    Map<String, Object> keys = NameGroup.keys("preset", preset);
    if (!exemptIf.isEmpty()) {
      keys.put("exempt-if", exemptIf);
    }
    if (warns) {
      keys.put("unresolved", "off");
    }
    NameGroup group = new NameGroup(keys, file.input.name(), null, kind, preset);
    sink.add(isOfAnyData ? group.ofAnyData() : group);
  }

  private boolean hasDocumentedName(List<Item> items) {
    for (Item item : items) {
      if (item.id().indexOf(' ') < 0 && mayBeDocumented(item.id())) {
        return true;
      }
    }
    return false;
  }
}
