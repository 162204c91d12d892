package org.doccov.internal.cli;

import org.doccov.internal.Version;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The man page, made of the commands' own help. */
final class ManPage {
  private static final String ENDING =
      """
      .SH EXIT STATUS
      .TP
      0
      The check passed.
      .TP
      1
      There are findings of severity error.
      .TP
      2
      The check could not look; standard error says why.
      .SH ENVIRONMENT
      .TP
      .B DOCCOV_OPTS
      Further flags for Java, such as \\-Xmx2g.
      .TP
      .B DOCCOV_NO_ARCHIVE
      If set, the launcher neither makes nor uses a class\\-data archive.
      .TP
      .B JAVA_HOME
      The Java to run, 17 or later. By default, the first on the PATH.
      .TP
      .B NO_COLOR
      If set, there is no colour on a terminal.
      .TP
      .B XDG_CACHE_HOME
      Where the class\\-data archive is kept. By default, ~/.cache.
      .SH SEE ALSO
      The manual, in the docs folder of the distribution; reference/rules.md describes the rules file.
      """;

  private final StringBuilder page = new StringBuilder();

  private ManPage() {}

  static String of(CommandSpec top) {
    ManPage man = new ManPage();
    man.page.append(".TH DOCCOV 1 2026 \"doccov " + Version.NUMBER + "\"\n");
    man.page.append(".SH NAME\ndoccov \\- prove that a project's manual matches its code\n");
    man.page.append(".SH SYNOPSIS\n.B doccov\n.I command\n.RI [ argument ...]\n.SH OPTIONS\n");
    top.options().forEach(man::option);
    man.page.append(".SH COMMANDS\n");
    for (CommandLine command : top.subcommands().values()) {
      man.command(command.getCommandSpec(), top);
    }
    return man.page + ENDING;
  }

  private void command(CommandSpec spec, CommandSpec top) {
    page.append(".SS ").append(escaped("doccov " + spec.name())).append('\n');
    lines(spec.usageMessage().description());
    for (PositionalParamSpec parameter : spec.positionalParameters()) {
      if (!parameter.hidden()) {
        page.append(".TP\n\\fI").append(escaped(parameter.paramLabel())).append("\\fR\n");
        lines(parameter.description());
      }
    }
    for (OptionSpec option : spec.options()) {
      if (!option.hidden() && top.findOption(option.longestName()) == null) {
        option(option);
      }
    }
    page.append(".PP\n.nf\n");
    lines(spec.usageMessage().footer());
    page.append(".fi\n");
  }

  private void option(OptionSpec option) {
    page.append(".TP\n\\fB").append(escaped(String.join(", ", option.names()))).append("\\fR");
    if (option.arity().max() > 0) {
      page.append(" \\fI").append(escaped(option.paramLabel())).append("\\fR");
    }
    page.append('\n');
    lines(option.description());
  }

  private void lines(String[] formats) {
    for (String line :
        String.join("\n", formats).replace("%n", "\n").replace("%%", "%").split("\n", -1)) {
      page.append("\\&").append(escaped(line)).append('\n');
    }
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq");
  }
}
