package org.doccov.internal.extractors.code.treesitter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Replaces the functions that cannot hold a wanted call by stubs of the same length, which parse
 * many times faster. It goes by indentation, and so may cut wrongly; the result then has a syntax
 * error, and the caller parses the true text.
 */
final class UnreadFunctions {
  /**
   * What opens and closes a string or comment of several lines. A stub must not take one of a pair.
   */
  private static final List<String> DELIMITERS = List.of("\"\"\"", "'''", "`");

  /** A text as long as the true one, and the stretches after its stubs, which the parser skips. */
  record Reduced(String text, List<SyntaxTree.Span> gaps) {}

  private UnreadFunctions() {}

  /** The stub starts with the language's keyword for a function, and ends in a comment. */
  static Reduced replace(String text, BitSet marks, String stub) {
    String keyword = stub.substring(0, stub.indexOf(' ') + 1);
    char[] chars = text.toCharArray();
    List<SyntaxTree.Span> gaps = new ArrayList<>();
    for (int at = text.indexOf(keyword); at >= 0; at = text.indexOf(keyword, at + 1)) {
      int lineStart = at;
      while (lineStart > 0 && isIndent(chars[lineStart - 1])) {
        lineStart--;
      }
      if (lineStart == 0 || chars[lineStart - 1] == '\n') {
        int mark = marks.nextSetBit(at);
        int end = endOfBody(text, at, at - lineStart);
        if ((mark < 0 || mark >= end) && end - at > stub.length()) {
          if (isBalanced(text.substring(at, end))) {
            gaps.add(new SyntaxTree.Span(at + stub.length(), end));
            stub.getChars(0, stub.length(), chars, at);
          }
          at = end;
        }
      }
    }
    return new Reduced(new String(chars), gaps);
  }

  private static boolean isIndent(char c) {
    return c == ' ' || c == '\t';
  }

  /**
   * The end of the last line that is indented further, or closes a bracket. Comments after it stay.
   */
  private static int endOfBody(String text, int start, int indent) {
    int end = lineEnd(text, start);
    for (int line = end + 1; line < text.length(); ) {
      int first = line;
      while (first < text.length() && isIndent(text.charAt(first))) {
        first++;
      }
      int next = lineEnd(text, first);
      if (first < next && text.charAt(first) != '#' && !text.startsWith("//", first)) {
        if (first - line < indent
            || (first - line == indent && ")}".indexOf(text.charAt(first)) < 0)) {
          break;
        }
        end = next;
      }
      line = next + 1;
    }
    return end;
  }

  private static int lineEnd(String text, int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  private static boolean isBalanced(String code) {
    for (String delimiter : DELIMITERS) {
      if (count(code, delimiter) % 2 == 1) {
        return false;
      }
    }
    return count(code, "/*") == count(code, "*/");
  }

  private static int count(String code, String delimiter) {
    int count = 0;
    for (int at = code.indexOf(delimiter);
        at >= 0;
        at = code.indexOf(delimiter, at + delimiter.length())) {
      count++;
    }
    return count;
  }
}
