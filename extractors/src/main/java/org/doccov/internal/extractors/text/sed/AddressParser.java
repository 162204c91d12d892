package org.doccov.internal.extractors.text.sed;

import org.doccov.internal.extractors.text.sed.regex.PosixRegex;
import org.doccov.internal.extractors.text.sed.regex.SedException;
import org.jspecify.annotations.Nullable;

/** Parses addresses, and the delimited regexes that they share with the {@code s} command. */
final class AddressParser {
  private AddressParser() {}

  static AddressRange read(ScriptCursor script) {
    SedAddress first = readAddress(script);
    SedAddress last = null;
    if (first != null && script.take(',')) {
      script.skipBlanks();
      last = readRangeEnd(script);
    }
    if (first instanceof SedAddress.Line line
        && line.number() == 0
        && !(last instanceof SedAddress.Matching)) {
      throw new SedException("lines count from 1; only 0,/regex/ may start at 0");
    }
    boolean negated = script.take('!');
    script.skipBlanks();
    return new AddressRange(first, last, negated);
  }

  private static SedAddress readRangeEnd(ScriptCursor script) {
    if (script.take('+')) {
      return new SedAddress.Following(readNumber(script));
    } else if (script.take('~')) {
      return new SedAddress.NextMultiple(readNumber(script));
    }
    SedAddress last = readAddress(script);
    if (last == null) {
      throw new SedException(
          "an address is missing after the comma; add a line number, $ or /regex/");
    }
    return last;
  }

  private static @Nullable SedAddress readAddress(ScriptCursor script) {
    if (script.atDigit()) {
      int number = readNumber(script);
      int step = script.take('~') ? readNumber(script) : 0;
      return step == 0 ? new SedAddress.Line(number) : new SedAddress.Every(number, step);
    } else if (script.take('$')) {
      script.skipBlanks();
      return new SedAddress.LastLine();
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

  private static SedAddress readMatching(ScriptCursor script, int delimiter) {
    String pattern = readPattern(script, delimiter);
    boolean ignoreCase = false;
    boolean multiline = false;
    while (script.atOneOf("IM \t")) {
      int flag = script.next();
      ignoreCase |= flag == 'I';
      multiline |= flag == 'M';
    }
    return new SedAddress.Matching(compile(pattern, ignoreCase, multiline));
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
    return SedEscapes.resolve(pattern.toString());
  }

  /** Gives null for the empty regex. */
  static @Nullable PosixRegex compile(String pattern, boolean ignoreCase, boolean multiline) {
    if (pattern.isEmpty() && (ignoreCase || multiline)) {
      throw new SedException("the empty regex takes no I or M flag; write the regex out");
    }
    return pattern.isEmpty() ? null : new PosixRegex(pattern, ignoreCase, multiline);
  }
}
