package org.doccov.internal.report.sarif;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.doccov.api.ClassReport;
import org.doccov.api.FindingKind;
import org.doccov.api.Location;
import org.doccov.api.Mismatch;
import org.doccov.api.Problem;
import org.doccov.api.Report;
import org.doccov.api.Severity;
import org.doccov.internal.Version;
import org.doccov.internal.report.common.FindingView;
import org.doccov.internal.report.common.GithubCheckout;
import org.doccov.internal.report.common.ReportSection;
import org.doccov.internal.report.common.ReportTotals;
import org.doccov.internal.report.common.Sha256;
import org.doccov.internal.text.Printable;

/**
 * Builds the JSON of a SARIF log. Section numbers in the comments are those of the OASIS standard.
 */
final class SarifLog {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final String URI_SAFE = "-._~/";
  private static final int MAX_RELATED = 100;

  /** GitHub's code scanning rejects a run with more results. */
  private static final int MAX_RESULTS = 25_000;

  private record Totals(int errors, int warnings) {
    static Totals of(List<ReportSection> sections) {
      int errors = 0;
      int warnings = 0;
      for (ReportSection section : sections) {
        errors += section.count(Severity.ERROR);
        warnings += section.count(Severity.WARNING);
      }
      return new Totals(errors, warnings);
    }
  }

  private final GithubCheckout checkout;
  private final List<String> ruleIds = new ArrayList<>();

  SarifLog(GithubCheckout checkout) {
    this.checkout = checkout;
  }

  ObjectNode of(Report report) {
    List<ReportSection> sections = ReportSection.of(report);
    ObjectNode log =
        JsonNodeFactory.instance.objectNode().put("$schema", SCHEMA).put("version", "2.1.0");
    ObjectNode run = log.putArray("runs").addObject();
    addDriver(run.putObject("tool").putObject("driver"), sections);
    Totals totals = Totals.of(sections);
    addInvocation(run.putArray("invocations").addObject(), report, totals);
    // An empty array would say that the analysis ran and found nothing (3.14.23).
    if (report.errors().isEmpty() || !sections.isEmpty()) {
      addResults(run.putArray("results"), sections, totals);
    }
    return log;
  }

  private void addDriver(ObjectNode driver, List<ReportSection> sections) {
    Map<String, SarifRule> editorial = new TreeMap<>();
    for (ReportSection section : sections) {
      if (section.result() == null) {
        section
            .findings()
            .forEach(finding -> editorial.put(finding.rule(), SarifRule.ofEditorial(finding)));
      }
    }
    ArrayNode rules =
        driver.put("name", "doccov").put("semanticVersion", Version.NUMBER).putArray("rules");
    for (SarifRule rule :
        Stream.concat(
                Stream.of(FindingKind.values()).map(SarifRule::of), editorial.values().stream())
            .toList()) {
      ruleIds.add(rule.id());
      ObjectNode described = rules.addObject().put("id", rule.id());
      putText(described, "shortDescription", rule.summary());
      putText(described, "fullDescription", rule.summary() + " " + rule.help());
      putText(described, "help", rule.help());
    }
  }

  private void addInvocation(ObjectNode invocation, Report report, Totals totals) {
    ArrayNode notifications =
        invocation
            .put("executionSuccessful", report.errors().isEmpty())
            .put("exitCode", report.exitStatus())
            .put("exitCodeDescription", ReportTotals.verdict(report))
            .putArray("toolExecutionNotifications");
    report
        .errors()
        .forEach(error -> addNotification(notifications.addObject(), Severity.ERROR, error));
    report
        .warnings()
        .forEach(warning -> addNotification(notifications.addObject(), Severity.WARNING, warning));
    for (ClassReport result : report.classes()) {
      if (!result.toReview().isEmpty()) {
        putText(
            notifications.addObject().put("level", "note"),
            "message",
            result.name()
                + ": "
                + result.toReview().size()
                + " to review; the json report lists them");
      }
    }
    int findings = totals.errors() + totals.warnings();
    if (findings > MAX_RESULTS) {
      addNotification(
          notifications.addObject(),
          Severity.WARNING,
          Problem.of(
              "this log holds "
                  + MAX_RESULTS
                  + " of "
                  + findings
                  + " findings, since code scanning takes no more; the json report has them all"));
    }
  }

  /** Keeps the report's order. Over the limit, warnings are left out before errors. */
  private void addResults(ArrayNode results, List<ReportSection> sections, Totals totals) {
    int roomForErrors = MAX_RESULTS;
    int roomForWarnings = MAX_RESULTS - totals.errors();
    for (ReportSection section : sections) {
      for (FindingView finding : section.findings()) {
        int room = finding.isError() ? roomForErrors-- : roomForWarnings--;
        if (room > 0) {
          addResult(results.addObject(), section, finding);
        }
      }
    }
  }

  private void addNotification(ObjectNode notification, Severity level, Problem problem) {
    putText(notification.put("level", level.key()), "message", problem.message());
    String file = problem.file();
    if (file != null) {
      putPlace(notification.putArray("locations").addObject(), new Location(file, problem.line()));
    }
  }

  private void addResult(ObjectNode result, ReportSection section, FindingView finding) {
    boolean ofClass = section.result() != null;
    result
        .put("ruleId", finding.rule())
        .put("ruleIndex", ruleIds.indexOf(finding.rule()))
        .put("level", finding.severity().key());
    putText(result, "message", ofClass ? section.name() + ": " + finding.text() : finding.text());
    // A tool sets partialFingerprints and leaves fingerprints to the viewer (3.27.16).
    byte[] digest = Sha256.of((ofClass ? section.name() : "") + "\0" + finding.identity());
    result
        .putObject("partialFingerprints")
        .put("doccovFinding/v1", HexFormat.of().formatHex(digest, 0, 16))
        // GitHub reads only this one. Its own hash of the line would merge the findings of a line.
        .put("primaryLocationLineHash", HexFormat.of().formatHex(digest, 0, 8) + ":1");
    // Several locations would mean that each needs a change (3.27.12).
    putPlace(result.putArray("locations").addObject(), finding.place());
    for (int i = 1; i < Math.min(finding.locations().size(), MAX_RELATED + 1); i++) {
      putPlace(
          result.withArrayProperty("relatedLocations").addObject().put("id", i),
          finding.locations().get(i));
    }
    String id = finding.id();
    if (id != null) {
      ObjectNode properties =
          result.putObject("properties").put("class", section.name()).put("identifier", id);
      Mismatch mismatch = finding.mismatch();
      if (mismatch != null) {
        properties
            .put("fact", mismatch.fact())
            .put("documented", mismatch.documented())
            .put("declared", mismatch.declared());
      }
    }
  }

  private void putPlace(ObjectNode location, Location place) {
    ObjectNode physical = location.putObject("physicalLocation");
    physical
        .putObject("artifactLocation")
        .put("uri", uri(checkout.pathOf(place.file())))
        .put("uriBaseId", "%SRCROOT%");
    if (place.line() > 0) {
      physical.putObject("region").put("startLine", place.line());
    }
  }

  private static void putText(ObjectNode owner, String field, String text) {
    owner.putObject(field).put("text", plain(text));
  }

  /** A relative reference (3.10.1); an escaped colon keeps it from reading as a scheme. */
  private static String uri(String path) {
    StringBuilder uri = new StringBuilder();
    for (byte b : path.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || URI_SAFE.indexOf(b) >= 0)) {
        uri.append((char) b);
      } else {
        uri.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return uri.toString();
  }

  /** Keeps a viewer from finding a placeholder (3.11.5) or a link (3.11.6) in users' text. */
  private static String plain(String text) {
    String safe = Printable.line(text).replace("{", "{{").replace("}", "}}");
    return safe.contains("](")
        ? safe.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
        : safe;
  }
}
