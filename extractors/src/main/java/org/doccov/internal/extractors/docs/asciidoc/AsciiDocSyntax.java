package org.doccov.internal.extractors.docs.asciidoc;

import org.jspecify.annotations.Nullable;

/** Recognises the lines that give an AsciiDoc document its structure. */
final class AsciiDocSyntax {
  /** As in "----". The "--" of an open block is the one exception. */
  private static final int SHORTEST_DELIMITER = 4;

  private static final String UNDERLINES = "=-~^+";

  /** The document's title and five levels of sections. */
  private static final int DEEPEST_HEADING = 6;

  /**
   * A line of a description list.
   *
   * @param delimiter which tells the lists within each other apart
   */
  record Term(String text, String delimiter, String description) {}

  private AsciiDocSyntax() {}

  static boolean isComment(String line) {
    return line.startsWith("//") && !line.startsWith("///");
  }

  /** The line that closes the block which this line opens; null if it opens none. */
  static @Nullable String closerOf(String line) {
    if (line.startsWith("```") && !line.startsWith("````")) {
      return "```";
    }
    boolean opens =
        line.equals("--")
            || (line.length() >= SHORTEST_DELIMITER
                && "-.=*_+/".indexOf(line.charAt(0)) >= 0
                && repeats(line, 0))
            || isTableDelimiter(line);
    return opens ? line : null;
  }

  static boolean isTableDelimiter(String line) {
    return line.startsWith("===", 1) && "|,:!".indexOf(line.charAt(0)) >= 0 && repeats(line, 1);
  }

  private static boolean repeats(String line, int from) {
    return runEnd(line, from) == line.length();
  }

  private static int runEnd(String line, int from) {
    int end = from;
    while (end < line.length() && line.charAt(end) == line.charAt(from)) {
      end++;
    }
    return end;
  }

  static boolean isAttributeList(String line) {
    if (!line.startsWith("[") || !line.endsWith("]")) {
      return false;
    }
    char first = line.charAt(1);
    return first == '['
        ? line.indexOf("]]") == line.length() - 2
        : AsciiDocInlineParser.isWordCharacter(first) || ".#%{,\"']".indexOf(first) >= 0;
  }

  /** Whether a line after a blank one ends the open lists. Terms may have anchors between them. */
  static boolean separatesLists(String line, boolean inDescriptionList) {
    return line.equals("//") || line.equals("//-") || (!inDescriptionList && isAttributeList(line));
  }

  /** The offset of the second colon of ":name: value"; -1 for another line. */
  static int attributeNameEnd(String line) {
    int end = line.startsWith(":") ? line.indexOf(':', 1) : -1;
    boolean isEntry =
        end > 1
            && (AsciiDocInlineParser.isWordCharacter(line.charAt(1)) || line.charAt(1) == '!')
            && endsWord(line, end + 1);
    return isEntry ? end : -1;
  }

  static boolean isBlockTitle(String line) {
    return line.length() > 1 && line.charAt(0) == '.' && ". \t".indexOf(line.charAt(1)) < 0;
  }

  /** The number of signs before a one-line title; 0 for another line. */
  static int headingMarks(String line) {
    int end = line.startsWith("=") || line.startsWith("#") ? runEnd(line, 0) : 0;
    return end <= DEEPEST_HEADING && end < line.length() && endsWord(line, end) ? end : 0;
  }

  /** The same number for a title that is underlined to within one character of its length. */
  static int underlineMarks(String line, String next) {
    boolean fits =
        !next.isEmpty()
            && Math.abs(line.length() - next.length()) < 2
            && repeats(next, 0)
            && !line.startsWith(".")
            && line.chars().anyMatch(Character::isLetterOrDigit);
    return fits ? UNDERLINES.indexOf(next.charAt(0)) + 1 : 0;
  }

  /** Where the text of a bulleted or numbered item starts; 0 for another line. */
  static int listItemStart(String line) {
    int start = line.length() - line.stripLeading().length();
    char first = line.charAt(start);
    int end = start + 1;
    if (first == '*' || first == '.') {
      end = runEnd(line, start);
    } else if (Character.isLetterOrDigit(first)) {
      while (end < line.length()
          && Character.isDigit(first)
          && Character.isDigit(line.charAt(end))) {
        end++;
      }
      end = line.startsWith(".", end) ? end + 1 : 0;
    } else if (first != '-' && first != '•') {
      return 0;
    }
    return end > 0 && end < line.length() && endsWord(line, end) ? end + 1 : 0;
  }

  static @Nullable Term term(String line) {
    int start = line.length() - line.stripLeading().length();
    for (int at = start + 1; at + 1 < line.length(); at++) {
      char c = line.charAt(at);
      if ((c == ':' || c == ';') && line.charAt(at + 1) == c) {
        int end = runEnd(line, at);
        int delimiter = Math.max(at, end - (c == ':' ? "::::" : ";;").length());
        if (endsWord(line, end)) {
          return new Term(
              line.substring(start, delimiter),
              line.substring(delimiter, end),
              line.substring(end).strip());
        }
        at = end;
      }
    }
    return null;
  }

  private static boolean endsWord(String line, int at) {
    return at == line.length() || line.charAt(at) == ' ' || line.charAt(at) == '\t';
  }
}
