package org.doccov.internal.report.common;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.api.ClassReport;
import org.doccov.api.EditorialFinding;
import org.doccov.api.Finding;
import org.doccov.api.Report;
import org.doccov.api.Severity;
import org.jspecify.annotations.Nullable;

/**
 * The findings of one class, or the editorial findings.
 *
 * @param result null for the editorial findings
 */
public record ReportSection(
    String name, @Nullable ClassReport result, boolean passed, List<FindingView> remarks) {
  /** How many places of one finding the formats for people spell out. */
  public static final int PLACES_SHOWN = 10;

  /** The classes in their order, then the editorial findings if there are any. */
  public static List<ReportSection> of(Report report) {
    List<ReportSection> sections = new ArrayList<>();
    for (ClassReport result : report.classes()) {
      sections.add(ofClass(result));
    }
    if (!report.editorial().isEmpty()) {
      sections.add(ofEditorial(report.editorial()));
    }
    return sections;
  }

  private static ReportSection ofClass(ClassReport result) {
    List<FindingView> remarks = new ArrayList<>();
    // A sentence starts with its class, which the formats show apart.
    String lead = result.name() + ": ";
    for (Finding finding : result.findings()) {
      String kind = finding.kind().key();
      remarks.add(
          new FindingView(
              kind,
              finding.id(),
              finding.severity(),
              FindingText.sentence(result, finding).substring(lead.length()),
              finding.locations(),
              kind + ": " + finding.id()));
    }
    return new ReportSection(result.name(), result, result.passed(), remarks);
  }

  private static ReportSection ofEditorial(List<EditorialFinding> findings) {
    List<FindingView> remarks = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    boolean passed = true;
    for (EditorialFinding finding : findings) {
      String alike = finding.check() + ": " + finding.location().file() + ": " + finding.message();
      int ordinal = seen.merge(alike, 1, Integer::sum);
      remarks.add(
          new FindingView(
              finding.check(),
              null,
              finding.severity(),
              finding.check() + (finding.message().isEmpty() ? "" : ": " + finding.message()),
              List.of(finding.location()),
              alike + " #" + ordinal));
      passed &= finding.severity() != Severity.ERROR;
    }
    return new ReportSection("Editorial checks", null, passed, remarks);
  }

  public int count(Severity severity) {
    int count = 0;
    for (FindingView remark : remarks) {
      count += remark.severity() == severity ? 1 : 0;
    }
    return count;
  }
}
