package org.doccov.internal.texinfo.expand;

import java.util.Map;
import org.doccov.api.Location;
import org.doccov.internal.texinfo.syntax.CommandRole;
import org.doccov.internal.texinfo.syntax.PlainText;
import org.doccov.internal.texinfo.syntax.TexinfoCommands;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;
import org.doccov.internal.text.TextDecoder;
import org.doccov.spi.InputFile;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Expands a manual. It visits each at sign, and copies the text between the commands it acts on.
 */
public final class ManualExpander {
  private final ManualIncludes includes;
  private final ManualDefinitions definitions;
  private final ExpansionLimits budget;
  private final ExpansionTrace trace;
  private final InputStack input;
  private final ExpandedText output;
  private final TexinfoConditionals conditionals;
  private final CommandCopier copier;
  private final CallExpander expander;
  private final CommandNamePool names = new CommandNamePool();

  /** An offset of the output within the latest definition line, which may go on; else -1. */
  private int definitionLine = -1;

  private boolean ended;

  private ManualExpander(
      InputFrame first,
      ManualIncludes includes,
      ManualDefinitions definitions,
      ExpansionLimits budget,
      ExpansionTrace trace) {
    this.includes = includes;
    this.definitions = definitions;
    this.budget = budget;
    this.trace = trace;
    this.input = new InputStack(first, budget);
    this.output = new ExpandedText(first.file);
    this.conditionals = new TexinfoConditionals(input, output, definitions, trace);
    this.expander = new CallExpander(input, definitions, conditionals);
    this.copier = new CommandCopier(input, output, conditionals, trace);
  }

  public static Expansion expand(
      InputFile manual, ManualIncludes includes, Map<String, String> flags) {
    InputFrame first = new InputFrame(includes.read(manual, null), null);
    ManualExpander expander =
        new ManualExpander(
            first,
            includes,
            new ManualDefinitions(flags),
            new ExpansionLimits(),
            new ExpansionTrace());
    expander.trace.files.put(manual.path(), first.file);
    expander.budget.spendOnFile(first, new Location(manual.name(), 1));
    expander.run();
    return new Expansion(expander.output, expander.trace, expander.definitions);
  }

  private void run() {
    while (!ended && input.hasText()) {
      advance(input.top());
    }
    conditionals.finish();
  }

  /** Copies the frame's text up to the next command that matters, and handles that. */
  private void advance(InputFrame frame) {
    String text = frame.text;
    int at = text.indexOf('@', frame.at);
    while (at >= 0) {
      int end = TexinfoSyntax.nameEnd(text, at + 1);
      if (end > at + 1) {
        String written = names.of(text, at + 1, end);
        String name = definitions.resolve(written);
        TexinfoMacro macro = definitions.macro(name);
        CommandRole role = TexinfoCommands.roleOf(name);
        if ((macro != null || role != null || !name.equals(written))
            && !TexinfoSyntax.followsDel(text, at)) {
          output.copy(frame, frame.at, at);
          frame.at = end;
          handle(name, macro, role, frame, at);
          return;
        } else if (at > 0 && text.charAt(at - 1) == '\n' && looksLikeEntry(name)) {
          trace.unknownEntries.add(
              new ExpansionTrace.UnknownEntry(
                  name, frame.location(at), output.length() + at - frame.at));
        }
      } else if (definitionLine >= 0 && text.startsWith("\n", end)) {
        output.copy(frame, frame.at, at);
        frame.at = at + 2;
        continueDefinitionLine(frame, at);
        return;
      }
      at = text.indexOf('@', Math.max(end, at + 2));
    }
    output.copy(frame, frame.at, text.length());
    frame.at = text.length();
  }

  /**
   * Whether an undefined command is named like a macro that makes an entry, such as
   * {@code @defoption}.
   */
  private boolean looksLikeEntry(String name) {
    return (name.startsWith("def") || name.contains("item") || name.contains("Item"))
        && !definitions.isCommand(name);
  }

  private void continueDefinitionLine(InputFrame frame, int at) {
    if (output.hasLineBreakSince(definitionLine)) {
      output.copy(frame, at, at + 2);
      definitionLine = -1;
    } else {
      definitionLine = output.length();
    }
  }

  private void handle(
      String name,
      @Nullable TexinfoMacro macro,
      @Nullable CommandRole role,
      InputFrame frame,
      int start) {
    if (role == CommandRole.NOTE || role == CommandRole.DANGLING_REFERENCE) {
      traceAnnotation(name, frame, start);
    }
    if (macro != null) {
      expander.call(macro, role == CommandRole.NOTE, frame, start);
    } else if (role == null) {
      copier.keep(name, frame, start);
    } else {
      builtIn(name, role, frame, start);
    }
  }

  private void builtIn(String name, CommandRole role, InputFrame frame, int start) {
    switch (role) {
      case COMMENT -> copier.comment(name, frame, start);
      case SET, CLEAR, UNMACRO, ALIAS_DEFINITION, ENCLOSURE_DEFINITION ->
          definitions.apply(role, TexinfoSyntax.argument(copier.keepLine(name, frame, start)));
      case INDEX_DEFINITION -> definitions.apply(role, keepExpandedLine(name, frame, start));
      case ENCODING ->
          trace.encoding = TextDecoder.charsetNamed(keepExpandedLine(name, frame, start));
      case VALUE -> {
        if (!expander.value(frame)) {
          copier.keep(name, frame, start);
        }
      }
      case MACRO_DEFINITION -> defineMacro(name, frame.location(start));
      case INCLUDE -> include(frame, frame.location(start));
      case VERBATIM_INCLUDE -> verbatimInclude(frame, start);
      case CONDITIONAL -> conditionals.begin(name, frame, start);
      case INLINE_CONDITIONAL -> {
        if (input.opensBrace()) {
          conditionals.inline(name, frame.location(start));
        }
      }
      case END -> end(frame, start);
      case IGNORE, VERBATIM -> copier.keepBlock(name, frame, start);
      case RAW -> copier.rawBlock(name, frame, start);
      case VERB -> copier.verb(frame, start);
      case BYE -> {
        output.write("@bye\n", frame, start);
        ended = true;
      }
      case NOTE, DANGLING_REFERENCE, WRAPPER, SETTING -> copier.keep(name, frame, start);
      default -> {
        definitionLine = role == CommandRole.DEFINITION ? output.length() : -1;
        output.mark(role, name, frame, start);
        copier.keep(name, frame, start);
      }
    }
  }

  private void defineMacro(String command, Location where) {
    output.dropIndentation();
    String head = input.line();
    String body = conditionals.body(command, where);
    String withoutLastBreak = body.substring(0, Math.max(0, body.length() - 1));
    TexinfoMacro macro = TexinfoMacro.parse(head, withoutLastBreak, command.equals("linemacro"));
    if (macro != null) {
      definitions.define(macro);
    }
  }

  private void include(InputFrame frame, Location where) {
    output.dropIndentation();
    String name = expandedArgument(where);
    input.read();
    InputFile file = includes.find(name, frame.file.file());
    SourceText text =
        file != null ? includes.read(file, trace.encoding) : includes.substitute(name, where);
    if (text != null) {
      if (file != null) {
        trace.files.putIfAbsent(file.path(), text);
      }
      input.pushFile(text, where);
    } else {
      trace.absentFiles.add(name);
      trace.unseenText.set(output.length());
    }
  }

  private void verbatimInclude(InputFrame frame, int start) {
    String name = keepExpandedLine("verbatiminclude", frame, start);
    InputFile file = includes.find(name, frame.file.file());
    if (file != null) {
      trace.verbatimFiles.add(file.path());
    }
  }

  private String keepExpandedLine(String command, InputFrame frame, int start) {
    String argument = expandedArgument(frame.location(start));
    output.write("@" + command + " " + argument, frame, start);
    return argument;
  }

  /** Expands a name that is needed at once. An undefined value stays, for messages to show. */
  private String expandedArgument(Location where) {
    budget.spendOnSearch(where);
    String name = expander.restOfLine().strip();
    if (name.indexOf('@') < 0) {
      return name;
    }
    return name.contains("@value{") ? name : PlainText.of(name, where);
  }

  private void end(InputFrame frame, int start) {
    String block = definitions.resolve(TexinfoSyntax.nameAfter(frame.text, frame.at));
    if (TexinfoCommands.roleOf(block) == CommandRole.CONDITIONAL) {
      conditionals.end(block);
      return;
    }
    output.mark(CommandRole.END, block, frame, start);
    String written = TexinfoSyntax.nameAfter(frame.text, frame.at);
    if (block.equals(written)) {
      copier.keep("end", frame, start);
    } else {
      frame.at = TexinfoSyntax.skipBlanks(frame.text, frame.at) + written.length();
      copier.keep("end " + block, frame, start);
    }
  }

  private void traceAnnotation(String name, InputFrame frame, int start) {
    output.mark(CommandRole.NOTE, name, frame, start);
    boolean aliased = !frame.text.startsWith(name, start + 1);
    boolean inBody = frame.macro != null && frame.macro.annotates();
    boolean indirect = !frame.inNote && (aliased || inBody);
    String argument =
        indirect && name.startsWith("FIXME")
            ? TexinfoSyntax.firstLineOfArgument(frame.text, frame.at)
            : "";
    trace.annotations.add(
        new ExpansionTrace.Annotation(
            name, argument, frame.location(start), output.length(), indirect));
  }
}
