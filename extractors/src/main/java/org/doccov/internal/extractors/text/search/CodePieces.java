package org.doccov.internal.extractors.text.search;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.internal.text.CodeTokens;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.SourceText;

/**
 * Finds the texts of source code that a name may be made of: the parts of strings, words, and the
 * letters of case labels.
 */
final class CodePieces {
  /** Takes a piece as a range of some text, and its offset in the file. */
  interface Listener {
    void piece(String text, int start, int end, int offset, Kind kind);
  }

  enum Kind {
    STRING,
    /**
     * A word that a macro could paste to another: a whole argument, or one with an underscore at an
     * end.
     */
    PASTED_WORD,
    /** Any other word, which counts only as a whole name. */
    WORD
  }

  /**
   * What parts the names within one string: a list's commas, a value, or a placeholder of a format.
   */
  private static final Pattern WITHIN_STRING =
      Pattern.compile(
          "%[-\\d.*]*[a-z]+?|\\$\\{(?=[A-Z])|\\$?\\{\\w*}|\\\\[nt0]|[|,=:;!\\[\\]()<>/{}$]");

  /** Options as libraries declare them: "-o, --output <file>". Help text has more blanks. */
  private static final Pattern DECLARED_OPTIONS =
      Pattern.compile("(?:--?[\\w-]++(?:[ =][<\\[][^>\\]]*+[>\\]])?[, |]{0,2}){1,4}");

  private static final Pattern VARIABLE = Pattern.compile("\\$\\{?(\\w++)");

  private static final String CASE_LABEL = "case '";

  private CodePieces() {}

  static void scan(SourceText file, boolean wordsToo, Listener listener) {
    String text = file.text();
    CodeTokens.scan(
        file,
        (start, end, isString) -> {
          if (isString && wordsToo) {
            scanVariables(text, start, end, listener);
          }
          if (end - start > SpelledNames.LONGEST_STRING) {
            return;
          }
          if (isString) {
            for (String part : partsOf(text.substring(start, end))) {
              listener.piece(part, 0, part.length(), start, Kind.STRING);
            }
          } else if (end - start == "case".length()
              && text.startsWith(CASE_LABEL, start)
              && text.startsWith("':", start + CASE_LABEL.length() + 1)) {
            listener.piece(
                "-" + text.charAt(start + CASE_LABEL.length()), 0, 2, start, Kind.STRING);
          } else if (wordsToo) {
            listener.piece(
                text,
                start,
                end,
                start,
                mayBePasted(text, start, end) ? Kind.PASTED_WORD : Kind.WORD);
          }
        });
  }

  private static boolean mayBePasted(String text, int start, int end) {
    if (text.charAt(start) == '_' || text.charAt(end - 1) == '_') {
      return true;
    }
    int before = start - 1;
    while (before > 0 && text.charAt(before) <= ' ') {
      before--;
    }
    int after = end;
    while (after < text.length() && text.charAt(after) <= ' ') {
      after++;
    }
    return before >= 0
        && after < text.length()
        && "(,".indexOf(text.charAt(before)) >= 0
        && "),".indexOf(text.charAt(after)) >= 0;
  }

  /** Scripts use their variables within strings. */
  private static void scanVariables(String text, int start, int end, Listener listener) {
    for (int at = start; at < end; at++) {
      if (text.charAt(at) == '$') {
        Matcher variable = VARIABLE.matcher(text).region(at, end);
        if (variable.lookingAt()) {
          listener.piece(text, variable.start(1), variable.end(1), at, Kind.WORD);
        }
      }
    }
  }

  /** FNV-1a, which is wide enough that two pieces of a project never share a value. */
  static long hash(String text, int start, int end) {
    long hash = 0xcbf29ce484222325L;
    for (int at = start; at < end; at++) {
      hash = (hash ^ text.charAt(at)) * 0x100000001b3L;
    }
    return hash * 0x9e3779b97f4a7c15L;
  }

  private static List<String> partsOf(String string) {
    String trimmed = string.strip();
    if (trimmed.indexOf(' ') >= 0
        && !(string.startsWith("-")
            && !trimmed.contains("  ")
            && DECLARED_OPTIONS.matcher(trimmed).matches())) {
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
        if (!isPlainWord(part, dot + 1)) {
          parts.add(part.substring(dot + 1));
        }
      }
    }
    return parts;
  }

  private static boolean isPlainWord(String text, int from) {
    for (int at = from; at < text.length(); at++) {
      if (!Character.isLowerCase(text.charAt(at))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isLetterOrDigit(c) && c != '-' && c != '_' && c != '.') {
        return false;
      }
    }
    return true;
  }
}
