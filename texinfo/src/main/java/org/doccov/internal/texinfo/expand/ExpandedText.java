package org.doccov.internal.texinfo.expand;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.internal.texinfo.syntax.CommandRole;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;
import org.doccov.spi.SourceText;

/** The expanded text as it grows. Kept in chunks of whole lines, so that it is copied only once. */
final class ExpandedText {

  /** Small enough that the growing tail is never copied at great length. */
  private static final int CHUNK_CHARS = 1 << 13;

  final SourceMap origins;
  final List<CommandMark> marks = new ArrayList<>();

  /** The offsets of the text that editor's notes made. */
  final BitSet noteText = new BitSet();

  private final List<String> chunks = new ArrayList<>();
  private final StringBuilder tail = new StringBuilder();
  private int tailStart;

  ExpandedText(SourceText manual) {
    origins = new SourceMap(manual);
  }

  int length() {
    return tailStart + tail.length();
  }

  void copy(InputFrame frame, int from, int to) {
    if (from < to) {
      // A substring is copied in bulk; a range is appended one character at a time.
      write(frame.text.substring(from, to), frame, from);
    }
  }

  /** Adds text that stands for what is at an offset of a frame. */
  void write(String text, InputFrame frame, int offset) {
    if (!text.isEmpty() && TexinfoSyntax.continuesName(text.charAt(0)) && endsInCommandName()) {
      // As in "@item@value{X}". Texinfo skips the space after a command without braces.
      append(" ", frame);
    }
    origins.add(length(), frame, offset);
    append(text, frame);
  }

  private boolean endsInCommandName() {
    int name = tail.length();
    while (name > 0
        && tail.length() - name < TexinfoSyntax.SHOWN_CHARS
        && TexinfoSyntax.continuesName(tail.charAt(name - 1))) {
      name--;
    }
    int atSigns = 0;
    while (atSigns < Math.min(name, TexinfoSyntax.SHOWN_CHARS)
        && tail.charAt(name - 1 - atSigns) == '@') {
      atSigns++;
    }
    return atSigns % 2 == 1 && name < tail.length() && Character.isLetter(tail.charAt(name));
  }

  /** Adds text that goes on from what was written last. */
  void append(String text, InputFrame frame) {
    if (frame.inNote) {
      noteText.set(length(), length() + text.length());
    }
    tail.append(text);
    if (tail.length() > CHUNK_CHARS && text.endsWith("\n")) {
      chunks.add(tail.toString());
      tailStart += tail.length();
      tail.setLength(0);
    }
  }

  /** Marks the command that is written next, which stands at an offset of a frame. */
  void mark(CommandRole role, String name, InputFrame frame, int offset) {
    if (marks.size() == ExpansionLimits.MARKS) {
      throw new DoccovException(
          frame.location(offset),
          "the manual has more than "
              + ExpansionLimits.MARKS
              + " entries, blocks and nodes; split it");
    }
    marks.add(new CommandMark(role, name, length()));
  }

  /** Removes the blanks before a command that vanishes, if they are all that its line holds. */
  void dropIndentation() {
    int end = tail.length();
    while (end > 0 && TexinfoSyntax.isBlank(tail.charAt(end - 1))) {
      end--;
    }
    if (end == 0 || tail.charAt(end - 1) == '\n') {
      tail.setLength(end);
    }
  }

  boolean hasLineBreakSince(int offset) {
    return offset < tailStart || tail.indexOf("\n", offset - tailStart) >= 0;
  }

  String finish() {
    chunks.add(tail.toString());
    String text = String.join("", chunks);
    chunks.clear();
    return text;
  }
}
