package org.doccov.internal.report.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.report.common.FindingView;
import org.doccov.internal.report.common.ReportSection;
import org.doccov.internal.run.Workspace;
import org.doccov.internal.text.Printable;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** The lines around the places that findings point at. Reads each file once, and keeps no more. */
final class SourceExcerpts {
  /** Past this many places the page would grow too heavy to open. */
  static final int MAX_PLACES = 10_000;

  private static final int CONTEXT_LINES = 2;

  /** Longer lines are cut, so that minified files do not make the page huge. */
  private static final int MAX_LINE = 240;

  /** Lines in a row, of which the first has the number {@code from}. */
  record Excerpt(int from, List<String> lines) {}

  private final Map<Location, Excerpt> byPlace = new TreeMap<>();

  SourceExcerpts(List<ReportSection> sections, Workspace workspace) {
    Map<String, List<Location>> byFile = new HashMap<>();
    int places = 0;
    for (ReportSection section : sections) {
      for (FindingView finding : section.findings()) {
        List<Location> all = finding.locations();
        for (Location place : all.subList(0, Math.min(all.size(), ReportSection.PLACES_SHOWN))) {
          if (++places <= MAX_PLACES) {
            byFile.computeIfAbsent(place.file(), file -> new ArrayList<>()).add(place);
          }
        }
      }
    }
    byFile.forEach((file, inFile) -> read(workspace, file, inFile));
  }

  /** Null if the place is no line of a file that can be read now. */
  @Nullable Excerpt at(Location place) {
    return byPlace.get(place);
  }

  private void read(Workspace workspace, String file, List<Location> places) {
    SourceText text;
    try {
      text = workspace.readAndForget(workspace.file(file), null, null);
    } catch (DoccovException unreadable) {
      return; // The finding stands without an excerpt.
    }
    for (Location place : places) {
      if (place.line() < 1 || place.line() > text.lineCount()) {
        continue;
      }
      int from = Math.max(1, place.line() - CONTEXT_LINES);
      List<String> lines = new ArrayList<>();
      for (int n = from; n <= Math.min(text.lineCount(), place.line() + CONTEXT_LINES); n++) {
        // Copying a whole line for each finding would be quadratic on a minified file.
        int start = text.lineStart(n - 1);
        int end = Math.min(text.lineStart(n) - 1, start + MAX_LINE + 1);
        lines.add(Printable.clip(text.text().substring(start, end), MAX_LINE));
      }
      byPlace.put(place, new Excerpt(from, lines));
    }
  }
}
