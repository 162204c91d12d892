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
import java.util.stream.Stream;
import org.doccov.api.DoccovException;
import org.doccov.internal.run.Parallel;
import org.doccov.spi.SourceText;

/**
 * Remembers what each file of code spells, so that many searches of a large project read it only
 * once. Thread-safe.
 */
public final class SearchIndex {
  /** The lowest bits of a hash hold the kind of its piece. */
  private static final long KIND = 3;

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
    SpelledNames spelled = new SpelledNames(new HashSet<>(names));
    long[] wanted =
        Stream.of(CodePieces.Kind.values())
            .filter(kind -> wordsToo || kind == CodePieces.Kind.STRING)
            .flatMap(
                kind ->
                    spelled.pieces(kind).stream()
                        .map(piece -> hashOf(piece, 0, piece.length(), kind)))
            .mapToLong(Long::longValue)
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
        int piece = mayBeWanted.get(slotOf(hash)) ? Arrays.binarySearch(wanted, hash) : -1;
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

  private static long hashOf(String text, int start, int end, CodePieces.Kind kind) {
    return (CodePieces.hash(text, start, end) & ~KIND)
        | switch (kind) {
          case STRING -> 0;
          case PASTED_WORD -> 1;
          case WORD -> 2;
        };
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
        (text, start, end, offset, kind) -> {
          if (kind != CodePieces.Kind.STRING && text.charAt(start) <= '9') {
            return;
          }
          long hash = hashOf(text, start, end, kind);
          int slot = slotOf(hash) % RECENT;
          if (recent[slot] != hash) {
            recent[slot] = hash;
            hashes.add(hash);
          }
        });
    return hashes.build().toArray();
  }
}
