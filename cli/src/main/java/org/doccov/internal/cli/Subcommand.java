package org.doccov.internal.cli;

import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/**
 * One command of doccov. Its options are declared in code, since reading picocli's annotations
 * would double the time of a small run.
 */
interface Subcommand {
  /** Adds the description, options and examples. Help and {@code --debug} are there already. */
  void define(CommandSpec spec);

  /** Returns 0 or 1, or throws what kept it from looking. */
  int run(ParseResult arguments, Console console) throws IOException;
}
