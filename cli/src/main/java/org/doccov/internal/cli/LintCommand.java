package org.doccov.internal.cli;

import java.io.IOException;
import java.util.List;
import org.doccov.api.EditorialFinding;
import org.doccov.api.Report;
import org.doccov.internal.run.Workspace;
import org.doccov.internal.texinfo.Manuals;
import org.doccov.internal.texinfo.editorial.Editorial;
import org.doccov.internal.texinfo.editorial.EditorialSettings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code doccov lint}. */
final class LintCommand implements Subcommand {
  @Override
  public void define(CommandSpec spec) {
    spec.usageMessage()
        .description("Run the editorial checks on Texinfo manuals.")
        .footer(
            "  doccov lint doc/manual.texi",
            "  doccov lint --only fixmes,refs --rendition PROOF doc/manual.texi");
    spec.addOption(
        Option.values(
                "--only",
                "CHECK",
                "Run only these checks: " + String.join(", ", EditorialSettings.CHECKS) + ".")
            .builder()
            .splitRegex(",")
            .build());
    spec.addOption(
        Option.value(
                "--rendition",
                "NAME",
                "PUBLISH, or PROOF or DISTRIB, in which annotations and empty nodes are warnings.")
            .build());
    spec.addOption(Option.flag("--french-spacing", "Want one space after a sentence.").build());
    ManualArguments.define(spec);
    Option.addAll(ReportOutputs.OPTIONS, spec);
    ManualArguments.defineFiles(spec, "0..*", "1..*", "Manuals; their includes are followed.");
  }

  @Override
  public int run(ParseResult arguments, Console console) throws IOException {
    ReportOutputs outputs = new ReportOutputs(Arguments.of(arguments), console);
    try {
      EditorialSettings settings =
          new EditorialSettings(
              Arguments.of(arguments).all("--only"),
              Arguments.of(arguments).choice("--rendition", EditorialSettings.RENDITIONS),
              arguments.hasMatchedOption("--french-spacing"));
      Manuals manuals = ManualArguments.manuals(arguments, console);
      List<EditorialFinding> findings =
          Editorial.check(manuals, ManualArguments.files(arguments, manuals), settings);
      Workspace workspace = manuals.workspace();
      return outputs.publish(
          new Report(List.of(), findings, workspace.warnings(), List.of()), workspace);
    } catch (RuntimeException | Error failure) {
      return outputs.publishFailure(failure, Arguments.of(arguments));
    }
  }
}
