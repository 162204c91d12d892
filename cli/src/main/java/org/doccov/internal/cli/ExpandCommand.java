package org.doccov.internal.cli;

import java.io.IOException;
import org.doccov.internal.texinfo.Manuals;
import org.doccov.internal.texinfo.PrintableLines;
import org.doccov.spi.Lines;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code doccov expand}. */
final class ExpandCommand implements Subcommand {
  @Override
  public void define(CommandSpec spec) {
    spec.usageMessage()
        .description("Print a Texinfo manual with includes, conditionals and macros resolved.")
        .footer("  doccov expand -I doc/imprimatur -D PROOF doc/manual.texi");
    ManualArguments.define(spec);
    ManualArguments.defineFiles(spec, "0", "1", "The manual's main file.");
  }

  @Override
  public int run(ParseResult arguments, Console console) throws IOException {
    Manuals manuals = ManualArguments.manuals(arguments, console);
    Lines lines = manuals.read(ManualArguments.files(arguments, manuals).get(0), null).lines();
    for (int i = 0; i < lines.lineCount(); i++) {
      console.out().append(PrintableLines.line(lines.line(i))).append('\n');
    }
    return 0;
  }
}
