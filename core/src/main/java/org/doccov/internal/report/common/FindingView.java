package org.doccov.internal.report.common;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.FindingKind;
import org.doccov.api.Location;
import org.doccov.api.Mismatch;
import org.doccov.api.Problem;
import org.doccov.api.Severity;
import org.jspecify.annotations.Nullable;

/**
 * A finding about an item or an editorial finding, in the one shape that the CI formats need.
 *
 * @param kind the key of a {@link FindingKind}, or the name of an editorial check
 * @param id null for an editorial finding
 * @param text a sentence; it starts with the identifier, if there is one
 * @param locations never empty; the first is the place to edit
 * @param identity unique within its section, and the same after lines have moved
 */
public record FindingView(
    String kind,
    @Nullable String id,
    Severity severity,
    String text,
    List<Location> locations,
    String identity,
    @Nullable Mismatch mismatch) {
  /** The first line of a mismatch, for formats that show its two forms apart; else the text. */
  public String headline() {
    return mismatch == null ? text : id + ": " + mismatch.difference();
  }

  public Location place() {
    return locations.get(0);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The kind, in a name space where items and editorial checks cannot clash. */
  public String rule() {
    return id == null ? "editorial/" + kind : kind;
  }

  /** The text, and the other places if there are any. */
  public String textWithOtherPlaces() {
    int shown = Math.min(locations.size(), ReportSection.PLACES_SHOWN);
    StringBuilder all = new StringBuilder(text);
    for (int i = 1; i < shown; i++) {
      all.append(i == 1 ? " (also at " : ", ").append(locations.get(i));
    }
    if (shown < locations.size()) {
      all.append(" and ").append(locations.size() - shown).append(" more");
    }
    return shown > 1 ? all.append(')').toString() : text;
  }

  /** The finding with its places, for formats that show several lines. */
  public List<String> lines() {
    if (mismatch == null) {
      return List.of(Problem.at(place(), textWithOtherPlaces()).toString());
    }
    List<String> lines = new ArrayList<>();
    lines.add(Problem.at(place(), headline()).toString());
    lines.addAll(FindingText.forms(mismatch));
    return lines;
  }
}
