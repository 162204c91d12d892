package org.doccov.internal.extractors.docs.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.doccov.api.Location;
import org.doccov.internal.text.Spelling;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.jspecify.annotations.Nullable;

/** The keys that keep a source to some sections. Thread-safe. */
final class SectionSelection {
  static final String PATH_SEPARATOR = " > ";

  /** HTML and Markdown have six levels of headings, and a usage line adds one. */
  private static final int LONGEST_PATH = 7;

  static final Key<List<String>> SECTION =
      Key.texts(
          "section",
          "Keep to what lies beneath the headings with these texts; 'A > B' is B within A.");
  static final Key<Regex> SECTION_PATTERN =
      Key.regex(
          "section-pattern", "Keep to what lies beneath the headings whose whole text matches.");
  static final Key<List<String>> EXCLUDE_SECTION =
      Key.texts(
          "exclude-section",
          "Leave out what lies beneath these headings, and the headings themselves.");

  private final Options options;
  private final Set<String> included = new LinkedHashSet<>();
  private final Set<String> excluded = new HashSet<>();
  private final @Nullable Regex pattern;
  private final Set<String> seen = ConcurrentHashMap.newKeySet();
  private volatile boolean patternMatched;

  SectionSelection(Options options) {
    this.options = options;
    for (String title : options.get(SECTION)) {
      included.add(EntryHeuristics.squeeze(title));
    }
    for (String title : options.get(EXCLUDE_SECTION)) {
      excluded.add(EntryHeuristics.squeeze(title));
    }
    this.pattern = options.find(SECTION_PATTERN);
  }

  boolean keepsToSections() {
    return !included.isEmpty() || pattern != null;
  }

  /** Starts a section within another. See {@link Outline#heading} for the rank. */
  OutlineSection open(
      @Nullable OutlineSection parent, int rank, String title, EntryBody body, Location where) {
    int level = rank > 0 ? rank : parent == null ? 1 : parent.level() + 1;
    List<String> path = new ArrayList<>(parent == null ? List.of() : parent.path());
    path.add(title);
    return new OutlineSection(
        rank,
        level,
        path,
        body,
        names(path, where) || (parent != null && parent.named()),
        (parent != null && parent.excluded()) || excludes(path),
        parent);
  }

  /** Whether the source names the last section of a path of titles. */
  private boolean names(List<String> path, Location where) {
    if (!keepsToSections()) {
      return false;
    }
    List<String> spellings = spellings(path);
    seen.addAll(spellings);
    boolean matches = pattern != null && pattern.matchesWhole(spellings.get(0), where);
    if (matches) {
      patternMatched = true;
    }
    return matches || !Collections.disjoint(included, spellings);
  }

  private boolean excludes(List<String> path) {
    return !excluded.isEmpty() && !Collections.disjoint(excluded, spellings(path));
  }

  /** The title alone, then with each of the nearest titles above it. */
  private static List<String> spellings(List<String> path) {
    List<String> spellings = new ArrayList<>();
    for (int from = path.size() - 1; from >= Math.max(0, path.size() - LONGEST_PATH); from--) {
      spellings.add(String.join(PATH_SEPARATOR, path.subList(from, path.size())));
    }
    return spellings;
  }

  /** Refuses a section that no file has. Call it once all are read. */
  void requireFound() {
    for (String wanted : included) {
      if (!seen.contains(wanted)) {
        String nearest = Spelling.nearest(wanted, new TreeSet<>(seen));
        throw options.reject(
            SECTION,
            "no heading in these files reads '"
                + wanted
                + (nearest == null
                    ? "'; they have no headings, so remove 'section' or check 'files'"
                    : "'; the nearest is '" + nearest + "'"));
      }
    }
    if (pattern != null && !patternMatched) {
      throw options.reject(
          SECTION_PATTERN,
          "no heading in these files matches '"
              + pattern
              + "' as a whole; correct it, or check 'files'");
    }
  }
}
