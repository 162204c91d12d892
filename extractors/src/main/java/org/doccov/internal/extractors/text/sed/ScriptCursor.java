package org.doccov.internal.extractors.text.sed;

import org.doccov.internal.extractors.text.sed.regex.BracketParser;
import org.doccov.internal.extractors.text.sed.regex.SedException;

/** A position in the text of a script. */
final class ScriptCursor {
  static final int END = -1;

  private final String text;
  private int at;

  ScriptCursor(String text) {
    this.text = text;
  }

  int offset() {
    return at;
  }

  void moveTo(int offset) {
    at = offset;
  }

  int peek() {
    return at < text.length() ? text.codePointAt(at) : END;
  }

  int next() {
    int c = peek();
    at += c == END ? 0 : Character.charCount(c);
    return c;
  }

  boolean take(int expected) {
    boolean found = peek() == expected;
    if (found) {
      next();
    }
    return found;
  }

  boolean atOneOf(String characters) {
    return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
  }

  void skipAll(String characters) {
    while (atOneOf(characters)) {
      at++;
    }
  }

  void skipBlanks() {
    skipAll(" \t");
  }

  /** Reads up to one of some characters, or to the end. */
  String readUntil(String stops) {
    int start = at;
    while (at < text.length() && !atOneOf(stops)) {
      at++;
    }
    return text.substring(start, at);
  }

  boolean atDigit() {
    return atOneOf("0123456789");
  }

  /** Reads a number; 0 if no digit follows. One that is too large becomes the largest int. */
  int readNumber() {
    long value = 0;
    while (atDigit()) {
      value = Math.min(value * 10 + (next() - '0'), Integer.MAX_VALUE);
    }
    return (int) value;
  }

  /** Reads the rest of a bracket expression whose {@code [} was just read. */
  String readBracket() {
    int end = BracketParser.end(text, at - 1);
    if (end < 0) {
      throw new SedException("a [ is never closed; for a bracket itself, write \\[");
    }
    String rest = text.substring(at, end);
    at = end;
    return rest;
  }

  int readDelimiter(String what) {
    int delimiter = next();
    if (delimiter == END || delimiter == '\n' || delimiter == '\\') {
      throw new SedException(what + " needs a delimiter, such as /");
    }
    return delimiter;
  }

  /** The next character of a delimited text, which must end on its line. */
  int nextBefore(int delimiter) {
    int c = next();
    if (c == END || c == '\n') {
      throw new SedException("a closing " + Character.toString(delimiter) + " is missing; add it");
    }
    return c;
  }

  /** The character after a backslash in a delimited text, which may be a line break. */
  int nextEscaped(int delimiter) {
    return peek() == '\n' ? next() : nextBefore(delimiter);
  }
}
