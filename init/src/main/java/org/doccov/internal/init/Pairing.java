package org.doccov.internal.init;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * A class that may go into the rules.
 *
 * @param foreign names that the code reads but that seem to belong to other programs
 * @param leastCoverage the share that must be documented for the pairing to be no accident
 */
record Pairing(
    String name,
    List<Probe.Found> code,
    List<Probe.Found> docs,
    Pairing.Style style,
    Set<String> foreign,
    double leastCoverage) {
  /** How the manual presents the items, and so what counts as evidence. */
  enum Style {
    /** Every item has a definition of its own, so a mention is not enough. */
    ENTRIES,
    /** Functions have pages or headings, and so may topics with names like theirs. */
    PAGES,
    /** Most items are in lists or tables, and some only in the text. */
    LISTS,
    /** Names are gathered from running text, so one that is not in the code proves nothing. */
    MENTIONS
  }

  /** Fewer shared identifiers than this may be chance. */
  static final int MIN_COVERED = 3;

  Set<String> codeIds() {
    return Ids.without(idsOf(code), foreign);
  }

  Set<String> docsIds() {
    return idsOf(docs);
  }

  int covered() {
    return Ids.common(codeIds(), docsIds()).size();
  }

  boolean fits() {
    return covered() >= MIN_COVERED && Ids.share(codeIds(), docsIds()) >= leastCoverage;
  }

  static Set<String> idsOf(List<Probe.Found> sources) {
    Set<String> ids = new TreeSet<>();
    sources.forEach(source -> ids.addAll(source.ids()));
    return ids;
  }
}
