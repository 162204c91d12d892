package org.doccov.internal.report.common;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.ClassReport;
import org.doccov.api.Report;
import org.doccov.api.Severity;

/**
 * The figures of a whole report.
 *
 * @param errors findings of severity error
 * @param warnings findings of severity warning, and the report's own warnings
 */
public record ReportTotals(
    long declared, long covered, int errors, int warnings, int baselined, int toReview) {
  public static ReportTotals of(Report report, List<ReportSection> sections) {
    long declared = 0;
    long covered = 0;
    int baselined = 0;
    int toReview = 0;
    for (ClassReport result : report.classes()) {
      declared += result.declared();
      covered += result.covered();
      baselined += result.baselined();
      toReview += result.toReview().size();
    }
    int errors = 0;
    int warnings = report.warnings().size();
    for (ReportSection section : sections) {
      errors += section.count(Severity.ERROR);
      warnings += section.count(Severity.WARNING);
    }
    return new ReportTotals(declared, covered, errors, warnings, baselined, toReview);
  }

  public static String verdict(Report report) {
    return switch (report.exitStatus()) {
      case 0 -> "passed";
      case 1 -> "failed";
      default -> "could not check";
    };
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Rounded down, like the coverage of a class. */
  public String coverage() {
    return FindingText.percent(declared == 0 ? 100 : Math.floor(1000.0 * covered / declared) / 10);
  }

  /** One line, with no text from the inputs. An incomplete check has no coverage to show. */
  public String summary(Report report) {
    List<String> parts = new ArrayList<>();
    boolean complete = report.errors().isEmpty();
    if (complete && declared > 0) {
      parts.add(covered + " of " + counted(declared, "item") + " documented (" + coverage() + ")");
    }
    parts.add(counted(errors + report.errors().size(), "error"));
    parts.add(counted(warnings, "warning"));
    if (baselined > 0) {
      parts.add(baselined + " in the baseline");
    }
    if (toReview > 0) {
      parts.add(toReview + " to review");
    }
    return String.join(", ", parts);
  }
}
