package org.doccov.internal.extractors.text.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.spi.Lines;

/** Reads the formats that have a key and its value on a line: properties, INI, TOML and .env. */
final class AssignmentParser {
  private final ConfigDocument document;
  private final Lines lines;
  private final ConfigFormat format;
  private final Map<String, KeyParent> tables = new HashMap<>();
  private KeyParent section = KeyParent.TOP;

  /** A section that is commented out holds only keys that are so too. */
  private KeyParent commentedSection = KeyParent.TOP;

  private int line;

  /** The indentation of the last key, if deeper lines go on with its value. */
  private int valueIndent = Integer.MAX_VALUE;

  AssignmentParser(ConfigDocument document, ConfigFormat format) {
    this.document = document;
    this.lines = document.lines();
    this.format = format;
  }

  void read() {
    for (; line < lines.lineCount(); line++) {
      String text = lines.line(line);
      int start = ConfigText.indent(text);
      if (start == text.length()) {
        document.addBlankLine();
      } else if (commentMarks().indexOf(text.charAt(start)) >= 0) {
        readComment(text, start);
      } else if (isSectionLine(text, start)) {
        section = readSection(text, start, false);
        commentedSection = section;
        valueIndent = Integer.MAX_VALUE;
      } else {
        readAssignment(text, afterExport(text, start));
      }
    }
  }

  private String commentMarks() {
    return format == ConfigFormat.PROPERTIES ? "#!" : format == ConfigFormat.INI ? "#;" : "#";
  }

  private int afterExport(String text, int start) {
    return format != ConfigFormat.PROPERTIES
            && text.startsWith("export ", start)
            && !text.startsWith("export =", start)
        ? ConfigText.skipSpaces(text, start + "export".length())
        : start;
  }

  private boolean isSectionLine(String text, int start) {
    String head = text.substring(start, ConfigText.commentStart(text, start + 1, "#;")).strip();
    return (format == ConfigFormat.INI || format == ConfigFormat.TOML || document.isSample())
        && head.length() > 2
        && head.startsWith("[")
        && head.endsWith("]")
        && !ConfigText.isGap(head);
  }

  private KeyParent readSection(String text, int start, boolean commentedOut) {
    String head = text.substring(start, ConfigText.commentStart(text, start + 1, "#;")).strip();
    int brackets = head.startsWith("[[") && head.endsWith("]]") ? 2 : 1;
    String name = head.substring(brackets, head.length() - brackets).strip();
    // Git writes a subsection as [remote "origin"].
    List<String> names =
        format == ConfigFormat.TOML
            ? dottedNames(name)
            : List.of(name.replace(" \"", ".").replace("\"", ""));
    KeyParent table = enterTables(KeyParent.TOP, names, commentedOut);
    if (brackets == 2 && !table.path().endsWith("[*]")) {
      KeyParent element = table.element();
      tables.put(table.path(), element);
      return element;
    }
    return table;
  }

  /** A table is one key, however many lines name it. */
  private KeyParent enterTables(KeyParent from, List<String> names, boolean commentedOut) {
    KeyParent table = from;
    for (String name : names) {
      String path = table.path().isEmpty() ? name : table.path() + "." + name;
      KeyParent known = tables.get(path);
      if (known == null) {
        ConfigKey key = document.addKey(table, name, line, commentedOut);
        key.setHoldsKeys();
        known = KeyParent.of(key);
        tables.put(path, known);
      }
      table = known;
    }
    return table;
  }

  private static List<String> dottedNames(String text) {
    List<String> names = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      at = ConfigText.skipSpaces(text, at);
      int close =
          ConfigText.isQuote(text, at)
              ? ConfigText.closingQuote(text, at + 1, text.charAt(at))
              : -1;
      int dot = text.indexOf('.', Math.max(at, close));
      int end = dot < 0 ? text.length() : dot;
      names.add(close > 0 ? ConfigText.unquote(text, at, close) : text.substring(at, end).strip());
      at = end + 1;
    }
    return names;
  }

  private void readAssignment(String text, int start) {
    int separator = separator(text, start);
    String name = text.substring(start, separator).strip();
    boolean isBare = separator == text.length() || "=:".indexOf(text.charAt(separator)) < 0;
    if (start > valueIndent && (isBare || !ConfigText.isName(name))) {
      document.addValue(text.strip(), line);
    } else if (!isKey(name, isBare)) {
      document.addUnreadLine(line);
    } else {
      KeyParent key = addKey(section, name, false);
      valueIndent = format == ConfigFormat.INI ? start : Integer.MAX_VALUE;
      readValue(key, text, ConfigText.skipSpaces(text, isBare ? separator : separator + 1));
    }
  }

  private boolean isKey(String name, boolean isBare) {
    return switch (format) {
      case PROPERTIES ->
          !name.isEmpty() && (!document.isSample() || (!isBare && ConfigText.isName(name)));
      case TOML ->
          !isBare
              && (ConfigText.isName(name.replace(" . ", "."))
                  || name.matches("[\\w-]+")
                  || name.contains("\"")
                  || name.contains("'"));
      // Samba has spaces in its keys, and MySQL has keys without values.
      case INI -> ConfigText.isName(isBare ? name : name.replace(' ', '_'));
      default -> !isBare && ConfigText.isName(name);
    };
  }

  /** The offset of the sign after a key, or else of what follows a key that has none. */
  private int separator(String text, int start) {
    String signs = format == ConfigFormat.PROPERTIES || format == ConfigFormat.INI ? "=:" : "=";
    int end =
        format == ConfigFormat.PROPERTIES
            ? text.length()
            : ConfigText.commentStart(text, start + 1, commentMarks());
    for (int at = start; at < end; at++) {
      char c = text.charAt(at);
      if (signs.indexOf(c) >= 0) {
        return at;
      } else if (format == ConfigFormat.TOML && ConfigText.isQuote(text, at)) {
        int close = ConfigText.closingQuote(text, at + 1, c);
        at = close < 0 ? end : close;
      } else if (format == ConfigFormat.PROPERTIES && Character.isWhitespace(c)) {
        return ConfigText.skipSpaces(text, at);
      } else if (c == '\\') {
        at++;
      }
    }
    return end;
  }

  private KeyParent addKey(KeyParent parent, String name, boolean commentedOut) {
    List<String> names =
        format == ConfigFormat.TOML ? dottedNames(name) : List.of(ConfigText.unescape(name));
    KeyParent table = enterTables(parent, names.subList(0, names.size() - 1), commentedOut);
    return KeyParent.of(document.addKey(table, names.get(names.size() - 1), line, commentedOut));
  }

  private void readValue(KeyParent key, String text, int start) {
    boolean isBracketed = text.startsWith("[", start) || text.startsWith("{", start);
    if ((format == ConfigFormat.TOML && isBracketed)
        || ((format == ConfigFormat.TOML || format == ConfigFormat.ENV)
            && ConfigText.isQuote(text, start))) {
      line = new BracketedValueParser(document, ConfigFormat.TOML, line, start).readOne(key);
      return;
    }
    StringBuilder whole = new StringBuilder();
    String part = plainValue(text, start);
    while (endsInBackslash(part) && line + 1 < lines.lineCount() && format != ConfigFormat.TOML) {
      whole.append(part, 0, part.length() - 1);
      document.addValue(part, line++);
      part = lines.line(line).strip();
    }
    document.addValue(part, line);
    whole.append(part);
    key.setValue(
        format == ConfigFormat.PROPERTIES
            ? ConfigText.unescape(whole.toString())
            : whole.toString());
  }

  /** The rest of a line, less its comment. In a real properties file, all of it is the value. */
  private String plainValue(String text, int start) {
    if (format == ConfigFormat.PROPERTIES && !document.isSample()) {
      return text.substring(start).strip();
    }
    int close =
        ConfigText.isQuote(text, start)
            ? ConfigText.closingQuote(text, start + 1, text.charAt(start))
            : -1;
    int end =
        ConfigText.commentStart(
            text, Math.max(start, close), format == ConfigFormat.INI ? "#;" : "#");
    if (end < text.length()) {
      document.addComment(text.substring(end + 1), line);
    }
    String value = text.substring(start, end).strip();
    return value.length() == close - start + 1 && close > 0
        ? text.substring(start + 1, close)
        : value;
  }

  private static boolean endsInBackslash(String text) {
    int count = 0;
    while (count < text.length() && text.charAt(text.length() - 1 - count) == '\\') {
      count++;
    }
    return count % 2 == 1;
  }

  private void readComment(String text, int mark) {
    int afterMark = mark;
    while (afterMark < text.length() && text.charAt(afterMark) == text.charAt(mark)) {
      afterMark++;
    }
    int start = afterExport(text, ConfigText.skipSpaces(text, afterMark));
    int sign = document.readsCommentedKeys() ? text.indexOf('=', start) : -1;
    if (document.readsCommentedKeys()
        && start < text.length()
        && isSectionLine(text, start)
        && text.strip().endsWith("]")
        && ConfigText.isName(text.substring(start).replaceAll("[\\[\\]\"]", "").strip())) {
      commentedSection = readSection(text, start, true);
    } else if (sign > 0
        && ConfigText.isCommentedKey(
            text.substring(start, sign).strip(), text.substring(sign + 1), start == afterMark)) {
      KeyParent key = addKey(commentedSection, text.substring(start, sign).strip(), true);
      key.setValue(plainValue(text, ConfigText.skipSpaces(text, sign + 1)));
    } else {
      document.addComment(text.substring(afterMark), line);
    }
  }
}
