package org.doccov.internal.extractors.text.search;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.doccov.internal.run.Parallel;

/**
 * Remembers the words of each file of a manual, so that many searches read only the files that may
 * have a name. Thread-safe.
 */
public final class TextIndex {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}_]+");

  /** With a wider table, thousands of short pages would take much memory. */
  private static final int TABLE_BITS = 17;

  private final Function<String, String> reader;
  private final Map<String, BitSet> wordsByFile = new ConcurrentHashMap<>();

  public TextIndex(Function<String, String> reader) {
    this.reader = reader;
  }

  /** The files that have all the words of some name, and perhaps a few more. */
  public List<String> mayMention(Collection<String> names, List<String> files) {
    if (names.isEmpty()) {
      return List.of();
    }
    List<int[]> wanted =
        TextMentions.withParents(names).stream()
            .map(
                name ->
                    BETWEEN_WORDS
                        .splitAsStream(name)
                        .filter(word -> !word.isEmpty())
                        .mapToInt(word -> slotOf(word, 0, word.length()))
                        .toArray())
            .toList();
    Parallel.map(files, file -> wordsByFile.computeIfAbsent(file, this::wordsOf));
    return files.stream()
        .filter(file -> hasAny(wordsByFile.getOrDefault(file, new BitSet()), wanted))
        .toList();
  }

  private static boolean hasAny(BitSet words, List<int[]> names) {
    for (int[] name : names) {
      int found = 0;
      while (found < name.length && words.get(name[found])) {
        found++;
      }
      if (found == name.length) {
        return true;
      }
    }
    return false;
  }

  private BitSet wordsOf(String file) {
    BitSet words = new BitSet();
    reader
        .apply(file)
        .lines()
        .map(TextMentions::plain)
        .forEach(
            line -> {
              for (int start = 0, at = 0; at <= line.length(); at++) {
                if (at == line.length()
                    || !(Character.isLetterOrDigit(line.charAt(at)) || line.charAt(at) == '_')) {
                  if (at > start) {
                    words.set(slotOf(line, start, at));
                    // As in -Dname.
                    words.set(slotOf(line, line.charAt(start) == 'D' ? start + 1 : start, at));
                  }
                  start = at + 1;
                }
              }
            });
    return words;
  }

  private static int slotOf(String text, int start, int end) {
    return (int) (CodePieces.hash(text, start, end) >>> (Long.SIZE - TABLE_BITS));
  }
}
