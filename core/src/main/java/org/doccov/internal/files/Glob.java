package org.doccov.internal.files;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.doccov.api.DoccovException;

/**
 * A pattern with {@code *}, {@code ?}, {@code [a-z]}, {@code [!a-z]} and {@code {a,b}}, matched
 * against a whole identifier or one name of a path.
 */
public final class Glob {
  /** Each pair of braces multiplies the alternatives, so a short glob could ask for millions. */
  private static final int MAX_ALTERNATIVES = 1000;

  private final List<String> alternatives;

  public Glob(String pattern) {
    this.alternatives = expandBraces(composed(pattern));
  }

  /** File systems differ in how they store accents; names are compared in the composed form. */
  public static String composed(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x300) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      }
    }
    return name;
  }

  public static boolean hasWildcards(String pattern) {
    return pattern.indexOf('*') >= 0 || pattern.indexOf('?') >= 0 || pattern.indexOf('[') >= 0;
  }

  /** The patterns without braces that a pattern stands for. */
  public static List<String> expandBraces(String pattern) {
    List<String> done = new ArrayList<>();
    Deque<String> pending = new ArrayDeque<>(List.of(pattern));
    while (!pending.isEmpty()) {
      String next = pending.remove();
      int open = innermostChoice(next);
      if (open < 0) {
        done.add(next);
        continue;
      }
      int close = next.indexOf('}', open);
      for (String choice : next.substring(open + 1, close).split(",", -1)) {
        pending.add(next.substring(0, open) + choice + next.substring(close + 1));
      }
      if (pending.size() > MAX_ALTERNATIVES) {
        throw new DoccovException(
            "the glob '"
                + pattern
                + "' has over "
                + MAX_ALTERNATIVES
                + " alternatives; use * in place of some");
      }
    }
    return done;
  }

  private static int innermostChoice(String pattern) {
    for (int open = pattern.lastIndexOf('{');
        open >= 0;
        open = pattern.lastIndexOf('{', open - 1)) {
      int comma = pattern.indexOf(',', open);
      if (comma >= 0 && comma < pattern.indexOf('}', open)) {
        return open;
      }
    }
    return -1;
  }

  /** A text also matches if it is the pattern letter for letter, as {@code operator[]} is. */
  public boolean matches(String text) {
    for (String alternative : alternatives) {
      if (alternative.equals(text) || matchesWithoutBraces(alternative, text)) {
        return true;
      }
    }
    return false;
  }

  /** Goes back only to the latest star, so no pattern takes exponential time. */
  public static boolean matchesWithoutBraces(String pattern, String text) {
    int p = 0;
    int afterStar = -1;
    int starEnd = 0;
    for (int t = 0; t < text.length(); ) {
      if (p < pattern.length() && pattern.charAt(p) == '*') {
        afterStar = ++p;
        starEnd = t;
        continue;
      }
      int next = p < pattern.length() ? afterOne(pattern, p, text.charAt(t)) : -1;
      if (next >= 0) {
        p = next;
        t++;
      } else if (afterStar >= 0) {
        p = afterStar;
        t = ++starEnd;
      } else {
        return false;
      }
    }
    while (p < pattern.length() && pattern.charAt(p) == '*') {
      p++;
    }
    return p == pattern.length();
  }

  /** The index after the pattern's element at {@code p} if it matches {@code c}, else -1. */
  private static int afterOne(String pattern, int p, char c) {
    char element = pattern.charAt(p);
    int close = element == '[' ? pattern.indexOf(']', p + 2) : -1;
    if (close < 0) {
      return element == '?' || element == c ? p + 1 : -1;
    }
    boolean negated = pattern.charAt(p + 1) == '!' || pattern.charAt(p + 1) == '^';
    boolean inSet = false;
    for (int i = negated ? p + 2 : p + 1; i < close; ) {
      boolean range = i + 2 < close && pattern.charAt(i + 1) == '-';
      inSet |=
          range ? pattern.charAt(i) <= c && c <= pattern.charAt(i + 2) : pattern.charAt(i) == c;
      i += range ? 3 : 1;
    }
    return inSet != negated ? close + 1 : -1;
  }
}
