package org.doccov.internal.report.junit;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.doccov.api.ClassReport;
import org.doccov.api.Problem;
import org.doccov.api.Report;
import org.doccov.internal.report.common.FindingText;
import org.doccov.internal.report.common.FindingView;
import org.doccov.internal.report.common.ReportContext;
import org.doccov.internal.report.common.ReportSection;
import org.doccov.internal.report.common.ReportShapes;
import org.doccov.internal.report.common.ReportWriter;
import org.doccov.internal.report.common.XmlEscaper;

/** JUnit XML: a suite for each class, with a case for its counts and one for each finding. */
public final class JunitReport implements ReportWriter {
  /**
   * @param outcome the element that says what went wrong; empty for a case that passed
   */
  private record Case(
      String name, String outcome, String type, Problem detail, List<String> lines) {
    Case(String name, String outcome, String type, Problem detail) {
      this(name, outcome, type, detail, List.of(detail.toString()));
    }
  }

  private record Suite(String name, List<Case> cases) {}

  @Override
  public void write(Report report, ReportContext context, Writer out) throws IOException {
    List<Suite> suites = new ArrayList<>(List.of(runSuite(report)));
    for (ReportSection section : ReportSection.of(report)) {
      suites.add(suiteOf(section));
    }
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<testsuites name=\"doccov\"" + counts(suites) + ">\n");
    for (Suite suite : suites) {
      String name = XmlEscaper.escape(suite.name());
      out.write("  <testsuite name=\"" + name + "\"" + counts(List.of(suite)) + ">\n");
      for (Case each : suite.cases()) {
        out.write(element(name, each));
      }
      out.write("  </testsuite>\n");
    }
    out.write("</testsuites>\n");
  }

  /** Never empty, since some servers fail a report that has no cases. */
  private static Suite runSuite(Report report) {
    List<Case> cases = new ArrayList<>();
    if (report.errors().isEmpty()) {
      cases.add(new Case("all inputs were read", "", "", Problem.of("")));
    }
    int number = 0;
    for (Problem error : report.errors()) {
      cases.add(new Case("could not check #" + ++number, "error", "could-not-check", error));
    }
    number = 0;
    for (Problem warning : report.warnings()) {
      cases.add(new Case("warning #" + ++number, "skipped", "", warning));
    }
    return new Suite("doccov", cases);
  }

  private static Suite suiteOf(ReportSection section) {
    List<Case> cases = new ArrayList<>();
    ClassReport result = section.result();
    if (result != null) {
      cases.add(new Case("items compared", "", "", Problem.of(FindingText.counts(result))));
    }
    for (FindingView finding : section.findings()) {
      Problem detail = Problem.at(finding.place(), finding.textWithOtherPlaces());
      String outcome = finding.isError() ? "failure" : "skipped";
      cases.add(new Case(finding.identity(), outcome, finding.rule(), detail, finding.lines()));
    }
    return new Suite(section.name(), cases);
  }

  private static String counts(List<Suite> suites) {
    int tests = 0;
    Map<String, Integer> outcomes = new HashMap<>();
    for (Suite suite : suites) {
      tests += suite.cases().size();
      for (Case each : suite.cases()) {
        outcomes.merge(each.outcome(), 1, Integer::sum);
      }
    }
    return attribute("tests", tests)
        + attribute("failures", outcomes.getOrDefault("failure", 0))
        + attribute("errors", outcomes.getOrDefault("error", 0))
        + attribute("skipped", outcomes.getOrDefault("skipped", 0))
        + attribute("time", 0);
  }

  private static String element(String escapedSuite, Case each) {
    Problem detail = each.detail();
    StringBuilder xml = new StringBuilder("    <testcase classname=\"" + escapedSuite + "\"");
    xml.append(attribute("name", each.name())).append(attribute("time", 0));
    String file = detail.file();
    if (file != null) {
      xml.append(attribute("file", file));
    }
    if (detail.line() > 0) {
      xml.append(attribute("line", detail.line()));
    }
    String text = XmlEscaper.escape(detail.toString());
    if (text.isEmpty()) {
      return xml + "/>\n";
    }
    xml.append(">\n      ");
    switch (each.outcome()) {
      case "" -> xml.append("<system-out>" + text + "</system-out>");
      case "skipped" -> xml.append("<skipped message=\"" + text + "\"/>");
      default -> {
        xml.append('<').append(each.outcome()).append(attribute("type", each.type()));
        xml.append(attribute("message", detail.message()));
        xml.append('>')
            .append(each.lines().stream().map(XmlEscaper::escape).collect(Collectors.joining("\n")))
            .append("</")
            .append(each.outcome())
            .append('>');
      }
    }
    return xml.append("\n    </testcase>\n").toString();
  }

  private static String attribute(String name, Object value) {
    return " " + name + "=\"" + XmlEscaper.escape(value.toString()) + "\"";
  }

  @Override
  public boolean recognizes(String text) {
    return ReportShapes.startsWith(text, "<\\?xml [^>]*>\\s*<testsuites name=\"doccov\"");
  }
}
