package org.doccov.internal.cli;

import java.io.IOException;
import org.doccov.api.Report;
import org.doccov.internal.engine.Engine;
import org.doccov.internal.rules.Selection;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code doccov check}. */
final class CheckCommand implements Subcommand {
  @Override
  public void define(CommandSpec spec) {
    spec.usageMessage()
        .description("Compare the code and the docs of every class.")
        .footer(
            "  doccov check",
            "  doccov check --class 'C functions' --no-baseline",
            "  doccov check --report sarif:doccov.sarif --report html:doccov.html");
    RulesArguments.define(spec);
    ReportOutputs.define(spec);
    spec.addOption(
        Arguments.value(
                "--min-coverage",
                "N",
                "Fail for missing items only below this percentage, in every class.")
            .build());
    spec.addOption(
        Arguments.flag("--no-baseline", "Report the findings that the baseline holds too.")
            .build());
  }

  @Override
  public int run(ParseResult arguments, Console console) throws IOException {
    ReportOutputs outputs = new ReportOutputs(arguments, console);
    try {
      String minCoverage = Arguments.find(arguments, "--min-coverage");
      Engine engine =
          RulesArguments.engine(
              arguments, console, minCoverage == null ? null : Selection.percentage(minCoverage));
      Report report;
      try (Progress unused = Progress.start(console, engine.workspace())) {
        report =
            arguments.hasMatchedOption("--no-baseline")
                ? engine.checkWithoutBaseline()
                : engine.check();
      }
      return outputs.publish(report, engine.workspace());
    } catch (RuntimeException | Error failure) {
      return outputs.publishFailure(failure, arguments);
    }
  }
}
