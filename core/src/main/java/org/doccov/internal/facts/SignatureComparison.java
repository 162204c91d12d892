package org.doccov.internal.facts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.doccov.api.Problem;
import org.doccov.internal.diff.FactComparison;
import org.doccov.internal.diff.SideItems;
import org.doccov.spi.Fact;
import org.doccov.spi.Item;
import org.doccov.spi.Signature;
import org.doccov.spi.Source;

/**
 * Compares prototypes. Code may declare a function once for each platform, and an entry may show
 * several forms of it, so an entry is wrong only if none of its forms agrees with any declaration.
 */
final class SignatureComparison implements FactComparison {
  @Override
  public Fact<?> fact() {
    return Signature.FACT;
  }

  @Override
  public Set<Source.Detail> docsDetails() {
    return Set.of(Source.Detail.ENTRIES);
  }

  @Override
  public Outcome compare(List<String> ids, SideItems code, SideItems docs) {
    int compared = 0;
    List<Difference> differences = new ArrayList<>();
    List<Problem> warnings = new ArrayList<>();
    for (String id : ids) {
      List<Item> declared = withSignatures(code.items(id));
      List<Item> documented = withSignatures(docs.items(id));
      if (!declared.isEmpty()) {
        warnOfUnreadable(docs.items(id), warnings);
      }
      if (!declared.isEmpty() && !documented.isEmpty()) {
        compared++;
        difference(id, declared, documented).ifPresent(differences::add);
      }
    }
    return new Outcome(compared, compared > 0, differences, warnings);
  }

  @Override
  public String nothingCompared() {
    return "'signatures' is on, but no item has a prototype on both sides; use it with C functions and typed"
        + " Texinfo definitions, a man page's SYNOPSIS, prototypes in code blocks or Sphinx C directives, or remove it";
  }

  private static List<Item> withSignatures(List<Item> items) {
    return items.stream()
        .filter(
            item -> item.signature() != null && !(item.signature() instanceof UnreadableSignature))
        .toList();
  }

  private static void warnOfUnreadable(List<Item> documented, List<Problem> warnings) {
    for (Item item : documented) {
      if (!item.exempt() && item.signature() instanceof UnreadableSignature unreadable) {
        warnings.add(
            Problem.at(
                item.location(),
                "the prototype of "
                    + item.id()
                    + " cannot be read, so it is not compared; "
                    + unreadable.text()));
      }
    }
  }

  private static Optional<Difference> difference(
      String id, List<Item> declared, List<Item> documented) {
    List<Item> wrong = new ArrayList<>();
    for (List<Item> entry : SideItems.byEntry(documented)) {
      if (entry.stream().noneMatch(form -> agreesWithAny(form, declared))) {
        wrong.addAll(entry);
      }
    }
    if (wrong.isEmpty()) {
      return Optional.empty();
    }
    Signature inDocs = signatureOf(wrong.get(0));
    Signature inCode = signatureOf(declared.get(0));
    return Optional.of(
        new Difference(
            id,
            inCode.differenceFrom(inDocs).orElseThrow(),
            inDocs.text(),
            wrong,
            inCode.text(),
            declared));
  }

  private static boolean agreesWithAny(Item documented, List<Item> declared) {
    return declared.stream()
        .anyMatch(item -> signatureOf(item).differenceFrom(signatureOf(documented)).isEmpty());
  }

  private static Signature signatureOf(Item item) {
    return requireNonNull(item.signature());
  }
}
