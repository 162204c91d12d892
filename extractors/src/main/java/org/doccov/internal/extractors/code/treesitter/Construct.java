package org.doccov.internal.extractors.code.treesitter;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Something in the code that may hold names, described in the same way for all languages.
 *
 * @param owners what the key {@code of} may match: a called function, a table, a type
 * @param receiver what a method is called on, or what a case is compared with
 * @param start where it begins for a reader, with its attributes
 * @param node the code in which a syntax error could hide one of its names
 * @param isPublic false for a declaration that a manual need not have
 */
record Construct(
    Kind kind,
    List<String> owners,
    String receiver,
    int start,
    SyntaxNode node,
    boolean isPublic,
    Supplier<List<Part>> parts) {
  enum Kind {
    CALL,
    ROW,
    KEY,
    ELEMENT,
    CASE,
    MEMBER,
    CONSTANT,
    STRING,
    FUNCTION,
    TYPE;

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** The part that holds the name, unless the rules say otherwise. */
    String usualPart() {
      return this == CALL || this == ROW ? "1" : "name";
    }

    boolean isDeclaration() {
      return this == MEMBER || this == CONSTANT || this == FUNCTION || this == TYPE;
    }
  }

  /**
   * An argument, field, tag, attribute or chained call of a construct.
   *
   * @param text its value if {@code isExpression} is false; null if the node tells it, and empty
   *     for a bare word such as {@code long}
   */
  record Part(String name, SyntaxNode node, @Nullable String text, boolean isExpression) {
    static Part expression(String name, SyntaxNode node) {
      return new Part(name, node, null, true);
    }

    static Part word(String name, SyntaxNode node, String text) {
      return new Part(name, node, text, false);
    }

    /** A part that is only there or not. */
    static Part bare(String name, SyntaxNode node) {
      return word(name, node, "");
    }

    List<ValueReader.Value> values(ValueReader reader) {
      return isExpression ? reader.strings(node) : List.of(new ValueReader.Value(text, node));
    }

    /** What conditions see: {@code name=value}, on one line and without quotes. */
    String condition() {
      String value =
          text != null ? text : node.end - node.start > LONGEST_CONDITION ? "..." : node.text();
      StringBuilder line = new StringBuilder(name).append('=');
      for (int i = 0; i < value.length(); i++) {
        char c = value.charAt(i);
        if ("\"'`".indexOf(c) < 0) {
          line.append(c == '\n' ? ' ' : c);
        }
      }
      return line.toString();
    }

    /** A longer value is a help text or a function, which no condition asks about. */
    private static final int LONGEST_CONDITION = 400;
  }
}
