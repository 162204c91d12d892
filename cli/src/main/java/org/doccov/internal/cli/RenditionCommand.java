package org.doccov.internal.cli;

import java.io.IOException;
import org.doccov.internal.imprimatur.autotools.DefaultRendition;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code doccov rendition}. */
final class RenditionCommand implements Subcommand {
  @Override
  public void define(CommandSpec spec) {
    spec.usageMessage()
        .description("Print the default rendition for a package version.")
        .footer("  doccov rendition 1.4       DISTRIB", "  doccov rendition 1.4.90    PROOF");
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("VERSION")
            .arity("1")
            .index("0")
            .required(true)
            .type(String.class)
            .description("The version, as AC_INIT has it.")
            .build());
  }

  @Override
  public int run(ParseResult arguments, Console console) throws IOException {
    console.println(DefaultRendition.of(arguments.matchedPositionalValue(0, "")));
    return 0;
  }
}
