package org.doccov.internal.texinfo.expand;

import org.doccov.internal.texinfo.syntax.Role;
import org.doccov.internal.texinfo.syntax.Syntax;
import org.doccov.internal.text.IgnoreComments;

/**
 * Copies commands, and the text of theirs in which nothing is expanded. Each method takes the
 * command whose name was just read, and the offset of its at sign in a frame.
 */
final class Copier {
  private final Input input;
  private final Output output;
  private final Conditionals conditionals;
  private final Trace trace;

  Copier(Input input, Output output, Conditionals conditionals, Trace trace) {
    this.input = input;
    this.output = output;
    this.conditionals = conditionals;
    this.trace = trace;
  }

  void keep(String name, Frame frame, int start) {
    output.write("@", frame, start);
    output.append(name, frame);
  }

  /** Copies a command and the rest of its line, unexpanded; gives that rest. */
  String keepLine(String name, Frame frame, int start) {
    String rest = input.restOfLine();
    keep(name, frame, start);
    output.append(rest, frame);
    return rest;
  }

  void comment(String name, Frame frame, int start) {
    String comment = input.restOfLine();
    if (IgnoreComments.isDirective(comment)) {
      trace.ignoreCommentsAlone.set(output.length(), Syntax.startsLine(frame.text, start));
      output.mark(Role.COMMENT, name, frame, start);
    }
    keep(name, frame, start);
    output.append(comment, frame);
  }

  void keepBlock(String name, Frame frame, int start) {
    keepLine(name, frame, start);
    while (input.hasText()) {
      output.write("\n", input.top(), input.top().at);
      input.read();
      if (input.hasText()) {
        Frame source = input.top();
        int lineStart = source.at;
        if (Syntax.endsBlock(source.text, lineStart, name)) {
          source.at = Syntax.nameEnd(source.text, source.text.indexOf(name, lineStart));
          output.copy(source, lineStart, source.at);
          return;
        }
        output.write(input.restOfLine(), source, lineStart);
      }
    }
    throw Conditionals.unclosedBlock(name, frame.location(start));
  }

  /** As with makeinfo, an empty block stays. */
  void rawBlock(String name, Frame frame, int start) {
    input.line();
    conditionals.body(name, frame.location(start));
    output.write("@" + name + "\n", frame, start);
    output.write("@end " + name + "\n", frame, start);
  }

  void verb(Frame frame, int start) {
    keep("verb", frame, start);
    if (frame.text.startsWith("{", frame.at)) {
      int end = Syntax.verbEnd(frame.text, frame.at, frame.text.length());
      if (end < 0) {
        throw Conditionals.unclosedBrace("verb", frame.location(start));
      }
      output.copy(frame, frame.at, end);
      frame.at = end;
    }
  }
}
