package org.doccov.internal.texinfo.expand;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;
import org.jspecify.annotations.Nullable;

/** Reads the arguments of a call, unexpanded. Each method gives null if a brace is never closed. */
final class MacroArguments {
  private MacroArguments() {}

  /** The rules are those of "Invoking Macros" and "Line Macros" in the Texinfo manual. */
  static @Nullable List<String> of(TexinfoMacro macro, InputStack input) {
    if (macro.takesLine()) {
      return words(input, macro.arity());
    } else if (input.opensBrace()) {
      return braced(input, macro.arity(), '\\');
    }
    return macro.arity() == 1 ? List.of(input.restOfLine().stripLeading()) : List.of();
  }

  /**
   * Reads past the closing brace. The last argument takes any further commas.
   *
   * @param quote what protects a brace or a comma: a backslash in macro calls, else an at sign
   */
  static @Nullable List<String> braced(InputStack input, int count, char quote) {
    List<String> arguments = new ArrayList<>(2);
    StringBuilder argument = new StringBuilder();
    int depth = 1;
    for (int c = input.read(); c != InputStack.END; c = input.read()) {
      if (c == quote && isProtected(input.peek(), quote)) {
        argument.append(quote == '@' ? "@" : "").append((char) input.read());
      } else if (c == '}' && --depth == 0) {
        arguments.add(argument.toString());
        return arguments;
      } else if (c == ',' && depth == 1 && arguments.size() + 1 < count) {
        arguments.add(argument.toString());
        argument.setLength(0);
      } else if (argument.length() > 0 || !TexinfoSyntax.isSpace((char) c)) {
        depth += c == '{' ? 1 : 0;
        argument.append((char) c);
      }
    }
    return null;
  }

  private static boolean isProtected(int c, char quote) {
    return c == quote || c == '{' || c == '}' || c == ',';
  }

  /** The last argument takes the rest of the line. */
  private static @Nullable List<String> words(InputStack input, int count) {
    String line = continuedLine(input);
    if (line == null) {
      return null;
    }
    List<String> arguments = new ArrayList<>();
    int at = TexinfoSyntax.skipBlanks(line, 0);
    while (arguments.size() < count && at < line.length()) {
      boolean last = arguments.size() + 1 == count;
      int end = last ? line.length() : TexinfoSyntax.find(line, at, line.length(), " \t");
      String word = line.substring(at, end).stripTrailing();
      boolean group = word.startsWith("{") && word.endsWith("}");
      arguments.add(
          group && TexinfoSyntax.groupEnd(word, 0, word.length()) == word.length()
              ? word.substring(1, word.length() - 1)
              : word);
      at = TexinfoSyntax.skipBlanks(line, end);
    }
    return arguments;
  }

  /** A line goes on within braces and after a final at sign. A comment is left unread. */
  private static @Nullable String continuedLine(InputStack input) {
    StringBuilder line = new StringBuilder();
    int depth = 0;
    while (input.hasText()) {
      if (depth <= 0
          && (input.peek() == '\n' || TexinfoSyntax.isComment(input.top().text, input.top().at))) {
        break;
      }
      int c = input.read();
      line.append((char) c);
      if (c == '@' && input.hasText()) {
        line.append((char) input.read());
      }
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
    }
    return depth > 0 ? null : line.toString();
  }
}
