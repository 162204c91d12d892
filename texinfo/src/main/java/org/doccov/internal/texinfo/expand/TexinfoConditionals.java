package org.doccov.internal.texinfo.expand;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.texinfo.syntax.CommandRole;
import org.doccov.internal.texinfo.syntax.TexinfoCommands;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;
import org.jspecify.annotations.Nullable;

/** Evaluates conditionals, and skips the blocks whose text is not expanded. */
final class TexinfoConditionals {
  private record Open(ExpansionTrace.Condition condition, Location where) {}

  private final InputStack input;
  private final ExpandedText output;
  private final ManualDefinitions definitions;
  private final ExpansionTrace trace;
  private final List<Open> open = new ArrayList<>();
  private int count;

  TexinfoConditionals(
      InputStack input, ExpandedText output, ManualDefinitions definitions, ExpansionTrace trace) {
    this.input = input;
    this.output = output;
    this.definitions = definitions;
    this.trace = trace;
  }

  /** Handles the conditional whose name was just read, and which starts at an offset of a frame. */
  void begin(String command, InputFrame frame, int start) {
    Location where = frame.location(start);
    if (++count > ExpansionLimits.CONDITIONALS) {
      throw new DoccovException(
          where,
          "the manual has more than " + ExpansionLimits.CONDITIONALS + " conditionals; split it");
    }
    output.dropIndentation();
    String argument = TexinfoSyntax.argument(input.line());
    boolean holds = definitions.holds(command, argument);
    boolean testsFormat = TexinfoCommands.testsFormat(command);
    if (!testsFormat && frame.isFile()) {
      trace.flagTested(frame.file, start, holds);
    }
    if (holds) {
      if (open.size() == Limits.NESTING) {
        throw new DoccovException(
            where, "conditionals are nested more than " + Limits.NESTING + " deep; close some");
      }
      open.add(
          new Open(
              new ExpansionTrace.Condition(command, argument, output.length(), innermost()),
              where));
      trace.conditionFrom(output.length(), innermost());
    } else if (hasText(body(command, where)) && testsFormat && !frame.inNote) {
      trace.unseenText.set(output.length());
    }
  }

  private ExpansionTrace.@Nullable Condition innermost() {
    return open.isEmpty() ? null : open.get(open.size() - 1).condition;
  }

  /** Handles the {@code @end} of a conditional. One that closes nothing is passed over. */
  void end(String command) {
    output.dropIndentation();
    input.line();
    for (int i = open.size() - 1; i >= 0; i--) {
      if (open.get(i).condition.command().equals(command)) {
        open.remove(i);
        trace.conditionFrom(output.length(), innermost());
        return;
      }
    }
  }

  /** At the end of the manual. What follows {@code @bye} may still close a conditional. */
  void finish() {
    for (int i = open.size() - 1; i >= 0; i--) {
      body(open.get(i).condition.command(), open.get(i).where);
    }
  }

  /** Replaces an inline conditional, whose opening brace was just read, with the chosen text. */
  void inline(String command, Location where) {
    boolean hasElse = command.equals("inlinefmtifelse");
    List<String> arguments = MacroArguments.braced(input, hasElse ? 3 : 2, '@');
    if (arguments == null) {
      throw unclosedBrace(command, where);
    }
    int chosen = definitions.holds(command, arguments.get(0).strip()) ? 1 : 2;
    if (chosen < arguments.size()) {
      input.pushText(arguments.get(chosen), null, false);
    }
  }

  /** Reads the lines of a block, and then the line that ends it. Gives them without that line. */
  String body(String block, Location where) {
    CommandRole role = TexinfoCommands.roleOf(block);
    StringBuilder body = new StringBuilder();
    int depth = 1;
    while (input.hasText()) {
      String line = input.line();
      String command = TexinfoSyntax.leadingCommand(line, 0);
      if (command.equals("end") && TexinfoSyntax.endsBlock(line, 0, block) && --depth == 0) {
        return body.toString();
      } else if (command.equals(block)
          && (role == CommandRole.CONDITIONAL || role == CommandRole.MACRO_DEFINITION)) {
        depth++;
      }
      body.append(line).append('\n');
    }
    throw unclosedBlock(block, where);
  }

  /** Whether some line is more than a line command. */
  private static boolean hasText(String body) {
    for (int line = 0; line < body.length(); line = TexinfoSyntax.lineEnd(body, line) + 1) {
      CommandRole role = TexinfoCommands.roleOf(TexinfoSyntax.leadingCommand(body, line));
      boolean blank = body.charAt(TexinfoSyntax.skipBlanks(body, line)) == '\n';
      if (role == CommandRole.INCLUDE || (role == null && !blank)) {
        return true;
      }
    }
    return false;
  }

  static DoccovException unclosedBlock(String block, Location where) {
    return new DoccovException(
        where, "this @" + block + " is never closed; add a line '@end " + block + "'");
  }

  static DoccovException unclosedBrace(String command, Location where) {
    return new DoccovException(
        where, "the argument of this @" + command + " is never closed; add the missing '}'");
  }
}
