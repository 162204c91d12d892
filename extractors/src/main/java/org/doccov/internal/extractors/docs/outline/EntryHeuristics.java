package org.doccov.internal.extractors.docs.outline;

/** Judgements on plain text, for layouts in which no markup tells a name from a description. */
public final class EntryHeuristics {
  /** An option's argument may be two words, as in "--file file name". Three are a sentence. */
  private static final int MOST_WORDS_OF_AN_ARGUMENT = 2;

  /** No name is longer. A name is compared with each part of its entry, so this bounds the work. */
  private static final int LONGEST_NAME = 200;

  private EntryHeuristics() {}

  /** Trims, and makes one space of each run of white space, no-break spaces included. */
  public static String squeeze(CharSequence text) {
    StringBuilder out = new StringBuilder(text.length());
    boolean gap = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        gap = out.length() > 0;
      } else if (!isInvisible(c)) {
        if (gap) {
          out.append(' ');
          gap = false;
        }
        // Authors use the non-breaking hyphen to keep an option on one line.
        out.append(c == '\u2011' || c == '\u2010' ? '-' : c);
      }
    }
    return out.toString();
  }

  private static boolean isInvisible(char c) {
    return c == '\u200B' || c == '\u2060' || c == '\u00AD';
  }

  /** Whether a text starts as an option does. */
  public static boolean startsWithOption(String text) {
    return text.length() > 1 && text.charAt(0) == '-' && text.charAt(1) != ' ';
  }

  /** Whether a text starts as "-1" does, and goes on with no other spelling of an option. */
  static boolean startsWithNegativeNumber(String text) {
    return startsWithOption(text)
        && Character.isDigit(text.charAt(1))
        && !text.matches("-\\d+(?:[,/| ]+-\\D|\\p{L}{3}).*");
  }

  /** Whether words follow the names and arguments that a squeezed text starts with. */
  public static boolean hasProse(String text) {
    boolean nameIsNext = true;
    int depth = 0;
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ' ';
      if ("([<{".indexOf(c) >= 0) {
        depth++;
      } else if (")]>}".indexOf(c) >= 0) {
        depth = Math.max(0, depth - 1);
      } else if (c == ' ' && (depth == 0 || i == text.length()) && i > start) {
        if (!nameIsNext && isOrdinaryWord(text.substring(start, i))) {
          return true;
        }
        nameIsNext = ",|/".indexOf(text.charAt(i - 1)) >= 0;
        start = i + 1;
      }
    }
    return false;
  }

  /** Whether a squeezed list item says something about the name that it starts with. */
  public static boolean describesItself(String item) {
    return hasProse(item) || item.contains(" (");
  }

  private static boolean isOrdinaryWord(String word) {
    return Character.isLetter(word.charAt(0))
        && word.chars().anyMatch(c -> Character.isLetter(c) && !Character.isUpperCase(c));
  }

  /** Whether a squeezed text is options alone, each with at most two words as its arguments. */
  public static boolean isOptionList(String text) {
    int words = 0;
    for (String word : text.split(" ", -1)) {
      if (startsWithOption(word)) {
        words = 0;
      } else if (!word.isEmpty() && isOrdinaryWord(word) && ++words > MOST_WORDS_OF_AN_ARGUMENT) {
        return false;
      }
    }
    return startsWithOption(text)
        && !text.contains(" - ")
        && (!text.endsWith(".") || text.endsWith("..."));
  }

  /**
   * Whether a squeezed line names what the text after it describes.
   *
   * @param marked whether it starts in code or bold type
   */
  public static boolean isLabel(String line, boolean marked) {
    return LabelLine.of(line, marked) != null;
  }

  /** Whether two names are forms of one thing: overloads, -a and --all, --x and --no-x. */
  static boolean areRelated(String first, String second) {
    String a = stem(first);
    String b = stem(second);
    if (a.isEmpty() || b.isEmpty()) {
      return false;
    }
    boolean shortAndLong =
        startsWithOption(first)
            && startsWithOption(second)
            && (a.length() == 1) != (b.length() == 1)
            && !first.contains(" -")
            && !second.contains(" -");
    return a.equals(b) || (shortAndLong && a.regionMatches(true, 0, b, 0, 1));
  }

  static boolean haveSameName(String first, String second) {
    String name = stem(first);
    return !name.isEmpty() && name.equals(stem(second));
  }

  private static String stem(String text) {
    int start = 0;
    while (start < LONGEST_NAME && text.startsWith("-", start)) {
      start++;
    }
    if (start > 0 && text.startsWith("no-", start)) {
      start += "no-".length();
    }
    int end = start;
    while (end < text.length() && " ,=([<".indexOf(text.charAt(end)) < 0) {
      if (++end > LONGEST_NAME) {
        return "";
      }
    }
    // "Option foo" and "Option bar" share their first word, but it is not a name.
    boolean isName = start > 0 || !text.startsWith(" ", end) || text.startsWith(" (", end);
    return isName ? text.substring(start, end) : "";
  }

  /** Whether a placeholder that follows is the argument of a short option, as in -Idir. */
  public static boolean endsInShortOption(CharSequence text) {
    int dash = text.length() - 2;
    return dash >= 0
        && text.charAt(dash) == '-'
        && Character.isLetter(text.charAt(dash + 1))
        && (dash == 0 || " \t\n,|[(".indexOf(text.charAt(dash - 1)) >= 0);
  }
}
