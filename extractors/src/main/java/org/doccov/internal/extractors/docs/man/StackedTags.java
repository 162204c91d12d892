package org.doccov.internal.extractors.docs.man;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;

/** Tells whether two {@code .TP} tags with no text between them share the second one's text. */
final class StackedTags {
  /** Shorter words, such as "no" and "max", are common to unrelated names. */
  private static final int SHORTEST_TELLING_WORD = 4;

  private StackedTags() {}

  /** Takes squeezed tags. Where nothing links them, the first has simply lost its text. */
  static boolean belongTogether(String first, String second) {
    boolean shortAndLong = (isShort(first) && isLong(second)) || (isLong(first) && isShort(second));
    return shortAndLong
        || (!argument(first).isEmpty() && argument(first).equals(argument(second)))
        || !Collections.disjoint(tellingWords(first), tellingWords(second));
  }

  private static boolean isShort(String tag) {
    return EntryHeuristics.startsWithOption(tag) && name(tag).length() == 2 && !tag.contains("--");
  }

  private static boolean isLong(String tag) {
    return tag.startsWith("--") && !tag.contains(" -");
  }

  private static String name(String tag) {
    return tag.split("[ =\\[]", 2)[0];
  }

  private static String argument(String tag) {
    return tag.substring(name(tag).length()).replace("=", "").strip();
  }

  private static List<String> tellingWords(String tag) {
    return Arrays.stream(name(tag).split("[-_.]", -1))
        .filter(word -> word.length() >= SHORTEST_TELLING_WORD)
        .toList();
  }
}
