package org.doccov.internal.report.common;

import org.doccov.api.Problem;
import org.doccov.internal.text.Printable;

/** Errors and warnings as standard error shows them, in the form that compilers use. */
public final class ProblemText {
  /** A quoted line is cut here, so that a minified file cannot flood the log. */
  private static final int MAX_EXCERPT = 300;

  private ProblemText() {}

  /** One line, and a second with the excerpt if there is one. Each ends in a line break. */
  public static String of(Problem problem, String severity) {
    String place = problem.file() == null ? "doccov: " : problem.placePrefix();
    String text = Printable.line(place + severity + ": " + problem.message()) + "\n";
    String excerpt = problem.excerpt();
    if (excerpt == null) {
      return text;
    }
    String shown =
        excerpt.length() > MAX_EXCERPT ? excerpt.substring(0, MAX_EXCERPT) + "..." : excerpt;
    return text + "  " + problem.line() + " | " + Printable.line(shown) + "\n";
  }
}
