package org.doccov.internal.init;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * A class that may go into the rules.
 *
 * @param onlyMentions whether the docs side collects names from running text, where a name that is
 *     not in the code proves nothing
 * @param needsEntries whether the manual gives every item an entry, so that a mention is not enough
 */
record Pairing(
    String name,
    List<Probe.Found> code,
    List<Probe.Found> docs,
    boolean onlyMentions,
    boolean needsEntries) {
  /** Fewer shared identifiers than this may be chance. */
  static final int MIN_COVERED = 3;

  Set<String> codeIds() {
    return idsOf(code);
  }

  Set<String> docsIds() {
    return idsOf(docs);
  }

  boolean overlapsBy(double leastCoverage) {
    return Ids.common(codeIds(), docsIds()).size() >= MIN_COVERED
        && Ids.share(codeIds(), docsIds()) >= leastCoverage;
  }

  private static Set<String> idsOf(List<Probe.Found> sources) {
    Set<String> ids = new TreeSet<>();
    sources.forEach(source -> ids.addAll(source.ids()));
    return ids;
  }
}
