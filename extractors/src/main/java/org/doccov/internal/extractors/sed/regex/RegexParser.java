package org.doccov.internal.extractors.sed.regex;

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

  Node parse() {
    Node tree = choice(0);
    if (at < pattern.length()) {
      throw new SedFailure("a \\) closes no group; for a parenthesis itself, write )");
    }
    return tree;
  }

  int groupCount() {
    return groupCount;
  }

  boolean hasBackReferences() {
    return hasBackReferences;
  }

  private Node choice(int depth) {
    checkDepth(depth);
    List<Node> alternatives = new ArrayList<>();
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
    return new Node.Choice(alternatives);
  }

  private Node sequence(int depth) {
    List<Node> parts = new ArrayList<>();
    if (take("^")) {
      parts.add(new Node.Assertion(multiline ? Anchor.LINE_START : Anchor.TEXT_START));
    }
    while (!atBranchEnd()) {
      // Where nothing precedes that could repeat, atom() reads a repetition mark as itself.
      Node atom = atom(depth);
      parts.add(atom instanceof Node.Assertion ? atom : repeats(atom, depth));
    }
    return new Node.Sequence(parts);
  }

  private boolean atBranchEnd() {
    return at == pattern.length() || pattern.startsWith("\\|", at) || pattern.startsWith("\\)", at);
  }

  private Node atom(int depth) {
    int c = next();
    if (c == '\\') {
      return escape(depth);
    } else if (c == '.') {
      return new Node.OneOf(CharSet.any(!multiline));
    } else if (c == '[') {
      return bracket();
    } else if (c == '$' && atBranchEnd()) {
      return new Node.Assertion(multiline ? Anchor.LINE_END : Anchor.TEXT_END);
    }
    return literal(c);
  }

  private Node literal(int c) {
    boolean hasCases = Character.toLowerCase(c) != Character.toUpperCase(c);
    return ignoreCase && hasCases ? new Node.OneOf(CharSet.of(c, true)) : new Node.Literal(c);
  }

  private Node bracket() {
    int end = BracketParser.end(pattern, at - 1);
    if (end < 0) {
      throw new SedFailure("a [ is never closed; for a bracket itself, write \\[");
    }
    String inside = pattern.substring(at, end - 1);
    at = end;
    return new Node.OneOf(BracketParser.parse(inside, ignoreCase, multiline));
  }

  private Node escape(int depth) {
    if (at == pattern.length()) {
      throw new SedFailure("a regex ends with a backslash; for a backslash itself, write \\\\");
    }
    int c = next();
    return switch (c) {
      case '(' -> group(depth);
      case '{' -> throw new SedFailure("a \\{ has nothing to repeat; for a brace itself, write {");
      case 'w', 'W' -> new Node.OneOf(CharSet.of(CharClass.WORD, c == 'W'));
      case 's', 'S' -> new Node.OneOf(CharSet.of(CharClass.SPACE, c == 'S'));
      case '<' -> new Node.Assertion(Anchor.WORD_START);
      case '>' -> new Node.Assertion(Anchor.WORD_END);
      case 'b' -> new Node.Assertion(Anchor.WORD_EDGE);
      case 'B' -> new Node.Assertion(Anchor.NOT_WORD_EDGE);
      case '`' -> new Node.Assertion(Anchor.TEXT_START);
      case '\'' -> new Node.Assertion(Anchor.TEXT_END);
      default -> c >= '1' && c <= '9' ? backReference(c - '0') : literal(c);
    };
  }

  private Node group(int depth) {
    int number = ++groupCount;
    Node body = choice(depth + 1);
    if (!take("\\)")) {
      throw new SedFailure("a \\( is never closed; add \\), or write ( for a parenthesis itself");
    }
    closedGroups.set(number);
    return new Node.Group(number, body);
  }

  private Node backReference(int group) {
    if (!closedGroups.get(group)) {
      throw new SedFailure("\\" + group + " names no earlier group; mark one with \\( and \\)");
    }
    hasBackReferences = true;
    return new Node.BackReference(group);
  }

  private Node repeats(Node atom, int depth) {
    Node node = atom;
    for (int stacked = depth; ; stacked++) {
      checkDepth(stacked);
      if (take("*")) {
        node = new Node.Repeat(node, 0, Node.Repeat.UNBOUNDED);
      } else if (take("\\+")) {
        node = new Node.Repeat(node, 1, Node.Repeat.UNBOUNDED);
      } else if (take("\\?")) {
        node = new Node.Repeat(node, 0, 1);
      } else if (take("\\{")) {
        node = interval(node);
      } else {
        return node;
      }
    }
  }

  private Node interval(Node body) {
    int start = at;
    int min = count(0);
    int max = take(",") ? count(Node.Repeat.UNBOUNDED) : min;
    if (at == start || !take("\\}") || (max != Node.Repeat.UNBOUNDED && max < min)) {
      throw new SedFailure(
          "a \\{ starts no valid count; write \\{2\\}, \\{2,\\} or \\{2,5\\}, or { for a brace itself");
    }
    return new Node.Repeat(body, min, max);
  }

  private int count(int whenAbsent) {
    int start = at;
    int value = 0;
    while (at < pattern.length() && CharClass.DIGIT.contains(pattern.charAt(at))) {
      value = value * 10 + (next() - '0');
      if (value > MOST_REPEATS) {
        throw new SedFailure("a count is over the limit of " + MOST_REPEATS + "; use * instead");
      }
    }
    return at == start ? whenAbsent : value;
  }

  private static void checkDepth(int depth) {
    if (depth > Limits.NESTING) {
      throw new SedFailure("a regex nests more than " + Limits.NESTING + " deep; simplify it");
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
