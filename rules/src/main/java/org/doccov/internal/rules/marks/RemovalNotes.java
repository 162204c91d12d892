package org.doccov.internal.rules.marks;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.doccov.spi.Entry;
import org.doccov.spi.Item;

/** Tells whether an entry of the docs says itself that its item is gone. */
public final class RemovalNotes {
  /** The verdict opens a sentence, a cell or a bracket, or has the item as its subject. */
  private static final Pattern REMOVED =
      Pattern.compile(
          "(?im)(?:^|[.(\\[:] ?|\\b(?:this|it)(?: \\w+)? (?:is|was|has been) (?:now |currently )?)"
              + "(?:(?:removed|dropped)(?= (?:in|since|as of|from version|with)\\b|[.,;)\\]]|$)|no longer (?:supported|available|exists|used|works)|not (?:yet )?(?:supported|implemented)(?= since| any|[.,;)\\]]|$))");

  /** An entry says so at its start. Later sentences are about details. */
  private static final int CHARS_OF_A_VERDICT = 250;

  private RemovalNotes() {}

  /** The item must have been read with its entry's text. */
  public static boolean isRemoved(Item item) {
    Entry entry = item.entry();
    return entry != null
        && Stream.concat(Stream.of(entry.text()), entry.cells().values().stream())
            .anyMatch(
                text ->
                    REMOVED
                        .matcher(text)
                        .region(0, Math.min(text.length(), CHARS_OF_A_VERDICT))
                        .find());
  }
}
