package org.doccov.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One disagreement about one identifier.
 *
 * @param locations never empty; the first is the place to edit
 * @param suggestion for a nonexistent item, the missing one that was probably meant
 * @param message extra text: a mismatch on one line, or a hint
 * @param mismatch null unless the kind is {@link FindingKind#MISMATCHED}
 */
public record Finding(
    FindingKind kind,
    String id,
    Severity severity,
    List<Location> locations,
    @Nullable String suggestion,
    @Nullable String message,
    @Nullable Mismatch mismatch) {
  public Finding(
      FindingKind kind,
      String id,
      Severity severity,
      List<Location> locations,
      @Nullable String suggestion,
      @Nullable String message) {
    this(kind, id, severity, locations, suggestion, message, null);
  }

  public Finding {
    locations = List.copyOf(locations);
  }
}
