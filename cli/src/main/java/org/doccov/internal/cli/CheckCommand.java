package org.doccov.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Report;
import org.doccov.internal.engine.Engine;
import org.doccov.internal.rules.RunOptions;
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
    CliOption.addAll(options(), spec);
  }

  static List<CliOption> options() {
    List<CliOption> options = new ArrayList<>(RulesArguments.OPTIONS);
    options.addAll(ReportOutputs.OPTIONS);
    options.add(
        CliOption.value(
            "--min-coverage",
            "N",
            "Fail for missing items only below this percentage, in every class."));
    options.add(
        CliOption.flag("--no-baseline", "Report the findings that the baseline holds too."));
    return options;
  }

  @Override
  public int run(ParseResult parsed, Console console) throws IOException {
    return check(ParsedArguments.of(parsed), console);
  }

  static int check(ParsedArguments arguments, Console console) throws IOException {
    ReportOutputs outputs = new ReportOutputs(arguments, console);
    try {
      outputs.protect(RulesArguments.rulesFile(arguments, console));
      String minCoverage = arguments.find("--min-coverage");
      Engine engine =
          RulesArguments.engine(
              arguments, console, minCoverage == null ? null : RunOptions.percentage(minCoverage));
      outputs.belongTo(engine.workspace());
      Report report;
      try (ProgressIndicator unused = ProgressIndicator.start(console, engine.workspace())) {
        report = arguments.has("--no-baseline") ? engine.checkWithoutBaseline() : engine.check();
      }
      return outputs.publish(report);
    } catch (RuntimeException | Error failure) {
      return outputs.publishFailure(failure, arguments);
    }
  }
}
