package org.doccov.internal.texinfo.syntax;

/** Finds the ends of Texinfo's lexical units. Each {@code to} is where the search must stop. */
public final class TexinfoSyntax {
  /** An argument that is only shown or looked up is cut to this length, to bound the work. */
  public static final int SHOWN_CHARS = 256;

  /** It starts a comment; see "Comments" in the Texinfo manual. */
  private static final char DEL = 0x7F;

  private TexinfoSyntax() {}

  /** The end of the command name that starts at an offset; the offset itself if none does. */
  public static int nameEnd(String text, int from) {
    int at = from;
    while (at < text.length()) {
      char c = text.charAt(at);
      boolean alphanumeric =
          (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
      if (!alphanumeric && (at == from || (c != '-' && c != '_'))) {
        break;
      }
      at++;
    }
    return at;
  }

  public static boolean continuesName(char c) {
    return (c < 0x80 && Character.isLetterOrDigit(c)) || c == '-' || c == '_';
  }

  /** The command name that follows an offset, after any blanks; may be empty. */
  public static String nameAfter(String text, int from) {
    int start = skipBlanks(text, from);
    return text.substring(start, nameEnd(text, start));
  }

  public static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\f';
  }

  public static boolean isSpace(char c) {
    return isBlank(c) || c == '\n';
  }

  public static int skipBlanks(String text, int from) {
    int at = from;
    while (at < text.length() && isBlank(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Whether only blanks stand between the start of the line and an offset. */
  public static boolean startsLine(CharSequence text, int offset) {
    int at = offset;
    while (at > 0 && isBlank(text.charAt(at - 1))) {
      at--;
    }
    return at == 0 || text.charAt(at - 1) == '\n';
  }

  /** The offset of the next line break, or the end of the text. */
  public static int lineEnd(String text, int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  /** The name of the command that a line starts with; empty if it starts with none. */
  public static String leadingCommand(String text, int lineStart) {
    int at = skipBlanks(text, lineStart);
    return text.startsWith("@", at) ? text.substring(at + 1, nameEnd(text, at + 1)) : "";
  }

  /** Whether the line that starts at an offset is {@code @end block}. */
  public static boolean endsBlock(String text, int lineStart, String block) {
    int at = skipBlanks(text, lineStart);
    int afterEnd = at + "@end".length();
    return text.startsWith("@end", at)
        && skipBlanks(text, afterEnd) > afterEnd
        && nameAfter(text, afterEnd).equals(block);
  }

  /** The start of the next line after an offset that ends a block, or the end of the text. */
  public static int blockEnd(String text, int from, String block) {
    int line = lineEnd(text, from) + 1;
    while (line < text.length() && !endsBlock(text, line, block)) {
      line = lineEnd(text, line) + 1;
    }
    return Math.min(line, text.length());
  }

  /** Like {@link #blockEnd}, for a block that may hold others of its name. */
  public static int nestedBlockEnd(String text, int from, String block) {
    int depth = 1;
    int line = lineEnd(text, from) + 1;
    while (line < text.length() && !(endsBlock(text, line, block) && --depth == 0)) {
      depth += leadingCommand(text, line).equals(block) ? 1 : 0;
      line = lineEnd(text, line) + 1;
    }
    return Math.min(line, text.length());
  }

  /** Where the argument of a line command ends: at a comment or at the line break. */
  public static int argumentEnd(String text, int from, int to) {
    int at = from;
    while (at < to && text.charAt(at) != '\n' && text.charAt(at) != DEL && !isComment(text, at)) {
      at =
          text.charAt(at) == '@' && !text.startsWith("\n", at + 1)
              ? commandEnd(text, at, to)
              : at + 1;
    }
    return Math.min(at, to);
  }

  /** The argument of a line command, trimmed and without its comment. */
  public static String argument(String restOfLine) {
    return restOfLine.substring(0, argumentEnd(restOfLine, 0, restOfLine.length())).strip();
  }

  /**
   * Whether an offset lies in a comment that DEL starts. Searching all text for DEL is too slow.
   */
  public static boolean followsDel(String text, int offset) {
    int at = offset - 1;
    while (at >= 0
        && offset - at < SHOWN_CHARS
        && text.charAt(at) != '\n'
        && text.charAt(at) != DEL) {
      at--;
    }
    return at >= 0 && text.charAt(at) == DEL;
  }

  public static boolean isComment(String text, int at) {
    if (text.charAt(at) != '@' || !text.startsWith("c", at + 1)) {
      return false;
    }
    int end = nameEnd(text, at + 1);
    return end == at + 2 || (end == at + "@comment".length() && text.startsWith("comment", at + 1));
  }

  /** The end of the name of the command at an offset; for {@code @verb}, of its argument. */
  public static int commandEnd(String text, int at, int to) {
    if (text.startsWith("@verb{", at)) {
      int end = verbEnd(text, at + "@verb".length(), to);
      return end < 0 ? to : end;
    }
    return Math.min(to, Math.max(nameEnd(text, at + 1), at + 2));
  }

  /** The offset after the argument of {@code @verb} that opens at a brace, or -1. */
  public static int verbEnd(String text, int brace, int to) {
    for (int at = brace + 2; at + 1 < to; at++) {
      if (text.charAt(at) == text.charAt(brace + 1) && text.charAt(at + 1) == '}') {
        return at + 2;
      }
    }
    return -1;
  }

  /** The offset after the brace that closes the one at an offset, or {@code to} if none does. */
  public static int groupEnd(String text, int brace, int to) {
    int depth = 0;
    int at = brace;
    while (at < to) {
      char c = text.charAt(at);
      at = c == '@' ? commandEnd(text, at, to) : at + 1;
      if (c == '{') {
        depth++;
      } else if (c == '}' && --depth == 0) {
        break;
      }
    }
    return at;
  }

  /** The first line of text in the argument, braced or not, that follows a macro's name. */
  public static String firstLineOfArgument(String text, int nameEnd) {
    int start = skipBlanks(text, nameEnd);
    int to = Math.min(text.length(), start + SHOWN_CHARS);
    int end = to;
    if (text.startsWith("{", start)) {
      end = groupEnd(text, start++, to);
      end -= text.charAt(end - 1) == '}' ? 1 : 0;
      while (start < end && isSpace(text.charAt(start))) {
        start++;
      }
    }
    String argument = text.substring(start, end);
    return argument.substring(0, lineEnd(argument, 0)).strip();
  }

  /** The first of some characters that stands outside braces and commands, or {@code to}. */
  public static int find(String text, int from, int to, String characters) {
    int at = from;
    while (at < to && characters.indexOf(text.charAt(at)) < 0) {
      at =
          switch (text.charAt(at)) {
            case '@' -> commandEnd(text, at, to);
            case '{' -> groupEnd(text, at, to);
            default -> at + 1;
          };
    }
    return at;
  }
}
