package org.doccov.internal.extractors.sed;

import org.doccov.internal.extractors.sed.regex.PosixRegex;
import org.doccov.internal.extractors.sed.regex.SedFailure;
import org.jspecify.annotations.Nullable;

/** Parses addresses, and the delimited regexes that they share with the {@code s} command. */
final class SelectorParser {
  private SelectorParser() {}

  static Selector read(ScriptCursor script) {
    Address first = readAddress(script);
    Address last = null;
    if (first != null && script.take(',')) {
      script.skipBlanks();
      last = readRangeEnd(script);
    }
    if (first instanceof Address.Line line
        && line.number() == 0
        && !(last instanceof Address.Matching)) {
      throw new SedFailure("lines count from 1; only 0,/regex/ may start at 0");
    }
    boolean negated = script.take('!');
    script.skipBlanks();
    return new Selector(first, last, negated);
  }

  private static Address readRangeEnd(ScriptCursor script) {
    if (script.take('+')) {
      return new Address.Following(readNumber(script));
    } else if (script.take('~')) {
      return new Address.NextMultiple(readNumber(script));
    }
    Address last = readAddress(script);
    if (last == null) {
      throw new SedFailure(
          "an address is missing after the comma; add a line number, $ or /regex/");
    }
    return last;
  }

  private static @Nullable Address readAddress(ScriptCursor script) {
    if (script.atDigit()) {
      int number = readNumber(script);
      int step = script.take('~') ? readNumber(script) : 0;
      return step == 0 ? new Address.Line(number) : new Address.Every(number, step);
    } else if (script.take('$')) {
      script.skipBlanks();
      return new Address.LastLine();
    } else if (script.take('/')) {
      return readMatching(script, '/');
    }
    return script.take('\\') ? readMatching(script, script.readDelimiter("an address")) : null;
  }

  private static int readNumber(ScriptCursor script) {
    script.skipBlanks();
    int number = script.readNumber();
    script.skipBlanks();
    return number;
  }

  private static Address readMatching(ScriptCursor script, int delimiter) {
    String pattern = readPattern(script, delimiter);
    boolean ignoreCase = false;
    boolean multiline = false;
    while (script.atOneOf("IM \t")) {
      int flag = script.next();
      ignoreCase |= flag == 'I';
      multiline |= flag == 'M';
    }
    return new Address.Matching(compile(pattern, ignoreCase, multiline));
  }

  /** Reads a regex and its closing delimiter, which has no effect within brackets. */
  static String readPattern(ScriptCursor script, int delimiter) {
    StringBuilder pattern = new StringBuilder();
    for (int c = script.nextBefore(delimiter); c != delimiter; c = script.nextBefore(delimiter)) {
      if (c == '[') {
        pattern.append('[').append(script.readBracket());
      } else if (c == '\\') {
        int escaped = script.nextEscaped(delimiter);
        pattern.append(escaped == delimiter || escaped == '\n' ? "" : "\\");
        pattern.appendCodePoint(escaped);
      } else {
        pattern.appendCodePoint(c);
      }
    }
    return Escapes.resolve(pattern.toString());
  }

  /** Gives null for the empty regex. */
  static @Nullable PosixRegex compile(String pattern, boolean ignoreCase, boolean multiline) {
    if (pattern.isEmpty() && (ignoreCase || multiline)) {
      throw new SedFailure("the empty regex takes no I or M flag; write the regex out");
    }
    return pattern.isEmpty() ? null : new PosixRegex(pattern, ignoreCase, multiline);
  }
}
