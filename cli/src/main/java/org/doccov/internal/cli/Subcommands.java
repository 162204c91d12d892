package org.doccov.internal.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands. A run loads only the one that it uses. */
final class Subcommands {
  /** In the order of the help. */
  static final List<String> NAMES =
      List.of(
          // One on each line.
          "init",
          "check",
          "list",
          "baseline",
          "expand",
          "lint",
          "fix",
          "check-docs",
          "rendition",
          "autotools",
          "presets",
          "schema");

  private Subcommands() {}

  static @Nullable Subcommand named(String name) {
    return switch (name) {
      case "init" -> new InitCommand();
      case "check" -> new CheckCommand();
      case "list" -> new ListCommand();
      case "baseline" -> new BaselineCommand();
      case "check-docs" -> new CheckDocsCommand();
      case "rendition" -> new RenditionCommand();
      case "autotools" -> new AutotoolsCommand();
      case "expand" -> new ExpandCommand();
      case "lint" -> new LintCommand();
      case "fix" -> new FixCommand();
      case "presets" -> new PresetsCommand();
      case "schema" -> new SchemaCommand();
      default -> null;
    };
  }

  /** The options and help of one command. */
  static CommandSpec specOf(String name, Subcommand command) {
    CommandSpec spec = withCommonOptions("doccov " + name);
    command.define(spec);
    return spec;
  }

  /** The options and help of doccov itself, with all its commands. */
  static CommandSpec topSpec() {
    CommandSpec spec = withCommonOptions("doccov");
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Print the version.")
            .build());
    spec.usageMessage()
        .description("Proves that a project's manual matches its code.")
        .synopsisSubcommandLabel("COMMAND [ARGUMENT...]")
        .commandListHeading("%nCommands:%n")
        .footerHeading("%nExamples:%n")
        .footer(
            "  doccov init && doccov check    write rules for this project, then check it",
            "  doccov check --help            the options of one command",
            "",
            "Exit status: 0 passed, 1 findings of severity error, 2 could not check.");
    for (String name : NAMES) {
      spec.addSubcommand(name, specOf(name, requireNonNull(named(name))).name(name));
    }
    return spec;
  }

  private static CommandSpec withCommonOptions(String name) {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
    spec.usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .optionListHeading("%nOptions:%n")
        .footerHeading("%nExamples:%n");
    spec.addOption(
        OptionSpec.builder("-h", "--help")
            .usageHelp(true)
            .order(100)
            .description("Print this help.")
            .build());
    spec.addOption(
        CliOption.flag("--debug", "Show the stack trace of a failure.")
            .builder()
            .order(101)
            .build());
    return spec;
  }
}
