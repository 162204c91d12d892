package org.doccov.internal.schema;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doccov.api.FindingKind;
import org.doccov.api.Severity;
import org.doccov.internal.baseline.BaselineFile;
import org.doccov.internal.report.FindingText;
import org.doccov.internal.report.Json;

/** The schemas of what doccov writes. Reports allow other fields, since releases may add some. */
final class OutputSchemas {
  private OutputSchemas() {}

  static Schema report() {
    Map<String, Schema> definitions = new LinkedHashMap<>();
    definitions.put("class", ofClass());
    definitions.put("finding", finding());
    definitions.put("problem", problem());
    return versioned("doccov report")
        .required("passed", "Whether the exit status is 0.", Schema.type("boolean"))
        .required("classes", "In the order of the rules file.", Schema.arrayOf(Schema.ref("class")))
        .required("editorial", "The editorial findings.", Schema.arrayOf(editorial()))
        .required("warnings", "What did not stop the check.", Schema.arrayOf(Schema.ref("problem")))
        .required(
            "errors",
            "Why the check could not look. With any, the rest is incomplete.",
            Schema.arrayOf(Schema.ref("problem")))
        .with("definitions", definitions);
  }

  static Schema list() {
    Schema item =
        Schema.object()
            .required("class", "The name of the class.", text())
            .required("side", "The side that has the item.", Schema.words(List.of("code", "docs")))
            .required("id", "The identifier.", text());
    withPlace(item)
        .optional("exempt", "A doccov:ignore comment exempts it.", Schema.type("boolean"));
    return versioned("doccov item list")
        .required("items", "A row for each occurrence.", Schema.arrayOf(item));
  }

  static Schema baseline() {
    List<String> kinds = Arrays.stream(FindingKind.values()).map(FindingKind::key).toList();
    Schema finding =
        Schema.object()
            .required("class", "The name of the class.", text())
            .required("kind", "The kind of finding.", Schema.words(kinds))
            .required("id", "The identifier.", text())
            .closed();
    Schema editorial =
        Schema.object()
            .required("file", "Relative to the root.", text())
            .required("check", "The editorial check.", text())
            .required("message", "The message of the finding.", text())
            .optional(
                "count", "How many such findings the file has, if several.", Schema.integer(1))
            .closed();
    return Schema.document("doccov baseline")
        .optional("$schema", "The JSON Schema, for editors.", text())
        .required(
            "version",
            "The version of this file's format.",
            Schema.of("const", BaselineFile.VERSION))
        .required("findings", "The findings that do not fail a check.", Schema.arrayOf(finding))
        .optional("editorial", "The editorial findings that do not.", Schema.arrayOf(editorial))
        .closed();
  }

  private static Schema versioned(String title) {
    return Schema.document(title)
        .required(
            "schemaVersion",
            "The version of this format.",
            Schema.of("const", Json.SCHEMA_VERSION));
  }

  private static Schema ofClass() {
    Schema result =
        Schema.object()
            .required("name", "The name of the class.", text())
            .required(
                "passed", "Whether it has no finding of severity error.", Schema.type("boolean"))
            .required("declared", "How many identifiers the code side has.", Schema.integer(0))
            .required("covered", "How many of those the docs side has too.", Schema.integer(0))
            .required(
                "coverage", "The percentage, rounded down to one decimal.", Schema.percentage())
            .optional(
                "minCoverage", "The percentage that the class must reach.", Schema.percentage());
    for (FindingKind kind : FindingKind.values()) {
      result.required(
          kind.key(), FindingText.heading(kind) + ".", Schema.arrayOf(Schema.ref("finding")));
    }
    return result.required("baselined", "How many findings the baseline holds.", Schema.integer(0));
  }

  private static Schema finding() {
    return Schema.object()
        .required("id", "The identifier.", text())
        .required("severity", "Only an error fails the check.", severity())
        .required(
            "locations",
            "The first is the place to edit.",
            Schema.arrayOf(withPlace(Schema.object())).with("minItems", 1))
        .optional("suggestion", "The missing identifier that was probably meant.", text())
        .optional("message", "The two prototypes of a mismatch, or a hint.", text());
  }

  private static Schema editorial() {
    return withPlace(
        Schema.object()
            .required("check", "The editorial check.", text())
            .required("severity", "Only an error fails the check.", severity())
            .required("message", "What the check found.", text()));
  }

  private static Schema problem() {
    return Schema.object()
        .required("message", "The cause, and the way out.", text())
        .required("file", "Null when no file is at fault.", Schema.type("string", "null"))
        .required(
            "line",
            "Null when no line is at fault.",
            Schema.type("integer", "null").with("minimum", 1));
  }

  private static Schema withPlace(Schema owner) {
    return owner
        .required("file", "Relative to the root, with forward slashes.", text())
        .required("line", "Counted from 1.", Schema.integer(1));
  }

  private static Schema severity() {
    return Schema.words(List.of(Severity.ERROR.key(), Severity.WARNING.key()));
  }

  private static Schema text() {
    return Schema.type("string");
  }
}
