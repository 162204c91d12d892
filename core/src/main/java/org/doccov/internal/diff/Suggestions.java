package org.doccov.internal.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.doccov.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Pairs nonexistent identifiers with the missing ones that they probably misspell. */
final class Suggestions {
  /** Up to this many pairs, each is compared. More would take too long. */
  private static final long ALL_PAIRS = 1_000_000;

  /** With more pairs, only this many names before and after a name in sorted order are compared. */
  private static final int NEIGHBOURS = 6;

  /**
   * From each of these lengths on, a name may have one more typo. Short names are too much alike.
   */
  private static final int[] LENGTHS_FOR_A_FURTHER_TYPO = {4, 8, 16};

  private Suggestions() {}

  /** An identifier, and the set of its characters, which rules out most pairs cheaply. */
  private record Word(String id, long letters) {
    static Word of(String id) {
      long letters = 0;
      for (int i = 0; i < id.length(); i++) {
        letters |= 1L << (Character.toLowerCase(id.charAt(i)) & 63);
      }
      return new Word(id, letters);
    }
  }

  static Map<String, String> between(List<String> nonexistent, List<String> missing) {
    Map<String, String> suggestions = new HashMap<>();
    if (nonexistent.isEmpty() || missing.isEmpty()) {
      return suggestions;
    }
    List<Word> all = new ArrayList<>(missing.size());
    for (String id : missing) {
      all.add(Word.of(id));
    }
    Neighbours neighbours =
        (long) nonexistent.size() * missing.size() > ALL_PAIRS ? new Neighbours(all) : null;
    for (String id : nonexistent) {
      String closest = closest(Word.of(id), neighbours == null ? all : neighbours.of(id));
      if (closest != null) {
        suggestions.put(id, closest);
      }
    }
    return suggestions;
  }

  private static @Nullable String closest(Word word, List<Word> candidates) {
    int length = word.id().length();
    int allowed = typosAllowed(length);
    String best = null;
    for (Word candidate : candidates) {
      if (Math.abs(candidate.id().length() - length) > allowed
          || Long.bitCount(candidate.letters() ^ word.letters()) > 2 * allowed) {
        continue;
      }
      int distance = Spelling.distance(word.id(), candidate.id());
      if (distance < allowed
          || (distance == allowed && (best == null || candidate.id().compareTo(best) < 0))) {
        best = candidate.id();
        allowed = distance;
      }
    }
    return best;
  }

  private static int typosAllowed(int length) {
    int allowed = 0;
    for (int least : LENGTHS_FOR_A_FURTHER_TYPO) {
      allowed += length >= least ? 1 : 0;
    }
    return allowed;
  }

  /** A typo leaves the start or the end of a word alone, so sorting by each puts it nearby. */
  private static final class Neighbours {
    private final TreeMap<String, Word> byStart = new TreeMap<>();
    private final TreeMap<String, Word> byEnd = new TreeMap<>();

    Neighbours(List<Word> words) {
      for (Word word : words) {
        byStart.put(folded(word.id()), word);
        byEnd.put(reversed(word.id()), word);
      }
    }

    List<Word> of(String id) {
      List<Word> near = new ArrayList<>(4 * NEIGHBOURS);
      addAround(byStart, folded(id), near);
      addAround(byEnd, reversed(id), near);
      return near;
    }

    private static void addAround(NavigableMap<String, Word> order, String key, List<Word> near) {
      for (Map<String, Word> hand :
          List.of(order.tailMap(key, true), order.headMap(key, false).descendingMap())) {
        Iterator<Word> words = hand.values().iterator();
        for (int i = 0; i < NEIGHBOURS && words.hasNext(); i++) {
          near.add(words.next());
        }
      }
    }

    private static String folded(String id) {
      return id.toLowerCase(Locale.ROOT);
    }

    private static String reversed(String id) {
      return new StringBuilder(folded(id)).reverse().toString();
    }
  }
}
