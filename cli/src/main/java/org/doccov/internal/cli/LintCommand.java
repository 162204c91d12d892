package org.doccov.internal.cli;

import java.io.IOException;
import java.util.List;
import org.doccov.api.EditorialFinding;
import org.doccov.api.Report;
import org.doccov.internal.texinfo.Manuals;
import org.doccov.internal.texinfo.editorial.EditorialChecks;
import org.doccov.internal.texinfo.editorial.EditorialSettings;
import org.doccov.spi.InputFile;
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
        CliOption.values(
                "--only",
                "CHECK",
                "Run only these checks: " + String.join(", ", EditorialSettings.CHECKS) + ".")
            .builder()
            .splitRegex(",")
            .build());
    spec.addOption(
        CliOption.value(
                "--rendition",
                "NAME",
                "PUBLISH, or PROOF or DISTRIB, in which annotations and empty nodes are warnings.")
            .build());
    spec.addOption(CliOption.flag("--french-spacing", "Want one space after a sentence.").build());
    ManualArguments.define(spec);
    CliOption.addAll(ReportOutputs.OPTIONS, spec);
    ManualArguments.defineFiles(spec, "0..*", "1..*", "Manuals; their includes are followed.");
  }

  @Override
  public int run(ParseResult parsed, Console console) throws IOException {
    ParsedArguments arguments = ParsedArguments.of(parsed);
    ReportOutputs outputs = new ReportOutputs(arguments, console);
    try {
      Manuals manuals = ManualArguments.manuals(parsed, console);
      outputs.belongTo(manuals.workspace());
      List<InputFile> files = ManualArguments.files(parsed, manuals);
      files.forEach(file -> outputs.protect(file.path()));
      EditorialSettings settings =
          new EditorialSettings(
              arguments.all("--only"),
              arguments.choice("--rendition", EditorialSettings.RENDITIONS),
              arguments.has("--french-spacing"));
      List<EditorialFinding> findings = EditorialChecks.check(manuals, files, settings);
      return outputs.publish(
          new Report(List.of(), findings, manuals.workspace().warnings(), List.of()));
    } catch (RuntimeException | Error failure) {
      return outputs.publishFailure(failure, arguments);
    }
  }
}
