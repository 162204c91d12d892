package org.doccov.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.files.Glob;
import org.doccov.spi.Item;
import org.doccov.spi.Regex;
import org.jspecify.annotations.Nullable;

/** The steps from an extracted text to identifiers, which every source has. */
public record IdentifierSteps(
    boolean asOptions, @Nullable Regex pick, List<IdentifierSteps.Rewrite> rewrites) {
  /**
   * One step of {@code rewrite}.
   *
   * @param letterCase {@code lower}, {@code upper} or null
   */
  public record Rewrite(Regex from, String to, @Nullable String letterCase) {
    String apply(String id, Location where) {
      String replaced = from.replaceAll(id, to, where);
      if (letterCase == null) {
        return replaced;
      }
      return letterCase.equals("lower")
          ? replaced.toLowerCase(Locale.ROOT)
          : replaced.toUpperCase(Locale.ROOT);
    }
  }

  private static final int MAX_REWRITTEN_LENGTH = 1 << 16;

  /** Identifiers are trimmed, and empty ones dropped. */
  public List<Item> apply(List<Item> extracted) {
    List<Item> items = new ArrayList<>(extracted.size());
    for (Item item : extracted) {
      if (asOptions) {
        for (String option : OptionSyntax.optionsIn(item.id())) {
          pick(option, item, items);
        }
      } else {
        pick(item.id().strip(), item, items);
      }
    }
    return items;
  }

  private void pick(String text, Item origin, List<Item> items) {
    if (pick == null) {
      rewrite(text, origin, items);
      return;
    }
    for (Regex.Capture capture : pick.captures(text, origin.location())) {
      rewrite(capture.text(), origin, items);
    }
  }

  private void rewrite(String text, Item origin, List<Item> items) {
    String id = text.strip();
    for (int step = 0; step < rewrites.size() && !id.isEmpty(); step++) {
      id = rewrites.get(step).apply(id, origin.location());
      if (id.length() > Math.max(MAX_REWRITTEN_LENGTH, text.length())) {
        throw new DoccovException(
            origin.location(),
            "'rewrite' grows this identifier beyond "
                + MAX_REWRITTEN_LENGTH
                + " characters; correct its steps");
      }
    }
    id = Glob.composed(id.strip());
    if (!id.isEmpty()) {
      items.add(id.equals(origin.id()) ? origin : origin.withId(id));
    }
  }
}
