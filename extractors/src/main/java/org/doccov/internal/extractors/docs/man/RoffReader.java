package org.doccov.internal.extractors.docs.man;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.run.WorkBudget;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Runs the part of roff that pages program in: definitions, conditionals and includes. What is left
 * goes to the man or mdoc macros.
 */
final class RoffReader {
  /** Pages loop over a macro's arguments. A longer loop waits for something that is not tracked. */
  private static final int MOST_ROUNDS = 1000;

  private final UnreadRoff unread;
  private final Outline outline;
  private final WorkBudget budget = WorkBudget.forDocument();
  private final RoffDefinitions definitions = new RoffDefinitions(budget);
  private final RoffText text = new RoffText();
  private final RoffCharacters characters = new RoffCharacters();
  private final RoffFiles files;
  private final RoffBlocks blocks;
  private final PageLayout page;
  private final ManMacros man;
  private final MdocMacros mdoc;

  /** For each open {@code .ie}, whether its {@code .el} applies. */
  private final Deque<Boolean> elseBranches = new ArrayDeque<>();

  /** The request, "break" or "continue", that is ending the round of a loop; else empty. */
  private String loopExit = "";

  private int openLoops;
  private @Nullable TblReader table;
  private int depth;

  RoffReader(Source source, Outline outline) {
    this.unread = new UnreadRoff(source, outline);
    this.outline = outline;
    this.files =
        new RoffFiles(source, outline, budget, file -> run(new RoffInput(file, characters)));
    this.blocks = new RoffBlocks(source);
    this.page = new PageLayout(source.options(), outline, budget);
    this.man = new ManMacros(page, text);
    this.mdoc = new MdocMacros(page, text);
  }

  void read(SourceText file) {
    files.read(file);
    page.finish();
  }

  private void run(RoffInput input) {
    for (String line = input.next(); line != null; line = input.next()) {
      boolean hasComment = !input.comment().isEmpty();
      if (hasComment && input.isFile()) {
        // A comment after .TP belongs to the tag on the next line.
        boolean alone =
            line.strip().length() < 2 || line.startsWith(".TP") || line.startsWith(".TQ");
        outline.comment(input.comment(), input.location(), alone);
      }
      if (!line.isBlank()) {
        execute(line, input);
      } else if (!hasComment) {
        man.blankLine();
      }
      if (!loopExit.isEmpty()) {
        return;
      }
    }
  }

  private void execute(String line, RoffInput input) {
    if (++depth > Limits.MACRO_DEPTH) {
      throw RoffDefinitions.tooDeep(input.location(), "macros and conditionals");
    }
    table = table != null && table.isOpen() ? table : null;
    if (table != null && line.startsWith(".") && input.comment().isEmpty() && table.takes(line)) {
      table.line(line, input.location());
    } else if (line.startsWith(".") || line.startsWith("'")) {
      String call = line.startsWith("\\", 1) ? definitions.interpolate(line, input) : line;
      int start = RoffEscapes.afterBlanks(call, 1);
      int end = RoffEscapes.requestEnd(call, start);
      request(
          call.substring(start, end), call.substring(RoffEscapes.afterBlanks(call, end)), input);
    } else {
      textLine(definitions.interpolate(line, input), line, input);
    }
    depth--;
  }

  private void textLine(String line, String written, RoffInput input) {
    if (line.indexOf('\n') >= 0 || (line.startsWith(".") && !written.startsWith("\\."))) {
      // A string or an argument expanded to request lines.
      budget.spendLines(1, line.length(), input.location());
      run(new RoffInput(line, input.arguments(), input.location()));
    } else if (line.replace("\\}", "").isBlank()) {
      return;
    } else if (table != null) {
      table.line(line, input.location());
    } else if (!mdoc.text(line, input.location())) {
      definitions.divert(line, input.location());
      unread.textLine(line, input.location());
      man.text(line, input.location());
    }
  }

  private void request(String name, String rest, RoffInput input) {
    switch (name) {
      case "" -> {}
      case "if", "ie" -> {
        RoffCondition condition =
            RoffCondition.read(definitions.interpolate(rest, input), definitions);
        if (name.equals("ie")) {
          elseBranches.push(!condition.holds());
        }
        branch(condition.holds(), condition.body(), input);
      }
      case "el" -> branch(!elseBranches.isEmpty() && elseBranches.pop(), rest, input);
      case "while" -> loop(rest, input);
      case "break", "continue" -> loopExit = openLoops > 0 ? name : "";
      case "cc", "c2", "ec", "eo" -> characters.change(name, rest);
      case "pso" -> unread.commandOutput(input.location());
      case "do" -> branch(true, "." + rest, input);
      case "nop" -> branch(true, rest, input);
      case "ds", "ds1", "as", "as1" -> defineString(definitions.copy(rest, input), name, input);
      default -> call(name, arguments(rest, input), input);
    }
  }

  private List<String> arguments(String written, RoffInput input) {
    String line = definitions.interpolate(written, input);
    // Charge for the worst case: every two added characters become an argument in memory.
    budget.spendLines(Math.max(0, line.length() - written.length()) / 2, 0, input.location());
    return RoffEscapes.arguments(line);
  }

  private void branch(boolean taken, String body, RoffInput input) {
    if (!taken) {
      blocks.braced(body, input);
      return;
    }
    String line = withoutBrace(body);
    budget.spend(line.length(), input.location());
    if (!line.isBlank()) {
      execute(line, input);
    }
  }

  private static String withoutBrace(String body) {
    return body.startsWith("\\{") ? body.substring(2).stripLeading() : body;
  }

  private void loop(String firstLine, RoffInput input) {
    Location start = input.location();
    String block = blocks.braced(firstLine, input);
    int rounds = 0;
    openLoops++;
    for (; rounds < MOST_ROUNDS && !loopExit.equals("break"); rounds++) {
      loopExit = "";
      RoffCondition condition =
          RoffCondition.read(definitions.interpolate(firstLine, input), definitions);
      if (!condition.holds()) {
        break;
      }
      budget.spendLines((int) block.lines().count(), block.length(), start);
      String body = withoutBrace(condition.body()) + block.substring(firstLine.length());
      run(new RoffInput(body.stripLeading(), input.arguments(), start));
    }
    openLoops--;
    loopExit = "";
    if (rounds == MOST_ROUNDS) {
      unread.endlessLoop(MOST_ROUNDS, start);
    }
  }

  private void defineString(String rest, String request, RoffInput input) {
    int end = RoffEscapes.requestEnd(rest, 0);
    int value = RoffEscapes.afterBlanks(rest, end);
    definitions.define(
        rest.substring(0, end),
        rest.substring(rest.startsWith("\"", value) ? value + 1 : value),
        request.startsWith("a"),
        input.location());
  }

  private void call(String name, List<String> arguments, RoffInput input) {
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    String second = arguments.size() < 2 ? "" : arguments.get(1);
    switch (name) {
      case "de", "de1", "am", "am1" -> {
        Location where = input.location();
        definitions.define(first, readBody(name, second, input), name.startsWith("a"), where);
      }
      case "ig" -> readBody(name, first, input);
      case "als" -> alias(first, second, input);
      case "rn" -> {
        alias(second, first, input);
        definitions.remove(first);
      }
      case "rm" -> arguments.forEach(definitions::remove);
      case "nr" ->
          definitions.setRegister(
              first,
              RoffCondition.withFeaturesOn(second),
              arguments.size() < 3 ? "" : arguments.get(2));
      case "rr" -> definitions.removeRegister(first);
      case "TS" -> table = new TblReader(page, man);
      case "tr" -> text.translate(first);
      case "em" -> unread.trap(definitions.text(first), input.location());
      case "wh", "dt", "it", "itc" -> unread.trap(definitions.text(second), input.location());
      case "nx" -> {
        if (!first.isEmpty()) {
          files.include("so", RoffText.plain(first), input.location());
        }
      }
      case "so", "soquiet", "mso", "msoquiet" ->
          files.include(name, RoffText.plain(first), input.location());
      case "di", "da", "box", "boxa" ->
          definitions.divertTo(first, name.endsWith("a"), input.location());
      case "shift" -> shift(input, first.isEmpty() ? 1 : new RoffExpression(first, 0).value());
      case "return" -> {
        if (!input.isFile()) {
          input.skipRest();
        }
      }
      default -> macro(name, arguments, input.location());
    }
  }

  private static void shift(RoffInput input, int count) {
    List<String> arguments = input.arguments();
    if (count > 0 && !arguments.isEmpty()) {
      arguments.subList(1, 1 + Math.min(count, arguments.size() - 1)).clear();
    }
  }

  private void alias(String name, String old, RoffInput input) {
    String body = definitions.text(old);
    if (body != null || ManMacros.isStandard(old)) {
      definitions.define(
          name, body != null ? body : "." + old + " \\$@\n", false, input.location());
    }
  }

  private String readBody(String request, String endName, RoffInput input) {
    StringBuilder body = new StringBuilder();
    String closer =
        blocks.definition(
            request,
            endName,
            input,
            line -> {
              if (!request.equals("ig")) {
                body.append(definitions.copy(line, input)).append('\n');
              }
            });
    if (closer != null && !endName.isEmpty()) {
      execute(closer, input);
    }
    return body.toString();
  }

  private void macro(String name, List<String> arguments, Location where) {
    if (table != null && table.request(name)) {
      return;
    }
    // Pages define fallbacks for standard macros; use the standard meaning instead.
    String body = ManMacros.isStandard(name) ? null : definitions.text(name);
    if (body != null && !mdoc.isActiveAndKnows(name)) {
      budget.spendLines(
          1 + (int) body.chars().filter(c -> c == '\n').count(), body.length(), where);
      arguments.add(0, name);
      run(new RoffInput(body, arguments, where));
    } else if (!mdoc.macro(name, arguments, where)) {
      man.macro(name, arguments, where);
    }
  }
}
