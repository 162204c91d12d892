package org.doccov.internal.cli;

import java.io.IOException;
import java.util.Objects;
import org.doccov.internal.init.Init;
import org.doccov.internal.run.Workspace;
import org.doccov.internal.text.Printable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code doccov init}. */
final class InitCommand implements Subcommand {
  @Override
  public void define(CommandSpec spec) {
    spec.usageMessage()
        .description("Look at the project and write its doccov.yml.")
        .footer(
            "  doccov init && doccov check",
            "  doccov init --update",
            "  doccov init --dry-run --root ../library");
    spec.addOption(
        CliOption.value("--root", "DIR", "The project's top folder. Default: the current one.")
            .build());
    spec.addOption(CliOption.flag("--dry-run", "Print the rules, and write nothing.").build());
    spec.addOption(
        CliOption.flag("--update", "Add the classes that the project's rules lack.").build());
    spec.addOption(
        CliOption.flag("--verbose", "Name every documented list that stays unchecked.").build());
  }

  @Override
  public int run(ParseResult parsed, Console console) throws IOException {
    ParsedArguments arguments = ParsedArguments.of(parsed);
    Workspace workspace =
        new Workspace(console.resolve(Objects.toString(arguments.find("--root"), "")));
    boolean dryRun = arguments.has("--dry-run");
    Init.Proposal proposal;
    try (ProgressIndicator progress = ProgressIndicator.start(console, workspace)) {
      proposal =
          Init.run(
              workspace,
              new Init.Request(arguments.has("--update"), dryRun, arguments.has("--verbose")),
              progress::setPhase);
    }
    console.warnings(proposal.warnings());
    if (dryRun) {
      console.out().write(proposal.rules());
      proposal.account().forEach(line -> console.err().println(Printable.line(line)));
      return 0;
    }

    for (String line : proposal.account()) {
      console.println(line);
    }
    return 0;
  }
}
