package org.doccov.internal.extractors.code.c.scan;

import java.util.List;
import org.doccov.internal.extractors.code.c.scan.CToken.Kind;
import org.jspecify.annotations.Nullable;

/** Cuts text into preprocessing tokens (C17 6.4). Autoconf's {@code @NAME@} counts as a word. */
public final class CLexer {
  /** Longer than any real name; it keeps the joining of spliced lines linear. */
  private static final int MAX_SPLICED_WORD = 256;

  private static final boolean[] IN_WORD = new boolean[256];
  private static final String[] SYMBOLS = new String[128];
  private static final String[] LONG_SYMBOLS =
      "... ## && || == != <= >= << >> -> :: ++ --".split(" ", -1);

  static {
    for (char c = 0; c < SYMBOLS.length; c++) {
      IN_WORD[c] = Character.isLetterOrDigit(c) || c == '_' || c == '$';
      SYMBOLS[c] = String.valueOf(c);
    }
  }

  private final String text;
  private final byte[] bytes;
  private final TextSkipper skipper;
  private final int base;
  private int position;
  private int flags;

  public CLexer(CText source) {
    this(source, 0, true);
    flags = CToken.STARTS_LINE;
  }

  private CLexer(CText source, int from, boolean takesNotes) {
    this.text = source.text();
    this.bytes = source.bytes();
    this.skipper = new TextSkipper(source, takesNotes);
    this.position = from;
    this.base = source.base();
  }

  /** Reads part of a text again, without repeating its warnings and ignore comments. */
  static CLexer from(CText source, int offset) {
    return new CLexer(source, offset, false);
  }

  int position() {
    return position;
  }

  public CToken next() {
    skipSpace(false);
    return read();
  }

  /** The next token of a directive; an end mark at the end of its line. */
  CToken nextInLine() {
    skipSpace(true);
    return at(position) == '\n' ? CToken.mark(Kind.END, base + position) : read();
  }

  public void skipLine() {
    position = skipper.toEndOfDirective(position);
  }

  /**
   * The text up to a character on this line, as in {@code <stdio.h>}; empty if it does not come.
   */
  String textUpTo(char end) {
    int at = position;
    while (at < bytes.length && bytes[at] != end && bytes[at] != '\n') {
      at++;
    }
    return at(at) == end ? text.substring(position, at) : "";
  }

  /**
   * The text between the quotes of each string from here on, but for the names of included files.
   */
  public List<String> remainingStrings() {
    return skipper.strings(position);
  }

  void skipData() {
    position = DataSkipper.afterData(bytes, position, skipper);
  }

  /** Passes over all but braces and directives. */
  CToken nextBraceOrDirective() {
    return readAt(skipper.toBraceOrDirective(position));
  }

  CToken nextDirective() {
    return readAt(skipper.toDirective(position));
  }

  private CToken readAt(int offset) {
    position = offset;
    flags = at(offset) == '#' ? CToken.STARTS_LINE : 0;
    return read();
  }

  int at(int offset) {
    return offset < bytes.length ? bytes[offset] & 0xFF : 0;
  }

  private void skipSpace(boolean stopAtLineEnd) {
    int at = position;
    while (at < bytes.length) {
      int c = bytes[at] & 0xFF;
      if (c == '\n' && !skipper.isSpliced(at)) {
        if (stopAtLineEnd) {
          break;
        }
        flags |= CToken.STARTS_LINE;
        at++;
      } else if (c <= ' ' || c == '\\' || ((c >= 0x80 || c == '?') && isWideSpace(at))) {
        at++;
      } else {
        int end = c == '/' ? skipper.afterComment(at) : at;
        if (end == at) {
          break;
        }
        at = end;
      }
    }
    flags |= at > position ? CToken.AFTER_SPACE : 0;
    position = at;
  }

  private boolean isWideSpace(int at) {
    char c = text.charAt(at);
    return Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
  }

  private CToken read() {
    int start = position;
    if (start >= bytes.length) {
      return CToken.mark(Kind.END, base + bytes.length);
    }
    int c = at(start);
    if (isDigit(c) || (c == '.' && isDigit(at(start + 1)))) {
      return take(Kind.NUMBER, afterNumber(start));
    }
    if (IN_WORD[c]) {
      CToken word = plainWord(start);
      if (word != null) {
        return word;
      }
    } else if (c != '"' && c != '\'' && c != '@' && c != '?' && c < 0x80) {
      return punctuation(c);
    }
    return readUnusual(start, c);
  }

  /** Null if the word goes on with other characters, or is the prefix of a literal. */
  private @Nullable CToken plainWord(int start) {
    byte[] all = bytes;
    int end = start;
    while (end < all.length && IN_WORD[all[end] & 0xFF]) {
      end++;
    }
    int next = at(end);
    if (next >= 0x80 || next == '"' || next == '\'' || next == '@' || next == '?' || next == '\\') {
      return null;
    }
    String word = text.substring(start, end);
    CToken token =
        new CToken(Kind.WORD, word, word, (char) 0, CKeyword.of(word), base + start, flags, null);
    position = end;
    flags = 0;
    return token;
  }

  private CToken readUnusual(int start, int c) {
    int end = afterWord(start);
    int quote = at(end);
    if ((quote == '"' || quote == '\'') && isLiteralPrefix(start, end)) {
      int literalEnd = skipper.afterLiteral(end);
      if (literalEnd > end) {
        return take(quote == '"' ? Kind.STRING : Kind.CHARACTER, literalEnd);
      }
    }
    if (end == start) {
      return punctuation(c);
    } else if (quote == '"' && at(end - 1) == 'R' && skipper.startsRawString(end)) {
      return take(Kind.STRING, skipper.afterLiteral(end));
    }
    String word = text.substring(start, end);
    while (at(end) == '\\'
        && at(end + 1) == '\n'
        && IN_WORD[at(end + 2)]
        && word.length() < MAX_SPLICED_WORD) {
      int resumed = end + 2;
      end = afterWord(resumed);
      word += text.substring(resumed, end);
    }
    return take(Kind.WORD, word, end);
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private boolean isLiteralPrefix(int start, int end) {
    return end == start
        || (end == start + 1 && "LuU".indexOf(at(start)) >= 0)
        || (end == start + 2 && text.startsWith("u8", start));
  }

  private int afterWord(int start) {
    byte[] all = bytes;
    int at = start;
    while (true) {
      while (at < all.length && IN_WORD[all[at] & 0xFF]) {
        at++;
      }
      int c = at(at);
      int end = c == '@' ? afterSubstitution(at) : c >= 0x80 || c == '?' ? afterLetter(at) : at;
      if (end == at) {
        return at;
      }
      at = end;
    }
  }

  private int afterLetter(int at) {
    int letter = text.codePointAt(at);
    return Character.isLetterOrDigit(letter) ? at + Character.charCount(letter) : at;
  }

  private int afterSubstitution(int start) {
    int at = start + 1;
    while (IN_WORD[at(at)]) {
      at++;
    }
    return at > start + 1 && at(at) == '@' ? at + 1 : start;
  }

  private int afterNumber(int start) {
    int at = start + 1;
    while (IN_WORD[at(at)]
        || at(at) == '.'
        || (at(at) == '\'' && IN_WORD[at(at + 1)])
        || ((at(at) == '+' || at(at) == '-') && "eEpP".indexOf(at(at - 1)) >= 0)) {
      at++;
    }
    return at;
  }

  private CToken punctuation(int c) {
    if (c == '#' && (flags & CToken.STARTS_LINE) != 0) {
      return take(Kind.DIRECTIVE, "#", position + 1);
    }
    int second = at(position + 1);
    if (second == '%' || second == '?' || second == ':') {
      skipper.warnOfTrigraph(position, (flags & CToken.STARTS_LINE) != 0);
    }
    if ((second == c && c != '(' && c != ')') || second == '=' || second == '>') {
      for (String symbol : LONG_SYMBOLS) {
        if (text.startsWith(symbol, position)) {
          return take(Kind.PUNCTUATION, symbol, position + symbol.length());
        }
      }
    }
    if (c < 0x80 && c != '?') {
      CToken token =
          new CToken(
              Kind.PUNCTUATION,
              SYMBOLS[c],
              SYMBOLS[c],
              (char) c,
              CKeyword.NONE,
              base + position++,
              flags,
              null);
      flags = 0;
      return token;
    }
    // Manuals typeset the three dots as one character.
    return text.charAt(position) == '…'
        ? take(Kind.PUNCTUATION, "...", position + 1)
        : take(Kind.PUNCTUATION, position + 1);
  }

  private CToken take(Kind kind, int end) {
    return take(kind, text.substring(position, end), end);
  }

  private CToken take(Kind kind, String spelling, int end) {
    CToken token = CToken.of(kind, spelling, base + position, flags);
    position = end;
    flags = 0;
    return token;
  }
}
