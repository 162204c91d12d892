package org.doccov.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.api.Report;
import org.doccov.internal.Version;
import org.doccov.internal.report.ReportFormat;
import org.doccov.internal.report.common.ReportContext;
import org.doccov.internal.run.FailureMessages;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.run.Workspace;
import org.doccov.internal.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The command line. Scripts written for release 1.0.0 start this class by name. */
public final class Main {
  private static final int COULD_NOT_CHECK = 2;
  private static final List<String> HELP = List.of("-h", "--help", "help");

  private Main() {}

  public static void main(String[] arguments) {
    int status = COULD_NOT_CHECK;
    try {
      status = runOnLargeStack(List.of(arguments), systemConsole());
    } catch (RuntimeException | Error failure) {
      System.err.println("doccov: error: " + FailureMessages.describe(failure).get(0).message());
    } finally {
      // Java itself ends with 1 when it cannot start, so the launcher asks for another number.
      Runtime.getRuntime().halt(status == 1 ? Integer.getInteger("doccov.findings", 1) : status);
    }
  }

  static int runOnLargeStack(List<String> arguments, Console console) {
    // picocli would otherwise load a converter for each of these types at every start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time|nio).*");
    return Parallel.onLargeStack(() -> run(arguments, console));
  }

  /** Runs one command line and returns its exit status. */
  static int run(List<String> arguments, Console console) {
    try {
      int status = dispatch(arguments, console);
      console.out().flush();
      return status;
    } catch (IOException | RuntimeException | Error failure) {
      if (arguments.contains("--debug")) {
        failure.printStackTrace(console.err());
      }
      console.errors(FailureMessages.describe(failure));
      return COULD_NOT_CHECK;
    } finally {
      console.err().flush();
    }
  }

  private static int dispatch(List<String> arguments, Console console) throws IOException {
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    List<String> rest = arguments.subList(Math.min(1, arguments.size()), arguments.size());
    ParsedArguments plain =
        first.equals("check") ? ParsedArguments.ifPlain(rest, CheckCommand.options()) : null;
    if (plain != null) {
      return CheckCommand.check(plain, console);
    }
    Subcommand command = Subcommands.named(first);
    if (command != null) {
      return execute(first, command, rest, console);
    }
    switch (first) {
      case "-V", "--version" -> console.println("doccov " + Version.NUMBER);
      case "--debug" -> {
        List<String> moved = new ArrayList<>(rest);
        if (!moved.isEmpty() && Subcommands.named(moved.get(0)) != null) {
          moved.add(1, first);
        }
        return dispatch(moved, console);
      }
      case "-h", "--help", "help" -> {
        if (!rest.isEmpty() && !HELP.contains(rest.get(0))) {
          return dispatch(List.of(rest.get(0), "--help"), console);
        }
        console.out().write(usage(new CommandLine(Subcommands.topSpec()), console));
      }
      case "" -> {
        console
            .err()
            .print(
                new CommandLine(Subcommands.topSpec()).getUsageMessage(CommandLine.Help.Ansi.OFF));
        return COULD_NOT_CHECK;
      }
      default ->
          throw new DoccovException(
              "unknown command '"
                  + first
                  + "' ('doccov --help' lists them)"
                  + Spelling.didYouMean(first, Subcommands.NAMES));
    }
    return 0;
  }

  private static int execute(
      String name, Subcommand command, List<String> arguments, Console console) throws IOException {
    CommandLine line = new CommandLine(Subcommands.specOf(name, command));
    ParseResult parsed;
    try {
      parsed = line.parseArgs(arguments.toArray(new String[0]));
    } catch (ParameterException usage) {
      Report failed = Report.failed(List.of(describe(usage)));
      // A program that asked for JSON gets it, whatever else is wrong.
      if (arguments.contains("--format=json")
          || Collections.indexOfSubList(arguments, List.of("--format", "json")) >= 0) {
        ReportFormat.JSON.write(
            failed, new ReportContext(new Workspace(console.folder()), false), console.out());
      }
      console.errors(failed.errors());
      return COULD_NOT_CHECK;
    }
    if (parsed.isUsageHelpRequested()) {
      console.out().write(usage(line, console));
      return 0;
    }
    return command.run(parsed, console);
  }

  private static String usage(CommandLine line, Console console) {
    return line.getUsageMessage(
        console.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF);
  }

  private static Problem describe(ParameterException usage) {
    CommandSpec spec = usage.getCommandLine().getCommandSpec();
    String guess = "";
    if (usage instanceof CommandLine.UnmatchedArgumentException unknown
        && unknown.isUnknownOption()) {
      guess =
          Spelling.didYouMean(
              unknown.getUnmatched().get(0).split("=", 2)[0], spec.optionsMap().keySet());
    }
    return Problem.of(usage.getMessage() + " (see '" + spec.name() + " --help')" + guess);
  }

  static Console systemConsole() {
    // The launcher says which streams are terminals; Java can only tell of both together.
    String terminals = System.getProperty("doccov.terminals");
    if (terminals == null) {
      int release = Runtime.version().feature();
      boolean consoleMeansTerminal = release < 22 || release > 24;
      terminals =
          consoleMeansTerminal && System.getenv("TERM") != null && Objects.nonNull(System.console())
              ? "out"
              : "";
    }
    boolean dumb = "dumb".equals(System.getenv("TERM"));
    boolean noColour = !Objects.toString(System.getenv("NO_COLOR"), "").isEmpty();
    return new Console(
        Path.of("").toAbsolutePath(),
        writerOn(FileDescriptor.out),
        new PrintWriter(writerOn(FileDescriptor.err)),
        terminals.contains("out") && !dumb && !noColour,
        terminals.contains("err") && !dumb);
  }

  /** Unlike System.out, it tells of a closed pipe or a full disk, and is UTF-8 in every locale. */
  private static Writer writerOn(FileDescriptor stream) {
    return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), 1 << 15);
  }
}
