package org.doccov.internal.report.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.doccov.api.ClassReport;
import org.doccov.api.Finding;
import org.doccov.api.FindingKind;
import org.doccov.api.Mismatch;

/** The wording of findings, the same in every format. The results hold users' text unescaped. */
public final class FindingText {
  private FindingText() {}

  /** What stands before the name of a class in a heading, as in "Not documented functions". */
  public static String heading(FindingKind kind) {
    return switch (kind) {
      case MISSING -> "Not documented";
      case NONEXISTENT -> "Non-existing";
      case MISMATCHED -> "Mismatched";
      case DUPLICATE -> "Documented twice";
      case UNDESCRIBED -> "Undescribed";
    };
  }

  /** A finding as a sentence that needs no heading. */
  public static String sentence(Finding finding) {
    String fault =
        switch (finding.kind()) {
          case MISSING -> "is not documented";
          case NONEXISTENT -> "is documented but does not exist";
          case MISMATCHED -> "does not match its docs";
          case DUPLICATE -> "is documented by more than one entry";
          case UNDESCRIBED -> "has an entry without text";
        };
    String advice = advice(finding);
    return finding.id() + " " + fault + (advice.isEmpty() ? "" : " (" + advice + ")");
  }

  /** The suggestion and the message of a finding; empty if it has neither. */
  public static String advice(Finding finding) {
    String guess = finding.suggestion() == null ? "" : "did you mean " + finding.suggestion() + "?";
    String message = Objects.toString(finding.message(), "");
    return guess.isEmpty() || message.isEmpty() ? guess + message : guess + " " + message;
  }

  /** As in "37 of 40 documented (92.5%); 3 missing, 1 nonexistent". */
  public static String counts(ClassReport report) {
    List<String> parts = new ArrayList<>();
    for (FindingKind kind : FindingKind.values()) {
      int count = report.findings(kind).size();
      if (count > 0) {
        parts.add(count + " " + kind.key());
      }
    }
    if (report.baselined() > 0) {
      parts.add(report.baselined() + " in the baseline");
    }
    if (!report.toReview().isEmpty()) {
      parts.add(report.toReview().size() + " to review");
    }
    Double least = report.minCoverage();
    String coverage =
        report.declared() == 0
            ? "no name needs an entry"
            : report.covered()
                + " of "
                + report.declared()
                + " documented ("
                + percent(report.coverage())
                + (least == null ? "" : ", min-coverage " + percent(least))
                + ")";
    return coverage + (parts.isEmpty() ? "" : "; " + String.join(", ", parts)) + compared(report);
  }

  /**
   * As in "; compared signature for 37, default for 12", so that nobody takes a pass for a check of
   * all.
   */
  public static String compared(ClassReport report) {
    StringJoiner facts = new StringJoiner(", ", "; compared ", "").setEmptyValue("");
    for (Map.Entry<String, Integer> fact : report.compared().entrySet()) {
      facts.add(fact.getKey() + " for " + fact.getValue());
    }
    return facts.toString();
  }

  /** The documented and the declared form, one above the other, each with its place. */
  public static List<String> forms(Mismatch mismatch) {
    int width = Math.max(mismatch.documented().length(), mismatch.declared().length());
    return List.of(
        "  documented: "
            + mismatch.documented()
            + " ".repeat(width - mismatch.documented().length())
            + "  ("
            + mismatch.documentedAt()
            + ")",
        "  declared:   "
            + mismatch.declared()
            + " ".repeat(width - mismatch.declared().length())
            + "  ("
            + mismatch.declaredAt()
            + ")");
  }

  /** As in "92.5%" or "100%". */
  public static String percent(double value) {
    return (value == Math.rint(value) ? Long.toString((long) value) : Double.toString(value)) + "%";
  }
}
