package org.doccov.internal.extractors.code.c.items;

import java.util.List;
import org.doccov.internal.extractors.code.c.scan.CLexer;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.values.CCall;
import org.doccov.internal.extractors.code.c.values.CTable;
import org.doccov.internal.extractors.code.c.values.ScannedValues;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.doccov.spi.Source;
import org.jspecify.annotations.Nullable;

/** Says how far a {@code c-table} or {@code c-call} source got, if it yields nothing. */
final class EmptyExplanations {
  private EmptyExplanations() {}

  /** For a file with tables or calls that the keys select. */
  static String ofFound(
      Options options, ScannedValues file, List<CTable> tables, List<CCall> calls) {
    if (tables.isEmpty()) {
      CCall call = calls.get(0);
      return String.join(
          "",
          call.name(),
          " was found at ",
          file.text().locationAt(call.row().start()).toString(),
          ", but no call that counts has a constant as argument ",
          options.get(CallKeys.ARGUMENT).toString());
    }
    CTable table = tables.get(0);
    return String.join(
        "",
        "the table '",
        table.name(),
        "' was found at ",
        file.text().locationAt(table.offset()).toString(),
        ", but no row that counts has a string or a character in field ",
        TableKeys.fieldText(options));
  }

  static String ofNotFound(Source source, boolean readsCalls) {
    Options options = source.options();
    Regex within = options.find(RowKeys.WITHIN);
    String inFunction = within == null ? "" : " within '" + within + "'";
    if (within != null && firstWord(source, within) == null) {
      return "no function in the files matches '" + within + "'";
    }
    Key<Regex> key =
        readsCalls
            ? CallKeys.FUNCTION
            : options.has(TableKeys.VARIABLE)
                ? TableKeys.VARIABLE
                : options.has(TableKeys.TYPE) ? TableKeys.TYPE : TableKeys.CONSTANTS;
    Regex regex = options.find(key);
    if (regex == null) {
      return "'select: " + options.get(CallKeys.SELECT) + "' finds no literal" + inFunction;
    }
    String found = firstWord(source, regex);
    if (found == null) {
      return "no name in the files matches '" + key.name() + ": " + regex + "'";
    }
    return switch (key.name()) {
      case "function" -> found + ", but is never called with arguments" + inFunction;
      case "variable" ->
          "the variable "
              + found
              + ", but is no array or object with an initializer in braces"
              + (options.has(TableKeys.TYPE) ? " and of that type" : "")
              + inFunction;
      case "type" ->
          "the type "
              + found
              + ", but no array or object of it has an initializer in braces"
              + inFunction;
      default -> found + ", but is no string";
    };
  }

  /** As in "'keys' was found at a.c:3"; null if no word matches. */
  private static @Nullable String firstWord(Source source, Regex regex) {
    List<String> found =
        source.eachFile(
            file -> {
              CText text = new CText(file);
              WordMatcher words = new WordMatcher(regex, text);
              CLexer lexer = new CLexer(text);
              for (CToken token = lexer.next();
                  token.kind() != CToken.Kind.END;
                  token = lexer.next()) {
                if (token.isName() && words.matches(token)) {
                  return List.of(
                      "'" + token.text() + "' was found at " + text.locationAt(token.offset()));
                }
              }
              return List.of();
            });
    return found.isEmpty() ? null : found.get(0);
  }
}
