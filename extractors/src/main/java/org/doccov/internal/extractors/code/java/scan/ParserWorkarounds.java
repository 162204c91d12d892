package org.doccov.internal.extractors.code.java.scan;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.doccov.internal.extractors.code.java.model.Primitives;

/** Rewords valid Java that JavaParser refuses, in ways that change no item. */
final class ParserWorkarounds {
  /** Precedes the four hex digits of a letter: JavaParser's alphabet is older than Java's. */
  private static final String LETTER = "$Letter";

  /**
   * The name of the class that wraps an enum within a method body, since JavaParser takes an enum
   * only as a member. No class of a user can have this name.
   */
  static final String ENUM_HOLDER = " ";

  private static final String ENCODED_ENUM_HOLDER = LETTER + "0020";

  private ParserWorkarounds() {}

  /** The text to put before some of the tokens of a piece of code. */
  static Map<Integer, String> insertions(JavaTokens tokens, int from, int to) {
    Map<Integer, String> before = new HashMap<>();
    for (int at = from; at < to; at++) {
      if (tokens.startsEnum(at)) {
        int body = new MemberHeader(tokens, at, to).end;
        before.merge(
            statementStart(tokens, from, at), "class " + ENCODED_ENUM_HOLDER + "{", String::concat);
        before.put(body < to ? tokens.skip(body) : to, "}");
        at = body;
      } else if (tokens.is(at, "instanceof")) {
        // JavaParser refuses a primitive type in a pattern, so it becomes a class's name.
        int type = tokens.is(at + 1, "final") ? at + 2 : at + 1;
        if (type < to && Primitives.isPrimitive(tokens.text(type))) {
          before.put(type, "$");
        }
      } else if (tokens.is(at, "case")) {
        encloseConditional(tokens, at + 1, to, before);
      }
    }
    return before;
  }

  private static int statementStart(JavaTokens tokens, int floor, int within) {
    int start = within;
    while (start > floor
        && "{};:([".indexOf(tokens.kind(start - 1)) < 0
        && !tokens.startsEnum(start - 1)) {
      start = Math.max(floor, tokens.partner(start - 1));
    }
    return start;
  }

  /** In {@code case X x when a ? b : c ->}, JavaParser would take c for a lambda's parameter. */
  private static void encloseConditional(
      JavaTokens tokens, int label, int to, Map<Integer, String> before) {
    int start = label;
    int questions = 0;
    int colons = 0;
    for (int at = label;
        at < to && colons <= questions && !tokens.is(at, "case");
        at = tokens.skip(at)) {
      char kind = tokens.kind(at);
      if (kind == '-' && tokens.kind(at + 1) == '>') {
        if (colons > 0) {
          before.put(start, "(");
          before.put(at, ")");
        }
        return;
      } else if (kind == '?' && tokens.kind(at - 1) != '<' && tokens.kind(at - 1) != ',') {
        questions++;
      } else if (kind == ':') {
        colons++;
      } else if (start == label && tokens.is(at, "when") && at > label) {
        start = at + 1;
      }
    }
  }

  /**
   * Encodes the letters outside ASCII, and the dollar signs, of the name that ends the text.
   * Returns whether there were any.
   */
  static boolean encodeLetters(StringBuilder text, int start) {
    for (int at = start; at < text.length(); at++) {
      if (needsEncoding(text.charAt(at))) {
        String rest = text.substring(at);
        text.setLength(at);
        for (int i = 0; i < rest.length(); i++) {
          char c = rest.charAt(i);
          if (needsEncoding(c)) {
            text.append(LETTER).append(HexFormat.of().toHexDigits(c));
          } else {
            text.append(c);
          }
        }
        return true;
      }
    }
    return false;
  }

  /** A dollar sign could otherwise be taken for the start of an encoded letter. */
  private static boolean needsEncoding(char c) {
    return c >= 0x80 || c == '$';
  }

  static String decodeLetters(String name) {
    return JavaEscapes.unicode(name.replace(LETTER, "\\u"));
  }
}
