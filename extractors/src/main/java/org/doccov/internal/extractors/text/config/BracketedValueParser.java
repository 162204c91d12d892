package org.doccov.internal.extractors.text.config;

import org.doccov.internal.Limits;
import org.doccov.spi.Lines;

/**
 * Reads JSON, YAML's flow collections, and TOML's arrays and inline tables. It allows what samples
 * and JSON5 add: comments, bare keys, gaps, and commas too many or too few.
 */
final class BracketedValueParser {
  private final ConfigDocument document;
  private final Lines lines;
  private final ConfigFormat format;
  private int line;
  private int at;
  private String text;

  BracketedValueParser(ConfigDocument document, ConfigFormat format, int line, int offset) {
    this.document = document;
    this.lines = document.lines();
    this.format = format;
    this.line = line;
    this.at = offset;
    this.text = line < lines.lineCount() ? lines.line(line) : "";
  }

  /** Reads a JSON text. A sample may show members without the object around them. */
  void readDocument() {
    while (skipBlanks()) {
      int end =
          ConfigText.isQuote(text, at)
              ? ConfigText.closingQuote(text, at + 1, text.charAt(at))
              : -1;
      if (end > 0 && text.startsWith(":", ConfigText.skipSpaces(text, end + 1))) {
        readMember(KeyParent.TOP, 0);
      } else if (text.charAt(at) == '{' || text.charAt(at) == '[') {
        readValue(KeyParent.TOP, 0);
      } else {
        skipUnreadLine();
      }
    }
  }

  /** Reads the value that starts here, and returns its last line. */
  int readOne(KeyParent parent) {
    readValue(parent, 0);
    int comment = ConfigText.skipSpaces(text, at);
    if (text.startsWith("#", comment)) {
      document.addComment(text.substring(comment + 1), line);
    }
    return line;
  }

  private void readValue(KeyParent parent, int nesting) {
    Limits.checkNesting(nesting, lines.location(line));
    char first = text.charAt(at);
    if (first != '{' && first != '[') {
      int start = line;
      String value = readScalar(",]}");
      parent.setValue(value);
      document.addValue(value, start);
      return;
    }
    int opening = line;
    at++;
    while (skipBlanks()) {
      if (text.charAt(at) == '}' || text.charAt(at) == ']') {
        at++;
        return;
      } else if (first == '{') {
        readMember(parent, nesting);
      } else {
        readValue(parent.element(), nesting + 1);
      }
    }
    document.addUnreadLine(opening);
  }

  private void readMember(KeyParent parent, int nesting) {
    int start = line;
    String name = readScalar(format == ConfigFormat.TOML ? "=,}]" : ":,}]");
    at = ConfigText.skipSpaces(text, at);
    if (!text.startsWith(format == ConfigFormat.TOML ? "=" : ":", at)) {
      // YAML allows a key without a value, as in {a, b}.
      if (format == ConfigFormat.YAML && ConfigText.isName(name)) {
        document.addKey(parent, name, start, false);
      } else if (!ConfigText.isGap(name)) {
        document.addUnreadLine(start);
      }
      return;
    }
    ConfigKey key = document.addKey(parent, name, start, false);
    at = ConfigText.skipSpaces(text, at + 1);
    if (!text.startsWith(",", at) && skipBlanks() && "}]".indexOf(text.charAt(at)) < 0) {
      readValue(KeyParent.of(key), nesting + 1);
    }
  }

  private String readScalar(String ends) {
    int start = at;
    if (format == ConfigFormat.TOML
        && (text.startsWith("\"\"\"", at) || text.startsWith("'''", at))) {
      return readQuoted(text.substring(at, at + 3));
    } else if (ConfigText.isQuote(text, at)) {
      return readQuoted(text.substring(at, at + 1));
    }
    int placeholders = 0;
    while (at < text.length()
        && (placeholders > 0 || ends.indexOf(text.charAt(at)) < 0)
        && !(at > start && text.charAt(at - 1) == ' ' && startsComment())) {
      placeholders +=
          text.startsWith("${", at) ? 1 : placeholders > 0 && text.charAt(at) == '}' ? -1 : 0;
      at++;
    }
    return text.substring(start, at).strip();
  }

  /** A JSON string ends with its line; the others may go on. */
  private String readQuoted(String quote) {
    int start = at;
    int close = closing(quote, at + quote.length());
    if (close >= 0) {
      at = close + quote.length();
      return ConfigText.unquote(text, start + quote.length() - 1, close);
    }
    StringBuilder value = new StringBuilder(text.substring(start + quote.length()));
    int opening = line;
    while (close < 0 && format != ConfigFormat.JSON && nextLine()) {
      close = closing(quote, 0);
      value.append('\n').append(text, 0, close < 0 ? text.length() : close);
    }
    if (close < 0) {
      document.addUnreadLine(opening);
    }
    at = close < 0 ? text.length() : close + quote.length();
    return value.toString();
  }

  private int closing(String quote, int from) {
    return quote.length() > 1
        ? text.indexOf(quote, from)
        : ConfigText.closingQuote(text, from, quote.charAt(0));
  }

  /** Passes white space, commas and comments. False at the end of the text. */
  private boolean skipBlanks() {
    while (true) {
      if (at >= text.length()) {
        if (!nextLine()) {
          return false;
        } else if (text.isBlank()) {
          document.addBlankLine();
        }
      } else if (text.charAt(at) == ',' || Character.isWhitespace(text.charAt(at))) {
        at++;
      } else if (startsComment()) {
        skipComment();
      } else {
        return true;
      }
    }
  }

  private boolean startsComment() {
    return text.charAt(at) == '#'
        || (format == ConfigFormat.JSON
            && (text.startsWith("//", at) || text.startsWith("/*", at)));
  }

  private void skipComment() {
    if (!text.startsWith("/*", at)) {
      document.addComment(text.substring(at + (text.charAt(at) == '#' ? 1 : 2)), line);
      at = text.length();
      return;
    }
    int opening = line;
    for (at += 2; text.indexOf("*/", at) < 0; ) {
      document.addComment(text.substring(at), line);
      if (!nextLine()) {
        document.addUnreadLine(opening);
        at = text.length();
        return;
      }
    }
    document.addComment(text.substring(at, text.indexOf("*/", at)), line);
    at = text.indexOf("*/", at) + 2;
  }

  private void skipUnreadLine() {
    document.addUnreadLine(line);
    at = text.length();
  }

  private boolean nextLine() {
    if (line + 1 >= lines.lineCount()) {
      return false;
    }
    text = lines.line(++line);
    at = 0;
    return true;
  }
}
