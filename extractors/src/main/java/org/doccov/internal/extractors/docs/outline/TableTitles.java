package org.doccov.internal.extractors.docs.outline;

import java.util.List;
import java.util.regex.Pattern;

/** Tells a table's header by its words, where no markup sets it apart. */
public final class TableTitles {
  /** What manuals call the columns that describe a name. No row of data says just that. */
  private static final Pattern DESCRIBING =
      Pattern.compile(
          "(?i)(description|meaning|purpose|effect|explanation|default value|notes|comment|details|used for):?");

  private TableTitles() {}

  /** Takes the squeezed cells of a table's first row. */
  public static boolean areHeader(List<String> cells) {
    return cells.stream().skip(1).anyMatch(DESCRIBING.asMatchPredicate())
        && !EntryHeuristics.startsWithOption(cells.get(0));
  }
}
