package org.doccov.internal.extractors.text.sed.regex;

import java.util.BitSet;
import java.util.List;

/** The characters that one step of a match may consume. */
final class CharSet {
  private static final int ASCII = 128;

  private final BitSet listed;
  private final List<CharClass> classes;
  private final boolean negated;
  private final boolean ignoreCase;
  private final boolean[] asciiMembers = new boolean[ASCII];

  CharSet(BitSet listed, List<CharClass> classes, boolean negated, boolean ignoreCase) {
    this.listed = listed;
    this.classes = classes;
    this.negated = negated;
    this.ignoreCase = ignoreCase;
    for (int c = 0; c < ASCII; c++) {
      asciiMembers[c] = lookUp(c);
    }
  }

  static CharSet of(int codePoint, boolean ignoreCase) {
    BitSet listed = new BitSet();
    listed.set(codePoint);
    return new CharSet(listed, List.of(), false, ignoreCase);
  }

  static CharSet of(CharClass named, boolean negated) {
    return new CharSet(new BitSet(), List.of(named), negated, false);
  }

  static CharSet any(boolean newlineToo) {
    BitSet leftOut = new BitSet();
    leftOut.set('\n', !newlineToo);
    return new CharSet(leftOut, List.of(), true, false);
  }

  /** The offset after the character at an offset, or -1 if there is none or it is no member. */
  int step(String text, int at) {
    if (at >= text.length()) {
      return -1;
    }
    char c = text.charAt(at);
    if (c < ASCII) {
      return asciiMembers[c] ? at + 1 : -1;
    }
    int codePoint = text.codePointAt(at);
    return lookUp(codePoint) ? at + Character.charCount(codePoint) : -1;
  }

  private boolean lookUp(int c) {
    boolean named =
        names(c)
            || (ignoreCase && (names(Character.toLowerCase(c)) || names(Character.toUpperCase(c))));
    return named != negated;
  }

  private boolean names(int c) {
    for (CharClass named : classes) {
      if (named.contains(c)) {
        return true;
      }
    }
    return listed.get(c);
  }
}
