package org.doccov.internal.diff;

import java.util.List;
import org.doccov.api.Finding;
import org.doccov.api.FindingKind;
import org.doccov.api.Severity;

/** Decides whether a class passes. */
public final class Gate {
  /** Keeps floating-point error from failing a coverage that equals its minimum. */
  private static final double ROUNDING_SLACK = 1e-9;

  private Gate() {}

  public static boolean passes(List<Finding> findings) {
    for (Finding finding : findings) {
      if (finding.severity() == Severity.ERROR) {
        return false;
      }
    }
    return true;
  }

  /** With {@code min-coverage}, missing items are errors below it and never errors from it on. */
  static Severity severityOfMissing(ClassPolicy policy, int covered, int declared) {
    Severity stated = policy.severity(FindingKind.MISSING);
    Double least = policy.minCoverage();
    if (least == null) {
      return stated;
    }
    if (100.0 * covered + ROUNDING_SLACK < least * declared) {
      return Severity.ERROR;
    }
    return stated == Severity.ERROR ? Severity.WARNING : stated;
  }
}
