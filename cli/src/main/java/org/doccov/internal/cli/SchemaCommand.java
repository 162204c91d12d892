package org.doccov.internal.cli;

import java.io.IOException;
import org.doccov.internal.schema.Schemas;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code doccov schema}. */
final class SchemaCommand implements Subcommand {
  @Override
  public void define(CommandSpec spec) {
    spec.usageMessage()
        .description("Print the JSON Schema of the rules file or of an output.")
        .footer("  doccov schema rules > doccov.schema.json", "  doccov schema report");
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("NAME")
            .arity("1")
            .required(true)
            .index("0")
            .type(String.class)
            .description("One of " + String.join(", ", Schemas.NAMES) + ".")
            .build());
  }

  @Override
  public int run(ParseResult arguments, Console console) throws IOException {
    Schemas.write(arguments.matchedPositionalValue(0, ""), console.out());
    return 0;
  }
}
