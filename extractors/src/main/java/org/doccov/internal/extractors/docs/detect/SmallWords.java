package org.doccov.internal.extractors.docs.detect;

import java.util.Set;

/** The words that tell English prose from names and data. */
public final class SmallWords {
  /** Words that sentences need and names seldom are. "on", "or" and "if" are common in syntax. */
  private static final Set<String> WORDS =
      Set.of(
          "a", "an", "the", "is", "are", "was", "be", "of", "to", "in", "for", "with", "that",
          "this", "it", "you", "we", "and", "as", "by", "will", "can", "may", "when", "which",
          "from", "has", "have");

  private SmallWords() {}

  public static boolean contains(String word) {
    return WORDS.contains(word);
  }
}
