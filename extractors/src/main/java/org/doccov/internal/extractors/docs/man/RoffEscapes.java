package org.doccov.internal.extractors.docs.man;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.Limits;

/** The syntax of roff's escape sequences and of a macro's arguments. */
final class RoffEscapes {
  private static final String TAKE_A_NAME = "*$fFgkmMnOVY";
  private static final String TAKE_A_QUOTED_TEXT = "AbBCDhHlLNoRSvwxXZ";

  private RoffEscapes() {}

  /** The end of the escape sequence whose backslash is at an offset. */
  static int end(String text, int backslash) {
    return end(text, backslash, 0);
  }

  private static int end(String text, int backslash, int depth) {
    int at = backslash + 1;
    if (at >= text.length() || depth > Limits.NESTING) {
      return text.length();
    }
    char escape = text.charAt(at);
    if (escape == '(' || escape == '[') {
      return nameEnd(text, at);
    } else if (escape == 's') {
      return sizeEnd(text, at + 1, depth);
    } else if (TAKE_A_NAME.indexOf(escape) >= 0) {
      return nameEnd(text, escape == 'n' ? afterSign(text, at + 1) : at + 1);
    } else if (TAKE_A_QUOTED_TEXT.indexOf(escape) >= 0) {
      return quotedEnd(text, at + 1, depth);
    }
    return at + 1;
  }

  static int afterSign(String text, int at) {
    return text.startsWith("+", at) || text.startsWith("-", at) ? at + 1 : at;
  }

  /** The end of a name written as x, (xx or [name]. */
  private static int nameEnd(String text, int at) {
    if (!text.startsWith("[", at)) {
      return Math.min(text.length(), at + (text.startsWith("(", at) ? 3 : 1));
    }
    int depth = 0;
    for (int i = at; i < text.length(); i++) {
      depth += text.charAt(i) == '[' ? 1 : text.charAt(i) == ']' ? -1 : 0;
      if (depth == 0) {
        return i + 1;
      }
    }
    return text.length();
  }

  /** The name between two offsets, without its brackets. */
  static String name(String text, int start, int end) {
    if (start >= end) {
      return "";
    } else if (text.charAt(start) == '[') {
      return text.substring(start + 1, text.charAt(end - 1) == ']' ? end - 1 : end);
    }
    return text.substring(text.charAt(start) == '(' ? start + 1 : start, end);
  }

  /** The text between the delimiters of an escape such as \w'text'. */
  static String quoted(String text, int backslash, int end) {
    return end - 1 > backslash + 3 ? text.substring(backslash + 3, end - 1) : "";
  }

  /** The end of a text that starts and ends with the character at an offset. */
  static int quotedEnd(String text, int at, int depth) {
    int i = at + 1;
    while (i < text.length() && text.charAt(i) != text.charAt(at)) {
      i = text.charAt(i) == '\\' ? end(text, i, depth + 1) : i + 1;
    }
    return Math.min(text.length(), i + 1);
  }

  private static int sizeEnd(String text, int start, int depth) {
    int at = afterSign(text, start);
    if (text.startsWith("'", at)) {
      return quotedEnd(text, at, depth);
    } else if (text.startsWith("(", at)) {
      return Math.min(text.length(), afterSign(text, at + 1) + 2);
    }
    // Classic troff reads \s10 to \s39 as two digits.
    boolean twoDigits =
        at == start
            && at + 1 < text.length()
            && "123".indexOf(text.charAt(at)) >= 0
            && Character.isDigit(text.charAt(at + 1));
    return twoDigits ? at + 2 : nameEnd(text, at);
  }

  /** The end of the name of a request or a macro. */
  static int requestEnd(String line, int start) {
    int end = start;
    while (end < line.length() && " \t\\".indexOf(line.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  static int afterBlanks(String text, int from) {
    int at = from;
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    return at;
  }

  /** Splits a macro's arguments at spaces. Quotes group them, and a doubled quote is a quote. */
  static List<String> arguments(String text) {
    List<String> arguments = new ArrayList<>();
    for (int at = afterBlanks(text, 0); at < text.length(); at = afterBlanks(text, at)) {
      StringBuilder argument = new StringBuilder();
      char closer = text.charAt(at) == '"' ? '"' : ' ';
      at += closer == '"' ? 1 : 0;
      while (at < text.length()) {
        char c = text.charAt(at);
        int end = c == '\\' ? end(text, at) : at + 1;
        if (c == '"' && closer == '"' && text.startsWith("\"", end)) {
          argument.append(c);
          end++;
        } else if (c == closer) {
          at = end;
          break;
        } else {
          // Arguments are read in copy mode, where two backslashes are one.
          argument.append(text, text.startsWith("\\\\", at) ? at + 1 : at, end);
        }
        at = end;
      }
      arguments.add(argument.toString());
    }
    return arguments;
  }
}
