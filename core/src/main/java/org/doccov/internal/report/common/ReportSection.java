package org.doccov.internal.report.common;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.api.ClassReport;
import org.doccov.api.EditorialFinding;
import org.doccov.api.Finding;
import org.doccov.api.Mismatch;
import org.doccov.api.Report;
import org.doccov.api.Severity;
import org.doccov.spi.Signature;
import org.jspecify.annotations.Nullable;

/**
 * The findings of one class, or the editorial findings.
 *
 * @param result null for the editorial findings
 */
public record ReportSection(
    String name, @Nullable ClassReport result, boolean passed, List<FindingView> findings) {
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
    List<FindingView> views = new ArrayList<>();

    for (Finding finding : result.findings()) {
      String kind = finding.kind().key();
      views.add(
          new FindingView(
              kind,
              finding.id(),
              finding.severity(),
              FindingText.sentence(finding),
              finding.locations(),
              kind + ": " + finding.id() + factOf(finding),
              finding.mismatch()));
    }
    return new ReportSection(result.name(), result, result.passed(), views);
  }

  /** The fact of a mismatch. It is empty for a signature, so that older fingerprints stay valid. */
  private static String factOf(Finding finding) {
    Mismatch mismatch = finding.mismatch();
    return mismatch == null || mismatch.fact().equals(Signature.FACT.name())
        ? ""
        : " (" + mismatch.fact() + ")";
  }

  private static ReportSection ofEditorial(List<EditorialFinding> findings) {
    List<FindingView> views = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    boolean passed = true;
    for (EditorialFinding finding : findings) {
      String alike = finding.check() + ": " + finding.location().file() + ": " + finding.message();
      int ordinal = seen.merge(alike, 1, Integer::sum);
      views.add(
          new FindingView(
              finding.check(),
              null,
              finding.severity(),
              finding.check() + (finding.message().isEmpty() ? "" : ": " + finding.message()),
              List.of(finding.location()),
              alike + " #" + ordinal,
              null));
      passed &= finding.severity() != Severity.ERROR;
    }
    return new ReportSection("Editorial checks", null, passed, views);
  }

  public int count(Severity severity) {
    int count = 0;
    for (FindingView finding : findings) {
      count += finding.severity() == severity ? 1 : 0;
    }
    return count;
  }
}
