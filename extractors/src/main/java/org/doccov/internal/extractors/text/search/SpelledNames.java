package org.doccov.internal.extractors.text.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.doccov.internal.text.NamePattern;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.Item;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Tells which names some code spells: whole, or in pieces that it joins at run time, as in {@code
 * PREFIX + ".port"} and {@code "pane-%s"}. A name within a sentence does not count, since help
 * texts go stale too.
 */
final class SpelledNames {
  /** Any longer name can be made of enough short strings. */
  private static final int MOST_PIECES = 3;

  /** No name is longer, and longer strings are sentences or data. */
  static final int LONGEST_STRING = 200;

  private static final int FILTER_BITS = 16;

  private static final String SEPARATORS = "-_.";

  private final Set<String> names;

  /** Every text that could be a piece of a name. */
  private final Set<String> pieces = new HashSet<>();

  private final Set<String> wholeNames = new HashSet<>();

  /** Spares making a string of each word. */
  private final BitSet mayBePiece = new BitSet(1 << FILTER_BITS);

  SpelledNames(Set<String> names) {
    this.names = names;
    for (String name : names) {
      String bare = bare(name);
      List<Integer> cuts = cuts(bare);
      for (int from : cuts) {
        for (int to : cuts) {
          if (from < to) {
            pieces.add(bare.substring(from, to));
          }
        }
      }
      pieces.add(name);
      wholeNames.add(name);
      wholeNames.add(bare);
    }
    for (String piece : pieces) {
      mayBePiece.set(slotOf(CodePieces.hash(piece, 0, piece.length())));
    }
  }

  /** A name without its dashes, and a pattern without its last placeholder. */
  private static String bare(String name) {
    NamePattern pattern = NamePattern.of(name);
    String bare =
        OptionNames.withoutDashes(
            (pattern == null ? name : pattern.glob())
                .replaceFirst("\\*$|(?<=\\.)(?:[xnN]|\\d+)$", ""));
    return bare.length() > LONGEST_STRING ? "" : bare;
  }

  /** The offsets at which a piece may start or end. */
  private static List<Integer> cuts(String name) {
    List<Integer> cuts = new ArrayList<>();
    for (int at = 0; at <= name.length(); at++) {
      if (at == 0
          || at == name.length()
          || isSeparator(name, at)
          || isSeparator(name, at - 1)
          || name.regionMatches(true, at - 2, "no", 0, 2)) {
        cuts.add(at);
      }
    }
    return cuts;
  }

  private static boolean isSeparator(String text, int at) {
    return at >= 0 && at < text.length() && SEPARATORS.indexOf(text.charAt(at)) >= 0;
  }

  /** The pieces that one file has, each at its first place. */
  List<Item> piecesIn(SourceText file, boolean wordsToo) {
    Map<String, Item> found = new LinkedHashMap<>();
    CodePieces.scan(
        file,
        wordsToo,
        (text, start, end, offset, kind) -> {
          if (mayBePiece.get(slotOf(CodePieces.hash(text, start, end)))) {
            String piece = text.substring(start, end);
            if ((kind == CodePieces.Kind.WORD ? wholeNames : pieces).contains(piece)
                && !found.containsKey(piece)) {
              found.put(piece, Item.of(piece, file.locationAt(offset)));
            }
          }
        });
    return new ArrayList<>(found.values());
  }

  /** The texts of this kind that may be a piece. */
  Set<String> pieces(CodePieces.Kind kind) {
    return kind == CodePieces.Kind.WORD ? wholeNames : pieces;
  }

  private static int slotOf(long hash) {
    return (int) (hash >>> (Long.SIZE - FILTER_BITS));
  }

  /** The names that the pieces of all files spell. */
  List<Item> among(List<Item> found) {
    Map<String, Item> byText = new HashMap<>();
    found.forEach(piece -> byText.putIfAbsent(piece.id(), piece));
    List<Item> spelled = new ArrayList<>();
    for (String name : new TreeSet<>(names)) {
      Item proof =
          byText.containsKey(name) || OptionNames.isLetter(name)
              ? byText.get(name)
              : joined(bare(name), 0, MOST_PIECES, byText);
      proof =
          proof == null && bare(name).endsWith(".")
              ? byText.get(bare(name).replaceFirst("\\.$", ""))
              : proof;
      if (proof != null) {
        spelled.add(proof.withId(name));
      }
    }
    // Beneath a documented map, any key may be given.
    Set<String> known = spelled.stream().map(Item::id).collect(Collectors.toSet());
    for (Item map : spelled.stream().filter(item -> item.id().endsWith(".*")).toList()) {
      new TreeSet<>(names)
          .stream()
              .filter(name -> name.startsWith(bare(map.id())) && known.add(name))
              .forEach(name -> spelled.add(map.withId(name)));
    }
    return spelled;
  }

  /**
   * The last of some pieces that make up the name from an offset on; null if there are none. Each
   * joint has its separator in a piece.
   */
  private static @Nullable Item joined(
      String name, int from, int piecesLeft, Map<String, Item> byText) {
    Item rest = byText.get(name.substring(from));
    if (rest != null && name.length() - from > 1) {
      return rest;
    }
    for (int cut : piecesLeft > 1 ? cuts(name) : List.<Integer>of()) {
      // A pattern's placeholder is any piece.
      boolean isPlaceholder = name.startsWith("*", from) && cut == from + 1;
      if (cut < name.length()
          && (isPlaceholder || (cut > from + 1 && byText.containsKey(name.substring(from, cut))))) {
        Item last = joined(name, cut, piecesLeft - 1, byText);
        if (last != null) {
          return last;
        }
      }
    }
    return null;
  }
}
