package org.doccov.internal.extractors.text.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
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
  private static final int LONGEST_STRING = 200;

  private static final String SEPARATORS = "-_.";

  /**
   * What parts the names within one string: a list's commas, a value, or a placeholder of a format.
   */
  private static final Pattern WITHIN_STRING =
      Pattern.compile(
          "%[-\\d.*]*[a-z]+?|\\$\\{(?=[A-Z])|\\$?\\{\\w*}|\\\\[nt0]|[|,=:;!\\[\\]()<>/}$]");

  private final Set<String> names;

  /** Every text that could be a piece of a name. */
  private final Set<String> pieces = new HashSet<>();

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
    String text = file.text();
    CodeTokens.scan(
        file,
        (start, end, isString) -> {
          if (end - start <= LONGEST_STRING && (isString || wordsToo)) {
            String token = text.substring(start, end);
            for (String piece : isString ? partsOf(token) : List.of(token)) {
              if (pieces.contains(piece) && !found.containsKey(piece)) {
                found.put(piece, Item.of(piece, file.locationAt(start)));
              }
            }
          } else if (text.startsWith("case '", start)
              && text.startsWith("':", start + "case 'x".length())) {
            String letter = "-" + text.charAt(start + "case '".length());
            if (pieces.contains(letter)) {
              found.putIfAbsent(letter, Item.of(letter, file.locationAt(start)));
            }
          }
        });
    return new ArrayList<>(found.values());
  }

  private static List<String> partsOf(String string) {
    String trimmed = string.strip();
    // Options as libraries declare them: "-o, --output <file>". Help text has more blanks.
    boolean declaresOption =
        string.startsWith("-")
            && !trimmed.contains("  ")
            && trimmed.matches("(?:--?[\\w-]+(?:[ =][<\\[][^>\\]]*[>\\]])?[, |]{0,2}){1,4}");
    if (trimmed.indexOf(' ') >= 0 && !declaresOption) {
      return List.of();
    }
    List<String> parts = new ArrayList<>();
    for (String written :
        isPlain(trimmed)
            ? new String[] {trimmed}
            : WITHIN_STRING.split(trimmed.replace(' ', ','))) {
      String part =
          written.startsWith("-D") && written.indexOf('.') > 0 ? written.substring(2) : written;
      parts.add(part);
      if (part.startsWith("--") || OptionNames.isLong(part)) {
        parts.add(OptionNames.withoutDashes(part));
      }
      // The docs may leave out the first words of a dotted name.
      for (int dot = part.indexOf('.', 1); dot > 0; dot = part.indexOf('.', dot + 1)) {
        if (!part.substring(dot + 1).chars().allMatch(Character::isLowerCase)) {
          parts.add(part.substring(dot + 1));
        }
      }
    }
    return parts;
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isLetterOrDigit(text.charAt(i)) && !isSeparator(text, i)) {
        return false;
      }
    }
    return true;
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
