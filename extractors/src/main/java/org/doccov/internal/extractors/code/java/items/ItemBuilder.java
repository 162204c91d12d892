package org.doccov.internal.extractors.code.java.items;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.diff.OptionalItems;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.NameTrait;
import org.doccov.spi.DefaultValue;
import org.doccov.spi.Item;
import org.doccov.spi.OptionArgument;
import org.doccov.spi.Options;
import org.doccov.spi.Spellings;

/** Turns the names that were found into items, and applies the key {@code exempt-if}. */
final class ItemBuilder {
  private static final Set<String> HELP_NAMES =
      Set.of("help", "-help", "--help", "-?", "--usage", "-version", "--version");

  private ItemBuilder() {}

  /** Takes the templates of {@code id}. */
  static List<Item> build(List<FoundName> names, List<String> templates, Options options) {
    Set<NameTrait> exemptIf = SharedJavaKeys.exemptingTraits(options);
    Set<String> required = new HashSet<>();
    if (!exemptIf.isEmpty()) {
      markHelp(names);
      for (FoundName found : names) {
        for (String template :
            !found.optional && Collections.disjoint(found.traits, exemptIf)
                ? templates
                : List.<String>of()) {
          required.add(IdTemplate.fill(template, found.declaration, found.name));
        }
      }
    }
    List<Item> items = new ArrayList<>(names.size());
    List<Item> namesakes = new ArrayList<>(0);
    for (FoundName found : names) {
      for (String template : templates) {
        String id = IdTemplate.fill(template, found.declaration, found.name);
        // One exempt item would exempt its name everywhere, also where it is not hidden or
        // deprecated.
        if (exemptIf.isEmpty()
            || !required.contains(id)
            || Collections.disjoint(found.traits, exemptIf)) {
          boolean exempt = found.exempt || (!exemptIf.isEmpty() && !required.contains(id));
          items.add(withFacts(Item.of(id, found.where).withExempt(exempt), found, template));
        } else if (found.defaultValue != null && !found.exempt) {
          // The docs may still give this one's default.
          namesakes.add(withFacts(Item.of(id, found.where), found, template));
        }
      }
    }
    items.addAll(namesakes);
    return items;
  }

  private static Item withFacts(Item item, FoundName found, String template) {
    if (found.optional) {
      return OptionalItems.mark(item);
    }
    Item described =
        found.defaultValue == null
            ? item
            : item.withFact(DefaultValue.FACT, new DefaultValue(found.defaultValue));
    described =
        found.argument == null
            ? described
            : described.withFact(OptionArgument.FACT, found.argument);
    if (found.spellings.isEmpty()) {
      return described;
    }
    List<String> spellings = new ArrayList<>();
    for (String spelling : found.spellings) {
      spellings.add(IdTemplate.fill(template, found.declaration, spelling));
    }
    return described.withFact(Spellings.FACT, new Spellings(spellings));
  }

  /**
   * {@code -h} may as well mean "host", so it is help only as another name of help, or on the same
   * line.
   */
  private static void markHelp(List<FoundName> names) {
    Set<Location> helpLines = new HashSet<>();
    for (FoundName found : names) {
      if (found.argument != OptionArgument.REQUIRED
          && (HELP_NAMES.contains(found.name)
              || !Collections.disjoint(HELP_NAMES, found.spellings))) {
        found.traits.add(NameTrait.HELP);
        helpLines.add(found.where);
      }
    }
    for (FoundName found : names) {
      if (found.name.equals("-h") && found.spellings.isEmpty() && helpLines.contains(found.where)) {
        found.traits.add(NameTrait.HELP);
      }
    }
  }
}
