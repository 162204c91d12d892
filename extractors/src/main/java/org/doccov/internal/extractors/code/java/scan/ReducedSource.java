package org.doccov.internal.extractors.code.java.scan;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * The tokens that the parser must see, on one line, and the line that each came from. JavaParser
 * makes objects for every blank and line break, so there are as few as can be.
 */
public final class ReducedSource {
  private final JavaTokens tokens;
  private final StringBuilder text = new StringBuilder();
  private int[] offsets = new int[64];
  private int[] lines = new int[64];
  private int changes;
  private int last = -1;
  private boolean hasEncodedLetters;
  private boolean hasCode;

  ReducedSource(JavaTokens tokens) {
    this.tokens = tokens;
  }

  void add(int token) {
    add(token, "");
  }

  private void add(int token, String insertion) {
    if (last >= 0 && !tokens.touch(last, token) && !isSeparator(last) && !isSeparator(token)) {
      text.append(' ');
    }
    text.append(insertion);
    hasEncodedLetters |= !insertion.isEmpty();
    last = token;
    hasCode |= tokens.kind(token) == '@';
    if (changes == 0 || lines[changes - 1] != tokens.line(token)) {
      if (changes == lines.length) {
        offsets = Arrays.copyOf(offsets, changes * 2);
        lines = Arrays.copyOf(lines, changes * 2);
      }
      offsets[changes] = text.length();
      lines[changes++] = tokens.line(token);
    }
    if (tokens.kind(token) == JavaTokens.TEXT_BLOCK) {
      addTextBlock(token);
    } else {
      int start = text.length();
      tokens.appendTo(text, token);
      hasEncodedLetters |=
          tokens.kind(token) == JavaTokens.WORD && ParserWorkarounds.encodeLetters(text, start);
    }
  }

  private boolean isSeparator(int token) {
    return switch (tokens.kind(token)) {
      case '(', ')', '{', '}', '[', ']', ';', ',' -> true;
      default -> false;
    };
  }

  private void addTextBlock(int token) {
    String block = tokens.text(token);
    String value = JavaEscapes.textBlockValue(block.substring(3, block.length() - 3));
    if (value == null) {
      throw tokens.malformed(
          tokens.line(token), "a text block must start on a new line and hold only Java's escapes");
    }
    text.append(JavaEscapes.literal(value));
  }

  /** Adds statements or expressions, less the bodies of lambdas that are not wanted. */
  void addCode(int from, int to, IntPredicate isWanted) {
    hasCode |= from < to;
    Map<Integer, String> insertions = ParserWorkarounds.insertions(tokens, from, to);
    for (int at = from; at < to; at++) {
      add(at, insertions.getOrDefault(at, ""));
      if (opensLambdaBody(at) && !isWanted.test(at)) {
        at = tokens.partner(at);
        add(at);
      }
    }
  }

  /**
   * A switch rule's block must stay, since it can assign to locals. It is never followed by ')',
   * ',' or ';'.
   */
  private boolean opensLambdaBody(int at) {
    return tokens.kind(at) == '{'
        && tokens.kind(at - 1) == '>'
        && tokens.kind(at - 2) == '-'
        && "),;".indexOf(tokens.kind(tokens.skip(at))) >= 0;
  }

  /** Whether there can be expressions, and not only the types and names of declarations. */
  public boolean hasCode() {
    return hasCode;
  }

  /**
   * The line where brackets are nested deepest. It is the best guess for an error that has no line.
   */
  int lineOfDeepestCode() {
    int depth = 0;
    int deepest = 0;
    int offset = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
      if (depth > deepest) {
        deepest = depth;
        offset = at;
      }
    }
    return lineAt(offset);
  }

  /** Whether names need {@link ParserWorkarounds#decodeLetters}. */
  boolean hasEncodedLetters() {
    return hasEncodedLetters;
  }

  /** The line in the file of the character at an offset of this text. */
  int lineAt(int offset) {
    int found = Arrays.binarySearch(offsets, 0, changes, offset);
    return changes == 0 ? 1 : lines[found >= 0 ? found : Math.max(0, -found - 2)];
  }

  String text() {
    return text.toString();
  }
}
