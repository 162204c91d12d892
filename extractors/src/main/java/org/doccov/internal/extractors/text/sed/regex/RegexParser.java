package org.doccov.internal.extractors.text.sed.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.doccov.internal.Limits;

/** Parses a basic regular expression (POSIX Base Definitions, 9.3) with GNU's extensions. */
final class RegexParser {
  /** RE_DUP_MAX, as GNU has it. */
  private static final int MOST_REPEATS = 32_767;

  private final String pattern;
  private final boolean ignoreCase;
  private final boolean multiline;
  private final BitSet closedGroups = new BitSet();
  private int at;
  private int groupCount;
  private boolean hasBackReferences;

  RegexParser(String pattern, boolean ignoreCase, boolean multiline) {
    this.pattern = pattern;
    this.ignoreCase = ignoreCase;
    this.multiline = multiline;
  }

  RegexNode parse() {
    RegexNode tree = choice(0);
    if (at < pattern.length()) {
      throw new SedException("a \\) closes no group; for a parenthesis itself, write )");
    }
    return tree;
  }

  int groupCount() {
    return groupCount;
  }

  boolean hasBackReferences() {
    return hasBackReferences;
  }

  private RegexNode choice(int depth) {
    checkDepth(depth);
    List<RegexNode> alternatives = new ArrayList<>();
    boolean startsEmpty = atBranchEnd();
    do {
      alternatives.add(sequence(depth));
    } while (take("\\|"));
    if (alternatives.size() == 1) {
      return alternatives.get(0);
    }
    if (startsEmpty) {
      // In \(\|a\), POSIX and GNU sed both prefer the text to the empty string.
      Collections.swap(alternatives, 0, 1);
    }
    return new RegexNode.Choice(alternatives);
  }

  private RegexNode sequence(int depth) {
    List<RegexNode> parts = new ArrayList<>();
    if (take("^")) {
      parts.add(
          new RegexNode.Assertion(multiline ? RegexAnchor.LINE_START : RegexAnchor.TEXT_START));
    }
    while (!atBranchEnd()) {
      // Where nothing precedes that could repeat, atom() reads a repetition mark as itself.
      RegexNode atom = atom(depth);
      parts.add(atom instanceof RegexNode.Assertion ? atom : repeats(atom, depth));
    }
    return new RegexNode.Sequence(parts);
  }

  private boolean atBranchEnd() {
    return at == pattern.length() || pattern.startsWith("\\|", at) || pattern.startsWith("\\)", at);
  }

  private RegexNode atom(int depth) {
    int c = next();
    if (c == '\\') {
      return escape(depth);
    } else if (c == '.') {
      return new RegexNode.OneOf(CharSet.any(!multiline));
    } else if (c == '[') {
      return bracket();
    } else if (c == '$' && atBranchEnd()) {
      return new RegexNode.Assertion(multiline ? RegexAnchor.LINE_END : RegexAnchor.TEXT_END);
    }
    return literal(c);
  }

  private RegexNode literal(int c) {
    boolean hasCases = Character.toLowerCase(c) != Character.toUpperCase(c);
    return ignoreCase && hasCases
        ? new RegexNode.OneOf(CharSet.of(c, true))
        : new RegexNode.Literal(c);
  }

  private RegexNode bracket() {
    int end = BracketParser.end(pattern, at - 1);
    if (end < 0) {
      throw new SedException("a [ is never closed; for a bracket itself, write \\[");
    }
    String inside = pattern.substring(at, end - 1);
    at = end;
    return new RegexNode.OneOf(BracketParser.parse(inside, ignoreCase, multiline));
  }

  private RegexNode escape(int depth) {
    if (at == pattern.length()) {
      throw new SedException("a regex ends with a backslash; for a backslash itself, write \\\\");
    }
    int c = next();
    return switch (c) {
      case '(' -> group(depth);
      case '{' ->
          throw new SedException("a \\{ has nothing to repeat; for a brace itself, write {");
      case 'w', 'W' -> new RegexNode.OneOf(CharSet.of(CharClass.WORD, c == 'W'));
      case 's', 'S' -> new RegexNode.OneOf(CharSet.of(CharClass.SPACE, c == 'S'));
      case '<' -> new RegexNode.Assertion(RegexAnchor.WORD_START);
      case '>' -> new RegexNode.Assertion(RegexAnchor.WORD_END);
      case 'b' -> new RegexNode.Assertion(RegexAnchor.WORD_EDGE);
      case 'B' -> new RegexNode.Assertion(RegexAnchor.NOT_WORD_EDGE);
      case '`' -> new RegexNode.Assertion(RegexAnchor.TEXT_START);
      case '\'' -> new RegexNode.Assertion(RegexAnchor.TEXT_END);
      default -> c >= '1' && c <= '9' ? backReference(c - '0') : literal(c);
    };
  }

  private RegexNode group(int depth) {
    int number = ++groupCount;
    RegexNode body = choice(depth + 1);
    if (!take("\\)")) {
      throw new SedException("a \\( is never closed; add \\), or write ( for a parenthesis itself");
    }
    closedGroups.set(number);
    return new RegexNode.Group(number, body);
  }

  private RegexNode backReference(int group) {
    if (!closedGroups.get(group)) {
      throw new SedException("\\" + group + " names no earlier group; mark one with \\( and \\)");
    }
    hasBackReferences = true;
    return new RegexNode.BackReference(group);
  }

  private RegexNode repeats(RegexNode atom, int depth) {
    RegexNode node = atom;
    for (int stacked = depth; ; stacked++) {
      checkDepth(stacked);
      if (take("*")) {
        node = new RegexNode.Repeat(node, 0, RegexNode.Repeat.UNBOUNDED);
      } else if (take("\\+")) {
        node = new RegexNode.Repeat(node, 1, RegexNode.Repeat.UNBOUNDED);
      } else if (take("\\?")) {
        node = new RegexNode.Repeat(node, 0, 1);
      } else if (take("\\{")) {
        node = interval(node);
      } else {
        return node;
      }
    }
  }

  private RegexNode interval(RegexNode body) {
    int start = at;
    int min = count(0);
    int max = take(",") ? count(RegexNode.Repeat.UNBOUNDED) : min;
    if (at == start || !take("\\}") || (max != RegexNode.Repeat.UNBOUNDED && max < min)) {
      throw new SedException(
          "a \\{ starts no valid count; write \\{2\\}, \\{2,\\} or \\{2,5\\}, or { for a brace itself");
    }
    return new RegexNode.Repeat(body, min, max);
  }

  private int count(int whenAbsent) {
    int start = at;
    int value = 0;
    while (at < pattern.length() && CharClass.DIGIT.contains(pattern.charAt(at))) {
      value = value * 10 + (next() - '0');
      if (value > MOST_REPEATS) {
        throw new SedException("a count is over the limit of " + MOST_REPEATS + "; use * instead");
      }
    }
    return at == start ? whenAbsent : value;
  }

  private static void checkDepth(int depth) {
    if (depth > Limits.NESTING) {
      throw new SedException("a regex nests more than " + Limits.NESTING + " deep; simplify it");
    }
  }

  private int next() {
    int c = pattern.codePointAt(at);
    at += Character.charCount(c);
    return c;
  }

  private boolean take(String expected) {
    boolean found = pattern.startsWith(expected, at);
    if (found) {
      at += expected.length();
    }
    return found;
  }
}
