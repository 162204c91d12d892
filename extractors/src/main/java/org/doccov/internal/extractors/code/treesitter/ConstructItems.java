package org.doccov.internal.extractors.code.treesitter;

import java.util.ArrayList;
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
import org.doccov.internal.extractors.code.treesitter.Construct.Part;
import org.doccov.internal.extractors.code.treesitter.ValueReader.Value;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.DefaultValue;
import org.doccov.spi.Item;
import org.doccov.spi.OptionArgument;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.doccov.spi.Spellings;
import org.jspecify.annotations.Nullable;

/** Makes the items of a construct, with their facts, as a source's keys say. */
final class ConstructItems {
  private static final List<String> ARGUMENT_WORDS =
      List.of("none", "optional", "required", "unknown");

  /** A case with more labels treats different things alike. */
  private static final int MOST_SYNONYMS = 4;

  private final Options options;
  private final boolean wantsDefault;
  private final @Nullable String dashes;
  private final Map<String, Regex> takes = new LinkedHashMap<>();

  ConstructItems(Options options, boolean wantsDefault) {
    this.wantsDefault = wantsDefault;
    this.options = options;
    this.dashes = options.find(TreeSitterKeys.DASHES);
    options
        .get(TreeSitterKeys.TAKES)
        .forEach(
            (word, condition) -> {
              if (!ARGUMENT_WORDS.contains(word)) {
                throw options.reject(
                    TreeSitterKeys.TAKES,
                    "'takes' has no key '" + word + "'; use " + String.join(", ", ARGUMENT_WORDS));
              }
              try {
                takes.put(word, new Regex(Pattern.compile(condition)));
              } catch (PatternSyntaxException wrong) {
                throw options.reject(
                    TreeSitterKeys.TAKES,
                    "'" + condition + "' is no regex (" + wrong.getDescription() + "); mend it");
              }
            });
  }

  List<Item> of(Construct construct, OpenFile file) {
    return of(construct, construct.parts().get(), file);
  }

  List<Item> of(Construct construct, List<Part> parts, OpenFile file) {
    Reading reading = new Reading(construct, parts, file);
    for (Regex condition : options.get(TreeSitterKeys.WHERE)) {
      if (!reading.holds(condition)) {
        return List.of();
      }
    }
    return reading.items();
  }

  private final class Reading {
    private final Construct construct;
    private final List<Part> parts;
    private final OpenFile file;
    private final Location where;
    private final List<Item> names = new ArrayList<>();
    private final List<Item> negations = new ArrayList<>();
    private final boolean isHidden;
    private @Nullable List<String> conditions;

    Reading(Construct construct, List<Part> parts, OpenFile file) {
      this.construct = construct;
      this.parts = parts;
      this.file = file;
      this.where = file.tree.file.locationAt(construct.start());
      this.isHidden =
          !construct.isPublic()
              || file.isExempt(construct.start())
              || (construct.kind().isDeclaration() && file.isExempt(construct.node().start))
              || holds(options.find(TreeSitterKeys.HIDDEN));
    }

    boolean holds(@Nullable Regex condition) {
      if (condition == null) {
        return false;
      }
      if (conditions == null) {
        conditions = new ArrayList<>();
        for (String owner : construct.owners()) {
          conditions.add("of=" + owner);
        }
        for (Part part : parts) {
          conditions.add(part.condition());
        }
      }
      for (String line : conditions) {
        if (condition.matchesWhole(line, where)) {
          return true;
        }
      }
      return false;
    }

    private List<Part> named(@Nullable Regex name) {
      List<Part> found = new ArrayList<>();
      for (Part part : parts) {
        if (name != null && name.matchesWhole(part.name(), where)) {
          found.add(part);
        }
      }
      return found;
    }

    private List<Part> mainParts() {
      List<Part> found = new ArrayList<>();
      if (!options.has(TreeSitterKeys.PART)) {
        found.addAll(parts);
        found.removeIf(part -> !part.name().equals(construct.kind().usualPart()));
      }
      for (Regex name : options.get(TreeSitterKeys.PART)) {
        found = found.isEmpty() ? named(name) : found;
      }
      return found;
    }

    List<Item> items() {
      for (Value value : valuesOf(mainParts(), !isHidden)) {
        addMain(Objects.requireNonNull(value.text()), value.node());
      }
      for (Value value : valuesOf(named(options.find(TreeSitterKeys.LETTER)), !isHidden)) {
        names.add(
            file.item(
                "-" + Character.toString(Objects.requireNonNull(value.text()).codePointAt(0)),
                value.node(),
                isHidden));
      }
      for (Value value :
          names.isEmpty()
              ? List.<Value>of()
              : valuesOf(named(options.find(TreeSitterKeys.ALIAS)), false)) {
        names.add(
            file.item(withDashes(Objects.requireNonNull(value.text()), true), value.node(), true));
      }
      if (holds(options.find(TreeSitterKeys.NEGATABLE))) {
        for (Item name : names) {
          if (name.id().startsWith("--")) {
            negations.add(name.withId("--no-" + name.id().substring(2)).withExempt(true));
          }
        }
      }
      return withFacts();
    }

    /** The known strings, less the empty ones. */
    private List<Value> valuesOf(List<Part> chosen, boolean reportsUnknown) {
      List<Value> known = new ArrayList<>();
      for (Part part : chosen) {
        boolean isBare = "".equals(part.text()) && construct.kind() == Construct.Kind.MEMBER;
        for (Value value :
            isBare ? List.of(new Value(impliedName(), part.node())) : part.values(file.values)) {
          if (value.text() == null && reportsUnknown) {
            file.reportUnknown(value.node());
          } else if (value.text() != null && !value.text().isEmpty()) {
            known.add(value);
          }
        }
      }
      return known;
    }

    /**
     * A bare attribute stands for its member's name, or for the name that another attribute gives
     * it.
     */
    private String impliedName() {
      String name = "";
      String style = "";
      for (Part part : parts) {
        String value = part.condition().substring(part.name().length() + 1);
        if (part.name().equals("name")
            || (!part.name().startsWith("outer.")
                && (part.name().endsWith(".name") || part.name().endsWith(".id")))) {
          name = value;
        } else if (part.name().endsWith(".rename_all") && !part.name().contains("serde")) {
          style = value;
        }
      }
      if (dashes == null) {
        return name.toUpperCase(Locale.ROOT);
      }
      return style.startsWith("snake") || style.equals("verbatim")
          ? name
          : name.replaceAll("^_+|_+$", "").replace("_", style.startsWith("lower") ? "" : "-");
    }

    private void addMain(String text, SyntaxNode node) {
      if (!"written".equals(dashes)) {
        names.add(file.item(withDashes(text, !options.has(TreeSitterKeys.LETTER)), node, isHidden));
        return;
      }
      // Click writes the opposite of a flag after a slash.
      int slash = text.indexOf("/-") >= 0 ? text.indexOf("/-") : text.indexOf("/ -");
      for (String name : WrittenOptions.in(slash < 0 ? text : text.substring(0, slash))) {
        names.add(file.item(name, node, isHidden));
      }
      for (String name : WrittenOptions.in(slash < 0 ? "" : text.substring(slash + 1))) {
        negations.add(file.item(name, node, true));
      }
    }

    private String withDashes(String name, boolean mayBeLetter) {
      if (dashes == null || name.startsWith("-")) {
        return name;
      }
      return (dashes.equals("one") || (mayBeLetter && name.length() == 1) ? "-" : "--") + name;
    }

    private List<Item> withFacts() {
      OptionArgument argument = argument();
      // The default of a flag is that of its variable, which another flag may set the other way.
      DefaultValue defaultValue =
          argument == OptionArgument.NONE || !wantsDefault ? null : defaultValue();
      Set<String> ids = new LinkedHashSet<>();
      names.forEach(name -> ids.add(name.id()));
      Spellings spellings =
          (dashes != null
                      || options.has(TreeSitterKeys.ALIAS)
                      || construct.kind() == Construct.Kind.CASE)
                  && areOneItem()
              ? new Spellings(List.copyOf(ids))
              : null;
      List<Item> items = new ArrayList<>();
      for (Item name : names) {
        items.add(
            name.withFact(OptionArgument.FACT, argument)
                .withFact(DefaultValue.FACT, defaultValue)
                .withFact(Spellings.FACT, spellings));
      }
      items.addAll(negations);
      return items;
    }

    /** A name in a loop gives several options, and so may the labels of one case. */
    private boolean areOneItem() {
      if (construct.kind() == Construct.Kind.CASE) {
        return names.size() <= MOST_SYNONYMS
            && names.stream().filter(name -> OptionNames.isLetter(name.id())).count() <= 1;
      }
      for (Part part : mainParts()) {
        if (part.node().role != NodeRole.SPREAD
            && part.node().content().role != NodeRole.LIST
            && part.values(file.values).size() > 1) {
          return false;
        }
      }
      return true;
    }

    private @Nullable OptionArgument argument() {
      for (Map.Entry<String, Regex> rule : takes.entrySet()) {
        if (holds(rule.getValue())) {
          return rule.getKey().equals("unknown")
              ? null
              : OptionArgument.valueOf(rule.getKey().toUpperCase(Locale.ROOT));
        }
      }
      return null;
    }

    private @Nullable DefaultValue defaultValue() {
      List<Part> given = named(options.find(TreeSitterKeys.DEFAULT));
      Part part = given.size() == 1 ? given.get(0) : null;
      String text =
          part == null
              ? null
              : part.isExpression() ? file.values.literal(part.node()) : part.text();
      return text == null || text.isEmpty() ? null : new DefaultValue(text);
    }
  }
}
