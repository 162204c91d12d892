package org.doccov.internal.extractors.code.treesitter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decodes the string and character literals of all the languages. Their forms do not clash. */
final class StringLiterals {
  private static final String ESCAPED = "abfnrtv";
  private static final String CONTROLS = "\007\b\f\n\r\t\013";
  private static final Pattern NUMBERED =
      Pattern.compile(
          "[ux]\\{(\\p{XDigit}{1,6})}|x(\\p{XDigit}{2})|u(\\p{XDigit}{4})|U(00\\p{XDigit}{6})|([0-7]{1,3})");
  private static final int OCTAL_GROUP = 5;
  private static final int BYTE_GROUP = 2;

  /**
   * Where the content of a literal lies in its text.
   *
   * @param doublesBraces whether two braces stand for one
   */
  record Form(int start, int end, boolean raw, boolean doublesBraces) {}

  private StringLiterals() {}

  /** Null if the text is no whole literal. */
  static @Nullable Form formOf(String literal, Grammar grammar) {
    String text = literal.stripTrailing();
    int open = 0;
    while (open < text.length()
        && (Character.isLetterOrDigit(text.charAt(open)) || text.charAt(open) == '#')) {
      open++;
    }
    if (open == text.length() || "\"'`".indexOf(text.charAt(open)) < 0) {
      return null;
    }
    String prefix = text.substring(0, open).toLowerCase(Locale.ROOT);
    String quote = text.substring(open, open + 1);
    boolean raw =
        prefix.contains("r") || (quote.equals("`") && grammar.language == SourceLanguage.GO);
    String closer = quote + "#".repeat(prefix.length() - prefix.replace("#", "").length());
    int start = open + 1;
    if (raw && grammar.language == SourceLanguage.CPP && text.indexOf('(') > open) {
      start = text.indexOf('(') + 1;
      closer = ")" + text.substring(open + 1, start - 1) + quote;
    } else if (grammar.language == SourceLanguage.PYTHON
        && text.startsWith(quote.repeat(3), open)) {
      start = open + 3;
      closer = quote.repeat(3);
    }
    int end = text.length() - closer.length();
    return end >= start && text.endsWith(closer)
        ? new Form(start, end, raw, prefix.contains("f"))
        : null;
  }

  /** The value of a stretch of a literal's content. */
  static String decode(String content, Form form, Grammar grammar) {
    String text = form.doublesBraces() ? content.replace("{{", "{").replace("}}", "}") : content;
    if (form.raw() || text.indexOf('\\') < 0) {
      return text;
    }
    StringBuilder value = new StringBuilder();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Matcher numbered = NUMBERED.matcher(text);
    for (int at = 0; at < text.length(); ) {
      boolean isEscape = text.charAt(at) == '\\' && at + 1 < text.length();
      int group =
          isEscape && numbered.region(at + 1, text.length()).lookingAt() ? groupOf(numbered) : 0;
      int code =
          group == 0 ? 0 : Integer.parseInt(numbered.group(group), group == OCTAL_GROUP ? 8 : 16);
      if (grammar.byteEscapes && (group == OCTAL_GROUP || group == BYTE_GROUP)) {
        bytes.write(code);
        at = numbered.end();
        continue;
      }
      value.append(bytes.toString(UTF_8));
      bytes.reset();
      if (group != 0) {
        value.appendCodePoint(Character.isValidCodePoint(code) ? code : '?');
        at = numbered.end();
      } else if (isEscape) {
        at = appendEscape(text, at + 1, grammar, value);
      } else {
        value.append(text.charAt(at++));
      }
    }
    return value.append(bytes.toString(UTF_8)).toString();
  }

  private static int groupOf(Matcher numbered) {
    int group = 1;
    while (numbered.start(group) < 0) {
      group++;
    }
    return group;
  }

  /** Returns the offset after the escape whose letter is at an offset. */
  private static int appendEscape(String text, int at, Grammar grammar, StringBuilder value) {
    char letter = text.charAt(at);
    int next = at + 1;
    if (letter == '\n') {
      while (grammar.language == SourceLanguage.RUST
          && next < text.length()
          && Character.isWhitespace(text.charAt(next))) {
        next++;
      }
    } else if (ESCAPED.indexOf(letter) >= 0) {
      value.append(CONTROLS.charAt(ESCAPED.indexOf(letter)));
    } else {
      value.append(grammar.keptEscapes && "\\'\"".indexOf(letter) < 0 ? "\\" : "").append(letter);
    }
    return next;
  }
}
