package org.doccov.internal.facts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.doccov.internal.diff.FactComparison;
import org.doccov.internal.diff.SideItems;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.Fact;
import org.doccov.spi.Item;
import org.doccov.spi.OptionArgument;
import org.doccov.spi.Source;
import org.doccov.spi.Spellings;

/** Compares which letter goes with which long name. */
final class SpellingsComparison implements FactComparison {
  @Override
  public Fact<?> fact() {
    return Spellings.FACT;
  }

  @Override
  public Set<Fact<?>> factsNeeded() {
    return Set.of(Spellings.FACT, OptionArgument.FACT);
  }

  @Override
  public Set<Source.Detail> docsDetails() {
    return Set.of(Source.Detail.ENTRIES);
  }

  @Override
  public Outcome compare(List<String> ids, SideItems code, SideItems docs) {
    Map<String, Set<String>> partners = partners(code);
    Set<String> compared = new HashSet<>();
    boolean inDocs = false;
    List<Difference> differences = new ArrayList<>();
    for (List<Item> entry : DocumentedEntries.of(ids, docs)) {
      List<String> letters =
          entry.stream().map(Item::id).filter(OptionNames::isLetter).distinct().toList();
      List<Item> longNames = entry.stream().filter(item -> OptionNames.isLong(item.id())).toList();
      if (letters.isEmpty() || longNames.isEmpty() || isShownWithValues(letters.get(0), docs)) {
        continue;
      }
      inDocs = true;
      String name = longNames.get(0).id();
      if (entry.stream().anyMatch(item -> partners.containsKey(item.id()))
          && !isShortForValue(letters, longNames, code)) {
        compared.add(name);
        if (longNames.stream()
            .allMatch(
                item ->
                    Collections.disjoint(partners.getOrDefault(item.id(), Set.of()), letters))) {
          differences.add(difference(letters.get(0), longNames.get(0), partners, code));
        }
      }
    }
    return new Outcome(
        compared.size(),
        inDocs && !partners.isEmpty(),
        DocumentedEntries.distinct(differences),
        List.of());
  }

  private static Difference difference(
      String letter, Item longName, Map<String, Set<String>> partners, SideItems code) {
    String name = longName.id();
    boolean hasLetter = partners.containsKey(name);
    String other = partners.getOrDefault(hasLetter ? name : letter, Set.of()).iterator().next();
    return new Difference(
        name,
        hasLetter
            ? "its letter is " + other + ", not " + letter
            : letter + " is the letter of " + other,
        letter + ", " + name,
        List.of(longName),
        hasLetter ? other + ", " + name : letter + ", " + other,
        code.items(hasLetter ? name : letter));
  }

  /**
   * Such entries say what each value stands for, as in {@code -t fast --jobs 8}. Two may be a
   * letter given twice by mistake.
   */
  private static boolean isShownWithValues(String letter, SideItems docs) {
    return docs.items(letter).stream()
            .filter(
                item ->
                    item.location().file().equals(docs.items(letter).get(0).location().file())
                        && item.fact(OptionArgument.FACT) == null)
            .count()
        > 2;
  }

  /** As in {@code -S, --sort=size}, where the letter stands for the long name with one value. */
  private static boolean isShortForValue(
      List<String> letters, List<Item> longNames, SideItems code) {
    return longNames.stream()
            .map(item -> item.fact(OptionArgument.FACT))
            .anyMatch(given -> given != null && given != OptionArgument.NONE)
        && letters.stream()
            .flatMap(letter -> code.items(letter).stream())
            .allMatch(item -> item.fact(OptionArgument.FACT) == OptionArgument.NONE);
  }

  /**
   * For each letter its long names, and for each long name its letters. Only letters that users can
   * type count.
   */
  private static Map<String, Set<String>> partners(SideItems code) {
    Map<String, Set<String>> partners = new HashMap<>();
    for (Item item : code.inOrder()) {
      Spellings spellings = item.fact(Spellings.FACT);
      for (String other : spellings == null ? List.<String>of() : spellings.names()) {
        if (OptionNames.isLetter(other) != OptionNames.isLetter(item.id()) && code.has(other)) {
          partners.computeIfAbsent(item.id(), first -> new TreeSet<>()).add(other);
          partners.computeIfAbsent(other, first -> new TreeSet<>()).add(item.id());
        }
      }
    }
    return partners;
  }

  @Override
  public String nothingCompared() {
    return "the class compares 'spellings', but one side never pairs a letter with a long name; give sources for both forms, or remove it from 'compare'";
  }
}
