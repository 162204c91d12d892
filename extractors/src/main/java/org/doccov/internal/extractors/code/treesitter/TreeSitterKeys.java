package org.doccov.internal.extractors.code.treesitter;

import java.util.List;
import java.util.Map;
import org.doccov.spi.Key;
import org.doccov.spi.Regex;

/** The keys of the {@code tree-sitter} extractor. */
final class TreeSitterKeys {
  static final Key<String> LANGUAGE =
      Key.text(
              "language",
              "The language of the files. Default: by each file's extension or first line.")
          .oneOf("cpp", "go", "javascript", "python", "rust", "typescript");
  static final Key<String> QUERY =
      Key.text("query", "A tree-sitter query. Each @id capture is an item.");
  static final Key<List<String>> SELECT =
      Key.texts("select", "The constructs to read, in place of a query.")
          .oneOf(
              "call",
              "row",
              "key",
              "element",
              "case",
              "member",
              "constant",
              "string",
              "function",
              "type");
  static final Key<Regex> OF =
      Key.regex(
          "of",
          "The name of the called function, or of the table, type or function that holds the construct.");
  static final Key<Regex> RECEIVER =
      Key.regex(
          "receiver",
          "The last name before a call's dot, or the name that a case is compared with.");
  static final Key<List<Regex>> PART =
      Key.regexes(
          "part", "The parts that hold the names. The first regex that matches any part counts.");
  static final Key<List<Regex>> WHERE =
      Key.regexes(
          "where", "Conditions that a construct must meet. Each is a regex for PART=VALUE.");
  static final Key<Regex> HIDDEN =
      Key.regex("hidden", "The condition under which an item needs no entry.");
  static final Key<Regex> ALIAS =
      Key.regex("alias", "The parts with further names, which need no entry.");
  static final Key<Regex> DEFAULT = Key.regex("default", "The part with the default value.");
  static final Key<String> DASHES =
      Key.text("dashes", "Reads options: their dashes are written, or two or one are added.")
          .oneOf("written", "two", "one");
  static final Key<Regex> LETTER = Key.regex("letter", "The parts with an option's letter.");
  static final Key<Regex> NEGATABLE =
      Key.regex("negatable", "The condition under which --no-NAME exists too.");
  static final Key<Map<String, String>> TAKES =
      Key.map(
          "takes",
          "Conditions for an option's argument: none, optional, required or unknown. The first that holds counts.");
  static final Key<List<String>> CONTAINS =
      Key.texts("contains", "Reads only the files that have one of these texts.");
  static final Key<Regex> BLANK =
      Key.regex("blank", "Text to hide from the parser, such as a macro.");
  static final Key<String> SYNTAX_ERRORS =
      Key.text(
              "syntax-errors",
              "What a syntax error that could hide an item gives: error, warning or off.")
          .oneOf("error", "warning", "off")
          .orElse("error");

  /** These make sense only with {@link #SELECT}. */
  static final List<Key<?>> OF_SELECT =
      List.of(OF, RECEIVER, PART, WHERE, HIDDEN, ALIAS, DEFAULT, DASHES, LETTER, NEGATABLE, TAKES);

  private TreeSitterKeys() {}
}
