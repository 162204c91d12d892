package org.doccov.internal.extractors.java;

import java.util.Arrays;

/**
 * The tokens that the parser must see, on one line, and the line that each came from. JavaParser
 * makes objects for every blank and line break, so there are as few as can be.
 */
final class ThinText {
  /** Wraps an enum within a method body, which JavaParser takes only as a member. */
  static final String ENUM_HOLDER = "$EnumHolder";

  private final Tokens tokens;
  private final StringBuilder text = new StringBuilder();
  private int[] offsets = new int[64];
  private int[] lines = new int[64];
  private int changes;
  private int last = -1;

  ThinText(Tokens tokens) {
    this.tokens = tokens;
  }

  void add(int token) {
    if (last >= 0 && !tokens.touch(last, token) && !isSeparator(last) && !isSeparator(token)) {
      text.append(' ');
    }
    last = token;
    if (changes == 0 || lines[changes - 1] != tokens.line(token)) {
      if (changes == lines.length) {
        offsets = Arrays.copyOf(offsets, changes * 2);
        lines = Arrays.copyOf(lines, changes * 2);
      }
      offsets[changes] = text.length();
      lines[changes++] = tokens.line(token);
    }
    if (tokens.kind(token) == Tokens.TEXT_BLOCK) {
      addTextBlock(token);
    } else {
      tokens.appendTo(text, token);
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
    String value = Escapes.textBlockValue(block.substring(3, block.length() - 3));
    if (value == null) {
      throw tokens.malformed(
          tokens.line(token), "a text block must start on a new line and hold only Java's escapes");
    }
    text.append(Escapes.literal(value));
  }

  /** Adds code as it stands, which may hold statements. */
  void addCode(int from, int to) {
    int holderStart = nextEnum(from, to);
    int at = from;
    while (at < to) {
      if (at == holderStart) {
        text.append("class " + ENUM_HOLDER + "{");
        int body = new Header(tokens, at, to).end;
        int end = body < to ? tokens.skip(body) : to;
        while (at <= body && at < to) {
          add(at++);
        }
        addCode(at, end);
        text.append('}');
        at = end;
        holderStart = nextEnum(at, to);
      } else {
        add(at++);
      }
    }
  }

  /** Where the next enum's declaration starts, modifiers included; -1 if there is none. */
  private int nextEnum(int from, int to) {
    for (int at = from; at < to; at++) {
      if (tokens.startsEnum(at)) {
        int start = at;
        while (start > from && "{};:([".indexOf(tokens.kind(start - 1)) < 0) {
          start = Math.max(from, tokens.partner(start - 1));
        }
        return start;
      }
    }
    return -1;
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
