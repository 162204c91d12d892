package org.doccov.internal.facts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.diff.FactComparison;
import org.doccov.internal.diff.SideItems;
import org.doccov.spi.Entry;
import org.doccov.spi.Fact;
import org.doccov.spi.Item;
import org.doccov.spi.OptionArgument;
import org.doccov.spi.Source;
import org.jspecify.annotations.Nullable;

/** Compares whether an option takes an argument. */
final class ArgumentComparison implements FactComparison {
  /**
   * A missing argument is reported only if the page shows arguments for this share of the options
   * that need one. Below it, leaving them out is the page's style.
   */
  private static final double SHOWS_ARGUMENTS = 0.5;

  private static final String ARGUMENT_HEADER =
      "(?i)(arg(ument)?s?|param(eter)?s?|values?|type|syntax)";

  @Override
  public Fact<?> fact() {
    return OptionArgument.FACT;
  }

  @Override
  public Set<Source.Detail> docsDetails() {
    return Set.of(Source.Detail.ENTRIES, Source.Detail.ENTRY_TEXT);
  }

  @Override
  public Outcome compare(List<String> ids, SideItems code, SideItems docs) {
    Collection<List<Item>> entries = DocumentedEntries.of(ids, docs);
    Set<String> pagesWithArguments = pagesWithArguments(entries, code);
    Set<String> shownSomewhere = new HashSet<>();
    entries.stream()
        .filter(ArgumentComparison::mayShowArgument)
        .forEach(entry -> entry.forEach(item -> shownSomewhere.add(item.id())));
    Set<String> compared = new HashSet<>();
    List<Difference> differences = new ArrayList<>();
    for (List<Item> entry : entries) {
      String name = DocumentedEntries.nameOf(entry);
      for (Item item : entry) {
        OptionArgument declared = declared(item, code);
        OptionArgument documented = item.fact(OptionArgument.FACT);
        if (declared == null
            || documented == null
            || (declared == OptionArgument.REQUIRED
                && !pagesWithArguments.contains(item.location().file()))) {
          continue;
        }
        compared.add(name);
        if (declared == OptionArgument.NONE
            && documented != OptionArgument.NONE
            && !anyTakesArgument(entry, item, code)) {
          differences.add(
              new Difference(
                  name,
                  "the docs give an argument, but it takes none",
                  item.id() + " ARG",
                  List.of(item),
                  item.id(),
                  code.items(item.id())));
        } else if (declared == OptionArgument.REQUIRED && !shownSomewhere.contains(item.id())) {
          differences.add(
              new Difference(
                  name,
                  "it needs an argument, but the docs give none",
                  item.id(),
                  List.of(item),
                  item.id() + " ARG",
                  code.items(item.id())));
        }
      }
    }
    boolean inCode =
        ids.stream()
            .flatMap(id -> code.items(id).stream())
            .anyMatch(item -> item.fact(OptionArgument.FACT) != null);
    boolean inDocs =
        entries.stream()
            .flatMap(List::stream)
            .anyMatch(item -> item.fact(OptionArgument.FACT) != null);
    return new Outcome(
        compared.size(), inCode && inDocs, DocumentedEntries.distinct(differences), List.of());
  }

  /**
   * In {@code --color, -c WHEN}, the argument that stands last may belong to any of the spellings.
   */
  private static boolean anyTakesArgument(List<Item> entry, Item given, SideItems code) {
    return entry.stream()
        .anyMatch(
            other ->
                other.location().equals(given.location())
                    && other.fact(OptionArgument.FACT) == OptionArgument.NONE
                    && declared(other, code) != OptionArgument.NONE
                    && declared(other, code) != null);
  }

  private static Set<String> pagesWithArguments(Collection<List<Item>> entries, SideItems code) {
    Map<String, Integer> needing = new HashMap<>();
    Map<String, Integer> showing = new HashMap<>();
    for (List<Item> entry : entries) {
      if (entry.stream().anyMatch(item -> declared(item, code) == OptionArgument.REQUIRED)) {
        String page = entry.get(0).location().file();
        needing.merge(page, 1, Integer::sum);
        boolean shows =
            entry.stream()
                .map(item -> item.fact(OptionArgument.FACT))
                .anyMatch(given -> given != null && given != OptionArgument.NONE);
        showing.merge(page, shows ? 1 : 0, Integer::sum);
      }
    }
    needing
        .entrySet()
        .removeIf(
            page -> showing.getOrDefault(page.getKey(), 0) < SHOWS_ARGUMENTS * page.getValue());
    return needing.keySet();
  }

  /**
   * False only if nothing in the entry could be an argument: no spelling, no cell and no use in its
   * text.
   */
  private static boolean mayShowArgument(List<Item> entry) {
    for (Item item : entry) {
      Entry body = item.entry();
      if (item.fact(OptionArgument.FACT) != OptionArgument.NONE) {
        return true;
      }
      if (body != null
          && (body.text().contains(item.id() + "=")
              || body.text().contains(item.id() + " <")
              || body.cells().entrySet().stream()
                  .anyMatch(
                      cell ->
                          cell.getKey().matches(ARGUMENT_HEADER)
                              && !cell.getValue().isBlank()
                              && !cell.getValue().contains(item.id())))) {
        return true;
      }
    }
    return false;
  }

  /** Null unless all declarations agree: subcommands may give one name different meanings. */
  private static @Nullable OptionArgument declared(Item documented, SideItems code) {
    Set<@Nullable OptionArgument> told = new HashSet<>();
    code.items(documented.id()).forEach(item -> told.add(item.fact(OptionArgument.FACT)));
    return told.size() == 1 ? told.iterator().next() : null;
  }

  @Override
  public String nothingCompared() {
    return "the class compares 'argument', but one side never tells it; use an option preset for the code and 'read-as: options' for the docs, or remove it from 'compare'";
  }
}
