package org.doccov.internal.report.sarif;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.doccov.api.FindingKind;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.api.Report;
import org.doccov.api.Severity;
import org.doccov.internal.Version;
import org.doccov.internal.report.common.FindingView;
import org.doccov.internal.report.common.GithubCheckout;
import org.doccov.internal.report.common.JsonOutput;
import org.doccov.internal.report.common.ReportContext;
import org.doccov.internal.report.common.ReportSection;
import org.doccov.internal.report.common.ReportShapes;
import org.doccov.internal.report.common.ReportTotals;
import org.doccov.internal.report.common.ReportWriter;
import org.doccov.internal.report.common.Sha256;
import org.doccov.internal.text.Printable;

/** A log in SARIF 2.1.0. Section numbers in the comments are those of the OASIS standard. */
public final class SarifReport implements ReportWriter {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final String URI_SAFE = "-._~/";
  private static final int MAX_RELATED = 100;

  @Override
  public void write(Report report, ReportContext context, Writer out) throws IOException {
    try (JsonGenerator json = JsonOutput.generator(out)) {
      new Log(json, GithubCheckout.of(context)).write(report);
    }
    out.write('\n');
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

  private static final class Log {
    private final JsonGenerator json;
    private final GithubCheckout checkout;
    private final List<String> rules = new ArrayList<>();

    Log(JsonGenerator json, GithubCheckout checkout) {
      this.json = json;
      this.checkout = checkout;
    }

    void write(Report report) throws IOException {
      List<ReportSection> sections = ReportSection.of(report);
      json.writeStartObject();
      json.writeStringField("$schema", SCHEMA);
      json.writeStringField("version", "2.1.0");
      json.writeArrayFieldStart("runs");
      json.writeStartObject();
      tool(sections);
      invocation(report);
      // An empty array would say that the analysis ran and found nothing (3.14.23).
      if (report.errors().isEmpty() || !sections.isEmpty()) {
        json.writeArrayFieldStart("results");
        for (ReportSection section : sections) {
          results(section);
        }
        json.writeEndArray();
      }
      json.writeEndObject();
      json.writeEndArray();
      json.writeEndObject();
    }

    private void tool(List<ReportSection> sections) throws IOException {
      for (FindingKind kind : FindingKind.values()) {
        rules.add(kind.key());
      }
      Set<String> editorial = new TreeSet<>();
      for (ReportSection section : sections) {
        if (section.result() == null) {
          section.remarks().forEach(remark -> editorial.add(remark.rule()));
        }
      }
      rules.addAll(editorial);
      json.writeObjectFieldStart("tool");
      json.writeObjectFieldStart("driver");
      json.writeStringField("name", "doccov");
      json.writeStringField("semanticVersion", Version.NUMBER);
      json.writeArrayFieldStart("rules");
      for (String id : rules) {
        SarifRule rule = SarifRule.named(id);
        json.writeStartObject();
        json.writeStringField("id", id);
        message("shortDescription", rule.summary());
        message("fullDescription", rule.summary() + " " + rule.help());
        message("help", rule.help());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeEndObject();
    }

    private void invocation(Report report) throws IOException {
      json.writeArrayFieldStart("invocations");
      json.writeStartObject();
      json.writeBooleanField("executionSuccessful", report.errors().isEmpty());
      json.writeNumberField("exitCode", report.exitStatus());
      json.writeStringField("exitCodeDescription", ReportTotals.verdict(report));
      json.writeArrayFieldStart("toolExecutionNotifications");
      notifications(Severity.ERROR, report.errors());
      notifications(Severity.WARNING, report.warnings());
      json.writeEndArray();
      json.writeEndObject();
      json.writeEndArray();
    }

    private void notifications(Severity level, List<Problem> problems) throws IOException {
      for (Problem problem : problems) {
        json.writeStartObject();
        json.writeStringField("level", level.key());
        message("message", problem.message());
        String file = problem.file();
        if (file != null) {
          locations("locations", List.of(new Location(file, problem.line())));
        }
        json.writeEndObject();
      }
    }

    private void results(ReportSection section) throws IOException {
      for (FindingView remark : section.remarks()) {
        startResult(section, remark);
        // Several locations would mean that each needs a change (3.27.12).
        List<Location> places = remark.locations();
        locations("locations", places.subList(0, 1));
        if (places.size() > 1) {
          locations(
              "relatedLocations", places.subList(1, Math.min(places.size(), MAX_RELATED + 1)));
        }
        String id = remark.id();
        if (id != null) {
          json.writeObjectFieldStart("properties");
          json.writeStringField("class", section.name());
          json.writeStringField("identifier", id);
          json.writeEndObject();
        }
        json.writeEndObject();
      }
    }

    private void startResult(ReportSection section, FindingView remark) throws IOException {
      String text = remark.text();
      boolean ofClass = section.result() != null;
      json.writeStartObject();
      json.writeStringField("ruleId", remark.rule());
      json.writeNumberField("ruleIndex", rules.indexOf(remark.rule()));
      json.writeStringField("level", remark.severity().key());
      message("message", ofClass ? section.name() + ": " + text : text);
      // A tool sets partialFingerprints and leaves fingerprints to the viewer (3.27.16).
      byte[] digest = Sha256.of((ofClass ? section.name() : "") + "\0" + remark.identity());
      json.writeObjectFieldStart("partialFingerprints");
      json.writeStringField("doccovFinding/v1", HexFormat.of().formatHex(digest, 0, 16));
      json.writeEndObject();
    }

    private void locations(String field, List<Location> places) throws IOException {
      json.writeArrayFieldStart(field);
      for (int i = 0; i < places.size(); i++) {
        Location place = places.get(i);
        json.writeStartObject();
        if (field.equals("relatedLocations")) {
          json.writeNumberField("id", i + 1);
        }
        json.writeObjectFieldStart("physicalLocation");
        json.writeObjectFieldStart("artifactLocation");
        json.writeStringField("uri", uri(checkout.pathOf(place.file())));
        json.writeStringField("uriBaseId", "%SRCROOT%");
        json.writeEndObject();
        if (place.line() > 0) {
          json.writeObjectFieldStart("region");
          json.writeNumberField("startLine", place.line());
          json.writeEndObject();
        }
        json.writeEndObject();
        json.writeEndObject();
      }
      json.writeEndArray();
    }

    private void message(String field, String text) throws IOException {
      json.writeObjectFieldStart(field);
      json.writeStringField("text", plain(text));
      json.writeEndObject();
    }
  }

  @Override
  public boolean recognizes(String text) {
    return ReportShapes.startsWith(text, "\\{.*\"driver\":\\s*\\{\\s*\"name\":\\s*\"doccov\"");
  }
}
