package org.doccov.internal.extractors.docs.man;

import java.util.regex.Pattern;

/**
 * The condition of an {@code .if} or {@code .ie}, settled as groff settles it for a terminal.
 *
 * @param body what follows the condition on its line
 */
record RoffCondition(boolean holds, String body) {
  private static final Pattern SUBSTITUTION = Pattern.compile("@[A-Z][A-Z0-9_]*@");

  static RoffCondition read(String text, RoffDefinitions definitions) {
    int at = 0;
    while (text.startsWith("!", at)) {
      at++;
    }
    RoffCondition plain = readPlain(text.substring(at), definitions);
    // In a template, the build settles such a condition, and some build has the entry.
    boolean isOpen =
        text.indexOf('@') >= 0
            && SUBSTITUTION
                .matcher(text)
                .region(0, Math.max(0, text.length() - plain.body.length()))
                .find();
    return new RoffCondition(isOpen || (plain.holds ^ (at % 2 == 1)), plain.body.stripLeading());
  }

  /** A template keeps such a switch in a register, to test it later. */
  static String withFeaturesOn(String value) {
    return value.indexOf('@') < 0 ? value : SUBSTITUTION.matcher(value).replaceAll("1");
  }

  private static RoffCondition readPlain(String text, RoffDefinitions definitions) {
    char first = text.isEmpty() ? ' ' : text.charAt(0);
    if ("ntoev ".indexOf(first) >= 0) {
      return new RoffCondition(
          first == 'n' || first == 'o', text.isEmpty() ? "" : text.substring(1));
    } else if ("drcmFS".indexOf(first) >= 0) {
      int start = RoffEscapes.afterBlanks(text, 1);
      int end = start;
      while (end < text.length() && text.charAt(end) != ' ' && !text.startsWith("\\{", end)) {
        end++;
      }
      String name = text.substring(start, end);
      boolean exists =
          switch (first) {
            case 'd' -> definitions.text(name) != null || ManMacros.isStandard(name);
            case 'r' -> definitions.hasRegister(name);
            default -> first == 'c';
          };
      return new RoffCondition(exists, text.substring(end));
    } else if (Character.isDigit(first) || "(+-.\\".indexOf(first) >= 0) {
      RoffExpression number = new RoffExpression(text, 0);
      return new RoffCondition(number.value() > 0, text.substring(number.end()));
    }
    return compareStrings(text);
  }

  private static RoffCondition compareStrings(String text) {
    int middle = RoffEscapes.quotedEnd(text, 0, 0) - 1;
    int end = RoffEscapes.quotedEnd(text, middle, 0);
    if (middle < 1 || end - 1 <= middle) {
      return new RoffCondition(false, text);
    }
    String left = RoffText.plain(text.substring(1, middle));
    String right = RoffText.plain(text.substring(middle + 1, end - 1));
    return new RoffCondition(left.equals(right), text.substring(end));
  }
}
