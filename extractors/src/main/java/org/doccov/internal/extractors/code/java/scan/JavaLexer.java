package org.doccov.internal.extractors.code.java.scan;

import java.util.Arrays;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.text.IgnoreComments;
import org.doccov.spi.SourceText;

/**
 * Splits a Java file into {@link JavaTokens}, and refuses what hides where its declarations lie.
 */
public final class JavaLexer {
  private static final String PUNCTUATION = ";,.@=<>!~?:+-*/&|^%";
  private static final char END_OF_FILE_MARK = 0x1a;

  private final String file;
  private final char[] text;
  private final JavaTokens tokens;
  private int[] open = new int[32];
  private int depth;
  private int at;
  private int line = 1;
  private int lineOfLastToken;

  /** The last line of a {@code doccov:ignore} comment that no code has preceded or followed. */
  private int pendingIgnore;

  private JavaLexer(SourceText source) {
    this.file = source.file().name();
    this.text = JavaEscapes.unicode(source.text()).toCharArray();
    this.tokens = new JavaTokens(file, text);
  }

  public static JavaTokens read(SourceText source) {
    JavaLexer lexer = new JavaLexer(source);
    while (lexer.skipSpace()) {
      lexer.next();
    }
    if (lexer.depth > 0) {
      int opening = lexer.open[lexer.depth - 1];
      throw lexer.tokens.malformed(
          lexer.tokens.line(opening), "'" + lexer.tokens.kind(opening) + "' is never closed");
    }
    return lexer.tokens;
  }

  private boolean skipSpace() {
    for (int i = at; i < text.length; i++) {
      char c = text[i];
      if (c == '\n') {
        line++;
      } else if (c != ' ' && c != '\t' && c != '\r' && c != '\f' && c != END_OF_FILE_MARK) {
        at = i;
        return true;
      }
    }
    return false;
  }

  private void next() {
    char c = text[at];
    if (isWordPart(c)) {
      int end = at + 1;
      while (end < text.length && isWordPart(text[end])) {
        end++;
      }
      add(JavaTokens.WORD, end);
    } else if (c == '(' || c == '[' || c == '{') {
      open(add(c, at + 1));
    } else if (c == ')' || c == ']' || c == '}') {
      close(add(c, at + 1));
    } else if (c == '/' && (charAt(at + 1) == '/' || charAt(at + 1) == '*')) {
      comment(charAt(at + 1) == '*');
    } else if (isTripleQuote(at)) {
      textBlock();
    } else if (c == '"' || c == '\'') {
      quoted(c);
    } else if (PUNCTUATION.indexOf(c) >= 0) {
      add(c, at + 1);
    } else {
      String shown = c > ' ' && c < 0x7f ? "'" + c + "'" : String.format("U+%04X", (int) c);
      throw tokens.malformed(line, shown + " cannot stand outside a string or comment");
    }
  }

  private static boolean isWordPart(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || c == '_'
        || c == '$'
        || (c >= 0x80 && (Character.isJavaIdentifierPart(c) || Character.isSurrogate(c)));
  }

  private char charAt(int index) {
    return index < text.length ? text[index] : '\n';
  }

  private int add(char kind, int end) {
    if (pendingIgnore > 0) {
      tokens.ignores().add(line, pendingIgnore < line);
      pendingIgnore = 0;
    }
    int index = tokens.add(kind, at, end, line);
    at = end;
    lineOfLastToken = line;
    return index;
  }

  private void open(int bracket) {
    if (depth == Limits.NESTING) {
      throw new DoccovException(
          new Location(file, line),
          "brackets are nested more than "
              + Limits.NESTING
              + " deep; flatten the code, or leave the file out with 'exclude'");
    }
    if (depth == open.length) {
      open = Arrays.copyOf(open, depth * 2);
    }
    open[depth++] = bracket;
  }

  private void close(int bracket) {
    char kind = tokens.kind(bracket);
    if (depth == 0) {
      throw tokens.malformed(line, "'" + kind + "' closes nothing");
    }
    int opening = open[--depth];
    if (tokens.kind(opening) != (kind == ')' ? '(' : kind == ']' ? '[' : '{')) {
      throw tokens.malformed(
          tokens.line(opening),
          "'" + tokens.kind(opening) + "' is still open at the '" + kind + "' on line " + line);
    }
    tokens.pair(opening, bracket);
  }

  private void comment(boolean block) {
    int start = at;
    int firstLine = line;
    boolean mayBeDirective = false;
    int i = at + 2;
    for (; i < text.length; i++) {
      char c = text[i];
      if (c > ':') {
        continue;
      }
      if (block ? c == '*' && charAt(i + 1) == '/' : c == '\n' || c == '\r') {
        break;
      }
      if (c == '\n') {
        line++;
      } else if (c == ':') {
        mayBeDirective |= text[i - 1] == 'v';
      }
    }
    if (block && i == text.length) {
      throw tokens.malformed(firstLine, "a comment is never closed");
    }
    at = block ? i + 2 : i;
    if (mayBeDirective && IgnoreComments.isDirective(new String(text, start, i - start))) {
      if (lineOfLastToken == firstLine) {
        tokens.ignores().add(firstLine, false);
      } else {
        pendingIgnore = line;
      }
    }
  }

  private void quoted(char quote) {
    int i = at + 1;
    while (charAt(i) != quote) {
      i += charAt(i) == '\\' ? 1 : 0;
      if (charAt(i++) == '\n') {
        throw tokens.malformed(line, "the literal that " + quote + " opens is never closed");
      }
    }
    add(JavaTokens.QUOTED, i + 1);
  }

  private void textBlock() {
    int breaks = 0;
    int i = at + 3;
    while (!isTripleQuote(i)) {
      if (i >= text.length) {
        throw tokens.malformed(line, "a text block is never closed");
      }
      i += text[i] == '\\' ? 1 : 0;
      breaks += charAt(i++) == '\n' ? 1 : 0;
    }
    add(JavaTokens.TEXT_BLOCK, i + 3);
    line += breaks;
    lineOfLastToken = line;
  }

  private boolean isTripleQuote(int index) {
    return charAt(index) == '"' && charAt(index + 1) == '"' && charAt(index + 2) == '"';
  }
}
