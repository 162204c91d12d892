package org.doccov.internal.facts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.internal.diff.FactComparison;
import org.doccov.internal.diff.SideItems;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.DefaultValue;
import org.doccov.spi.Fact;
import org.doccov.spi.Item;
import org.doccov.spi.Source;

/**
 * Compares default values. Code may read a setting in several places, so the docs are wrong only if
 * none agrees.
 */
final class DefaultComparison implements FactComparison {
  @Override
  public Fact<?> fact() {
    return DefaultValue.FACT;
  }

  @Override
  public Set<Source.Detail> docsDetails() {
    return Set.of(Source.Detail.ENTRIES, Source.Detail.ENTRY_TEXT);
  }

  @Override
  public Outcome compare(List<String> ids, SideItems code, SideItems docs) {
    Set<String> compared = new HashSet<>();
    boolean inDocs = false;
    List<Difference> differences = new ArrayList<>();
    for (List<Item> entry : DocumentedEntries.of(ids, docs)) {
      String name = DocumentedEntries.nameOf(entry);
      Item documentedBy =
          entry.stream().filter(item -> item.id().equals(name)).findFirst().orElseThrow();
      StatedDefault documented = StatedDefault.of(documentedBy);
      inDocs |= documented != null;
      List<Item> declaredBy =
          code.items(name).stream()
              .filter(
                  item ->
                      item.fact(DefaultValue.FACT) != null && !namesASetting(textOf(item), code))
              .toList();
      // Several parts of a program may each have a setting of this name.
      boolean mayBeAnothers =
          declaredBy.size() < code.items(name).size()
              && SideItems.byEntry(docs.items(name)).size() > 1;
      if (documented == null || declaredBy.isEmpty() || mayBeAnothers || !isAboutOneItem(entry)) {
        continue;
      }
      List<Agreement> verdicts =
          declaredBy.stream().map(item -> documented.agreementWith(textOf(item))).toList();
      if (verdicts.contains(Agreement.SAME)) {
        compared.add(name);
      } else if (!verdicts.contains(Agreement.UNKNOWN)) {
        compared.add(name);
        differences.add(
            new Difference(
                name,
                "the default differs",
                documented.text(),
                List.of(documentedBy),
                textOf(declaredBy.get(0)),
                declaredBy));
      }
    }
    boolean inCode =
        ids.stream()
            .flatMap(id -> code.items(id).stream())
            .anyMatch(item -> item.fact(DefaultValue.FACT) != null);
    return new Outcome(
        compared.size(), inCode && inDocs, DocumentedEntries.distinct(differences), List.of());
  }

  /**
   * With several settings in an entry, or a negated option, it is unclear which setting the default
   * belongs to.
   */
  private static boolean isAboutOneItem(List<Item> entry) {
    return entry.stream().map(Item::id).filter(id -> !OptionNames.isLetter(id)).distinct().count()
            <= 1
        && !DocumentedEntries.nameOf(entry).startsWith("--no-");
  }

  /** A constant such as {@code DEFAULT_GOALS} may hold the key of another setting, and no value. */
  private static boolean namesASetting(String value, SideItems code) {
    return value.indexOf('.') > 0 && !code.items(value).isEmpty();
  }

  private static String textOf(Item declared) {
    return requireNonNull(declared.fact(DefaultValue.FACT)).text();
  }

  @Override
  public String nothingCompared() {
    return "the class compares 'default', but one side never gives a literal one; see which key makes the code's extractor yield it, or remove it from 'compare'";
  }
}
