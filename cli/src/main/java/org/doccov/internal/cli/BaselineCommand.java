package org.doccov.internal.cli;

import java.io.IOException;
import org.doccov.internal.engine.BaselineStore;
import org.doccov.internal.engine.Engine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code doccov baseline}. */
final class BaselineCommand implements Subcommand {
  @Override
  public void define(CommandSpec spec) {
    spec.usageMessage()
        .description("Accept today's findings, so that only new ones fail.")
        .footer(
            "  doccov baseline", "  doccov baseline --prune", "  doccov baseline --class options");
    spec.addOption(
        CliOption.flag("--prune", "Only remove the entries that are no longer needed.").build());
    CliOption.addAll(RulesArguments.OPTIONS, spec);
  }

  @Override
  public int run(ParseResult parsed, Console console) throws IOException {
    ParsedArguments arguments = ParsedArguments.of(parsed);
    Engine engine = RulesArguments.engine(arguments, console, null);
    BaselineStore.Update update;
    try (ProgressIndicator unused = ProgressIndicator.start(console, engine.workspace())) {
      update = engine.updateBaseline(arguments.has("--prune"));
    } finally {
      console.warnings(engine.workspace().warnings());
    }
    console.println(update.summary());
    return 0;
  }
}
