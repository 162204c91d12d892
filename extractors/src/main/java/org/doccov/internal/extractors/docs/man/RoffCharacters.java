package org.doccov.internal.extractors.docs.man;

/**
 * The control and escape characters, which a page may change. Lines are rewritten with the usual
 * ones as they are read, so nothing else needs to know.
 */
final class RoffCharacters {
  private static final char NO_ESCAPE = 0;

  private char control = '.';
  private char noBreakControl = '\'';
  private char escape = '\\';

  /** Takes {@code .cc}, {@code .c2}, {@code .ec} or {@code .eo}; no argument restores the usual. */
  void change(String request, String argument) {
    switch (request) {
      case "cc" -> control = argument.isEmpty() ? '.' : argument.charAt(0);
      case "c2" -> noBreakControl = argument.isEmpty() ? '\'' : argument.charAt(0);
      case "ec" -> escape = argument.isEmpty() ? '\\' : argument.charAt(0);
      default -> escape = NO_ESCAPE;
    }
  }

  String withUsualEscapes(String line) {
    if (escape == '\\') {
      return line;
    }
    String literal = line.replace("\\", "\\\\");
    return escape == NO_ESCAPE ? literal : literal.replace(escape, '\\');
  }

  String withUsualControl(String line) {
    char first = line.isEmpty() ? ' ' : line.charAt(0);
    if (first == control || first == noBreakControl) {
      return first == '.' || first == '\'' ? line : "." + line.substring(1);
    }
    return first == '.' || first == '\'' ? "\\&" + line : line;
  }
}
