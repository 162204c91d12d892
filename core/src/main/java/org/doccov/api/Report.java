package org.doccov.api;

import java.util.List;

/**
 * The result of a check.
 *
 * @param errors why the check could not be done; if there are any, the rest is incomplete
 */
public record Report(
    List<ClassReport> classes,
    List<EditorialFinding> editorial,
    List<Problem> warnings,
    List<Problem> errors) {
  public Report {
    classes = List.copyOf(classes);
    editorial = List.copyOf(editorial);
    warnings = List.copyOf(warnings);
    errors = List.copyOf(errors);
  }

  /** The report of a check that could not start. */
  public static Report failed(List<Problem> errors) {
    return new Report(List.of(), List.of(), List.of(), errors);
  }

  public boolean passed() {
    return exitStatus() == 0;
  }

  /** 0: passed; 1: findings of severity error; 2: could not check. */
  public int exitStatus() {
    if (!errors.isEmpty()) {
      return 2;
    }
    for (ClassReport report : classes) {
      if (!report.passed()) {
        return 1;
      }
    }
    for (EditorialFinding finding : editorial) {
      if (finding.severity() == Severity.ERROR) {
        return 1;
      }
    }
    return 0;
  }
}
