package org.doccov.internal.report.common;

import java.util.regex.Pattern;

/** Tests on the shape of a text, with which the formats recognize their own reports. */
public final class ReportShapes {
  /** The verdicts of {@link ReportTotals#verdict}, as a regex. */
  public static final String VERDICT = "(passed|failed|could not check)";

  /** Every format names doccov within this many characters. */
  private static final int HEAD_CHARS = 2000;

  private ReportShapes() {}

  public static boolean startsWith(String text, String regex) {
    return Pattern.compile(regex, Pattern.DOTALL)
        .matcher(text)
        .region(0, Math.min(text.length(), HEAD_CHARS))
        .lookingAt();
  }

  /** Whether each line that is not empty starts with a match. */
  public static boolean everyLine(String text, String regex) {
    Pattern line = Pattern.compile(regex, Pattern.DOTALL);
    return text.lines().allMatch(each -> each.isEmpty() || line.matcher(each).lookingAt());
  }

  public static boolean anyLine(String text, String regex) {
    Pattern line = Pattern.compile(regex, Pattern.DOTALL);
    return text.lines().anyMatch(each -> line.matcher(each).lookingAt());
  }
}
