package org.doccov.internal.cli;

import java.io.IOException;
import org.doccov.internal.texinfo.Manuals;
import org.doccov.internal.texinfo.fix.FixPlan;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code doccov fix}. */
final class FixCommand implements Subcommand {
  @Override
  public void define(CommandSpec spec) {
    spec.usageMessage()
        .description("Mend the tabs, sentence spacing or master menu of Texinfo manuals.")
        .footer(
            "  doccov fix sentence-spacing --dry-run doc/manual.texi",
            "  doccov fix final doc/manual.texi");
    spec.addOption(CliOption.flag("--dry-run", "Print a unified diff; change nothing.").build());
    spec.addOption(CliOption.flag("--french-spacing", "Leave one space after a sentence.").build());
    ManualArguments.define(spec);
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("FIXER")
            .index("0")
            .required(true)
            .type(String.class)
            .description(
                "untabify, sentence-spacing, master-menu, or final: untabify and master-menu.")
            .build());
    ManualArguments.defineFiles(spec, "1..*", "1..*", "Manuals; their includes are followed.");
  }

  @Override
  public int run(ParseResult arguments, Console console) throws IOException {
    Manuals manuals = ManualArguments.manuals(arguments, console);
    FixPlan fix =
        FixPlan.plan(
            arguments.matchedPositionalValue(0, ""),
            manuals,
            ManualArguments.files(arguments, manuals),
            arguments.hasMatchedOption("--french-spacing"));
    if (arguments.hasMatchedOption("--dry-run")) {
      for (String line : fix.diff()) {
        console.out().append(line).append('\n');
      }
    } else {
      for (String name : fix.save()) {
        console.println("Fixed " + name);
      }
    }
    console.warnings(manuals.workspace().warnings());
    return 0;
  }
}
