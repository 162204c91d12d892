package org.doccov.internal.extractors.text.sed;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.text.sed.regex.PosixMatcher;
import org.doccov.internal.extractors.text.sed.regex.SedLimits;

/** The right side of an {@code s} command. */
final class SedReplacement {

  /** Changing case works on one character at a time, unlike copying. */
  private static final int STEPS_PER_RECASED_CHAR = 2;

  private sealed interface Part {}

  private record Text(String text) implements Part {}

  private record Group(int number) implements Part {}

  /** GNU's U, L and E, which last, and u and l, which change one character. */
  private record Case(int letter) implements Part {}

  private final List<Part> parts = new ArrayList<>();
  private int highestGroup;

  private SedReplacement() {}

  /** Reads a replacement and its closing delimiter. */
  static SedReplacement read(ScriptCursor script, int delimiter) {
    SedReplacement replacement = new SedReplacement();
    for (int c = script.nextBefore(delimiter); c != delimiter; c = script.nextBefore(delimiter)) {
      Part part;
      if (c == '\\') {
        part = readEscape(script, delimiter);
      } else {
        part = c == '&' ? new Group(0) : new Text(Character.toString(c));
      }
      if (part instanceof Group group) {
        replacement.highestGroup = Math.max(replacement.highestGroup, group.number());
      }
      replacement.parts.add(part);
    }
    return replacement;
  }

  private static Part readEscape(ScriptCursor script, int delimiter) {
    if (script.take(delimiter)) {
      return new Text(Character.toString(delimiter));
    } else if (script.atDigit()) {
      return new Group(script.next() - '0');
    } else if (script.atOneOf("ULEul")) {
      return new Case(script.next());
    }
    String escaped = SedEscapes.read(script);
    return new Text(escaped != null ? escaped : Character.toString(script.nextEscaped(delimiter)));
  }

  int highestGroup() {
    return highestGroup;
  }

  /** Appends the replacement for the match that the matcher has just found in a space. */
  void appendTo(SedBuffer result, SedBuffer source, PosixMatcher match, SedLimits budget) {
    budget.spend(parts.size());
    int lasting = 'E';
    int once = 'E';
    for (Part part : parts) {
      int before = result.length();
      if (part instanceof Case change) {
        if (Character.isUpperCase(change.letter())) {
          lasting = change.letter();
        } else {
          once = Character.toUpperCase(change.letter());
        }
      } else if (part instanceof Text text) {
        result.append(recase(text.text(), once, lasting), source.originAt(match.start(0)));
      } else if (part instanceof Group group && match.start(group.number()) >= 0) {
        int start = match.start(group.number());
        int end = match.end(group.number());
        if (once == 'E' && lasting == 'E') {
          result.append(source, start, end);
        } else {
          budget.spend(STEPS_PER_RECASED_CHAR * (end - start));
          String text = source.text().substring(start, end);
          result.append(recase(text, once, lasting), source.latestOrigin(start, end));
        }
      }
      if (result.length() > before) {
        once = 'E';
      }
    }
  }

  private static String recase(String text, int once, int lasting) {
    if (once == 'E' && lasting == 'E') {
      return text;
    }
    StringBuilder changed = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      int c = text.codePointAt(at);
      int mode = at == 0 && once != 'E' ? once : lasting;
      changed.appendCodePoint(
          switch (mode) {
            case 'U' -> Character.toUpperCase(c);
            case 'L' -> Character.toLowerCase(c);
            default -> c;
          });
    }
    return changed.toString();
  }
}
