package org.doccov.internal.texinfo.expand;

import java.util.List;
import org.doccov.internal.texinfo.syntax.CommandRole;
import org.doccov.internal.texinfo.syntax.TexinfoCommands;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;

/** Expands macros and values by pushing their text onto the input. */
final class CallExpander {
  private final InputStack input;
  private final ManualDefinitions definitions;
  private final TexinfoConditionals conditionals;

  CallExpander(InputStack input, ManualDefinitions definitions, TexinfoConditionals conditionals) {
    this.input = input;
    this.definitions = definitions;
    this.conditionals = conditionals;
  }

  /** Takes the macro whose name was just read, and the offset of its at sign in a frame. */
  void call(TexinfoMacro macro, boolean isNote, InputFrame frame, int start) {
    List<String> arguments = MacroArguments.of(macro, input);
    if (arguments == null) {
      throw TexinfoConditionals.unclosedBrace(macro.name(), frame.location(start));
    }
    input.pushText(macro.expand(arguments), macro, isNote);
  }

  /** Takes a {@code @value} that was just read. False, with nothing read, if it is not set. */
  boolean value(InputFrame frame) {
    int afterName = frame.at;
    if (input.opensBrace()) {
      int close = frame.at;
      while (close < frame.text.length() && "{}@\n".indexOf(frame.text.charAt(close)) < 0) {
        close++;
      }
      String value = definitions.value(frame.text.substring(frame.at, close));
      if (value != null && frame.text.startsWith("}", close)) {
        frame.at = close + 1;
        input.pushText(value, null, false);
        return true;
      }
    }
    frame.at = afterName;
    return false;
  }

  /**
   * The rest of the line, expanded and without its comment. A macro may bring the line break; its
   * further lines stay in the input.
   */
  String restOfLine() {
    StringBuilder line = new StringBuilder();
    while (input.hasText() && input.peek() != '\n') {
      InputFrame frame = input.top();
      int start = frame.at;
      if (input.read() != '@' || frame.text.startsWith("\n", frame.at)) {
        line.append(frame.text.charAt(start));
      } else {
        frame.at = TexinfoSyntax.commandEnd(frame.text, start, frame.text.length());
        if (!expand(definitions.resolve(frame.text.substring(start + 1, frame.at)), frame, start)) {
          line.append(frame.text, start, frame.at);
        }
      }
    }
    return line.toString();
  }

  private boolean expand(String name, InputFrame frame, int start) {
    TexinfoMacro macro = definitions.macro(name);
    CommandRole role = TexinfoCommands.roleOf(name);
    if (macro != null) {
      call(macro, false, frame, start);
    } else if (role == CommandRole.COMMENT) {
      input.restOfLine();
    } else if (role == CommandRole.INLINE_CONDITIONAL && input.opensBrace()) {
      conditionals.inline(name, frame.location(start));
    } else {
      return role == CommandRole.VALUE && value(frame);
    }
    return true;
  }
}
