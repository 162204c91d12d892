package org.doccov.internal.extractors.code.java.scan;

import java.util.Arrays;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.text.IgnoreComments;

/**
 * The tokens of a Java file, by index, without comments and with their brackets paired. Each
 * character of an operator is a token, and its own kind.
 */
final class JavaTokens {
  /** A name, a keyword, or a part of a number. */
  static final char WORD = 'w';

  /** A string or a character. */
  static final char QUOTED = 'q';

  static final char TEXT_BLOCK = 't';

  /** The kind of whatever lies before the first token and after the last. */
  static final char NONE = 0;

  private static final int KIND = 0;
  private static final int START = 1;
  private static final int END = 2;
  private static final int LINE = 3;
  private static final int PARTNER = 4;
  private static final int COLUMNS = 5;

  private final String file;
  private final char[] text;
  private final IgnoreComments ignores = new IgnoreComments();
  private int[] table;
  private int count;

  JavaTokens(String file, char[] text) {
    this.file = file;
    this.text = text;
    this.table = new int[COLUMNS * Math.min(16 + text.length / 12, 1 << 16)];
  }

  int add(char kind, int start, int end, int line) {
    int row = count * COLUMNS;
    if (row == table.length) {
      table = Arrays.copyOf(table, row * 2);
    }
    table[row + KIND] = kind;
    table[row + START] = start;
    table[row + END] = end;
    table[row + LINE] = line;
    table[row + PARTNER] = count;
    return count++;
  }

  void pair(int opening, int closing) {
    table[opening * COLUMNS + PARTNER] = closing;
    table[closing * COLUMNS + PARTNER] = opening;
  }

  String file() {
    return file;
  }

  int count() {
    return count;
  }

  /** A comment that stands alone is recorded on the line of the code that follows it. */
  IgnoreComments ignores() {
    return ignores;
  }

  char kind(int index) {
    return index >= 0 && index < count ? (char) table[index * COLUMNS + KIND] : NONE;
  }

  int line(int index) {
    return table[index * COLUMNS + LINE];
  }

  /** The other bracket of a pair; any other token is its own partner. */
  int partner(int index) {
    return table[index * COLUMNS + PARTNER];
  }

  /** The token after this one, or after the brackets that it opens. */
  int skip(int index) {
    return Math.max(index, partner(index)) + 1;
  }

  boolean touch(int first, int second) {
    return table[first * COLUMNS + END] == table[second * COLUMNS + START];
  }

  boolean is(int index, String word) {
    if (kind(index) != WORD || length(index) != word.length()) {
      return false;
    }
    int start = table[index * COLUMNS + START];
    for (int i = 0; i < word.length(); i++) {
      if (text[start + i] != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  String text(int index) {
    return new String(text, table[index * COLUMNS + START], length(index));
  }

  void appendTo(StringBuilder out, int index) {
    out.append(text, table[index * COLUMNS + START], length(index));
  }

  private int length(int index) {
    return table[index * COLUMNS + END] - table[index * COLUMNS + START];
  }

  boolean startsAnnotation(int index) {
    return kind(index) == '@' && kind(index + 1) == WORD && !is(index + 1, "interface");
  }

  /** The last word of the dotted name that starts here. */
  int lastOfName(int index) {
    int last = index;
    while (kind(last + 1) == '.' && kind(last + 2) == WORD) {
      last += 2;
    }
    return last;
  }

  /** The simple name of the annotation that starts here. */
  String annotationName(int index) {
    return text(lastOfName(index + 1));
  }

  /** The token after the annotation that starts here. */
  int skipAnnotation(int index) {
    int next = lastOfName(index + 1) + 1;
    return kind(next) == '(' ? skip(next) : next;
  }

  /** Whether a class, interface, enum or record is declared here, after its modifiers. */
  boolean startsType(int index) {
    boolean record = is(index, "record") && (kind(index + 2) == '(' || kind(index + 2) == '<');
    return kind(index + 1) == WORD
        && (is(index, "class") || is(index, "interface") || startsEnum(index) || record);
  }

  boolean startsEnum(int index) {
    return is(index, "enum") && (kind(index + 2) == '{' || is(index + 2, "implements"));
  }

  DoccovException malformed(int line, String fault) {
    return new DoccovException(
        new Location(file, line),
        "cannot parse this Java file: "
            + fault
            + "; mend it, or leave the file out with 'exclude'");
  }
}
