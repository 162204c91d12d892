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
  /** Up to this many pairs are all tried. */
  private static final long ALL_PAIRS = 1_000_000;

  /** Beyond that, this many neighbours on either hand in each order. */
  private static final int NEIGHBOURS = 6;

  private Suggestions() {}

  /** An identifier, and the set of its characters, which rules out most pairs at a glance. */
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
    int allowed = length < 4 ? 0 : length < 8 ? 1 : length < 16 ? 2 : 3;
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
