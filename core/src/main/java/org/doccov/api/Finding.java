package org.doccov.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One disagreement about one identifier.
 *
 * @param locations never empty; the first is the place to edit
 * @param suggestion for a nonexistent item, the missing one that was probably meant
 * @param message more to say: the two prototypes of a mismatch, or a hint
 */
public record Finding(
    FindingKind kind,
    String id,
    Severity severity,
    List<Location> locations,
    @Nullable String suggestion,
    @Nullable String message) {
  public Finding {
    locations = List.copyOf(locations);
  }
}
