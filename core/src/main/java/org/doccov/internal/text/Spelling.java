package org.doccov.internal.text;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the word that a misspelt one stands for. */
public final class Spelling {
  /** A word with more than one typo in this many characters is another word. */
  private static final int CHARACTERS_PER_TYPO = 3;

  /** A shorter word is the start of too many others to suggest one. */
  private static final int SHORTEST_ABBREVIATION = 3;

  /** The distance takes quadratic time, and no name that a person misspells is longer. */
  private static final int LONGEST_COMPARED = 200;

  private Spelling() {}

  /** "; did you mean 'x'?" if one of the candidates is close, else nothing. */
  public static String didYouMean(String word, Collection<String> candidates) {
    String nearest = nearest(word, candidates);
    boolean close =
        nearest != null
            && (distance(word, nearest) <= Math.max(1, (word.length() + 1) / CHARACTERS_PER_TYPO)
                || (word.length() >= SHORTEST_ABBREVIATION
                    && (nearest.startsWith(word) || word.startsWith(nearest))));
    return close ? "; did you mean '" + nearest + "'?" : "";
  }

  /** Says that a word is none of the choices, lists them, and offers a close one. */
  public static String notOneOf(String word, Collection<String> choices) {
    return "'" + word + "' is not one of " + String.join(", ", choices) + didYouMean(word, choices);
  }

  /** The nearest candidate however far it is, or null if there are none. */
  public static @Nullable String nearest(String word, Collection<String> candidates) {
    String best = null;
    int bestDistance = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      int distance = distance(word, candidate);
      if (distance < bestDistance) {
        best = candidate;
        bestDistance = distance;
      }
    }
    return best;
  }

  /** Insertions, deletions, replacements and swaps of neighbours, without regard to case. */
  public static int distance(String first, String second) {
    String a = comparable(first);
    String b = comparable(second);
    int[] beforeLast = new int[b.length() + 1];
    int[] last = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    for (int j = 0; j <= b.length(); j++) {
      last[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = last[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(last[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
        }
      }
      int[] spare = beforeLast;
      beforeLast = last;
      last = row;
      row = spare;
    }
    return last[b.length()];
  }

  private static String comparable(String word) {
    return word.substring(0, Math.min(word.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
  }
}
