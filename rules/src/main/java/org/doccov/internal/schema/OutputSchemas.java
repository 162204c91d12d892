package org.doccov.internal.schema;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doccov.api.FindingKind;
import org.doccov.api.Severity;
import org.doccov.internal.baseline.BaselineFile;
import org.doccov.internal.report.common.FindingText;
import org.doccov.internal.report.common.JsonOutput;

/** The schemas of what doccov writes. Reports allow other fields, since releases may add some. */
final class OutputSchemas {
  private OutputSchemas() {}

  static SchemaNode report() {
    Map<String, SchemaNode> definitions = new LinkedHashMap<>();
    definitions.put("class", ofClass());
    definitions.put("finding", finding());
    definitions.put("problem", problem());
    return versioned("doccov report")
        .required("passed", "Whether the exit status is 0.", SchemaNode.type("boolean"))
        .required(
            "classes",
            "In the order of the rules file.",
            SchemaNode.arrayOf(SchemaNode.ref("class")))
        .required("editorial", "The editorial findings.", SchemaNode.arrayOf(editorial()))
        .required(
            "warnings",
            "What did not stop the check.",
            SchemaNode.arrayOf(SchemaNode.ref("problem")))
        .required(
            "errors",
            "Why the check could not look. With any, the rest is incomplete.",
            SchemaNode.arrayOf(SchemaNode.ref("problem")))
        .with("definitions", definitions);
  }

  static SchemaNode list() {
    SchemaNode item =
        SchemaNode.object()
            .required("class", "The name of the class.", text())
            .required(
                "side", "The side that has the item.", SchemaNode.words(List.of("code", "docs")))
            .required("id", "The identifier.", text());
    withPlace(item)
        .optional("exempt", "A doccov:ignore comment exempts it.", SchemaNode.type("boolean"))
        .optional(
            "optional",
            "It satisfies the other side, and is never reported.",
            SchemaNode.type("boolean"))
        .optional("pattern", "It may stand for several names.", SchemaNode.type("boolean"));
    return versioned("doccov item list")
        .required("items", "A row for each occurrence.", SchemaNode.arrayOf(item));
  }

  static SchemaNode baseline() {
    List<String> kinds = Arrays.stream(FindingKind.values()).map(FindingKind::key).toList();
    SchemaNode finding =
        SchemaNode.object()
            .required("class", "The name of the class.", text())
            .required("kind", "The kind of finding.", SchemaNode.words(kinds))
            .required("id", "The identifier.", text())
            .optional("fact", "The fact of a mismatch. Default: signature.", text())
            .closed();
    SchemaNode editorial =
        SchemaNode.object()
            .required("file", "Relative to the root.", text())
            .required("check", "The editorial check.", text())
            .required("message", "The message of the finding.", text())
            .optional(
                "count", "How many such findings the file has, if several.", SchemaNode.integer(1))
            .closed();
    return SchemaNode.document("doccov baseline")
        .optional("$schema", "The JSON Schema, for editors.", text())
        .required(
            "version",
            "The version of this file's format.",
            SchemaNode.integer(1).with("maximum", BaselineFile.VERSION))
        .required("findings", "The findings that do not fail a check.", SchemaNode.arrayOf(finding))
        .optional("editorial", "The editorial findings that do not.", SchemaNode.arrayOf(editorial))
        .closed();
  }

  private static SchemaNode versioned(String title) {
    return SchemaNode.document(title)
        .required(
            "schemaVersion",
            "The version of this format.",
            SchemaNode.of("const", JsonOutput.SCHEMA_VERSION));
  }

  private static SchemaNode ofClass() {
    SchemaNode result =
        SchemaNode.object()
            .required("name", "The name of the class.", text())
            .required(
                "passed",
                "Whether it has no finding of severity error.",
                SchemaNode.type("boolean"))
            .required("declared", "How many identifiers the code side has.", SchemaNode.integer(0))
            .required("covered", "How many of those the docs side has too.", SchemaNode.integer(0))
            .required(
                "coverage", "The percentage, rounded down to one decimal.", SchemaNode.percentage())
            .optional(
                "minCoverage", "The percentage that the class must reach.", SchemaNode.percentage())
            .optional(
                "compared",
                "For each fact that the class asks for, how many items had it on both sides.",
                SchemaNode.object().with("additionalProperties", SchemaNode.integer(0)));
    for (FindingKind kind : FindingKind.values()) {
      result.required(
          kind.key(),
          FindingText.heading(kind) + ".",
          SchemaNode.arrayOf(SchemaNode.ref("finding")));
    }
    return result
        .required("baselined", "How many findings the baseline holds.", SchemaNode.integer(0))
        .optional(
            "toReview",
            "The differences that the rules list under 'review'. They fail nothing.",
            SchemaNode.arrayOf(
                withPlace(
                    SchemaNode.object()
                        .required("id", "The identifier.", text())
                        .required("kind", "Either missing or nonexistent.", text()))));
  }

  private static SchemaNode finding() {
    return SchemaNode.object()
        .required("id", "The identifier.", text())
        .required("severity", "Only an error fails the check.", severity())
        .required(
            "locations",
            "The first is the place to edit.",
            SchemaNode.arrayOf(withPlace(SchemaNode.object())).with("minItems", 1))
        .optional("suggestion", "The missing identifier that was probably meant.", text())
        .optional("message", "A mismatch on one line, or a hint.", text())
        .optional("fact", "The fact that differs in a mismatch.", text())
        .optional("documented", "That fact as the docs give it.", text())
        .optional("declared", "That fact as the code has it.", text());
  }

  private static SchemaNode editorial() {
    return withPlace(
        SchemaNode.object()
            .required("check", "The editorial check.", text())
            .required("severity", "Only an error fails the check.", severity())
            .required("message", "What the check found.", text()));
  }

  private static SchemaNode problem() {
    return SchemaNode.object()
        .required("message", "The cause, and the way out.", text())
        .required("file", "Null when no file is at fault.", SchemaNode.type("string", "null"))
        .required(
            "line",
            "Null when no line is at fault.",
            SchemaNode.type("integer", "null").with("minimum", 1));
  }

  private static SchemaNode withPlace(SchemaNode owner) {
    return owner
        .required("file", "Relative to the root, with forward slashes.", text())
        .required("line", "Counted from 1.", SchemaNode.integer(1));
  }

  private static SchemaNode severity() {
    return SchemaNode.words(List.of(Severity.ERROR.key(), Severity.WARNING.key()));
  }

  private static SchemaNode text() {
    return SchemaNode.type("string");
  }
}
