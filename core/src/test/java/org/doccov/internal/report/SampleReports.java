package org.doccov.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.doccov.api.ClassReport;
import org.doccov.api.EditorialFinding;
import org.doccov.api.Finding;
import org.doccov.api.FindingKind;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.api.Report;
import org.doccov.api.Severity;
import org.doccov.internal.report.common.ReportContext;
import org.doccov.internal.run.Workspace;

/** Reports for the tests of the formats. */
public final class SampleReports {
  /** Means something in XML, HTML, Markdown, SARIF, workflow commands or a terminal. */
  public static final String HOSTILE =
      "<img src=x> </script> ]]> &amp; \"q\" | `c` *e* [l](1) {0} 100% a,b::c \\";

  private SampleReports() {}

  public static String render(ReportFormat format, Report report, Path root) {
    return format.render(report, new ReportContext(new Workspace(root), false));
  }

  public static Finding finding(
      FindingKind kind, String id, Severity severity, Location... places) {
    return new Finding(kind, id, severity, List.of(places), null, null);
  }

  public static ClassReport classOf(String name, List<Finding> findings) {
    boolean passed = findings.stream().noneMatch(each -> each.severity() == Severity.ERROR);
    return new ClassReport(name, passed, 40, 37, findings, 0, null);
  }

  public static Report of(ClassReport... classes) {
    return new Report(List.of(classes), List.of(), List.of(), List.of());
  }

  public static Report passing() {
    return of(new ClassReport("options", true, 3, 3, List.of(), 0, null));
  }

  /** A class that passed, beside an input that could not be read. */
  public static Report incomplete() {
    Problem error = new Problem("cannot parse this", "Broken.java", 7, "class {");
    return new Report(passing().classes(), List.of(), List.of(), List.of(error));
  }

  public static Report everyKind() {
    return everyKind(0);
  }

  /** A finding of each kind, an editorial finding and a warning, all moved down by some lines. */
  public static Report everyKind(int shift) {
    IntFunction<Location> code = line -> new Location("db.h", line + shift);
    IntFunction<Location> docs = line -> new Location("db.texi", line + shift);
    List<Finding> findings =
        List.of(
            finding(FindingKind.MISSING, "db_sync", Severity.ERROR, code.apply(3)),
            new Finding(
                FindingKind.NONEXISTENT,
                "db_snyc",
                Severity.ERROR,
                List.of(docs.apply(1)),
                "db_sync",
                null),
            new Finding(
                FindingKind.MISMATCHED,
                "db_open",
                Severity.ERROR,
                List.of(docs.apply(2), code.apply(1)),
                null,
                "declared as int db_open(char *)"),
            finding(
                FindingKind.DUPLICATE, "db_get", Severity.WARNING, docs.apply(4), docs.apply(6)),
            finding(FindingKind.UNDESCRIBED, "db_put", Severity.WARNING, docs.apply(8)));
    return new Report(
        List.of(new ClassReport("C functions", false, 40, 37, findings, 2, 95.0)),
        List.of(new EditorialFinding("fixmes", Severity.ERROR, "Say which errors", docs.apply(9))),
        List.of(Problem.at(new Location("doccov.yml", 5), "this pattern matches nothing")),
        List.of());
  }

  /** Has the text wherever text from an input can stand. */
  public static Report filledWith(String text) {
    Location place = new Location(text, 1);
    Finding finding =
        new Finding(
            FindingKind.NONEXISTENT, text, Severity.ERROR, List.of(place, place), text, text);
    Problem problem = new Problem(text, text, 1, text);
    return new Report(
        List.of(classOf(text, List.of(finding))),
        List.of(new EditorialFinding("fixmes", Severity.WARNING, text, place)),
        List.of(problem),
        List.of(problem));
  }

  public static ClassReport manyMissing(int count, String file) {
    List<Finding> findings = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      findings.add(finding(FindingKind.MISSING, "item" + i, Severity.ERROR, new Location(file, i)));
    }
    return classOf("many", findings);
  }

  static org.w3c.dom.Document xml(String text) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  public static String xpath(String text, String expression) throws Exception {
    return XPathFactory.newInstance().newXPath().evaluate(expression, xml(text));
  }
}
