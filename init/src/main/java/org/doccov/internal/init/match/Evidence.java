package org.doccov.internal.init.match;

import java.util.Set;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.Item;

/** How much a shared name says that two lists are about the same things. */
public final class Evidence {
  /** Three names of several words are no accident. */
  public static final double ENOUGH = 3;

  private static final int FEW_CANDIDATES = 40;
  public static final double MOST_NEEDED = 5.5;

  /** Unrelated lists share plain words such as "all" and "none", so it takes five of these. */
  private static final double PLAIN_WORD = 0.6;

  /** Any two programs share many letters. */
  private static final double LETTER = 0.25;

  /** Every program has these, so they say nothing about which page is whose. */
  private static final Set<String> COMMONPLACE = Set.of("help", "version", "usage", "h", "V", "?");

  private Evidence() {}

  public static double of(String name) {
    String bare = OptionNames.withoutDashes(name);
    if (COMMONPLACE.contains(bare)) {
      return 0;
    }
    return bare.length() == 1
        ? LETTER
        : NameKeys.isCompound(bare) || name.startsWith("--") ? 1 : PLAIN_WORD;
  }

  /** For the names of a list that have these keys. */
  public static double of(DocsList list, Set<String> keys) {
    double sum = 0;
    for (String key : keys.size() < list.size() ? keys : list.byKey().keySet()) {
      Item name = list.byKey().get(key);
      sum += name != null && keys.contains(key) ? of(name.id()) : 0;
    }
    return sum;
  }

  /** The more groups a project has, the more pairs agree by chance, so the more it takes. */
  static double neededAmong(int candidates) {
    return Math.min(
        MOST_NEEDED, ENOUGH + Math.max(0, Math.log((double) candidates / FEW_CANDIDATES)));
  }
}
