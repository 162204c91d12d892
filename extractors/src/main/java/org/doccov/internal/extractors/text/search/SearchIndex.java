package org.doccov.internal.extractors.text.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.doccov.api.DoccovException;
import org.doccov.internal.run.Parallel;
import org.doccov.spi.SourceText;

/**
 * Remembers what each file of code spells, so that many searches of a large project read it only
 * once. Thread-safe.
 */
public final class SearchIndex {
  /** The lowest bit of a hash tells a word from the part of a string. */
  private static final long WORD = 1;

  /** A file repeats its words, and a table of this size drops most of the repeats. */
  private static final int RECENT = 1 << 10;

  private static final long[] UNREADABLE = {};

  private final Function<String, SourceText> reader;
  private final Map<String, long[]> hashesByFile = new ConcurrentHashMap<>();

  public SearchIndex(Function<String, SourceText> reader) {
    this.reader = reader;
  }

  /** A few of the files, in which a search for these names finds all that it finds in all. */
  public List<String> enoughFor(
      Collection<String> names, Collection<String> files, boolean wordsToo) {
    if (names.isEmpty()) {
      return List.of();
    }
    long[] wanted =
        new SpelledNames(new HashSet<>(names))
            .pieces().stream()
                .mapToLong(piece -> CodePieces.hash(piece, 0, piece.length()) & ~WORD)
                .sorted()
                .toArray();
    BitSet mayBeWanted = new BitSet();
    Arrays.stream(wanted).forEach(hash -> mayBeWanted.set(slotOf(hash)));
    List<String> all = List.copyOf(files);
    List<long[]> hashes =
        Parallel.map(all, file -> hashesByFile.computeIfAbsent(file, this::hashesOf));
    BitSet found = new BitSet();
    List<String> enough = new ArrayList<>();
    for (int file = 0; file < all.size(); file++) {
      boolean bringsAny = false;
      for (long hash : hashes.get(file)) {
        int piece =
            mayBeWanted.get(slotOf(hash)) && (wordsToo || (hash & WORD) == 0)
                ? Arrays.binarySearch(wanted, hash & ~WORD)
                : -1;
        if (piece >= 0 && !found.get(piece)) {
          found.set(piece);
          bringsAny = true;
        }
      }
      if (bringsAny) {
        enough.add(all.get(file));
      }
    }
    return enough;
  }

  private static int slotOf(long hash) {
    return (int) (hash >>> (Long.SIZE - Character.SIZE));
  }

  /** Whether a search has tried this file and failed. */
  public boolean isUnreadable(String file) {
    return hashesByFile.get(file) == UNREADABLE;
  }

  private long[] hashesOf(String file) {
    try {
      return hashesOf(reader.apply(file));
    } catch (DoccovException failure) {
      return UNREADABLE;
    }
  }

  private static long[] hashesOf(SourceText file) {
    LongStream.Builder hashes = LongStream.builder();
    long[] recent = new long[RECENT];
    CodePieces.scan(
        file,
        true,
        (text, start, end, offset, isWord) -> {
          if (isWord && text.charAt(start) <= '9') {
            return;
          }
          long hash = (CodePieces.hash(text, start, end) & ~WORD) | (isWord ? WORD : 0);
          int slot = slotOf(hash) % RECENT;
          if (recent[slot] != hash) {
            recent[slot] = hash;
            hashes.add(hash);
          }
        });
    return hashes.build().toArray();
  }
}
