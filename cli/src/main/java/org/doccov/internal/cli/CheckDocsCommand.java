package org.doccov.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.doccov.internal.imprimatur.checkdocs.CheckDocs;
import org.doccov.internal.imprimatur.checkdocs.CheckDocsArguments;
import org.doccov.internal.imprimatur.checkdocs.RuleEmitter;
import org.doccov.internal.text.Printable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code doccov check-docs}. */
final class CheckDocsCommand implements Subcommand {
  private static final String EMIT_RULE = "--emit-rule";
  private static final Set<String> HELP = Set.of("-h", "--help");

  private final List<String> words = new ArrayList<>();

  @Override
  public void define(CommandSpec spec) {
    spec.usageMessage()
        .description(
            "Compare two sed scripts' output, as Imprimatur's check-docs.sh does.",
            "CODE-SED reads the SOURCES, and DOC-SED reads what COMMAND prints. Options come first;"
                + " all other arguments are taken literally.")
        .customSynopsis(
            "doccov check-docs [--emit-rule] CLASS CODE-SED DOC-SED",
            "         SOURCES... -- COMMAND...")
        .footer(
            "  doccov check-docs commands 's/^COMMAND(\\(.*\\),.*/\\1/p' \\",
            "    's/^@deffn Command //p' main.c -- makeinfo -E - manual.texi",
            "  make -s check-options CHECK_DOCS='doccov check-docs --emit-rule' >>doccov.yml");
    spec.addOption(
        CliOption.flag(EMIT_RULE, "Only print the same check as a class of a rules file.").build());
    spec.preprocessor((stack, command, argument, info) -> takeLiterally(stack));
  }

  /** Keeps the arguments from picocli, which would take a leading dash for an option. */
  private boolean takeLiterally(List<String> lastFirst) {
    words.addAll(lastFirst);
    Collections.reverse(words);
    return words.size() != 1 || !HELP.contains(words.get(0));
  }

  @Override
  public int run(ParseResult arguments, Console console) throws IOException {
    takeFirst("--debug");
    boolean emit = takeFirst(EMIT_RULE);
    CheckDocsArguments call = CheckDocsArguments.of(words);
    List<String> lines =
        emit
            ? RuleEmitter.emit(
                call, console.folder(), warning -> console.warnings(List.of(warning)))
            : CheckDocs.run(
                call, console.folder(), line -> console.err().print(Printable.line(line) + "\n"));
    console.err().flush();
    for (String line : lines) {
      console.println(line);
    }
    return emit || lines.isEmpty() ? 0 : 1;
  }

  private boolean takeFirst(String option) {
    return words.indexOf(option) == 0 && words.remove(option);
  }
}
