package org.doccov.internal.extractors.text.config;

import java.util.HashMap;
import java.util.Map;
import org.doccov.internal.Limits;
import org.doccov.spi.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Reads the keys of YAML by their indentation. A YAML library would refuse what samples and
 * filtered resources hold, such as "..." and "@version@", and would not see keys that are commented
 * out.
 */
final class YamlKeyParser {
  /**
   * A key or a list element that the lines to come may lie in.
   *
   * @param firstKey the index of the first key within it
   * @param anchor empty if it has none
   */
  private record Level(
      int indent,
      KeyParent parent,
      boolean isElement,
      int firstKey,
      String anchor,
      @Nullable Level outer) {}

  private record Anchored(KeyParent parent, int firstKey, int endKey) {}

  private static final Level TOP = new Level(-1, KeyParent.TOP, false, 0, "", null);

  private final ConfigDocument document;
  private final Lines lines;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private Level level = TOP;

  /** Keys that are commented out nest in each other, but no live key nests in them. */
  private @Nullable Level commentedLevel;

  private int line;

  YamlKeyParser(ConfigDocument document) {
    this.document = document;
    this.lines = document.lines();
  }

  void read() {
    for (; line < lines.lineCount(); line++) {
      String text = lines.line(line);
      int indent = ConfigText.indent(text);
      if (indent == text.length()) {
        document.addBlankLine();
      } else if (text.charAt(indent) == '#') {
        readComment(text, indent);
      } else if (text.startsWith("---")) {
        leaveLevels(-1, false);
        commentedLevel = null;
      } else if (text.charAt(0) != '%' && !ConfigText.isGap(text.strip())) {
        commentedLevel = null;
        readLine(text, indent);
      }
    }
  }

  private void readLine(String text, int indent) {
    int at = indent;
    for (int nesting = 0; isElementMark(text, at); nesting++) {
      Limits.checkNesting(nesting, lines.location(line));
      leaveLevels(at, true);
      int next = ConfigText.skipSpaces(text, at + 1);
      level =
          new Level(
              at,
              level.parent().element(),
              true,
              document.keys().size(),
              anchorAt(text, next),
              level);
      at = next;
    }
    int start = afterProperties(text, at);
    int colon = colonOfKey(text, start);
    if (colon >= 0) {
      leaveLevels(at, false);
      String name = nameOf(text, start, colon);
      int value = ConfigText.skipSpaces(text, colon + 1);
      // The merge key adds the keys of other maps to the map that it stands in.
      KeyParent parent =
          name.equals("<<")
              ? level.parent()
              : KeyParent.of(document.addKey(level.parent(), name, line, false));
      level = new Level(at, parent, false, document.keys().size(), anchorAt(text, value), level);
      if (text.startsWith("!include", value)) {
        // Some loaders put another file's keys here.
        document.addUnreadLine(line);
      }
      readValue(text, afterProperties(text, value), name.equals("<<"));
    } else if (at > indent
        || (level.outer() != null && indent > level.indent())
        || opensCollection(text, start)) {
      readValue(text, start, false);
    } else if (start < text.length()) {
      document.addUnreadLine(line);
    }
  }

  /** A list may stand at the indentation of its own key. */
  private void leaveLevels(int indent, boolean forElement) {
    while (level.outer() != null
        && (level.indent() > indent
            || (level.indent() == indent && (!forElement || level.isElement())))) {
      if (!level.anchor().isEmpty()) {
        anchors.put(
            level.anchor(), new Anchored(level.parent(), level.firstKey(), document.keys().size()));
      }
      level = level.outer();
    }
  }

  private void readValue(String text, int start, boolean merges) {
    int end = ConfigText.commentStart(text, start, "#");
    String value = text.substring(start, end).strip();
    if (value.startsWith("*") || (merges && value.startsWith("["))) {
      for (String alias : value.split("[\\[\\],*\\s]+", -1)) {
        copyAnchored(anchors.get(alias));
        if (merges && !alias.isEmpty() && !anchors.containsKey(alias)) {
          document.addUnreadLine(line);
        }
      }
    } else if (opensCollection(text, start) || ConfigText.isQuote(text, start)) {
      line =
          new BracketedValueParser(document, ConfigFormat.YAML, line, start)
              .readOne(level.parent());
      return;
    } else if (value.startsWith("|") || value.startsWith(">")) {
      readBlockScalar();
      return;
    } else if (!value.isEmpty()) {
      ConfigKey key = level.parent().key();
      boolean goesOn = key != null && key.value() != null;
      level.parent().setValue(goesOn ? "" : value);
      document.addValue(value, line);
    }
    if (end < text.length()) {
      document.addComment(text.substring(end + 1), line);
    }
  }

  private void copyAnchored(@Nullable Anchored anchored) {
    for (int i = anchored == null ? 0 : anchored.firstKey();
        anchored != null && i < anchored.endKey();
        i++) {
      document.addCopy(document.keys().get(i), anchored.parent(), level.parent());
    }
  }

  private void readBlockScalar() {
    while (line + 1 < lines.lineCount()) {
      String next = lines.line(line + 1);
      if (!next.isBlank() && ConfigText.indent(next) <= level.indent()) {
        return;
      }
      document.addValue(next.strip(), ++line);
    }
  }

  private void readComment(String text, int mark) {
    int afterMark = mark;
    while (text.startsWith("#", afterMark)) {
      afterMark++;
    }
    int start = ConfigText.skipSpaces(text, afterMark);
    // One space after the mark is the comment's own; more are the key's indentation.
    int indent = mark + Math.max(0, start - afterMark - 1);
    boolean isElement = isElementMark(text, start);
    int nameStart = isElement ? ConfigText.skipSpaces(text, start + 1) : start;
    int colon = document.readsCommentedKeys() ? colonOfKey(text, nameStart) : -1;
    if (colon < 0
        || !isCommentedKey(text, nameStart, colon, start == afterMark)
        || !addCommentedKey(text, indent, nameStart - start, nameStart, colon)) {
      document.addComment(text.substring(start), line);
    }
  }

  /** "Usage: run it" starts with a capital, and "values:" may lead into a list of remarks. */
  private boolean isCommentedKey(String text, int start, int colon, boolean touchesMark) {
    String name = nameOf(text, start, colon);
    return ConfigText.isCommentedKey(name, text.substring(colon + 1), touchesMark)
        && (touchesMark || !name.matches("\\p{Lu}\\p{Ll}+|\\p{Lu}+"));
  }

  private boolean addCommentedKey(String text, int indent, int elementWidth, int start, int colon) {
    Level around = commentedLevel == null ? level : commentedLevel;
    while (around.outer() != null
        && (around.indent() > indent
            || (around.indent() == indent && (elementWidth == 0 || around.isElement()))
            || (!around.isElement() && hasValue(around) && commentedLevel == null))) {
      around = around.outer();
    }
    if (!around.isElement() && hasValue(around)) {
      return false;
    } else if (elementWidth > 0) {
      around = new Level(indent, around.parent().element(), true, 0, "", around);
    }
    ConfigKey key = document.addKey(around.parent(), nameOf(text, start, colon), line, true);
    commentedLevel = new Level(indent + elementWidth, KeyParent.of(key), false, 0, "", around);
    int end = ConfigText.commentStart(text, colon, "#");
    String value = text.substring(colon + 1, end).strip();
    int close =
        ConfigText.isQuote(value, 0) ? ConfigText.closingQuote(value, 1, value.charAt(0)) : -1;
    key.setValue(close > 0 ? ConfigText.unquote(value, 0, close) : value.isEmpty() ? null : value);
    key.addComment(text.substring(Math.min(end + 1, text.length())));
    return true;
  }

  private static boolean hasValue(Level level) {
    ConfigKey key = level.parent().key();
    return key != null && key.value() != null;
  }

  private static boolean isElementMark(String text, int at) {
    return text.startsWith("-", at)
        && (at + 1 == text.length() || Character.isWhitespace(text.charAt(at + 1)));
  }

  /** Two braces open an expression of a template. */
  private static boolean opensCollection(String text, int at) {
    return (text.startsWith("[", at) || text.startsWith("{", at))
        && !text.startsWith("{{", at)
        && !text.startsWith("{%", at);
  }

  private static String anchorAt(String text, int at) {
    return text.startsWith("&", at) ? text.substring(at + 1, wordEnd(text, at)) : "";
  }

  /** Passes an anchor and a tag. */
  private static int afterProperties(String text, int from) {
    int at = from;
    while (text.startsWith("&", at) || text.startsWith("!", at)) {
      at = ConfigText.skipSpaces(text, wordEnd(text, at));
    }
    return at;
  }

  private static int wordEnd(String text, int from) {
    int space = text.indexOf(' ', from);
    return space < 0 ? text.length() : space;
  }

  /** The offset of the colon after the key that starts here; -1 if none does. */
  private static int colonOfKey(String text, int start) {
    if (start >= text.length()
        || "[{#|>".indexOf(text.charAt(start)) >= 0
        || text.startsWith("? ", start)
        || text.startsWith(": ", start)) {
      return -1;
    } else if (ConfigText.isQuote(text, start)) {
      int close = ConfigText.closingQuote(text, start + 1, text.charAt(start));
      int next = ConfigText.skipSpaces(text, close + 1);
      return close > 0 && text.startsWith(":", next) ? next : -1;
    }
    int end = ConfigText.commentStart(text, start, "#");
    for (int at = start + 1; at < end; at++) {
      if (text.charAt(at) == ':'
          && (at + 1 == text.length() || Character.isWhitespace(text.charAt(at + 1)))) {
        return at;
      }
    }
    return -1;
  }

  private static String nameOf(String text, int start, int colon) {
    String name = text.substring(start, colon).strip();
    return ConfigText.isQuote(name, 0) ? ConfigText.unquote(name, 0, name.length() - 1) : name;
  }
}
