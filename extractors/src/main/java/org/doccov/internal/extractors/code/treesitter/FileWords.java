package org.doccov.internal.extractors.code.treesitter;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.doccov.api.Location;
import org.doccov.spi.Regex;
import org.doccov.spi.SourceText;

/** Finds whole words in a text, so that most files and most nodes need not be looked at. */
final class FileWords {
  private FileWords() {}

  static boolean isWordChar(char c) {
    return c < 128
        ? (c >= 'a' && c <= 'z')
            || (c >= 'A' && c <= 'Z')
            || (c >= '0' && c <= '9')
            || c == '_'
            || c == '$'
        : Character.isLetterOrDigit(c);
  }

  /** The next offset of a whole word; -1 if there is none. */
  static int indexOf(String text, String word, int from) {
    int at = word.isEmpty() ? -1 : text.indexOf(word, from);
    while (at >= 0
        && ((at > 0 && isWordChar(text.charAt(at - 1)))
            || (at + word.length() < text.length()
                && isWordChar(text.charAt(at + word.length()))))) {
      at = text.indexOf(word, at + 1);
    }
    return at;
  }

  /** Gives each word with its offset. */
  static void each(String text, ObjIntConsumer<String> action) {
    for (int at = 0; at < text.length(); at++) {
      int start = at;
      while (at < text.length() && isWordChar(text.charAt(at))) {
        at++;
      }
      if (at > start) {
        action.accept(text.substring(start, at), start);
      }
    }
  }

  /** Where the words start that a regex matches. */
  static BitSet matching(SourceText file, Regex regex) {
    BitSet marks = new BitSet();
    String source = regex.toString();
    if (isPlain(source)) {
      for (String word : source.split("\\|", -1)) {
        for (int at = indexOf(file.text(), word, 0);
            at >= 0;
            at = indexOf(file.text(), word, at + 1)) {
          marks.set(at);
        }
      }
      return marks;
    }
    Map<String, Boolean> tried = new HashMap<>();
    Location where = new Location(file.file().name(), 1);
    each(
        file.text(),
        (word, at) ->
            marks.set(at, tried.computeIfAbsent(word, first -> regex.matchesWhole(word, where))));
    return marks;
  }

  /** Whether a regex is only words with bars between them. */
  private static boolean isPlain(String regex) {
    for (int i = 0; i < regex.length(); i++) {
      if (regex.charAt(i) == '$' || (regex.charAt(i) != '|' && !isWordChar(regex.charAt(i)))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether a name may be given a value here: an equals sign follows on its line, or it is a macro.
   */
  static boolean mayBeBound(String text, int at) {
    for (int next = at;
        next < text.length() && next < at + LONGEST_TYPE && text.charAt(next) != '\n';
        next++) {
      if (text.charAt(next) == '=' || text.charAt(next) == ':') {
        return true;
      }
    }
    return text.startsWith("define ", at - "define ".length());
  }

  /** Between a name and its value stands at most a type. */
  private static final int LONGEST_TYPE = 200;
}
