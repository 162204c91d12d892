package org.doccov.internal.diff;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.Fact;
import org.doccov.spi.Item;
import org.doccov.spi.OptionArgument;
import org.doccov.spi.Spellings;

/** For {@code aliases: optional}: one documented spelling of an item stands for its others. */
public final class OtherSpellings {
  /**
   * The names for which the code does the same. They need not be listed together, as spellings are.
   */
  private static final Fact<Spellings> SAME_EFFECT = new Fact<>("same effect", Spellings.class);

  /**
   * Docs that give both the letter and the long name for this share of the options mean to do so
   * for all.
   */
  private static final double BOTH_FORMS_SHARE = 0.25;

  private final SideItems code;
  private final SideItems docs;
  private final Set<Location> staleEntries = new HashSet<>();
  private final Map<String, Set<String>> longNamesByLetter = new HashMap<>();
  private final boolean docsShowBothForms;
  private final boolean codeDeclaresNegations;

  OtherSpellings(SideItems code, SideItems docs, AliasPolicy policy) {
    this.code = code;
    this.docs = docs;
    for (String id : docs.ids()) {
      if (!code.has(id)) {
        docs.items(id).forEach(item -> staleEntries.add(SideItems.entryStart(item)));
      }
    }
    for (String id : code.ids()) {
      for (String other : OptionNames.isLong(id) ? namesIn(Spellings.FACT, id) : Set.<String>of()) {
        if (OptionNames.isLetter(other)) {
          longNamesByLetter.computeIfAbsent(other, first -> new HashSet<>()).add(id);
        }
      }
    }
    this.docsShowBothForms = policy == AliasPolicy.OPTIONAL && docsShowBothForms();
    this.codeDeclaresNegations =
        code.ids().stream()
            .anyMatch(id -> id.startsWith("--no") && opposites(id).stream().anyMatch(code::has));
  }

  public static Item withSameEffect(Item item, Set<String> names) {
    return names.isEmpty() ? item : item.withFact(SAME_EFFECT, new Spellings(List.copyOf(names)));
  }

  private boolean docsShowBothForms() {
    int documented = 0;
    int inBothForms = 0;
    for (String letter : code.ids()) {
      List<String> longNames =
          OptionNames.isLetter(letter)
              ? spellingsOf(letter).stream().filter(name -> !OptionNames.isLetter(name)).toList()
              : List.of();
      boolean hasLetter = !longNames.isEmpty() && hasEntry(letter);
      boolean hasLongName = longNames.stream().anyMatch(this::hasEntry);
      documented += hasLetter || hasLongName ? 1 : 0;
      inBothForms += hasLetter && hasLongName ? 1 : 0;
    }
    return inBothForms > 0 && inBothForms >= BOTH_FORMS_SHARE * documented;
  }

  private boolean hasEntry(String id) {
    return docs.items(id).stream().anyMatch(item -> !OptionalItems.isMarked(item));
  }

  /** Whether a declared name needs no entry of its own. */
  boolean isDocumented(String id) {
    return hasDocumentedSpelling(id)
        || opposites(id).stream()
            .anyMatch(
                other ->
                    !(id.startsWith("--no") && needsArgumentUnlike(id, other))
                        && (hasSoundEntry(other) || hasDocumentedSpelling(other)));
  }

  private boolean hasDocumentedSpelling(String id) {
    boolean isLetter = OptionNames.isLetter(id);
    for (String other : namesIn(SAME_EFFECT, id)) {
      if (OptionNames.isLetter(other) == isLetter && standsFor(other, id)) {
        return true;
      }
    }
    // If the docs list both forms, "-a" does not excuse "--all", nor the reverse.
    boolean anyFormWillDo = !docsShowBothForms || !id.startsWith("-");
    for (String other : spellingsOf(id)) {
      if ((anyFormWillDo || OptionNames.isLetter(other) == isLetter) && standsFor(other, id)) {
        return true;
      }
    }
    return false;
  }

  private boolean standsFor(String other, String id) {
    return !needsArgumentUnlike(id, other)
        && ((!other.equals(id) && isExplained(other))
            || hasSoundEntry(other)
            || opposites(other).stream().anyMatch(this::hasSoundEntry));
  }

  /** An option that needs an argument does more than one that takes none. */
  private boolean needsArgumentUnlike(String id, String other) {
    return takes(id, OptionArgument.REQUIRED) && takes(other, OptionArgument.NONE);
  }

  private boolean takes(String id, OptionArgument argument) {
    return code.has(id)
        && code.items(id).stream().allMatch(item -> item.fact(OptionArgument.FACT) == argument);
  }

  /** Whether the docs speak of a name without an entry. */
  private boolean isExplained(String id) {
    return !docs.items(id).isEmpty() && !hasEntry(id);
  }

  /** Whether a documented name is a negation that the program's parser derives by itself. */
  boolean exists(String id) {
    return !codeDeclaresNegations && opposites(id).stream().anyMatch(code::has);
  }

  /** A letter in an option string does not know its long name, which knows the letter. */
  private Set<String> spellingsOf(String id) {
    Set<String> names = namesIn(Spellings.FACT, id);
    names.addAll(longNamesByLetter.getOrDefault(id, Set.of()));
    return names;
  }

  private Set<String> namesIn(Fact<Spellings> fact, String id) {
    Set<String> names = new HashSet<>();
    for (Item item : code.items(id)) {
      Spellings spellings = item.fact(fact);
      names.addAll(spellings == null ? List.of() : spellings.names());
    }
    return names;
  }

  /** Whether a name has an entry without nonexistent names. An outdated entry excuses no alias. */
  private boolean hasSoundEntry(String id) {
    return docs.items(id).stream()
        .anyMatch(
            item ->
                !OptionalItems.isMarked(item)
                    && (!code.has(id) || !staleEntries.contains(SideItems.entryStart(item))));
  }

  private static List<String> opposites(String id) {
    if (!id.startsWith("--")) {
      return id.startsWith("no-")
          ? List.of(id.substring("no-".length()))
          : id.startsWith("-") ? List.of() : List.of("no-" + id);
    }
    String name = id.substring("--".length());
    if (name.startsWith("no-")) {
      return List.of("--" + name.substring("no-".length()));
    }
    return name.startsWith("no")
        ? List.of(
            "--" + name.substring("no".length()),
            "--no-" + name,
            "--no-" + name.substring("no".length()))
        : List.of("--no-" + name, "--no" + name);
  }
}
