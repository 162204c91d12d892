package org.doccov.internal.extractors.text.sed.regex;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Reads a bracket expression (POSIX Base Definitions, 9.3.5). A backslash is ordinary in it. */
public final class BracketParser {
  private static final int WHOLE_CLASS = -1;

  private final String pattern;
  private final BitSet listed = new BitSet();
  private final Set<CharClass> classes = EnumSet.noneOf(CharClass.class);
  private int at;

  private BracketParser(String pattern) {
    this.pattern = pattern;
  }

  /** The offset after the bracket expression that opens at an offset, or -1 if it never closes. */
  public static int end(String text, int open) {
    int at = text.startsWith("^", open + 1) ? open + 2 : open + 1;
    for (int first = at; at < text.length(); at++) {
      if (text.charAt(at) == ']' && at > first) {
        return at + 1;
      }
      if (opensName(text, at)) {
        at = nameEnd(text, at) + 1;
        if (at == 0) {
          return -1;
        }
      }
    }
    return -1;
  }

  private static boolean opensName(String text, int at) {
    return text.startsWith("[:", at) || text.startsWith("[.", at) || text.startsWith("[=", at);
  }

  private static int nameEnd(String text, int open) {
    return text.indexOf(text.charAt(open + 1) + "]", open + 2);
  }

  /** Parses what stands between the outer brackets. */
  static CharSet parse(String inside, boolean ignoreCase, boolean multiline) {
    boolean negated = inside.startsWith("^");
    String members = negated ? inside.substring(1) : inside;
    if (members.length() > 2
        && members.startsWith(":")
        && members.endsWith(":")
        && CharClass.named(members.substring(1, members.length() - 1)) != null) {
      throw new SedException("a class needs two pairs of brackets; write [[" + members + "]]");
    }
    BracketParser parser = new BracketParser(members);
    while (parser.at < members.length()) {
      parser.readMember();
    }
    if (negated && multiline) {
      parser.listed.set('\n');
    }
    return new CharSet(parser.listed, List.copyOf(parser.classes), negated, ignoreCase);
  }

  private void readMember() {
    int start = at;
    int low = readElement();
    if (atRangeDash()) {
      at++;
      int high = readElement();
      if (low == WHOLE_CLASS || high < low || atRangeDash()) {
        throw new SedException(
            "the range "
                + pattern.substring(start, at)
                + " is not valid; for a hyphen itself, put it last in the brackets");
      }
      listed.set(low, high + 1);
    } else if (low != WHOLE_CLASS) {
      listed.set(low);
    }
  }

  private boolean atRangeDash() {
    return at + 1 < pattern.length() && pattern.charAt(at) == '-';
  }

  private int readElement() {
    if (!opensName(pattern, at)) {
      int c = pattern.codePointAt(at);
      at += Character.charCount(c);
      return c;
    }
    char kind = pattern.charAt(at + 1);
    int end = nameEnd(pattern, at);
    String name = pattern.substring(at + 2, end);
    at = end + 2;
    if (kind != ':') {
      if (name.codePointCount(0, name.length()) != 1) {
        throw new SedException("[" + kind + name + kind + "] is not known; name one character");
      }
      return name.codePointAt(0);
    }
    CharClass named = CharClass.named(name);
    if (named == null) {
      throw new SedException(
          "there is no class [:"
              + name
              + ":]; use alnum, alpha, blank, cntrl, digit, graph, lower, print, punct, space,"
              + " upper or xdigit");
    }
    classes.add(named);
    return WHOLE_CLASS;
  }
}
