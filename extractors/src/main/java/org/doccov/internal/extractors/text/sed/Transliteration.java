package org.doccov.internal.extractors.text.sed;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.doccov.internal.extractors.text.sed.regex.SedException;
import org.doccov.internal.extractors.text.sed.regex.SedLimits;

/** The argument of {@code y}: what each code point becomes. */
record Transliteration(Map<Integer, Integer> mapping) implements SedCommand.Argument {

  /** Looking a character up costs about as much as one command. */
  private static final int STEPS_PER_CHAR = 4;

  static Transliteration read(ScriptCursor script) {
    int delimiter = script.readDelimiter("'y'");
    int[] from = readCharacters(script, delimiter);
    int[] to = readCharacters(script, delimiter);
    if (from.length != to.length) {
      throw new SedException(
          "the two sides of 'y' differ in length; give each character one partner");
    }
    Map<Integer, Integer> mapping = new HashMap<>();
    for (int i = 0; i < from.length; i++) {
      mapping.putIfAbsent(from[i], to[i]);
    }
    return new Transliteration(mapping);
  }

  private static int[] readCharacters(ScriptCursor script, int delimiter) {
    StringBuilder text = new StringBuilder();
    for (int c = script.nextBefore(delimiter); c != delimiter; c = script.nextBefore(delimiter)) {
      if (c != '\\') {
        text.appendCodePoint(c);
      } else if (script.peek() == delimiter || script.atOneOf("\\\n")) {
        text.appendCodePoint(script.next());
      } else {
        text.append(Objects.requireNonNullElse(SedEscapes.read(script), "\\"));
      }
    }
    return text.codePoints().toArray();
  }

  SedBuffer apply(SedBuffer space, SedLimits budget) {
    String text = space.text();
    SedBuffer result = new SedBuffer("", space.originAt(0), budget);
    for (int at = 0; at < text.length(); ) {
      int origin = space.originAt(at);
      StringBuilder changed = new StringBuilder();
      for (int end = space.runEnd(at); at < end; ) {
        int c = text.codePointAt(at);
        changed.appendCodePoint(mapping.getOrDefault(c, c));
        at += Character.charCount(c);
      }
      budget.spend(STEPS_PER_CHAR * changed.length());
      result.append(changed.toString(), origin);
    }
    return result;
  }
}
