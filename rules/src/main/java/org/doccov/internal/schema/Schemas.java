package org.doccov.internal.schema;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.internal.report.common.JsonTrees;
import org.doccov.internal.text.Spelling;

/** The JSON Schemas that doccov publishes. */
public final class Schemas {
  public static final List<String> NAMES = List.of("rules", "report", "list", "baseline");

  private Schemas() {}

  /**
   * Writes one schema.
   *
   * @throws DoccovException if the name is none of {@link #NAMES}
   */
  public static void write(String name, Writer out) throws IOException {
    SchemaNode schema =
        switch (name) {
          case "rules" -> RulesSchema.build();
          case "report" -> OutputSchemas.report();
          case "list" -> OutputSchemas.list();
          case "baseline" -> OutputSchemas.baseline();
          default ->
              throw new DoccovException(
                  "unknown schema '"
                      + name
                      + "' (the schemas are "
                      + String.join(", ", NAMES)
                      + ")"
                      + Spelling.didYouMean(name, NAMES));
        };
    JsonTrees.write(schema, out);
  }
}
