package org.doccov.internal.diff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.doccov.api.Finding;
import org.doccov.api.FindingKind;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.api.Severity;
import org.doccov.spi.Item;
import org.doccov.spi.Signature;

/** Holds the documented prototypes of an identifier against the declared ones. */
final class SignatureComparison {
  private SignatureComparison() {}

  static List<Item> withSignatures(List<Item> items) {
    return items.stream()
        .filter(
            item -> item.signature() != null && !(item.signature() instanceof UnreadableSignature))
        .toList();
  }

  static void warnOfUnreadable(List<Item> documented, List<Problem> warnings) {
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

  /**
   * Code may declare a function once for each platform, and an entry may show several forms of it,
   * so an entry is wrong only if none of its forms agrees with any declaration.
   */
  static Optional<Finding> mismatch(
      String id, List<Item> declared, List<Item> documented, Severity severity) {
    List<Item> wrong = new ArrayList<>();
    for (List<Item> entry : Differ.byEntry(documented)) {
      if (entry.stream().noneMatch(form -> agreesWithAny(form, declared))) {
        wrong.addAll(entry);
      }
    }
    if (wrong.isEmpty()) {
      return Optional.empty();
    }
    Signature inDocs = signatureOf(wrong.get(0));
    Signature inCode = signatureOf(declared.get(0));
    String message =
        inCode.differenceFrom(inDocs).orElseThrow()
            + "; documented as '"
            + inDocs.text()
            + "', declared as '"
            + inCode.text()
            + "'";
    List<Location> locations = new ArrayList<>(Differ.locations(wrong));
    locations.addAll(Differ.locations(declared));
    return Optional.of(new Finding(FindingKind.MISMATCHED, id, severity, locations, null, message));
  }

  private static boolean agreesWithAny(Item documented, List<Item> declared) {
    return declared.stream()
        .anyMatch(item -> signatureOf(item).differenceFrom(signatureOf(documented)).isEmpty());
  }

  private static Signature signatureOf(Item item) {
    return requireNonNull(item.signature());
  }
}
