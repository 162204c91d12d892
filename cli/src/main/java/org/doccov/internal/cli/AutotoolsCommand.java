package org.doccov.internal.cli;

import java.io.IOException;
import org.doccov.api.DoccovException;
import org.doccov.internal.imprimatur.autotools.AutotoolsFiles;
import org.doccov.spi.InputFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code doccov autotools}. */
final class AutotoolsCommand implements Subcommand {
  @Override
  public void define(CommandSpec spec) {
    spec.usageMessage()
        .description(
            "Write the files that replace the Imprimatur submodule.",
            "Files: " + String.join(", ", AutotoolsFiles.NAMES))
        .footer("  doccov autotools imprimatur && autoreconf -fi");
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("DIR")
            .arity("1")
            .index("0")
            .required(true)
            .type(String.class)
            .description("The folder that IMPRIMATUR_INIT names; by default that is imprimatur.")
            .build());
  }

  @Override
  public int run(ParseResult arguments, Console console) throws IOException {
    String folder = arguments.matchedPositionalValue(0, "");
    if (folder.isEmpty()) {
      throw new DoccovException("DIR is empty; name a folder, such as 'imprimatur'");
    }
    console.warnings(AutotoolsFiles.writeTo(new InputFile(console.resolve(folder), folder)));
    console.println("Wrote " + String.join(", ", AutotoolsFiles.NAMES) + " in " + folder);
    return 0;
  }
}
