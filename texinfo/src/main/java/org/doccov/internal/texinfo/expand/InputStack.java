package org.doccov.internal.texinfo.expand;

import static java.util.Objects.requireNonNull;

import org.doccov.api.Location;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** The texts being read, innermost first. Reading runs on from one into the next. */
final class InputStack {
  static final int END = -1;

  private final ExpansionLimits budget;
  private InputFrame top;

  /** Input ends with this frame, even if there are others below it. */
  private final InputFrame bottom;

  InputStack(InputFrame bottom, ExpansionLimits budget) {
    this.top = bottom;
    this.bottom = bottom;
    this.budget = budget;
  }

  /** The frame that was last read from. */
  InputFrame top() {
    return top;
  }

  /** Pops the frames that are fully read. False if no input is left. */
  boolean hasText() {
    while (top.at >= top.text.length()) {
      if (top == bottom) {
        return false;
      }
      top = requireNonNull(top.below);
    }
    return true;
  }

  int peek() {
    return hasText() ? top.text.charAt(top.at) : END;
  }

  int read() {
    return hasText() ? top.text.charAt(top.at++) : END;
  }

  /** The rest of the line, up to its line break, which stays unread. */
  String restOfLine() {
    String first = restOfLineInFrame();
    if (top.at < top.text.length()) {
      return first;
    }
    StringBuilder line = new StringBuilder(first);
    while (hasText() && peek() != '\n') {
      line.append(restOfLineInFrame());
    }
    return line.toString();
  }

  private String restOfLineInFrame() {
    int start = top.at;
    top.at = TexinfoSyntax.lineEnd(top.text, start);
    return top.text.substring(start, top.at);
  }

  /** The rest of the line, without its line break, which is read too. */
  String line() {
    String line = restOfLine();
    read();
    return line;
  }

  /** Reads up to and past an opening brace, if one follows on this line. */
  boolean opensBrace() {
    int brace = TexinfoSyntax.skipBlanks(top.text, top.at);
    if (!top.text.startsWith("{", brace)) {
      return false;
    }
    top.at = brace + 1;
    return true;
  }

  void pushFile(SourceText file, Location where) {
    top = new InputFrame(file, top);
    budget.spendOnFile(top, where);
  }

  void pushText(String text, @Nullable TexinfoMacro macro, boolean isNote) {
    top = new InputFrame(text, macro, isNote, top);
    budget.spendOnText(top);
  }
}
