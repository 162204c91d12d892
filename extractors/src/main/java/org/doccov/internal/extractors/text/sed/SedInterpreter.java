package org.doccov.internal.extractors.text.sed;

import java.util.List;
import org.doccov.internal.extractors.text.sed.regex.PosixMatcher;
import org.doccov.internal.extractors.text.sed.regex.SedLimits;

/** One run of a script, as {@code sed -n} would make it. */
final class SedInterpreter {

  /** In steps; a loop of commands that touch no text must still reach the limit. */
  private static final int COMMAND_COST = 4;

  /** What comes after a command. */
  private enum Flow {
    NEXT_COMMAND,
    JUMP,
    NEXT_CYCLE,
    /** A new cycle that reads no line. */
    RESTART,
    QUIT
  }

  private final List<SedCommand> commands;
  private final SedInput input;
  private final SedLimits budget;
  private final PosixMatcher matcher;
  private final AddressMatcher selection;
  private final SedOutput output;
  private SedBuffer pattern;
  private SedBuffer hold;
  private boolean substituted;

  SedInterpreter(List<SedCommand> commands, SedInput input, SedLimits budget) {
    this.commands = commands;
    this.input = input;
    this.budget = budget;
    this.matcher = new PosixMatcher(budget);
    this.selection = new AddressMatcher(commands, input, matcher);
    this.output = new SedOutput(input, budget);
    this.pattern = new SedBuffer("", 0, budget);
    this.hold = new SedBuffer("", 0, budget);
  }

  List<PrintedLine> run() {
    Flow flow = Flow.NEXT_CYCLE;
    while (flow == Flow.RESTART || (flow == Flow.NEXT_CYCLE && input.hasNext())) {
      if (flow == Flow.NEXT_CYCLE) {
        pattern = readLine();
      }
      flow = cycle();
    }
    if (flow == Flow.NEXT_CYCLE) {
      output.flush();
    }
    return output.lines();
  }

  private SedBuffer readLine() {
    output.flush();
    String line = input.next();
    budget.earn(line.length() + 1);
    substituted = false;
    return new SedBuffer(line, input.lineNumber(), budget);
  }

  private Flow cycle() {
    for (int index = 0; index < commands.size(); index++) {
      SedCommand command = commands.get(index);
      budget.spend(COMMAND_COST);
      Flow flow;
      if (selection.selects(index, command.selector(), pattern)) {
        flow = execute(index, command);
      } else {
        flow = command.verb() == '{' ? Flow.JUMP : Flow.NEXT_COMMAND;
      }
      if (flow == Flow.JUMP) {
        index += ((SedCommand.Jump) command.argument()).distance();
      } else if (flow != Flow.NEXT_COMMAND) {
        return flow;
      }
    }
    return Flow.NEXT_CYCLE;
  }

  private Flow execute(int index, SedCommand command) {
    return switch (command.verb()) {
      case 'b' -> Flow.JUMP;
      case 't', 'T' -> branchIf(command.verb() == 't');
      case 'n', 'N' -> nextLine(command.verb() == 'N');
      case 'd' -> Flow.NEXT_CYCLE;
      case 'D' -> deleteFirstLine();
      case 'q' -> quit();
      case 'Q' -> Flow.QUIT;
      case 'c' -> {
        if (!selection.isRangeOpen(index)) {
          output.print(textOf(command));
        }
        yield Flow.NEXT_CYCLE;
      }
      default -> {
        edit(command);
        yield Flow.NEXT_COMMAND;
      }
    };
  }

  private void edit(SedCommand command) {
    switch (command.verb()) {
      case 's' -> substitute((SedSubstitution) command.argument());
      case 'y' -> pattern = ((Transliteration) command.argument()).apply(pattern, budget);
      case 'z' -> pattern = new SedBuffer("", input.lineNumber(), budget);
      case 'g' -> pattern = hold.from(0);
      case 'G' -> pattern.appendLine(hold);
      case 'h' -> hold = pattern.from(0);
      case 'H' -> hold.appendLine(pattern);
      case 'x' -> {
        SedBuffer held = hold;
        hold = pattern;
        pattern = held;
      }
      case 'p' -> output.print(pattern);
      case 'P' -> output.printLine(pattern, 0);
      case 'l' -> output.list(pattern, ((SedCommand.Width) command.argument()).columns());
      case 'a' -> output.queue(textOf(command));
      case 'i' -> output.print(textOf(command));
      case '=' -> output.print(Integer.toString(input.lineNumber()));
      case 'F' -> output.print(input.location(input.lineNumber()).file());
      default -> {} // A block that is selected is simply entered.
    }
  }

  private static String textOf(SedCommand command) {
    return ((SedCommand.Text) command.argument()).text();
  }

  private void substitute(SedSubstitution substitution) {
    SedBuffer result =
        substitution.apply(selection.use(substitution.regex()), pattern, matcher, budget);
    if (result != null) {
      pattern = result;
      substituted = true;
      if (substitution.prints()) {
        output.print(pattern);
      }
    }
  }

  private Flow branchIf(boolean wanted) {
    boolean taken = substituted == wanted;
    substituted = false;
    return taken ? Flow.JUMP : Flow.NEXT_COMMAND;
  }

  private Flow nextLine(boolean append) {
    if (!input.hasNext()) {
      return quit();
    }
    if (append) {
      pattern.appendLine(readLine());
    } else {
      pattern = readLine();
    }
    return Flow.NEXT_COMMAND;
  }

  private Flow deleteFirstLine() {
    int lineBreak = pattern.text().indexOf('\n');
    if (lineBreak < 0) {
      return Flow.NEXT_CYCLE;
    }
    pattern = pattern.from(lineBreak + 1);
    return Flow.RESTART;
  }

  private Flow quit() {
    output.flush();
    return Flow.QUIT;
  }
}
