package org.doccov.internal.texinfo.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.Limits;

/** Renders a name as plain text, as Texinfo does for code: no quotes, dashes as typed. */
public final class PlainText {
  private final String source;
  private final Location where;
  private final StringBuilder out = new StringBuilder();
  private int at;
  private int depth;
  private boolean upperCase;
  private boolean accented;
  private boolean keepsSpaces;

  private PlainText(String source, Location where) {
    this.source = source;
    this.where = where;
  }

  /** Without markup, trimmed, and with single spaces between words. */
  public static String of(String texinfo, Location where) {
    PlainText renderer = new PlainText(texinfo, where);
    while (renderer.at < texinfo.length()) {
      renderer.argument(false);
    }
    String text = renderer.out.toString().strip();
    return renderer.accented ? Normalizer.normalize(text, Normalizer.Form.NFC) : text;
  }

  /** A line of an example without its markup, and with its spaces as they are. */
  public static String ofExample(String line, Location where) {
    PlainText renderer = new PlainText(line, where);
    renderer.keepsSpaces = true;
    while (renderer.at < line.length()) {
      renderer.argument(false);
    }
    return renderer.out.toString().stripTrailing();
  }

  /** Renders up to and past a closing brace, or a comma if that separates; true after a comma. */
  private boolean argument(boolean commaSeparates) {
    if (++depth > Limits.NESTING) {
      throw new DoccovException(
          where,
          "braces are nested more than " + Limits.NESTING + " deep here; look for unclosed ones");
    }
    char c = '}';
    while (at < source.length()) {
      c = source.charAt(at++);
      if (c == '}' || (c == ',' && commaSeparates)) {
        break;
      } else if (c == '{') {
        argument(false);
      } else if (c == '@') {
        command();
      } else {
        append(c);
      }
    }
    depth--;
    return c == ',' && commaSeparates;
  }

  private void append(char c) {
    if (keepsSpaces || !TexinfoSyntax.isSpace(c)) {
      out.append(upperCase ? Character.toUpperCase(c) : c);
    } else if (out.length() > 0 && out.charAt(out.length() - 1) != ' ') {
      out.append(' ');
    }
  }

  private void append(String text) {
    for (int i = 0; i < text.length(); i++) {
      append(text.charAt(i));
    }
  }

  private void command() {
    int end = Math.min(source.length(), Math.max(TexinfoSyntax.nameEnd(source, at), at + 1));
    String name = source.substring(at, end);
    at = end;
    int brace = TexinfoSyntax.skipBlanks(source, at);
    if (TexinfoSyntax.nameEnd(name, 0) > 0 && source.startsWith("{", brace)) {
      at = brace;
    }
    if (name.equals("var") || name.equals("code")) {
      return; // The commonest by far; their braces are rendered like any others.
    }
    String accent = TexinfoGlyphs.accent(name);
    String glyph = TexinfoGlyphs.glyph(name);
    if (accent != null) {
      accent(accent, name.equals("tieaccent"));
    } else if (glyph != null) {
      append(glyph);
    } else if (name.length() == 1 && !Character.isLetterOrDigit(name.charAt(0))) {
      append(name.equals("*") ? " " : "-|/:".contains(name) ? "" : name);
    } else if (source.startsWith("{", at)) {
      at++;
      braced(name);
    }
  }

  private void accent(String mark, boolean joinsTwo) {
    int start = out.length();
    at = TexinfoSyntax.skipBlanks(source, at);
    if (source.startsWith("{", at)) {
      at++;
      argument(false);
    } else if (at < source.length() && source.charAt(at) != '@') {
      append(source.charAt(at++));
    }
    if (out.length() > start && out.charAt(start) == 'ı') {
      out.setCharAt(start, 'i');
    }
    out.insert(joinsTwo ? Math.min(start + 1, out.length()) : out.length(), mark);
    accented = true;
  }

  private void braced(String name) {
    switch (name) {
      case "verb" -> verb();
      case "sc" -> {
        boolean before = upperCase;
        upperCase = true;
        argument(false);
        upperCase = before;
      }
      case "anchor", "footnote", "hyphenation", "sortas", "seealso", "seeentry", "value" ->
          at = TexinfoSyntax.groupEnd(source, at - 1, source.length());
      case "U",
          "dotless",
          "abbr",
          "acronym",
          "email",
          "uref",
          "url",
          "image",
          "ref",
          "xref",
          "pxref",
          "inforef",
          "link" ->
          append(fromArguments(name, arguments()));
      default -> argument(false);
    }
  }

  private void verb() {
    int end = TexinfoSyntax.verbEnd(source, at - 1, source.length());
    if (end >= 0) {
      append(source.substring(at + 1, end - 2));
    }
    at = end >= 0 ? end : source.length();
  }

  /** The command's arguments, padded with empty ones to at least three. */
  private List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    int start = out.length();
    boolean more = true;
    while (more) {
      more = argument(true);
      arguments.add(out.substring(start).strip());
      out.setLength(start);
    }
    Collections.addAll(arguments, "", "");
    return arguments;
  }

  private static String fromArguments(String name, List<String> arguments) {
    String first = arguments.get(0);
    String second = arguments.get(1);
    String both = second.isEmpty() ? first : first + " (" + second + ")";
    return switch (name) {
      case "U" -> codePoint(first);
      case "dotless" -> first.replace('i', 'ı').replace('j', 'ȷ');
      case "abbr", "acronym" -> both;
      case "uref", "url" -> arguments.get(2).isEmpty() ? both : arguments.get(2);
      case "email" -> second.isEmpty() ? first : second;
      default -> first;
    };
  }

  private static String codePoint(String hex) {
    try {
      return Character.toString(Integer.parseInt(hex, 16));
    } catch (IllegalArgumentException notACodePoint) {
      return hex;
    }
  }
}
