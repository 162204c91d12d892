package org.doccov.internal.report;

import java.util.regex.Pattern;

/** Tests on the shape of a text, with which the formats recognize their own reports. */
final class ReportShapes {
  /** The verdicts of {@link Totals#verdict}, as a regex. */
  static final String VERDICT = "(passed|failed|could not check)";

  /** Every format names doccov within this many characters. */
  private static final int HEAD_CHARS = 2000;

  private ReportShapes() {}

  static boolean startsWith(String text, String regex) {
    return Pattern.compile(regex, Pattern.DOTALL)
        .matcher(text)
        .region(0, Math.min(text.length(), HEAD_CHARS))
        .lookingAt();
  }

  /** Whether each line that is not empty starts with a match. */
  static boolean everyLine(String text, String regex) {
    Pattern line = Pattern.compile(regex, Pattern.DOTALL);
    return text.lines().allMatch(each -> each.isEmpty() || line.matcher(each).lookingAt());
  }

  static boolean anyLine(String text, String regex) {
    Pattern line = Pattern.compile(regex, Pattern.DOTALL);
    return text.lines().anyMatch(each -> line.matcher(each).lookingAt());
  }
}
