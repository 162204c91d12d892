package org.doccov.internal.texinfo.expand;

import org.doccov.internal.texinfo.syntax.CommandRole;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;
import org.doccov.internal.text.IgnoreComments;

/**
 * Copies commands whose arguments or bodies are not expanded. Each method takes the command whose
 * name was just read, and the offset of its at sign in a frame.
 */
final class CommandCopier {
  private final InputStack input;
  private final ExpandedText output;
  private final TexinfoConditionals conditionals;
  private final ExpansionTrace trace;

  CommandCopier(
      InputStack input,
      ExpandedText output,
      TexinfoConditionals conditionals,
      ExpansionTrace trace) {
    this.input = input;
    this.output = output;
    this.conditionals = conditionals;
    this.trace = trace;
  }

  void keep(String name, InputFrame frame, int start) {
    output.write("@", frame, start);
    output.append(name, frame);
  }

  /** Copies a command and the rest of its line, unexpanded; gives that rest. */
  String keepLine(String name, InputFrame frame, int start) {
    String rest = input.restOfLine();
    keep(name, frame, start);
    output.append(rest, frame);
    return rest;
  }

  void comment(String name, InputFrame frame, int start) {
    String comment = input.restOfLine();
    if (IgnoreComments.isDirective(comment)) {
      trace.ignoreCommentsAlone.set(output.length(), TexinfoSyntax.startsLine(frame.text, start));
      output.mark(CommandRole.COMMENT, name, frame, start);
    }
    keep(name, frame, start);
    output.append(comment, frame);
  }

  void keepBlock(String name, InputFrame frame, int start) {
    keepLine(name, frame, start);
    while (input.hasText()) {
      output.write("\n", input.top(), input.top().at);
      input.read();
      if (input.hasText()) {
        InputFrame source = input.top();
        int lineStart = source.at;
        if (TexinfoSyntax.endsBlock(source.text, lineStart, name)) {
          source.at = TexinfoSyntax.nameEnd(source.text, source.text.indexOf(name, lineStart));
          output.copy(source, lineStart, source.at);
          return;
        }
        output.write(input.restOfLine(), source, lineStart);
      }
    }
    throw TexinfoConditionals.unclosedBlock(name, frame.location(start));
  }

  /** As with makeinfo, an empty block stays. */
  void rawBlock(String name, InputFrame frame, int start) {
    input.line();
    conditionals.body(name, frame.location(start));
    output.write("@" + name + "\n", frame, start);
    output.write("@end " + name + "\n", frame, start);
  }

  void verb(InputFrame frame, int start) {
    keep("verb", frame, start);
    if (frame.text.startsWith("{", frame.at)) {
      int end = TexinfoSyntax.verbEnd(frame.text, frame.at, frame.text.length());
      if (end < 0) {
        throw TexinfoConditionals.unclosedBrace("verb", frame.location(start));
      }
      output.copy(frame, frame.at, end);
      frame.at = end;
    }
  }
}
