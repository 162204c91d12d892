package org.doccov.internal.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.doccov.api.ClassReport;
import org.doccov.api.EditorialFinding;
import org.doccov.api.Finding;
import org.doccov.api.FindingKind;
import org.doccov.api.Location;
import org.doccov.api.Mismatch;
import org.doccov.api.Problem;
import org.doccov.api.Report;
import org.doccov.internal.report.common.JsonOutput;
import org.doccov.internal.report.common.ReportContext;
import org.doccov.internal.report.common.ReportShapes;
import org.doccov.internal.report.common.ReportWriter;

/** The report for programs. Fields may be added; none is ever removed or changed. */
public final class JsonReport implements ReportWriter {
  @Override
  public void write(Report report, ReportContext context, Writer out) throws IOException {
    try (JsonGenerator json = JsonOutput.generator(out)) {
      json.writeStartObject();
      json.writeNumberField("schemaVersion", JsonOutput.SCHEMA_VERSION);
      json.writeBooleanField("passed", report.passed());
      json.writeArrayFieldStart("classes");
      for (ClassReport owner : report.classes()) {
        writeClass(owner, json);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("editorial");
      for (EditorialFinding finding : report.editorial()) {
        json.writeStartObject();
        json.writeStringField("check", finding.check());
        json.writeStringField("severity", finding.severity().key());
        json.writeStringField("message", finding.message());
        JsonOutput.writePlace(finding.location(), json);
        json.writeEndObject();
      }
      json.writeEndArray();
      writeProblems("warnings", report.warnings(), json);
      writeProblems("errors", report.errors(), json);
      json.writeEndObject();
    }
    out.write('\n');
  }

  private static void writeClass(ClassReport owner, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", owner.name());
    json.writeBooleanField("passed", owner.passed());
    json.writeNumberField("declared", owner.declared());
    json.writeNumberField("covered", owner.covered());
    json.writeNumberField("coverage", owner.coverage());
    if (owner.minCoverage() != null) {
      json.writeNumberField("minCoverage", owner.minCoverage());
    }
    if (!owner.compared().isEmpty()) {
      json.writeObjectFieldStart("compared");
      for (Map.Entry<String, Integer> fact : owner.compared().entrySet()) {
        json.writeNumberField(fact.getKey(), fact.getValue());
      }
      json.writeEndObject();
    }
    for (FindingKind kind : FindingKind.values()) {
      json.writeArrayFieldStart(kind.key());
      for (Finding finding : owner.findings(kind)) {
        writeFinding(finding, json);
      }
      json.writeEndArray();
    }
    json.writeNumberField("baselined", owner.baselined());
    if (!owner.toReview().isEmpty()) {
      writeToReview(owner.toReview(), json);
    }
    json.writeEndObject();
  }

  private static void writeToReview(List<Finding> differences, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart("toReview");
    for (Finding difference : differences) {
      json.writeStartObject();
      json.writeStringField("id", difference.id());
      json.writeStringField("kind", difference.kind().key());
      JsonOutput.writePlace(difference.locations().get(0), json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeFinding(Finding finding, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", finding.id());
    json.writeStringField("severity", finding.severity().key());
    json.writeArrayFieldStart("locations");
    for (Location location : finding.locations()) {
      json.writeStartObject();
      JsonOutput.writePlace(location, json);
      json.writeEndObject();
    }
    json.writeEndArray();
    if (finding.suggestion() != null) {
      json.writeStringField("suggestion", finding.suggestion());
    }
    if (finding.message() != null) {
      json.writeStringField("message", finding.message());
    }
    Mismatch mismatch = finding.mismatch();
    if (mismatch != null) {
      json.writeStringField("fact", mismatch.fact());
      json.writeStringField("documented", mismatch.documented());
      json.writeStringField("declared", mismatch.declared());
    }
    json.writeEndObject();
  }

  private static void writeProblems(String name, List<Problem> problems, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Problem problem : problems) {
      json.writeStartObject();
      json.writeStringField("message", problem.message());
      json.writeStringField("file", problem.file());
      json.writeFieldName("line");
      if (problem.line() > 0) {
        json.writeNumber(problem.line());
      } else {
        json.writeNull();
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  @Override
  public boolean recognizes(String text) {
    return ReportShapes.startsWith(text, "\\{\\s*\"schemaVersion\":\\s*\\d+,\\s*\"passed\":");
  }
}
