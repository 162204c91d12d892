package org.doccov.internal.extractors.code.c.items;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.WarningCause;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Source;

/**
 * What one file yields.
 *
 * @param included the files that were read in the place of an {@code #include}
 */
public record FileItems(
    String file, List<Item> items, List<FileItems.Unread> unread, List<String> included) {
  public static final Key<String> UNRESOLVED =
      Key.text("unresolved", "What a value, a macro or a part of a file that cannot be read gives.")
          .oneOf("warning", "error", "off")
          .orElse("warning");

  private static final FileItems NOTHING = new FileItems("", List.of(), List.of(), List.of());

  /** A part of the file that could hide an item. */
  public record Unread(Location where, WarningCause cause, String message) {}

  static FileItems of(CText text, List<Item> items, Collection<CText.Warning> warnings) {
    if (items.isEmpty() && warnings.isEmpty() && text.included().isEmpty()) {
      return NOTHING;
    }
    List<Unread> unread = warnings.isEmpty() ? List.of() : new ArrayList<>();
    for (CText.Warning warning : warnings) {
      unread.add(new Unread(text.locationAt(warning.offset()), warning.cause(), warning.message()));
    }
    List<String> included = text.included().isEmpty() ? List.of() : new ArrayList<>();
    for (CText part : text.included()) {
      included.add(part.fileName());
    }
    return new FileItems(
        text.fileName(),
        included.isEmpty() ? items : unseen(items, new HashSet<>()),
        unread,
        included);
  }

  /** A file of rows may be included several times, and be listed too. */
  private static List<Item> unseen(List<Item> items, Set<List<Object>> seen) {
    List<Item> unseen = new ArrayList<>(items.size());
    for (Item item : items) {
      if (seen.add(List.of(item.id(), item.location().file(), item.location().line()))) {
        unseen.add(item);
      }
    }
    return unseen;
  }

  /** Whether {@code unresolved: off} would end a warning. */
  public boolean hasUnresolved() {
    for (Unread part : unread) {
      if (part.cause().isUnresolved()) {
        return true;
      }
    }
    return false;
  }

  /** Reports the warnings, and returns all items. A file that was read twice counts once. */
  public static List<Item> join(List<FileItems> files, Source source) {
    Set<String> included = new HashSet<>();
    for (FileItems file : files) {
      included.addAll(file.included());
    }
    List<Item> items = new ArrayList<>();
    List<Problem> errors = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    for (FileItems file : files) {
      // By itself, a file of rows makes no sense. The file that includes it tells what is unread.
      if (!file.unread().isEmpty() && !included.contains(file.file())) {
        file.report(source, errors);
      }
      boolean mayRepeat = !file.included().isEmpty() || included.contains(file.file());
      items.addAll(mayRepeat ? unseen(file.items(), seen) : file.items());
    }
    if (!errors.isEmpty()) {
      throw new DoccovException(errors);
    }
    return items;
  }

  private void report(Source source, List<Problem> errors) {
    for (Unread part : unread) {
      String severity = part.cause().isUnresolved() ? source.options().get(UNRESOLVED) : "warning";
      if (severity.equals("error")) {
        errors.add(Problem.at(part.where(), part.message()));
      } else if (severity.equals("warning")) {
        source.warn(part.where(), "C ".concat(part.cause().name()), part.message());
      }
    }
  }
}
