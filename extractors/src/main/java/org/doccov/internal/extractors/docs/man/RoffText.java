package org.doccov.internal.extractors.docs.man;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;

/** Turns interpolated roff text into what a reader sees. */
final class RoffText {
  private static final String INVISIBLE = "&|^%:)/,{}!?acdprsuz*$fFgkmMnOVYAbBDHlLRSvwxX";

  private final Map<Character, Character> translations = new HashMap<>();

  /** Takes the argument of {@code .tr}: pairs of characters, the last one with a space. */
  void translate(String pairs) {
    String characters = plain(pairs);
    for (int i = 0; i < characters.length(); i += 2) {
      translations.put(
          characters.charAt(i), i + 1 < characters.length() ? characters.charAt(i + 1) : ' ');
    }
  }

  String render(String text) {
    String plain = plain(text);
    if (translations.isEmpty()) {
      return plain;
    }
    StringBuilder out = new StringBuilder(plain.length());
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      // Pages turn - into another dash for print; options keep theirs.
      out.append(c == '-' ? c : translations.getOrDefault(c, c).charValue());
    }
    return out.toString();
  }

  static String plain(String text) {
    int backslash = text.indexOf('\\');
    if (backslash < 0) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    int at = 0;
    for (; backslash >= 0; backslash = text.indexOf('\\', at)) {
      out.append(text, at, backslash);
      at = RoffEscapes.end(text, backslash);
      if (EntryHeuristics.endsInShortOption(out) && startsItalics(text, backslash, at)) {
        out.append(' ');
      } else if (backslash + 1 < text.length()) {
        out.append(escape(text, backslash, at));
      }
    }
    return out.append(text, at, text.length()).toString();
  }

  private static boolean startsItalics(String text, int backslash, int end) {
    return text.startsWith("f", backslash + 1)
        && List.of("I", "CI", "2").contains(RoffEscapes.name(text, backslash + 2, end));
  }

  private static String escape(String text, int backslash, int end) {
    char escape = text.charAt(backslash + 1);
    return switch (escape) {
      case '(', '[' -> RoffGlyphs.named(RoffEscapes.name(text, backslash + 1, end));
      case 'C' -> RoffGlyphs.named(RoffEscapes.quoted(text, backslash, end));
      case 'N' -> RoffGlyphs.numbered(RoffEscapes.quoted(text, backslash, end), 10);
      case 'e', 'E' -> "\\";
      case ' ', '~', '0', 't' -> " ";
      case 'h' -> movesRight(RoffEscapes.quoted(text, backslash, end)) ? " " : "";
      case 'o', 'Z' -> "";
      default -> INVISIBLE.indexOf(escape) >= 0 ? "" : String.valueOf(escape);
    };
  }

  private static boolean movesRight(String distance) {
    return new RoffExpression(distance, 0).value() > 0;
  }

  /** Whether \c joins the next line to this one. */
  static boolean continues(String text) {
    for (int at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', RoffEscapes.end(text, at))) {
      if (text.startsWith("c", at + 1)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the first visible character is in a font other than the regular one. */
  static boolean startsMarked(String text) {
    boolean marked = false;
    int start = RoffEscapes.afterBlanks(text, 0);
    for (int at = start; text.startsWith("\\", at) && at + 1 < text.length(); ) {
      int end = RoffEscapes.end(text, at);
      if (text.startsWith("f", at + 1)) {
        marked = !List.of("R", "P", "1", "").contains(RoffEscapes.name(text, at + 2, end));
      } else if (!escape(text, at, end).isEmpty()) {
        break;
      }
      at = end;
    }
    return marked;
  }
}
